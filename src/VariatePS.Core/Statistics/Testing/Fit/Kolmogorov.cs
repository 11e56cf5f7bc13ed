using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>The Kolmogorov-Smirnov tests. P-values are exact at the sizes where those of R's ks.test are.</summary>
internal static class Kolmogorov
{
    /// <summary>Two samples of three cannot differ at the 5% level, whatever their values.</summary>
    public const int LeastValues = 4;

    private const int ExactBelow = 100;
    private const int ExactProductBelow = 10_000;

    /// <summary>Below this, crossing both bounds is too rare to matter, and 1 - CDF has few digits left.</summary>
    private const double FarTail = 1e-5;

    public static TestOutcome OneSample(double distance, int count, bool hasTies)
    {
        bool isExact = count < ExactBelow && !hasTies;
        double pValue = isExact ? ExactTail(distance, count) : LimitTail(distance * Math.Sqrt(count));
        return new(TestName.KolmogorovSmirnov, distance, pValue);
    }

    [MethodImpl(Jit.Hot)]
    public static TestOutcome TwoSample(double[] first, double[] second)
    {
        (long m, long n) = (first.Length, second.Length);
        bool[]? endsTie = m * n < ExactProductBelow ? new bool[m + n + 1] : null;

        // In units of 1 / mn the distance is a whole number, so comparing it is exact.
        long widest = 0;
        for (int i = 0, j = 0, step = 0; i < m || j < n; step++)
        {
            double next = j == n || (i < m && first[i] < second[j]) ? first[i] : second[j];
            i = i < m && first[i] == next ? Sorted.TieEnd(first, i) : i;
            j = j < n && second[j] == next ? Sorted.TieEnd(second, j) : j;
            widest = Math.Max(widest, Math.Abs((i * n) - (j * m)));
            endsTie?[i + j] = true;
            LongWork.Tick(step, m + n);
        }

        double distance = (double)widest / (m * n);
        double p = endsTie is null
            ? LimitTail(distance * Math.Sqrt((double)m * n / (m + n)))
            : PermutationTail((int)m, (int)n, widest, endsTie);
        return new(TestName.KolmogorovSmirnov, distance, p);
    }

    /// <summary>Kolmogorov's limit for sqrt(n) D, from whichever of its two series converges faster.</summary>
    private static double LimitTail(double x)
    {
        const int Terms = 6;
        if (x <= 0)
        {
            return 1;
        }

        double sum = 0;
        if (x >= 1)
        {
            for (int k = 1, sign = 1; k <= Terms; k++, sign = -sign)
            {
                sum += 2 * sign * Math.Exp(-2 * k * k * x * x);
            }

            return sum;
        }

        for (int k = 1; k <= Terms; k++)
        {
            double odd = ((2 * k) - 1) * Math.PI / x;
            sum += Math.Exp(-odd * odd / 8);
        }

        return 1 - (Math.Sqrt(2 * Math.PI) / x * sum);
    }

    private static double ExactTail(double distance, int count)
    {
        double bothSides = 2 * OneSidedTail(distance, count);
        return distance >= 0.5 || bothSides < FarTail ? bothSides : 1 - ExactCdf(distance, count);
    }

    /// <summary>Birnbaum and Tingey (1951).</summary>
    private static double OneSidedTail(double distance, int count)
    {
        (double sum, double ways) = (0, 1);
        for (int j = 0; j < count * (1 - distance); j++)
        {
            double reached = distance + ((double)j / count);
            sum += ways * Math.Pow(1 - reached, count - j) * Math.Pow(reached, j - 1);
            ways *= (count - j) / (j + 1.0);
        }

        return distance * sum;
    }

    /// <summary>
    /// Durbin's (1973) formula: n! / n^n times the middle entry of the n-th power of a matrix, as set out by
    /// Marsaglia, Tsang and Wang (2003). Only one column of the power is needed, so a vector is multiplied n times.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static double ExactCdf(double distance, int count)
    {
        int middle = (int)(count * distance);
        int size = (2 * middle) + 1;
        double gap = middle + 1 - (count * distance);
        double[] inner = new double[size + 1];
        double[] border = new double[size + 1];
        inner[0] = 1;
        for (int k = 1; k <= size; k++)
        {
            inner[k] = inner[k - 1] / k;
            border[k] = inner[k] * (1 - Math.Pow(gap, k));
        }

        double overlap = Math.Pow(Math.Max(0, (2 * gap) - 1), size);
        double corner = inner[size] * (1 - (2 * Math.Pow(gap, size)) + overlap);
        (double[] vector, double[] next) = (new double[size], new double[size]);
        vector[middle] = 1;
        for (int step = 1; step <= count; step++)
        {
            for (int row = 0; row < size; row++)
            {
                bool last = row == size - 1;
                double sum = vector[0] * (last ? corner : border[row + 1]);
                for (int column = 1; column < size && column <= row + 1; column++)
                {
                    sum += vector[column] * (last ? border : inner)[row + 1 - column];
                }

                next[row] = sum * step / count;
            }

            (vector, next) = (next, vector);
        }

        return vector[middle];
    }

    /// <summary>
    /// The chance that a random split of the pooled values is as far apart. A split is a walk on a grid, and
    /// the distance is seen only where a run of ties ends (Schröer and Trenkler 1995).
    /// </summary>
    private static double PermutationTail(int m, int n, long widest, bool[] endsTie)
    {
        double[] arriving = new double[n + 2];
        arriving[0] = 1;
        double crossed = 0;
        for (int i = 0; i <= m; i++)
        {
            for (int j = 0; j <= n; j++)
            {
                if (endsTie[i + j] && Math.Abs((i * n) - (j * m)) >= widest)
                {
                    crossed += arriving[j];
                    arriving[j] = 0;
                }

                double each = arriving[j] / Math.Max(1, m - i + n - j);
                arriving[j + 1] += each * (n - j);
                arriving[j] = each * (m - i);
            }
        }

        return crossed;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>Values in ascending order, each with how many observations it stands for.</summary>
internal sealed class WeightedValues(double[] values, double[] weights, double total)
{
    /// <summary>Counts are condensed only over so wide a range that rounding to whole numbers does no harm.</summary>
    private const double LeastWholeRange = 100;

    private double? _mean;
    private double? _sd;

    public double[] Values => values;

    public double[] Weights => weights;

    public double Total => total;

    public int Length => values.Length;

    public double Min => values[0];

    public double Max => values[values.Length - 1];

    public double Median => Quantile(0.5);

    public double Mean => _mean ??= FindMean();

    /// <summary>With the divisor n, as maximum likelihood has it.</summary>
    public double SD => _sd ??= FindSD();

    /// <summary>The width of the middle half, which outliers do not move. It may be 0.</summary>
    public double QuartileRange => Quantile(0.75) - Quantile(0.25);

    /// <summary>The width of the middle half, or the SD if those values are all equal.</summary>
    public double Spread => QuartileRange is > 0 and double range ? range : SD;

    [MethodImpl(Jit.Hot)]
    public static WeightedValues Tally(double[] sorted)
    {
        double[] levels = new double[sorted.Length];
        double[] counts = new double[sorted.Length];
        int length = 0;
        for (int start = 0, end; start < sorted.Length; start = end)
        {
            end = Sorted.TieEnd(sorted, start);
            levels[length] = sorted[start];
            counts[length++] = end - start;
        }

        Array.Resize(ref levels, length);
        Array.Resize(ref counts, length);
        return new(levels, counts, sorted.Length);
    }

    [MethodImpl(Jit.Hot)]
    public double Average(Func<double, double> function)
    {
        double sum = 0;
        for (int i = 0; i < values.Length; i++)
        {
            sum += weights[i] * function(values[i]);
            LongWork.Tick(i);
        }

        return sum / total;
    }

    /// <summary>The first value with at least this share of the weight at or below it.</summary>
    [MethodImpl(Jit.Hot)]
    public double Quantile(double share)
    {
        int index = 0;
        for (double left = (share * total) - weights[0]; left > 0 && index < values.Length - 1; left -= weights[index])
        {
            index++;
        }

        return values[index];
    }

    /// <summary>The same observations through a function that rises or falls throughout.</summary>
    [MethodImpl(Jit.Hot)]
    public WeightedValues Map(Func<double, double> function)
    {
        bool falls = function(Min) > function(Max);
        double[] mapped = new double[Length];
        double[] mappedWeights = falls ? new double[Length] : weights;
        for (int i = 0; i < mapped.Length; i++)
        {
            int from = falls ? mapped.Length - 1 - i : i;
            mapped[i] = function(values[from]);
            mappedWeights[i] = weights[from];
        }

        return new(mapped, mappedWeights, total);
    }

    /// <summary>
    /// Far fewer values with nearly the same average of any smooth function, so that a search costs as little for a
    /// million values as for a thousand. Each run of neighbours becomes two. Runs shrink toward the ends, which stay.
    /// </summary>
    /// <param name="fineness">A run's distance from the nearer end, over its length.</param>
    /// <param name="keepsWhole">Whether the new values must be whole numbers.</param>
    [MethodImpl(Jit.Hot)]
    public WeightedValues Condense(int fineness, bool keepsWhole)
    {
        List<double> points = [];
        List<double> shares = [];
        for (int start = 0, end; start < Length; start = end)
        {
            end = start + Math.Max(1, Math.Min(start, Length - start) / fineness);
            if (end - start <= 2 || (keepsWhole && values[end - 1] - values[start] < LeastWholeRange))
            {
                end = start + 1;
                points.Add(values[start]);
                shares.Add(weights[start]);
                continue;
            }

            (double low, double lowWeight, double high, double highWeight) = TwoPoints(start, end);
            points.Add(keepsWhole ? Math.Round(low) : low);
            points.Add(keepsWhole ? Math.Round(high) : high);
            shares.Add(lowWeight);
            shares.Add(highWeight);
        }

        return new([.. points], [.. shares], total);
    }

    /// <summary>Gauss's rule: the two points with the run's weight, mean, variance and skewness.</summary>
    [MethodImpl(Jit.Hot)]
    private (double Low, double LowWeight, double High, double HighWeight) TwoPoints(int start, int end)
    {
        double origin = values[start];
        double width = values[end - 1] - origin;
        (double weight, double mean, double second, double third) = (0, 0, 0, 0);
        for (int i = start; i < end; i++)
        {
            weight += weights[i];
            mean += weights[i] * ((values[i] - origin) / width);
        }

        mean /= weight;
        for (int i = start; i < end; i++)
        {
            double deviation = ((values[i] - origin) / width) - mean;
            second += weights[i] * deviation * deviation;
            third += weights[i] * deviation * deviation * deviation;
        }

        double lean = third / second / 2;
        double reach = Math.Sqrt((lean * lean) + (second / weight));
        double lowWeight = weight * (reach + lean) / (2 * reach);
        double low = origin + (width * Math.Max(0, mean + lean - reach));
        double high = origin + (width * Math.Min(1, mean + lean + reach));
        return (low, lowWeight, high, weight - lowWeight);
    }

    // A second pass recovers the digits that a sum of values far from 0 loses.
    private double FindMean()
    {
        double rough = Average(x => x);
        return rough + Average(x => x - rough);
    }

    // In units of the range, so that squares neither overflow nor vanish.
    private double FindSD()
    {
        (double mean, double range) = (Mean, Max - Min);
        return range == 0 ? 0 : range * Math.Sqrt(Average(x => (x - mean) / range * ((x - mean) / range)));
    }
}

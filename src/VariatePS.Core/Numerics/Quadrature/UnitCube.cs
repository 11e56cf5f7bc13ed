using VariatePS.Foundation;

namespace VariatePS.Numerics;

/// <summary>A computed value, and about how far from the truth it may be.</summary>
internal readonly record struct Approximation(double Value, double Error);

/// <summary>
/// Integrates a bounded function over the unit cube. The points are fixed, so every call gives the same answer.
/// Math.NET's rules stop at three dimensions, and those for two and three give no estimate of their error.
/// </summary>
internal static class UnitCube
{
    private const int MostGridDimensions = 3;
    private const double GridGoal = 1e-10;
    private const double MostGridPoints = 1.5e6;
    private const double FinestGridStep = 1.0 / (1 << 14);

    /// <summary>The last node is then about 3e-23 from the edge.</summary>
    private const double GridReach = 3.5;

    private const double SequenceGoal = 1e-5;
    private const double MostSequenceCoordinates = 1e7;
    private const int FewestSequencePoints = 256;
    private const int Shifts = 10;

    /// <summary>The 99.5% point of Student's t with one degree of freedom fewer than there are shifts.</summary>
    private const double ErrorMultiple = 3.25;

    public static Approximation Integrate(Func<double[], double> function, int dimensions)
    {
        if (dimensions > MostGridDimensions)
        {
            return OnSequence(function, dimensions);
        }

        // A grid is far better on smooth functions, but a corner or a steep step can defeat it.
        Approximation grid = OnGrid(function, dimensions);
        if (grid.Error <= SequenceGoal * grid.Value)
        {
            return grid;
        }

        Approximation sequence = OnSequence(function, dimensions);
        return sequence.Value > 0 && sequence.Error < grid.Error ? sequence : grid;
    }

    /// <summary>
    /// The tanh-sinh rule of Takahasi and Mori (1974) on each axis, with the step halved until the sum settles.
    /// </summary>
    private static Approximation OnGrid(Func<double[], double> function, int dimensions)
    {
        double[] point = new double[dimensions];
        long calls = 0;
        double Sum((double Node, double Weight)[] rule, int axis)
        {
            if (axis == dimensions)
            {
                LongWork.Tick(calls++);
                return function(point);
            }

            double sum = 0;
            foreach ((double node, double weight) in rule)
            {
                point[axis] = node;
                sum += weight * Sum(rule, axis + 1);
            }

            return sum;
        }

        double value = Sum(TanhSinh(0.25), 0);
        for (double step = 0.125; ; step /= 2)
        {
            (double, double)[] rule = TanhSinh(step);
            double coarser = value;
            value = Sum(rule, 0);
            double error = Math.Abs(value - coarser);
            bool nextIsTooLarge = Math.Pow(2 * rule.Length, dimensions) > MostGridPoints;
            bool isLast = dimensions == 0 || step <= FinestGridStep || nextIsTooLarge;

            // Two sums of zero may both have missed a small region.
            if (isLast || (value > 0 && error <= GridGoal * value))
            {
                return new(value, error);
            }
        }
    }

    private static (double Node, double Weight)[] TanhSinh(double step)
    {
        int side = (int)(GridReach / step);
        (double Node, double Weight)[] rule = new (double, double)[(2 * side) + 1];
        for (int i = -side; i <= side; i++)
        {
            double odds = Math.Exp(Math.PI * Math.Sinh(i * step));
            double weight = step * Math.PI * Math.Cosh(i * step) * odds / ((1 + odds) * (1 + odds));
            rule[side + i] = (odds / (1 + odds), weight);
        }

        return rule;
    }

    /// <summary>
    /// Richtmyer's points (multiples of the roots of primes), folded to make the function periodic. The scatter
    /// between shifted copies gives the error (Genz and Bretz 2009).
    /// </summary>
    private static Approximation OnSequence(Func<double[], double> function, int dimensions)
    {
        double[] roots = [.. Primes().Take(dimensions + Shifts).Select(prime => Math.Sqrt(prime) % 1)];
        double[] point = new double[dimensions];
        double[] sums = new double[Shifts];
        for (int done = 0, goal = FewestSequencePoints; ; goal *= 2)
        {
            for (; done < goal; done++)
            {
                for (int shift = 0; shift < Shifts; shift++)
                {
                    PlacePoint(point, roots, done, shiftRoot: roots[dimensions + shift]);
                    sums[shift] += function(point);
                }

                LongWork.Checkpoint();
            }

            double mean = sums.Average();
            double relativeError = mean == 0 ? 0 : RelativeError(sums, mean);
            bool nextIsTooLarge = 2.0 * goal * Shifts * dimensions > MostSequenceCoordinates;
            if ((mean > 0 && relativeError <= SequenceGoal) || nextIsTooLarge)
            {
                return new(mean / done, relativeError * mean / done);
            }
        }
    }

    private static void PlacePoint(double[] point, double[] roots, int index, double shiftRoot)
    {
        for (int axis = 0; axis < point.Length; axis++)
        {
            double position = (index * roots[axis]) + ((axis + 1.0) * (axis + 1) * shiftRoot);
            point[axis] = Math.Abs((2 * (position - Math.Floor(position))) - 1);
        }
    }

    private static double RelativeError(double[] sums, double mean)
    {
        double squares = sums.Sum(sum => Math.Pow((sum / mean) - 1, 2));
        return ErrorMultiple * Math.Sqrt(squares / (Shifts * (Shifts - 1)));
    }

    private static IEnumerable<int> Primes() => Enumerable.Range(2, int.MaxValue - 2).Where(IsPrime);

    private static bool IsPrime(int number) =>
        Enumerable.Range(2, (int)Math.Sqrt(number) - 1).All(divisor => number % divisor != 0);
}

using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The mean and variance as integrals of a quantile function, which works with atoms and gaps alike. Each tail is
/// taken in halves of probability, and what lies beyond the last half is a generalised Pareto tail.
/// </summary>
internal static class QuantileMoments
{
    /// <param name="distribution">The distribution, whose quantiles are used.</param>
    /// <param name="noise">
    /// The absolute error in its probabilities, which limits how far its tails can be followed.
    /// </param>
    public static (double Mean, double Variance) Of(UnivariateDistribution distribution, double noise)
    {
        double median = distribution.Quantile(0.5);
        (double lowFirst, double lowSecond) = new Side(distribution, upper: false, median, noise).Integrate();
        (double highFirst, double highSecond) = new Side(distribution, upper: true, median, noise).Integrate();
        return FromSums(median, highFirst - lowFirst, highSecond + lowSecond);
    }

    /// <summary>From the means of d and d squared, where d is the distance from a center.</summary>
    public static (double Mean, double Variance) FromSums(double center, double first, double second) =>
        (center + first, double.IsInfinity(second) ? second : Math.Max(0, second - (first * first)));

    /// <summary>
    /// The integrals of the distance from the median, and of its square, over half of the probability.
    /// </summary>
    private sealed class Side(UnivariateDistribution distribution, bool upper, double median, double noise)
    {
        private const int MostFitsPerHalving = 1000;
        private const double Tolerance = 1e-13;

        /// <summary>A tail is followed while its probability is this many times the noise.</summary>
        private const double NoiseMargin = 1 << 17;

        /// <summary>However noisy it is, a tail is followed this far.</summary>
        private const double Shallowest = 1.0 / (1 << 12);

        /// <summary>An endless tail has shown its shape by this probability.</summary>
        private const double DeepestEndless = 1e-60;

        private const double DeepestBounded = 1e-290;

        /// <summary>
        /// Below this probability, a tail ends once it adds only <see cref="Negligible"/> of the sum.
        /// </summary>
        private const double FarTail = 1e-15;

        private const double Negligible = 1e-17;

        /// <summary>The most that the probabilities differ by from which the tail's shape is read.</summary>
        private const double WidestSpan = 256;

        /// <summary>A shape this close to 0 is that of an exponential tail.</summary>
        private const double ExponentialShape = 1e-9;

        /// <summary>A shape this close to that of an infinite moment cannot be told from it.</summary>
        private const double ShapeAllowance = 1e-4;

        private readonly double _farthest = upper ? distribution.Max - median : median - distribution.Min;
        private double _first;
        private double _second;

        private bool IsEndless => double.IsInfinity(_farthest);

        public (double First, double Second) Integrate()
        {
            double deepest = IsEndless ? DeepestEndless : DeepestBounded;
            double finest = Elementary.Clamp(noise * NoiseMargin, deepest, Shallowest);
            double p = 0.5;
            for (; p > finest; p /= 2)
            {
                double reach = Distance(p / 2);
                if (double.IsInfinity(reach))
                {
                    return (reach, reach);
                }

                AddHalving(p, reach);
                double largest = IsEndless ? reach : _farthest;
                if (p < FarTail && p * largest * largest < Negligible * _second)
                {
                    return (_first, _second);
                }
            }

            AddParetoTail(p);
            return (_first, _second);
        }

        private double Distance(double p)
        {
            double x = distribution.InverseTail(p, upper);
            return upper ? x - median : median - x;
        }

        /// <summary>
        /// Adaptive quadrature from p / 2 to p, widest pieces first, so that running out of fits leaves no part coarse.
        /// </summary>
        private void AddHalving(double p, double reach)
        {
            double tolerance = Tolerance * (_first + (reach * p));
            double spacing = Doubles.Spacing(Math.Abs(median) + reach);
            Queue<(double Low, double High)> pieces = new([(p / 2, p)]);
            for (int fits = 0; pieces.Count > 0;)
            {
                LongWork.Checkpoint();
                (double low, double high) = pieces.Dequeue();
                double width = high - low;
                double[] values = DistancesAtNodes(low, high);
                double rise = Math.Abs(values[0] - values[Chebyshev.Degree]);
                double rounding = 4 * ((Math.Max(noise, Doubles.Spacing(high)) * rise) + (spacing * width));
                bool isCoarse = rise != 0 && width * Chebyshev.Error(Chebyshev.Fit(values)) > tolerance + rounding;
                if (isCoarse && ++fits < MostFitsPerHalving)
                {
                    pieces.Enqueue((low, low + (width / 2)));
                    pieces.Enqueue((low + (width / 2), high));
                    continue;
                }

                for (int j = 0; j < values.Length; j++)
                {
                    _first += width * Chebyshev.Weights[j] * values[j];
                    _second += width * Chebyshev.Weights[j] * values[j] * values[j];
                }
            }
        }

        private double[] DistancesAtNodes(double low, double high)
        {
            double[] values = new double[Chebyshev.Degree + 1];
            values[0] = Distance(low);
            values[Chebyshev.Degree] = Distance(high);
            bool isFlat = values[0] == values[Chebyshev.Degree];
            for (int j = 1; j < Chebyshev.Degree; j++)
            {
                values[j] = isFlat ? values[0] : Distance(low + ((high - low) * Chebyshev.Nodes[j]));
            }

            return values;
        }

        /// <summary>Adds what lies beyond p, from the shape that three quantiles show (Pickands 1975).</summary>
        private void AddParetoTail(double p)
        {
            double span = Math.Min(WidestSpan, Math.Pow(p, -0.25));
            double last = Distance(p);
            double before = Distance(p * span);
            double shape = Math.Log((last - before) / (before - Distance(p * span * span))) / Math.Log(span);
            if (!Guard.IsFinite(shape) || (shape > 0 && !IsEndless))
            {
                shape = 0;
            }

            bool isExponential = Math.Abs(shape) < ExponentialShape;
            double scalePerRise = isExponential ? 1 / Math.Log(span) : shape / (1 - Math.Pow(span, -shape));
            double scale = (last - before) * scalePerRise;
            bool hasMean = shape < 1 - ShapeAllowance;
            bool hasVariance = shape < 0.5 - ShapeAllowance;
            double excess = hasMean ? scale / (1 - shape) : double.PositiveInfinity;
            double excessSquare = hasVariance ? 2 * excess * scale / (1 - (2 * shape)) : double.PositiveInfinity;
            _first += p * (last + excess);
            _second += p * ((last * (last + (2 * excess))) + excessSquare);
        }
    }
}

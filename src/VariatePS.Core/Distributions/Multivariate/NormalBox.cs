using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The probability of a box under a multivariate normal, by the separation of variables of Genz (1992),
/// "Numerical computation of multivariate normal probabilities". Each side of the box bounds one independent
/// normal given those before it. With a singular covariance several sides bound the same one (Genz and Kwong 2000).
/// </summary>
internal sealed class NormalBox
{
    /// <summary>A side with no more than this share of its SD left is fixed by the normals so far.</summary>
    private const double NegligibleSD = 1e-9;

    private const double SmallestUniform = 1e-320;
    private const double LargestUniform = 1 - (1.0 / (1L << 53));

    /// <summary>For each independent normal, the sides that bound it.</summary>
    private readonly List<Side[]> _steps = [];
    private readonly double[] _normals;

    /// <summary>
    /// Takes the least likely side first, which makes the integrand flatter (Gibson, Glasbey and Elston 1994).
    /// </summary>
    private NormalBox(List<Side> waiting, int rank)
    {
        _normals = new double[rank];
        while (waiting.Count > 0)
        {
            int step = _steps.Count;
            Side chosen = waiting.OrderBy(side => side.Range(_normals, step).Mass).First();

            // Uniforms are finest near 0, so the normal's sign is chosen to put the far tail there.
            double length = chosen.Range(_normals, step).IsMirrored ? -chosen.SDLeft : chosen.SDLeft;
            double[] direction = [.. chosen.Left.Select(value => value / length)];
            waiting.ForEach(side => side.Explain(direction, step));

            bool IsFixed(Side side) => side == chosen || step == rank - 1 || side.SDLeft <= NegligibleSD;
            _steps.Add([.. waiting.Where(IsFixed)]);
            waiting.RemoveAll(IsFixed);
            _normals[step] = RangeAt(step).Quantile(0.5);
            LongWork.Checkpoint();
        }
    }

    /// <param name="factor">Of the covariance.</param>
    /// <param name="min">The lower bounds, less the mean.</param>
    /// <param name="max">The upper bounds, less the mean.</param>
    public static Approximation Probability(CholeskyFactor factor, double[] min, double[] max)
    {
        List<Side> sides = [];
        foreach ((double[] row, int i) in factor.Rows.Zip(factor.Order, (row, i) => (row, i)))
        {
            double sd = Math.Sqrt(CholeskyFactor.Dot(row, row, row.Length));
            bool isEmpty = sd == 0 ? min[i] > 0 || max[i] < 0 : min[i] == max[i];
            if (isEmpty)
            {
                return new(0, 0);
            }

            if (sd > 0 && (Guard.IsFinite(min[i]) || Guard.IsFinite(max[i])))
            {
                double[] scaled = [.. row.Select(value => value / sd), .. new double[factor.Rank - row.Length]];
                sides.Add(new Side(scaled, min[i] / sd, max[i] / sd));
            }
        }

        // The last normal is never drawn, so it needs no axis.
        NormalBox box = new(sides, factor.Rank);
        Approximation integral = UnitCube.Integrate(box.Integrand, Math.Max(box._steps.Count - 1, 0));
        return integral with { Value = Math.Min(integral.Value, 1) };
    }

    [MethodImpl(Jit.Hot)]
    private double Integrand(double[] uniforms)
    {
        double product = 1;
        for (int step = 0; step < _steps.Count && product > 0; step++)
        {
            Interval range = RangeAt(step);
            product *= range.Mass;
            _normals[step] = step < uniforms.Length ? range.Quantile(uniforms[step]) : 0;
        }

        return product;
    }

    [MethodImpl(Jit.Hot)]
    private Interval RangeAt(int step)
    {
        (double low, double high) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (Side side in _steps[step])
        {
            (double from, double to) = side.Bounds(_normals, step, side.Loadings[step]);
            (low, high) = (Math.Max(low, from), Math.Min(high, to));
        }

        return new Interval(low, high);
    }

    /// <summary>A stretch of the standard normal, measured from the nearer tail so that it keeps its digits.</summary>
    private readonly struct Interval
    {
        private readonly double _outside;

        public Interval(double low, double high)
        {
            IsMirrored = low > -high;
            _outside = StandardNormal.Cdf(IsMirrored ? -high : low);
            Mass = Math.Max(StandardNormal.Cdf(IsMirrored ? -low : high) - _outside, 0);
        }

        public bool IsMirrored { get; }

        public double Mass { get; }

        /// <summary>The point with this share of the mass below it.</summary>
        public double Quantile(double share) => IsMirrored ? -FromOutside(1 - share) : FromOutside(share);

        private double FromOutside(double share) =>
            StandardNormal.Quantile(Elementary.Clamp(_outside + (share * Mass), SmallestUniform, LargestUniform));
    }

    /// <summary>The bounds on one component, scaled to an SD of 1.</summary>
    private sealed class Side(double[] row, double min, double max)
    {
        /// <summary>The part of its row of the factor that the normals so far do not explain.</summary>
        public double[] Left { get; } = row;

        public double SDLeft { get; private set; } = 1;

        /// <summary>Its coefficient on each normal.</summary>
        public double[] Loadings { get; } = new double[row.Length];

        /// <summary>One step of modified Gram-Schmidt.</summary>
        [MethodImpl(Jit.Hot)]
        public void Explain(double[] direction, int step)
        {
            double loading = Loadings[step] = CholeskyFactor.Dot(Left, direction, Left.Length);
            for (int i = 0; i < Left.Length; i++)
            {
                Left[i] -= loading * direction[i];
            }

            SDLeft = Math.Sqrt(CholeskyFactor.Dot(Left, Left, Left.Length));
        }

        /// <summary>The bounds on the next normal, given those before it and its own coefficient.</summary>
        public (double From, double To) Bounds(double[] normals, int step, double loading)
        {
            double known = CholeskyFactor.Dot(Loadings, normals, step);
            (double first, double second) = ((min - known) / loading, (max - known) / loading);
            return loading < 0 ? (second, first) : (first, second);
        }

        /// <summary>The stretch that it would allow if it were taken next.</summary>
        public Interval Range(double[] normals, int step)
        {
            (double from, double to) = Bounds(normals, step, SDLeft);
            return new Interval(from, to);
        }
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(LaplaceDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The Laplace distribution: an exponential tail on each side of a peak. Every engine draws by inversion.
/// </summary>
internal sealed class LaplaceDistribution(double location, double scale) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Laplace",
        ["DoubleExponential"],
        [new("Location", Domain.Finite, Default: 0), new("Scale", Domain.PositiveScale, Default: 1)],
        given => new LaplaceDistribution(given.Real("Location"), given.Real("Scale")))
    {
        FromPercentiles = known => known.ShiftAndStretch(Family!),
    };

    private readonly double _scale = Family.Check("Scale", scale);

    public override double Mean { get; } = Family.Check("Location", location);

    public override double SD => Math.Sqrt(2) * _scale;

    public override double Variance => SD * SD;

    public override double Min => double.NegativeInfinity;

    public override double Max => double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [Mean, _scale]);

    private protected override double LogDensityAt(double x) => -Distance(x) - Math.Log(2 * _scale);

    private protected override double TailAt(double x, bool upper)
    {
        double outer = 0.5 * Math.Exp(-Distance(x));
        return upper == x > Mean ? outer : 1 - outer;
    }

    private protected override double InverseTailAt(double p, bool upper) =>
        new Inverse(Mean, upper ? -_scale : _scale).Apply(p);

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        new TransformSampler<Inverse>(new UniformSampler(0, 1), new(Mean, _scale));

    private double Distance(double x) => Math.Abs(x - Mean) / _scale;

    private readonly struct Inverse(double location, double scale) : IBulkTransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw)
        {
            double side = draw < 0.5 ? 1 : -1;
            return location + (side * scale * Math.Log(2 * Math.Min(draw, 1 - draw)));
        }

        [MethodImpl(Jit.Hot)]
        public void ApplyToAll(ArraySegment<double> draws)
        {
            // 2u below the middle and 1 / (2 - 2u) above it, without a branch.
            double[] values = draws.Array!;
            for (int i = draws.Offset; i < draws.Offset + draws.Count; i++)
            {
                double doubled = 2 * values[i];
                values[i] = Math.Min(doubled, 1) / Math.Min(2 - doubled, 1);
            }

            BulkMath.Log(draws, location, scale);
        }
    }
}

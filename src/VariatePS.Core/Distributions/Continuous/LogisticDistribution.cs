using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(LogisticDistribution))]

namespace VariatePS.Distributions;

/// <summary>The logistic distribution. Every engine draws the log odds of a uniform.</summary>
internal sealed class LogisticDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Logistic",
        ["logis"],
        [new("Location", Domain.Finite, Default: 0), new("Scale", Domain.NotNegative, Default: 1)],
        given => new LogisticDistribution(given.Real("Location"), given.Real("Scale")))
    {
        FromPercentiles = known => known.ShiftAndStretch(Family!),
    };

    /// <summary>More scales than the log odds of any uniform.</summary>
    private const double FarthestDraw = 38;

    private readonly double _scale;

    public LogisticDistribution(double location, double scale)
    {
        Mean = Family.Check("Location", location);
        double largestScale = (double.MaxValue - Math.Abs(location)) / FarthestDraw;
        _scale = Guard.Limit("Scale", Family.Check("Scale", scale), largestScale);
    }

    public override double Mean { get; }

    public override double SD => _scale * Math.PI / Math.Sqrt(3);

    public override double Variance => SD * SD;

    public override double Min => _scale == 0 ? Mean : double.NegativeInfinity;

    public override double Max => _scale == 0 ? Mean : double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [Mean, _scale]);

    private protected override double LogDensityAt(double x) =>
        StandardLogistic.LogDensity((x - Mean) / _scale) - Math.Log(_scale);

    private protected override double TailAt(double x, bool upper) =>
        Elementary.Logistic((upper ? Mean - x : x - Mean) / _scale);

    private protected override double InverseTailAt(double p, bool upper) =>
        Mean + ((upper ? -_scale : _scale) * StandardLogistic.Quantile(p));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        new TransformSampler<LogOdds>(new UniformSampler(0, 1), new(Mean, _scale));

    private readonly struct LogOdds(double location, double scale) : IBulkTransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => location + (scale * Math.Log(draw / (1 - draw)));

        public void ApplyToAll(ArraySegment<double> draws)
        {
            BulkMath.Odds(draws);
            BulkMath.Log(draws, location, scale);
        }
    }
}

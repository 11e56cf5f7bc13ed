using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(LogUniformDistribution))]

namespace VariatePS.Distributions;

/// <summary>Equal chances for each order of magnitude from Min to Max. Every engine draws by inversion.</summary>
internal sealed class LogUniformDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "LogUniform",
        ["Reciprocal"],
        [new("Min", Domain.Positive), new("Max", Domain.Positive)],
        given => new LogUniformDistribution(given.Real("Min"), given.Real("Max")))
    {
        FromPercentiles = known =>
        {
            (double logMin, double logWidth) = known.LineOfLogs(p => p);
            return new LogUniformDistribution(Math.Exp(logMin), Math.Exp(logMin + logWidth));
        },
    };

    /// <summary>Below this, h / tanh(h) - 1 cancels and its series does not.</summary>
    private const double SeriesReach = 0.01;

    private readonly double _logWidth;

    public LogUniformDistribution(double min, double max)
    {
        Min = Family.Check("Min", min);
        Max = Family.Check("Max", max);
        Guard.Ordered("Min", min, "Max", max);
        _logWidth = Elementary.LogRatio(max, min);
    }

    public override double Mean => Min == Max ? Min : Elementary.Clamp((Max - Min) / _logWidth, Min, Max);

    public override double SD
    {
        get
        {
            double h = _logWidth / 2;
            double relativeVariance = h < SeriesReach
                ? h * h * ((1.0 / 3) - (h * h * ((1.0 / 45) - (h * h * 2 / 945))))
                : (h / Math.Tanh(h)) - 1;
            return Mean * Math.Sqrt(relativeVariance);
        }
    }

    public override double Variance => SD * SD;

    public override double Min { get; }

    public override double Max { get; }

    internal override (Family Family, double[] Values) Parameters => (Family, [Min, Max]);

    private protected override double LogDensityAt(double x) => -Math.Log(x) - Math.Log(_logWidth);

    private protected override double TailAt(double x, bool upper) =>
        (upper ? Elementary.LogRatio(Max, x) : Elementary.LogRatio(x, Min)) / _logWidth;

    private protected override double InverseTailAt(double p, bool upper) =>
        upper ? Elementary.TimesExp(Max, -p * _logWidth) : Elementary.TimesExp(Min, p * _logWidth);

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        new TransformSampler<Growth>(new UniformSampler(0, _logWidth), new(Min, Max));

    private readonly struct Growth(double min, double max) : ITransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => Elementary.Clamp(Elementary.TimesExp(min, draw), min, max);
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(LogNormalDistribution))]

namespace VariatePS.Distributions;

/// <summary>The distribution of exp(x) for a normal x, which each engine draws in its own way.</summary>
internal sealed class LogNormalDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "LogNormal",
        ["lnorm"],
        [
            new("MeanLog", Domain.Finite, Default: 0),
            new("SDLog", Domain.NotNegative, Default: 1),
            new("Mean", Domain.Positive) { ByNameOnly = true, Aliases = ["Average"] },
            new("SD", Domain.NotNegative) { ByNameOnly = true, Aliases = ["StandardDeviation"] },
        ],
        Create)
    {
        Direct = () => new DirectLogNormal(LargestMeanLog),
        FromPercentiles = FromPercentiles,
    };

    /// <summary>The median, exp(MeanLog), must be a double.</summary>
    private const double LargestMeanLog = 709;

    /// <summary>Beyond this, values pass the largest Int64, which no size, sum or timing does.</summary>
    private const double LargestLikelyLog = 44;

    /// <summary>Its square must be a double.</summary>
    private const double LargestSDToMean = 1e150;

    private readonly double _meanLog;
    private readonly double _sdLog;

    public LogNormalDistribution(double meanLog, double sdLog)
    {
        _meanLog = Guard.Limit("MeanLog", Family.Check("MeanLog", meanLog), LargestMeanLog);
        _sdLog = Family.Check("SDLog", sdLog);
    }

    public override double Mean => Math.Exp(_meanLog + (0.5 * _sdLog * _sdLog));

    public override double SD =>
        Math.Exp(_meanLog + (_sdLog * _sdLog) + (0.5 * Math.Log(-Elementary.Expm1(-_sdLog * _sdLog))));

    public override double Variance => SD * SD;

    public override double Min => _sdLog == 0 ? Mean : 0;

    public override double Max => _sdLog == 0 ? Mean : double.PositiveInfinity;

    internal override (Family Family, double[] Values) Parameters => (Family, [_meanLog, _sdLog]);

    /// <summary>Whether two unnamed numbers give such huge values that they may be the values' mean and SD.</summary>
    public static bool NeedsNames(double meanLog, double sdLog) =>
        meanLog > 0 && meanLog + (2 * sdLog) > LargestLikelyLog;

    public override string ToString() => NeedsNames(_meanLog, _sdLog)
        ? $"{Family.Name}(MeanLog={Show.Number(_meanLog)}, SDLog={Show.Number(_sdLog)})"
        : base.ToString();

    private protected override double LogDensityAt(double x) => x == 0
        ? double.NegativeInfinity
        : StandardNormal.LogDensity(Standardise(x)) - Math.Log(_sdLog) - Math.Log(x);

    private protected override double TailAt(double x, bool upper) =>
        StandardNormal.Cdf(upper ? -Standardise(x) : Standardise(x));

    private protected override double InverseTailAt(double p, bool upper) =>
        Math.Exp(_meanLog + ((upper ? -_sdLog : _sdLog) * StandardNormal.Quantile(p)));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        new TransformSampler<Exponent>(NormalSampler.Create(engine, _meanLog, _sdLog), default);

    private static LogNormalDistribution Create(FamilyArguments given)
    {
        (double? mean, double? sd) = (given.Optional("Mean"), given.Optional("SD"));
        if (mean is null && sd is null)
        {
            return new(given.Real("MeanLog"), given.Real("SDLog"));
        }

        bool hasLogs = (given.Optional("MeanLog") ?? given.Optional("SDLog")) is not null;
        if (hasLogs || mean is null || sd is null)
        {
            throw new VariateException(
                hasLogs ? ErrorId.ConflictingParameters : ErrorId.MissingParameter,
                "LogNormal takes both Mean and SD, by name, for the values; or MeanLog and SDLog for their logarithm.",
                mean ?? sd);
        }

        return FromMoments(Family.Check("Mean", mean.Value), Family.Check("SD", sd.Value));
    }

    private static LogNormalDistribution FromMoments(double mean, double sd)
    {
        double ratio = Guard.Limit("SD / Mean", sd / mean, LargestSDToMean);
        double varianceLog = Elementary.Log1p(ratio * ratio);
        return new(Math.Log(mean) - (varianceLog / 2), Math.Sqrt(varianceLog));
    }

    private static LogNormalDistribution FromPercentiles(KnownPercentiles known)
    {
        (double meanLog, double sdLog) = known.LineOfLogs(StandardNormal.Quantile);
        return new(meanLog, sdLog);
    }

    private double Standardise(double x) => (Math.Log(x) - _meanLog) / _sdLog;

    private readonly struct Exponent : IBulkTransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => Math.Exp(draw);

        public void ApplyToAll(ArraySegment<double> draws) => BulkMath.Exp(draws);
    }
}

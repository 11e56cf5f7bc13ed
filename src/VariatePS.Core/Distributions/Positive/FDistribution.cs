using MathNet.Numerics.RootFinding;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(FDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The F distribution: one chi-square over another, each divided by its degrees of freedom, which may be infinite.
/// </summary>
internal sealed class FDistribution(double df1, double df2) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "F",
        ["FisherF"],
        [new("DF1", Domain.ShapeOrInfinite), new("DF2", Domain.ShapeOrInfinite)],
        given => new FDistribution(given.Real("DF1"), given.Real("DF2")))
    {
        FromPercentiles = FromPercentiles,
    };

    // The search for two percentiles keeps to these logarithms of the degrees of freedom.
    private const double LeastLogDF = -5;
    private const double LargestLogDF = 30;

    private readonly double _df1 = Family.Check("DF1", df1);
    private readonly double _df2 = Family.Check("DF2", df2);
    private readonly VarianceRatio _ratio = new(df1, df2);

    public override double Mean => _df2 > 2 ? 1 + (2 / (_df2 - 2)) : double.PositiveInfinity;

    public override double Variance => _df2 > 4
        ? 2 * Mean * Mean * (((1 + (2 / (_df2 - 4))) / _df1) + (1 / (_df2 - 4)))
        : double.PositiveInfinity;

    public override double Min => IsConstant ? 1 : 0;

    public override double Max => IsConstant ? 1 : double.PositiveInfinity;

    private bool IsConstant => double.IsInfinity(_df1) && double.IsInfinity(_df2);

    internal override bool HasSlowQuantile => true;

    internal override (Family Family, double[] Values) Parameters => (Family, [_df1, _df2]);

    private protected override double LogDensityAt(double x) =>
        x == 0 ? PowerAtZero.LogDensity(_df1 / 2, 0) : LogSlope(x) - Math.Log(x);

    private protected override double TailAt(double x, bool upper) => _ratio.Tail(x, Math.Log(x), upper);

    private protected override double InverseTailAt(double p, bool upper) =>
        TailRoot.Find(TailAt, LogSlope, p, upper, _ratio.Guess(p, upper));

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        GammaRatio.F(engine, _df1 / 2, _df2 / 2);

    /// <summary>The quantiles are not monotonic in the degrees of freedom, so the search has several starts.</summary>
    private static FDistribution FromPercentiles(KnownPercentiles known)
    {
        const double Accuracy = 1e-11;
        const int MostSteps = 200;
        static double DF(double log) =>
            Math.Exp(double.IsNaN(log) ? 0 : Elementary.Clamp(log, LeastLogDF, LargestLogDF));
        static FDistribution Member(double[] logs) => new(DF(logs[0]), DF(logs[1]));
        static double Miss(FDistribution member, KnownPercentile at) => Math.Log(member.Quantile(at.P) / at.Value);
        double[] Misses(double[] logs) => [Miss(Member(logs), known.Low), Miss(Member(logs), known.High)];

        known.RequirePositive();
        double[] starts = [1.5, 0, 3, -1.5, 5];
        foreach (double first in starts)
        {
            foreach (double second in starts)
            {
                if (Broyden.TryFindRoot(Misses, [first, second], Accuracy, MostSteps, out double[] root))
                {
                    return Member(root);
                }
            }
        }

        const string Reason = "F has no scale, and no degrees of freedom were found that fit. Try Gamma or LogNormal.";
        throw new VariateException(ErrorId.InvalidParameter, Reason, known.High.Value);
    }

    private double LogSlope(double x) => _ratio.LogSlope(x, Math.Log(x));
}

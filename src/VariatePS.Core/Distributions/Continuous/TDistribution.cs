using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(TDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// Student's t distribution, whose square follows the F distribution. With infinite degrees of freedom it is the
/// standard normal.
/// </summary>
internal sealed class TDistribution(double df) : ContinuousDistribution
{
    public static readonly Family Family = new(
        "T",
        ["StudentT", "Student"],
        [new("DF", Domain.ShapeOrInfinite)],
        given => new TDistribution(given.Real("DF")));

    private readonly double _df = Family.Check("DF", df);
    private readonly VarianceRatio _square = new(1, df);

    public override double Mean => _df > 1 ? 0 : double.NaN;

    public override double Variance => _df switch
    {
        > 2 => 1 + (2 / (_df - 2)),
        > 1 => double.PositiveInfinity,
        _ => double.NaN,
    };

    public override double Min => double.NegativeInfinity;

    public override double Max => double.PositiveInfinity;

    internal override bool HasSlowQuantile => true;

    internal override (Family Family, double[] Values) Parameters => (Family, [_df]);

    private protected override double LogDensityAt(double x)
    {
        double df = Math.Min(_df, VarianceRatio.AsGoodAsInfinite);
        double odds = x * x / df;
        double logSpread = Guard.IsFinite(odds) ? Elementary.Log1p(odds) : (2 * Math.Log(Math.Abs(x))) - Math.Log(df);
        return LogGamma.Rising(df / 2, 0.5) - (0.5 * Math.Log(Math.PI * df)) - (0.5 * (df + 1) * logSpread);
    }

    private protected override double TailAt(double x, bool upper)
    {
        double outer = 0.5 * SizeTail(Math.Abs(x), upper: true);
        return upper == x > 0 ? outer : 1 - outer;
    }

    private protected override double InverseTailAt(double p, bool upper)
    {
        if (p == 0.5)
        {
            return 0;
        }

        double outer = Math.Min(p, 1 - p);
        double z = -StandardNormal.Quantile(outer);
        double guess = z * (1 + (((z * z) + 1) / (4 * _df)));
        double size = TailRoot.Find(SizeTail, SizeLogSlope, 2 * outer, upper: true, guess);
        return upper == p < 0.5 ? size : -size;
    }

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        StudentSampler.Create(engine, _df);

    private protected override Sampler<double>? TeachingSampler(RandomEngine engine, DrawMethod method) =>
        method == DrawMethod.Mixture ? StudentSampler.Mixture(engine, _df) : null;

    /// <summary>A tail of the distribution of |t|.</summary>
    private double SizeTail(double size, bool upper) => _square.Tail(size * size, 2 * Math.Log(size), upper);

    private double SizeLogSlope(double size) => Elementary.Ln2 + _square.LogSlope(size * size, 2 * Math.Log(size));
}

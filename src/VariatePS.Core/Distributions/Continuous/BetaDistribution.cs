using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(BetaDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The beta distribution. R draws by Cheng's BB and BC; Fast by a ratio of gammas. One shape of 0 gives a constant, as
/// in R.
/// </summary>
internal sealed class BetaDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "Beta",
        [],
        [new("Shape1", Domain.ShapeOrZero), new("Shape2", Domain.ShapeOrZero)],
        given => new BetaDistribution(given.Real("Shape1"), given.Real("Shape2")))
    {
        FromPercentiles = FromPercentiles,
        FromMoments = FromMoments,
    };

    private const double JustBelowHalf = 0.4999999999999999;

    private readonly double _a;
    private readonly double _b;

    public BetaDistribution(double shape1, double shape2)
    {
        _a = Family.Check("Shape1", shape1);
        _b = Family.Check("Shape2", shape2);
        if (_a + _b == 0)
        {
            throw Guard.Broken("Shape2", "above 0 when Shape1 is 0", shape2);
        }
    }

    public override double Mean => _a / (_a + _b);

    public override double Variance => Mean * (_b / (_a + _b)) / (_a + _b + 1);

    public override double Min => _b == 0 ? 1 : 0;

    public override double Max => _a == 0 ? 0 : 1;

    internal override bool HasSlowQuantile => true;

    internal override (Family Family, double[] Values) Parameters => (Family, [_a, _b]);

    private protected override double LogDensityAt(double x) => x switch
    {
        0 => PowerAtZero.LogDensity(_a, Math.Log(_b)),
        1 => PowerAtZero.LogDensity(_b, Math.Log(_a)),
        _ => LogSlope(_a, _b, x) - Math.Log(x),
    };

    private protected override double TailAt(double x, bool upper) => IncompleteBeta.Tail(_a, _b, x, 1 - x, upper);

    // Doubles are dense only near 0, so an answer above one half is found as its distance from 1.
    private protected override double InverseTailAt(double p, bool upper)
    {
        (p, upper) = SmallerTail(p, upper);
        double atHalf = TailAt(0.5, upper);
        if (atHalf == p)
        {
            return 0.5;
        }

        bool isBelowHalf = upper ? atHalf < p : atHalf > p;
        return isBelowHalf ? BelowHalf(_a, _b, p, upper) : 1 - BelowHalf(_b, _a, p, !upper);
    }

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) => engine switch
    {
        RandomEngine.R when Math.Min(_a, _b) > 1 => new ChengBeta(_a, _b),
        RandomEngine.R => new ChengSmallBeta(_a, _b),
        _ => GammaRatio.Beta(_a, _b),
    };

    private protected override Sampler<double>? TeachingSampler(RandomEngine engine, DrawMethod method)
    {
        if (method != DrawMethod.SumOfExponentials)
        {
            return null;
        }

        Guard.StepsPerDraw(nameof(SumOfExponentials), _a + _b);
        int firstTerms = SumOfExponentials.Terms("Shape1", _a);
        int otherTerms = SumOfExponentials.Terms("Shape2", _b);
        return new FormulaSampler<double>(source =>
        {
            double first = SumOfExponentials.Draw(source, firstTerms);
            return first / (first + SumOfExponentials.Draw(source, otherTerms));
        });
    }

    /// <summary>The logarithm of x times the density at x.</summary>
    private static double LogSlope(double a, double b, double x) =>
        IncompleteBeta.LogKernel(a, b, x, 1 - x, SaddlePoint.Excess(a, b, x, 1 - x)) - Math.Log(1 - x);

    private static double BelowHalf(double a, double b, double p, bool upper)
    {
        double odds = a / b * new VarianceRatio(2 * a, 2 * b).Guess(p, upper);
        double guess = Math.Min(odds / (1 + odds), JustBelowHalf);
        double TailOfX(double x, bool side) => IncompleteBeta.Tail(a, b, x, 1 - x, side);
        return TailRoot.Find(TailOfX, x => LogSlope(a, b, x), p, upper, guess, high: 0.5);
    }

    private static BetaDistribution FromMoments(double mean, double sd)
    {
        if (mean >= 1)
        {
            throw Guard.Broken("Mean", "below 1", mean);
        }

        double total = (mean / sd * ((1 - mean) / sd)) - 1;
        if (total <= 0)
        {
            string widest = Show.Number(Math.Sqrt(mean * (1 - mean)));
            throw Guard.Broken("SD", $"below the square root of Mean * (1 - Mean), which is {widest}", sd);
        }

        return new(mean * total, (1 - mean) * total);
    }

    /// <summary>
    /// Each first shape has one second that meets the low percentile. The larger they are, the narrower it is.
    /// </summary>
    private static BetaDistribution FromPercentiles(KnownPercentiles known)
    {
        static double Excess(double a, double b, KnownPercentile at) => new BetaDistribution(a, b).Cdf(at.Value) - at.P;
        double SecondShape(double a) => KnownPercentiles.FindShape(b => Excess(a, b, known.Low));

        known.RequirePositive();
        if (known.High.Value >= 1)
        {
            throw Guard.Broken(known.High.Name, "below 1", known.High.Value);
        }

        double first = KnownPercentiles.FindShape(a =>
        {
            double b = SecondShape(a);
            bool isTooLarge = Excess(a, b, known.Low) < 0;
            return isTooLarge ? 1 : Excess(a, b, known.High);
        });
        return new(first, SecondShape(first));
    }
}

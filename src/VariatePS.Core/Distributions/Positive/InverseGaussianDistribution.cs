using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(InverseGaussianDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The inverse Gaussian distribution: the time that a random walk with drift takes to reach a level. Every engine draws
/// one of the two roots that a squared normal gives (Michael, Schucany and Haas 1976).
/// </summary>
internal sealed class InverseGaussianDistribution : ContinuousDistribution
{
    public static readonly Family Family = new(
        "InverseGaussian",
        ["invgauss", "Wald"],
        [new("Mean", Domain.PositiveScale), new("Shape", Domain.Shape, Default: 1)],
        given => new InverseGaussianDistribution(given.Real("Mean"), given.Real("Shape")))
    {
        FromPercentiles = known =>
        {
            (double shape, double scale) = known.ShapeAndScale(shape => new InverseGaussianDistribution(1, shape));
            return new InverseGaussianDistribution(scale, shape * scale);
        },
    };

    /// <summary>Keeps the square of Mean / Shape, and of its reciprocal, finite.</summary>
    private const double LargestRatio = 1e100;

    /// <summary>A normal tail beyond this many SDs is too small for a double.</summary>
    private const double FarthestScore = 40;

    private readonly double _shape;

    public InverseGaussianDistribution(double mean, double shape)
    {
        Mean = Family.Check("Mean", mean);
        _shape = Family.Check("Shape", shape);
        Guard.Limit("Mean / Shape", mean / shape, LargestRatio);
        Guard.Limit("Shape / Mean", shape / mean, LargestRatio);
    }

    public override double Mean { get; }

    public override double SD => Mean * Math.Sqrt(Mean / _shape);

    public override double Variance => SD * SD;

    public override double Min => 0;

    public override double Max => double.PositiveInfinity;

    internal override bool HasSlowQuantile => true;

    internal override (Family Family, double[] Values) Parameters => (Family, [Mean, _shape]);

    private protected override double LogDensityAt(double x) =>
        x == 0 ? double.NegativeInfinity : LogSlope(x) - Math.Log(x);

    // The usual formula has a factor exp(2 Shape / Mean), which overflows. Mills's ratio takes it in.
    private protected override double TailAt(double x, bool upper)
    {
        double z = Score(x);
        if (Math.Abs(z) > FarthestScore)
        {
            return upper == z < 0 ? 1 : 0;
        }

        double gap = 2 * Steepness(x);
        double height = Math.Exp(StandardNormal.LogDensity(z));
        double lower = StandardNormal.Cdf(z) + (height * MillsRatio.At(z + gap));
        if (lower < 0.5)
        {
            return upper ? 1 - lower : lower;
        }

        double above = height * MillsRatio.Drop(z, gap);
        return upper ? above : 1 - above;
    }

    private protected override double InverseTailAt(double p, bool upper)
    {
        double z = upper ? -StandardNormal.Quantile(p) : StandardNormal.Quantile(p);
        double root = LargerRoot(z, Mean / _shape);
        return TailRoot.Find(TailAt, LogSlope, p, upper, guess: z > 0 ? Mean * root : Mean / root);
    }

    private protected override Sampler<double> DefaultSampler(RandomEngine engine) =>
        new TwoRoots(Mean, Mean / _shape);

    /// <summary>The x / Mean above 1 whose <see cref="Score"/> is |z|. Its reciprocal has -|z|.</summary>
    [MethodImpl(Jit.Inline)]
    private static double LargerRoot(double z, double relativeVariance)
    {
        double half = 0.5 * z * z * relativeVariance;
        return 1 + half + Math.Sqrt(half * (half + 2));
    }

    private double Steepness(double x) => Math.Sqrt(_shape) / Math.Sqrt(x);

    /// <summary>Its square follows the chi-square distribution with one degree of freedom.</summary>
    private double Score(double x) => Steepness(x) * ((x - Mean) / Mean);

    private double LogSlope(double x) => StandardNormal.LogDensity(Score(x)) + (0.5 * Elementary.LogRatio(_shape, x));

    private sealed class TwoRoots(double mean, double relativeVariance) : PureSampler<double>
    {
        [MethodImpl(Jit.Hot)]
        public override double Next(RandomSource source)
        {
            double choice = source.NextUniform();
            bool likeR = source.Engine == RandomEngine.R;
            double z = likeR ? NormalInversion.Standard(source) : NormalZiggurat.Standard(source);
            double root = LargerRoot(z, relativeVariance);
            return choice * (1 + root) <= root ? mean / root : mean * root;
        }
    }
}

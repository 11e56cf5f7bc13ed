using MathNet.Numerics.Integration;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(HypergeometricDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The successes among draws without replacement. R searches from 0 while the mode is below 10, then uses H2PE, and
/// inverts the upper tail when a parameter reaches 2^31 - 1. Fast uses a table, or for a wide distribution transformed
/// rejection.
/// </summary>
internal sealed class HypergeometricDistribution : CountDistribution
{
    public static readonly Family Family = new(
        "Hypergeometric",
        ["hyper"],
        [
            new("Successes", Domain.Size) { Aliases = ["m"] },
            new("Failures", Domain.Size) { Aliases = ["n"] },
            new("Draws", Domain.Size) { Aliases = ["k"] },
        ],
        given => new HypergeometricDistribution(
            given.Whole("Successes"), given.Whole("Failures"), given.Whole("Draws")))
    {
        IsCount = true,
    };

    // A tail is summed term by term where the distribution is this narrow or falls this fast: 2,000 terms at most.
    private const double LargestSummedSD = 200;
    private const double LeastSummedFall = 0.05;

    /// <summary>A tail's integral ends where the logarithm of the mass has fallen by this much.</summary>
    private const double IntegratedFall = 45;

    private const int QuadratureOrder = 32;

    private readonly Urn _urn;

    public HypergeometricDistribution(long successes, long failures, long draws)
    {
        long population = Family.Check("Successes", successes) + Family.Check("Failures", failures);
        if (Family.Check("Draws", draws) > population)
        {
            throw Guard.Broken("Draws", $"at most Successes + Failures ({Show.Number(population)})", draws);
        }

        _urn = new Urn(successes, failures, draws);
    }

    public override double Mean => _urn.Mean;

    public override double Variance => _urn.Variance;

    public override double Min => _urn.Min;

    public override double Max => _urn.Max;

    private protected override double Skewness =>
        (1 - (2.0 * _urn.Successes / _urn.Population)) * (1 - (2.0 * _urn.Draws / _urn.Population)) / SD;

    internal override (Family Family, double[] Values) Parameters =>
        (Family, [_urn.Successes, _urn.Failures, _urn.Draws]);

    internal override Sampler<long> LightSampler(RandomEngine engine) =>
        engine != RandomEngine.R && Variance >= TransformedRejection.LeastVariance
            ? Rejection()
            : DefaultSampler(engine);

    private protected override double LogDensityAt(double x) => _urn.LogMass(x);

    private protected override double TailAt(double x, bool upper)
    {
        // The tail that leads away from the mean is the smaller, and its terms fall.
        bool fromAbove = _urn.Excess(x) + 0.5 > 0;
        double outer = fromAbove ? SumOutward(x + 1, 1) : SumOutward(x, -1);
        return upper == fromAbove ? outer : 1 - outer;
    }

    private protected override Sampler<long> DefaultSampler(RandomEngine engine)
    {
        if (engine == RandomEngine.R)
        {
            return SamplerLikeR();
        }

        return Variance <= CountTable.LargestVariance
            ? new CountTable(Ratio(_urn), _urn.Mode)
            : new WideCounts(Rejection(), Ratio(_urn), _urn.Mode, Variance);
    }

    private TransformedRejection Rejection() =>
        new(Mean, Variance, _urn.Max, (k, _) => k < Min ? double.NegativeInfinity : _urn.LogMass(k));

    private static MassRatio Ratio(Urn urn) => MassRatio.Hypergeometric(urn.Successes, urn.Failures, urn.Draws);

    private static Sampler<long> CellSampler(Urn cell)
    {
        if (cell.Max == 0)
        {
            return new FormulaSampler<long>(_ => 0);
        }

        return cell.Mode < RectangleHypergeometric.LeastMode
            ? new SequentialSearch(Ratio(cell), Math.Exp(cell.LogMass(0)))
            : new RectangleHypergeometric(cell);
    }

    private Sampler<long> SamplerLikeR()
    {
        if (Math.Max(_urn.Draws, Math.Max(_urn.Successes, _urn.Failures)) < int.MaxValue)
        {
            return SmallestCellSampler();
        }

        return _urn.Draws == 1
            ? new BinomialDistribution(1, (double)_urn.Successes / _urn.Population).LightSampler(RandomEngine.R)
            : UpperInversionSampler();
    }

    /// <summary>
    /// Counts the rarer kind in the smaller of the drawn and the kept part, which fixes the other three counts.
    /// </summary>
    private Sampler<long> SmallestCellSampler()
    {
        (long successes, long failures, long kept) = (_urn.Successes, _urn.Failures, _urn.Population - _urn.Draws);
        Urn cell = new(Math.Min(successes, failures), Math.Max(successes, failures), Math.Min(_urn.Draws, kept));
        Sampler<long> rarer = CellSampler(cell);
        Sampler<long> hits = successes > failures ? new MirroredCount(cell.Draws, rarer) : rarer;
        return _urn.Draws >= kept ? new MirroredCount(successes, hits) : hits;
    }

    /// <summary>
    /// The mass from first to the end of the support, in a direction of 1 or -1 that leads away from the mean.
    /// </summary>
    private double SumOutward(double first, int direction)
    {
        MassRatio ratio = Ratio(_urn);
        double fall = -Math.Log(ratio.Step(first - direction, direction));
        if (SD > LargestSummedSD && fall < LeastSummedFall)
        {
            return IntegrateOutward(first, direction, fall);
        }

        double sum = 0;
        for (double k = first, term = 1; sum + term > sum; k += direction)
        {
            sum += term;
            term *= ratio.Step(k, direction);
        }

        return sum * Math.Exp(_urn.LogMass(first));
    }

    /// <summary>
    /// The midpoint form of the Euler-Maclaurin formula, from half a step inside first, where the log mass has the
    /// given slope.
    /// </summary>
    private double IntegrateOutward(double first, int direction, double fall)
    {
        double Curve(double distance) => Math.Exp(_urn.LogMass(first, direction * (distance - 0.5)));

        double z = fall * SD;
        double length = 2 * IntegratedFall * SD / (Math.Sqrt((z * z) + (2 * IntegratedFall)) + z);
        double correction = (7 * fall * ((fall * fall) - (3 / Variance)) / 5760) - (fall / 24);
        return GaussLegendreRule.Integrate(Curve, 0, length, QuadratureOrder) + (correction * Curve(0));
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(BinomialDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The successes in a number of independent trials. R searches from 0 while the rarer outcome's mean is below 30, then
/// uses BTPE, and inverts the upper tail from 2^31 - 1 trials. Fast uses a table, or for a wide distribution
/// transformed rejection.
/// </summary>
internal sealed class BinomialDistribution(long size, double prob) : CountDistribution
{
    public static readonly Family Family = new(
        "Binomial",
        ["binom"],
        [
            new("Size", Domain.Size) { Aliases = ["Trials"] },
            new("Prob", Domain.Probability) { Aliases = ["Probability"] },
        ],
        given => new BinomialDistribution(given.Whole("Size"), given.Real("Prob")))
    {
        IsCount = true,
        Direct = () => new DirectBinomial(),
    };

    private readonly long _size = Family.Check("Size", size);
    private readonly double _prob = Family.Check("Prob", prob);

    public override double Mean => _size * _prob;

    public override double Variance => Mean * (1 - _prob);

    public override double Min => _prob == 1 ? _size : 0;

    public override double Max => _prob == 0 ? 0 : _size;

    private protected override double Skewness => (1 - (2 * _prob)) / SD;

    internal override (Family Family, double[] Values) Parameters => (Family, [_size, _prob]);

    /// <summary>A constant uses no random numbers, as in R.</summary>
    [MethodImpl(Jit.Hot)]
    internal override Sampler<long> LightSampler(RandomEngine engine)
    {
        if (Min == Max)
        {
            return new FormulaSampler<long>(_ => (long)Min);
        }

        if (engine == RandomEngine.R && _size >= int.MaxValue)
        {
            return UpperInversionSampler();
        }

        double rarer = Math.Min(_prob, 1 - _prob);
        Sampler<long> ofRarer = RarerOutcomeSampler(engine, rarer);
        return _prob > 0.5 ? new MirroredCount(_size, ofRarer) : ofRarer;
    }

    private protected override double LogDensityAt(double x) => SaddlePoint.LogBinomial(x, _size, _prob, 1 - _prob);

    private protected override double TailAt(double x, bool upper) =>
        IncompleteBeta.Tail(x + 1, _size - x, _prob, 1 - _prob, !upper);

    private protected override Sampler<long> DefaultSampler(RandomEngine engine)
    {
        if (engine == RandomEngine.R || Min == Max)
        {
            return LightSampler(engine);
        }

        MassRatio ratio = MassRatio.Binomial(_size, _prob);
        long mode = (long)Math.Round(Mean);
        return Variance <= CountTable.LargestVariance
            ? new CountTable(ratio, mode)
            : new WideCounts(LightSampler(engine), ratio, mode, Variance);
    }

    private protected override Sampler<long>? TeachingSampler(RandomEngine engine, DrawMethod method)
    {
        if (method != DrawMethod.SumOfBernoullis)
        {
            return null;
        }

        Guard.StepsPerDraw(nameof(DrawMethod.SumOfBernoullis), _size);
        return new SumOfBernoullis(_size, _prob);
    }

    [MethodImpl(Jit.Hot)]
    private Sampler<long> RarerOutcomeSampler(RandomEngine engine, double rarer)
    {
        if (engine == RandomEngine.R && _size * rarer >= TriangleParallelogramBinomial.LeastMean)
        {
            return new TriangleParallelogramBinomial(_size, rarer);
        }

        return engine != RandomEngine.R && Variance >= TransformedRejection.LeastVariance
            ? Rejection(_size, rarer)
            : new SequentialSearch(MassRatio.Binomial(_size, rarer), Math.Exp(_size * Elementary.Log1p(-rarer)));
    }

    private static TransformedRejection Rejection(long size, double prob)
    {
        double mean = size * prob;
        return new(mean, mean * (1 - prob), size, (k, _) => SaddlePoint.LogBinomial(k, size, prob, 1 - prob));
    }
}

using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(NegativeBinomialDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The failures before a given number of successes, which need not be whole; by the chance of a success or by the mean.
/// Draws are Poisson counts with a gamma mean, except that Fast uses a table for a narrow distribution.
/// </summary>
internal sealed class NegativeBinomialDistribution : CountDistribution
{
    public static readonly Family Family = new(
        "NegativeBinomial",
        ["nbinom", "NegBinomial"],
        [
            new("Size", Domain.NotNegative),
            new("Prob", Domain.AwaitedProbability) { Aliases = ["Probability"], IsOptional = true },
            new("Mu", Domain.NotNegative) { Aliases = ["Mean"], ByNameOnly = true },
        ],
        given => new NegativeBinomialDistribution(given.Real("Size"), given.Optional("Prob"), given.Optional("Mu")))
    {
        IsCount = true,
    };

    /// <summary>The limit on the mean and on the gamma's scale, which keeps draws within an Int64.</summary>
    private const double LargestMean = 1e17;

    /// <summary>From this size on, the distribution is Poisson's to the last digit.</summary>
    private const double PoissonSize = 1e60;

    /// <summary>A small size gives a small variance and yet a long tail, which a table cannot hold.</summary>
    private const double LargestTableScale = 25;

    private readonly double _givenSize;
    private readonly bool _byMean;
    private readonly double _size;
    private readonly double _prob;
    private readonly double _failureProb;

    public NegativeBinomialDistribution(double size, double? prob, double? mu)
    {
        Guard.NotBoth("Prob", prob is not null, "Mu", mu is not null);
        if (prob is null && mu is null)
        {
            const string Message = "NegativeBinomial needs a value for Prob or for Mu.";
            throw new VariateException(ErrorId.MissingParameter, Message, "Prob");
        }

        _byMean = mu is not null;
        _givenSize = _byMean && double.IsPositiveInfinity(size) ? size : Family.Check("Size", size);
        _size = Math.Min(size, PoissonSize);
        if (mu is double mean)
        {
            Guard.Limit("Mu", Family.Check("Mu", mean), LargestMean);
            Guard.Limit("Mu / Size", size == 0 ? 0 : mean / size, LargestMean);
            (_prob, _failureProb, Mean) = size == 0
                ? (1, 0, 0)
                : (_size / (_size + mean), mean / (_size + mean), mean);
        }
        else
        {
            _prob = Family.Check("Prob", prob!.Value);
            _failureProb = 1 - _prob;
            Mean = Guard.Limit("The mean, Size * (1 - Prob) / Prob,", size * _failureProb / _prob, LargestMean);
        }
    }

    public override double Mean { get; }

    public override double Variance => Mean / _prob;

    public override double Min => 0;

    public override double Max => Mean == 0 ? 0 : double.PositiveInfinity;

    private protected override double Skewness => (1 + _failureProb) / (_prob * SD);

    internal override (Family Family, double[] Values) Parameters => (Family, [_size, _prob]);

    public override string ToString() => _byMean
        ? $"NegativeBinomial({Show.Number(_givenSize)}, Mu={Show.Number(Mean)})"
        : $"NegativeBinomial({Show.Number(_givenSize)}, {Show.Number(_prob)})";

    internal override Sampler<long> LightSampler(RandomEngine engine) => Mixture(engine);

    // The last trial is a success, which leaves size / (size + x) of the binomial's orders.
    private protected override double LogDensityAt(double x) =>
        SaddlePoint.LogSplit(_size, x, _prob, _failureProb, Excess(x)) + Math.Log(_size) - Math.Log(_size + x);

    private protected override double TailAt(double x, bool upper) =>
        IncompleteBeta.Tail(_size, x + 1, _prob, _failureProb, Excess(x + 1), upper);

    private protected override Sampler<long> DefaultSampler(RandomEngine engine)
    {
        if (engine == RandomEngine.R)
        {
            return Mixture(engine);
        }

        MassRatio ratio = MassRatio.NegativeBinomial(_size, _failureProb);
        long mode = _size > 1 ? (long)(Mean - (Mean / _size)) : 0;
        bool isNarrow = Variance <= CountTable.LargestVariance && Mean <= LargestTableScale * _size;
        return isNarrow ? new CountTable(ratio, mode) : new WideCounts(Mixture(engine), ratio, mode, Variance);
    }

    private protected override Sampler<long>? TeachingSampler(RandomEngine engine, DrawMethod method) =>
        method == DrawMethod.Mixture ? Mixture(engine) : null;

    /// <summary>
    /// The successes less their mean over all the trials, from the parameter that was given and so is exact.
    /// </summary>
    private double Excess(double failures) =>
        _byMean ? _prob * (Mean - failures) : SaddlePoint.Excess(_size, failures, _prob, _failureProb);

    private GammaPoissonMixture Mixture(RandomEngine engine)
    {
        // R stands this in for an infinite size, and the rounding that follows can decide its Poisson algorithm.
        double shape = engine == RandomEngine.R ? Math.Min(_givenSize, double.MaxValue / 2) : _size;
        double scale = _byMean ? Mean / shape : _failureProb / _prob;
        return new(GammaSampler.Create(engine, shape, Mean == 0 ? 0 : scale));
    }
}

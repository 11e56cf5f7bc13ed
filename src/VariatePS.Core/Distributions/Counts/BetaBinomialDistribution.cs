using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(BetaBinomialDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// The successes in trials whose shared chance is itself a beta value. Every engine draws that chance, and then a
/// binomial count. The tails have no closed form, and are sums.
/// </summary>
internal sealed class BetaBinomialDistribution : CountDistribution
{
    public static readonly Family Family = new(
        "BetaBinomial",
        ["bbinom", "betabinom"],
        [new("Size", Domain.Size) { Aliases = ["Trials"] }, new("Shape1", Domain.Shape), new("Shape2", Domain.Shape)],
        given => new BetaBinomialDistribution(given.Whole("Size"), given.Real("Shape1"), given.Real("Shape2")))
    {
        IsCount = true,
    };

    /// <summary>The first tail that is asked for adds up every mass.</summary>
    private const double MostTrials = 1e7;

    /// <summary>Keeps the product and the quotient of the shapes within a double.</summary>
    private const double LargestShape = 1e100;

    /// <summary>The masses are added in blocks, each of which starts from an exact one.</summary>
    private const int BlockLength = 64;

    private readonly int _size;
    private readonly double _a;
    private readonly double _b;

    /// <summary>The mass before each block, and from each block on. Drawing needs neither.</summary>
    private readonly Lazy<(double[] Before, double[] Onward)> _sums;

    public BetaBinomialDistribution(long size, double shape1, double shape2)
    {
        _size = (int)Guard.Limit("Size", Family.Check("Size", size), MostTrials);
        _a = CheckShape("Shape1", shape1);
        _b = CheckShape("Shape2", shape2);
        _sums = new(SumBlocks, LazyThreadSafetyMode.PublicationOnly);
    }

    public override double Mean => _size * (_a / (_a + _b));

    public override double Variance => Mean * (_b / (_a + _b)) * ((_a + _b + _size) / (_a + _b + 1));

    public override double Min => 0;

    public override double Max => _size;

    internal override (Family Family, double[] Values) Parameters => (Family, [_size, _a, _b]);

    // By Bayes's rule it is the binomial mass times the prior over the posterior density, at any chance. At the
    // posterior's mean no large terms cancel.
    private protected override double LogDensityAt(double x)
    {
        double failures = _size - x;
        double total = _a + _b + _size;
        (double p, double q) = ((_a + x) / total, (_b + failures) / total);
        double excess = ((x * _b) - (failures * _a)) / total;
        return SaddlePoint.LogSplit(x, failures, p, q, excess)
            + IncompleteBeta.LogKernel(_a, _b, p, q, -excess)
            - IncompleteBeta.LogKernel(_a + x, _b + failures, p, q, excess: 0);
    }

    private protected override double TailAt(double x, bool upper)
    {
        (double[] before, double[] onward) = _sums.Value;
        int next = (int)x + 1;
        int block = next / BlockLength;
        double sum = upper
            ? Sum(next, (block + 1) * BlockLength) + onward[block + 1]
            : before[block] + Sum(block * BlockLength, next);
        return sum / onward[0];
    }

    private protected override Sampler<long> DefaultSampler(RandomEngine engine)
    {
        Sampler<double> chance = new BetaDistribution(_a, _b).GetRealSampler(engine);
        return new FormulaSampler<long>(
            source => new BinomialDistribution(_size, chance.Next(source)).LightSampler(engine).Next(source),
            isPure: true);
    }

    private static double CheckShape(string name, double shape)
    {
        Guard.Limit($"1 / {name}", 1 / Family.Check(name, shape), LargestShape);
        return Guard.Limit(name, shape, LargestShape);
    }

    private (double[] Before, double[] Onward) SumBlocks()
    {
        int blocks = (_size / BlockLength) + 1;
        double[] before = new double[blocks + 1];
        double[] onward = new double[blocks + 1];
        for (int block = 0; block < blocks; block++)
        {
            onward[block] = Sum(block * BlockLength, (block + 1) * BlockLength);
            before[block + 1] = before[block] + onward[block];
            LongWork.Tick(block, blocks);
        }

        for (int block = blocks - 1; block >= 0; block--)
        {
            onward[block] += onward[block + 1];
        }

        return (before, onward);
    }

    /// <summary>
    /// The mass from first to just before end. It steps in logarithms, since the first may underflow.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private double Sum(int first, int end)
    {
        double logMass = LogDensityAt(first);
        double sum = 0;
        for (double k = first; k < end && k <= _size; k++)
        {
            sum += Math.Exp(logMass);
            logMass += Math.Log((_size - k) * (_a + k) / ((k + 1) * (_b + (_size - k - 1))));
        }

        return sum;
    }
}

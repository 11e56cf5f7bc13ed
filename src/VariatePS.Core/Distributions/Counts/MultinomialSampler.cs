using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// How a number of trials falls into categories. Each count is a binomial of the trials that are left, as in R (Davis
/// 1993). With few trials for each category, Fast plays them out by alias table instead.
/// </summary>
internal sealed class MultinomialSampler : PureSampler<long[]>
{
    /// <summary>A binomial draw costs about as much as this many picks from the table.</summary>
    private const int PicksPerBinomial = 16;

    private readonly long _size;

    /// <summary>Each category's chance, given that none before it was picked.</summary>
    private readonly double[] _conditional;

    private readonly AliasTable? _picks;

    public MultinomialSampler(RandomEngine engine, long size, double[] weights)
    {
        _size = Domain.Size.Check("Size", size);
        _conditional = Conditional(Shares.Of(Guard.Weights("Prob", weights, weights.Length)));
        bool hasFewTrials = size <= (long)PicksPerBinomial * (weights.Length - 1);
        _picks = engine != RandomEngine.R && hasFewTrials ? new AliasTable(weights) : null;
    }

    public override double BytesPerValue => 32 + ((double)sizeof(long) * _conditional.Length);

    [MethodImpl(Jit.Hot)]
    public override long[] Next(RandomSource source)
    {
        long[] counts = new long[_conditional.Length];
        if (_picks is not null)
        {
            for (long trial = 0; trial < _size; trial++)
            {
                counts[_picks.Pick(source)]++;
                LongWork.Tick(trial);
            }

            return counts;
        }

        // The last category that can occur has a chance of 1, and takes all that is left.
        for (long i = 0, left = _size; left > 0; left -= counts[i++])
        {
            counts[i] = new BinomialDistribution(left, _conditional[i]).LightSampler(source.Engine).Next(source);
            LongWork.Tick(i);
        }

        return counts;
    }

    /// <summary>
    /// Each share over the sum of it and those after it. R adds in extended precision, and a last digit can decide
    /// which algorithm its binomial takes, so the sum and the quotient here carry their rounding errors along.
    /// </summary>
    private static double[] Conditional(double[] shares)
    {
        double[] chances = new double[shares.Length];
        (double sum, double lost) = (0, 0);
        for (int i = shares.Length - 1; i >= 0; i--)
        {
            if (shares[i] > 0)
            {
                double grown = sum + shares[i];
                lost += Math.Min(sum, shares[i]) - (grown - Math.Max(sum, shares[i]));
                sum = grown;
                double rough = shares[i] / sum;
                double remainder = shares[i] - (rough * sum) - Elementary.ProductError(rough, sum) - (rough * lost);
                chances[i] = Elementary.Clamp(rough + (remainder / sum), 0, 1);
            }
        }

        return chances;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Statistics;

/// <summary>
/// Fills a table's cells at random for a simulated test. The time goes by the cells, not by their counts.
/// </summary>
internal sealed class CellDraws
{
    /// <summary>About how many nanoseconds one cell takes.</summary>
    private const int StepsPerCell = 80;

    private const int MostRemembered = 100_000;

    /// <summary>Making a sampler costs several draws, and the same few urns come up in every trial.</summary>
    private readonly Dictionary<(long Inside, long Outside, long Taken), Sampler<long>> _urns = [];

    public static int TrialsFor(int cells) => SimulatedPValue.TrialsFor(StepsPerCell * cells);

    /// <summary>The chance that a value is in each cell, given that it is in none before.</summary>
    public static double[] ChancesInTurn(double[] expected)
    {
        double[] chances = new double[expected.Length];
        double rest = 0;
        for (int cell = expected.Length - 1; cell >= 0; cell--)
        {
            rest += expected[cell];
            chances[cell] = expected[cell] / rest;
        }

        return chances;
    }

    /// <summary>Throws values into the cells independently.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Scatter(RandomSource source, long total, double[] chancesInTurn, long[] counts)
    {
        for (int cell = 0; cell < counts.Length; cell++)
        {
            counts[cell] = Binomial(source, total, chancesInTurn[cell]);
            total -= counts[cell];
        }
    }

    /// <summary>Takes some of the pool's values without replacement, and counts them by cell.</summary>
    [MethodImpl(Jit.Hot)]
    public void Take(RandomSource source, long[] pool, long taken, long[] counts)
    {
        long outside = pool.Sum();
        for (int cell = 0; cell < pool.Length; cell++)
        {
            outside -= pool[cell];
            counts[cell] = taken == 0 || pool[cell] == 0 ? 0 : Urn(pool[cell], outside, taken).Next(source);
            taken -= counts[cell];
        }
    }

    /// <summary>A table with the given totals, row after row: each row takes its values from those left.</summary>
    [MethodImpl(Jit.Hot)]
    public void FillTable(RandomSource source, long[] rowTotals, long[] columnTotals, long[] table)
    {
        long[] left = [.. columnTotals];
        long[] taken = new long[left.Length];
        for (int row = 0; row < rowTotals.Length; row++)
        {
            Take(source, left, rowTotals[row], taken);
            for (int column = 0; column < left.Length; column++)
            {
                left[column] -= taken[column];
                table[(row * left.Length) + column] = taken[column];
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private static long Binomial(RandomSource source, long size, double chance) =>
        size * Math.Min(chance, 1 - chance) < TriangleParallelogramBinomial.LeastMean
            ? DirectBinomial.Search(source, size, chance)
            : new BinomialDistribution(size, chance).LightSampler(source.Engine).Next(source);

    private Sampler<long> Urn(long inside, long outside, long taken)
    {
        if (_urns.TryGetValue((inside, outside, taken), out Sampler<long>? known))
        {
            return known;
        }

        if (_urns.Count == MostRemembered)
        {
            _urns.Clear();
        }

        // The R engine's algorithms build no table, and work on any source.
        Sampler sampler = new HypergeometricDistribution(inside, outside, taken).GetSampler(RandomEngine.R);
        return _urns[(inside, outside, taken)] = (Sampler<long>)sampler;
    }
}

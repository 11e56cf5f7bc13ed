using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>Indexes from 0, with replacement, in proportion to weights.</summary>
internal static class WeightedIndex
{
    /// <summary>R changes to the alias method when more items than this are likely.</summary>
    private const int MostItemsSearched = 200;

    /// <summary>An item is likely when its weight is above this share of the average.</summary>
    private const double LikelyShare = 0.1;

    /// <param name="engine">On R, the picks are those of sample(n, size, TRUE, weights).</param>
    /// <param name="weights">Checked by <see cref="Guard.Weights"/>.</param>
    public static Sampler<long> Create(RandomEngine engine, double[] weights)
    {
        if (engine != RandomEngine.R)
        {
            return new ByAlias(new AliasTable(weights));
        }

        double[] shares = Shares.Of(weights);
        int likelyItems = shares.Count(share => share * shares.Length > LikelyShare);
        if (likelyItems <= MostItemsSearched)
        {
            return ByInversion(shares);
        }

        AliasTable table = new(weights);
        return new FormulaSampler<long>(source =>
        {
            int column = (int)UniformIndex.Below(source, weights.Length);
            return table.Pick(column, source.NextWord());
        });
    }

    /// <summary>Walks down from the largest share, where nearly all the probability is.</summary>
    private static FormulaSampler<long> ByInversion(double[] shares)
    {
        (double Share, int Item)[] ranked = Shares.Descending(shares);
        int last = Array.FindLastIndex(ranked, entry => entry.Share > 0);
        return new(source =>
        {
            double uniform = source.NextUniform();
            int rank = 0;
            double covered = ranked[0].Share;
            while (covered < uniform && rank < last)
            {
                rank++;
                covered += ranked[rank].Share;
            }

            return ranked[rank].Item;
        });
    }

    private sealed class ByAlias(AliasTable table) : PureSampler<long>
    {
        [MethodImpl(Jit.Hot)]
        public override long Next(RandomSource source) => table.Pick(source);
    }
}

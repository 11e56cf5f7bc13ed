using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// Walker's (1977) alias method: n equal columns, each shared by its own item and at most one other,
/// so that a weighted pick costs the same for any n.
/// </summary>
internal sealed class AliasTable
{
    private const double TwoToThe64 = 18446744073709551616.0;

    private readonly ulong[] _ownShare;
    private readonly int[] _alias;

    /// <param name="weights">Finite, not negative, and not all zero.</param>
    [MethodImpl(Jit.Hot)]
    public AliasTable(double[] weights)
    {
        double[] heights = Shares.Of(weights);
        _ownShare = new ulong[heights.Length];
        _alias = new int[heights.Length];

        // Low columns are topped up in turn from the last tall one: the order that gives R's picks.
        Queue<int> low = new();
        Stack<int> tall = new();
        for (int i = 0; i < heights.Length; i++)
        {
            _alias[i] = i;
            heights[i] *= heights.Length;
            if (heights[i] < 1)
            {
                low.Enqueue(i);
            }
            else
            {
                tall.Push(i);
            }
        }

        while (low.Count > 0 && tall.Count > 0)
        {
            (int column, int donor) = (low.Dequeue(), tall.Peek());
            _ownShare[column] = (ulong)(Math.Max(heights[column], 0) * TwoToThe64);
            _alias[column] = donor;
            heights[donor] += heights[column] - 1;
            if (heights[donor] < 1)
            {
                low.Enqueue(tall.Pop());
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public int Pick(RandomSource source) => Pick(source.NextWord());

    /// <summary>The word, read as a fraction of the table's width, gives the column and the place in it.</summary>
    [MethodImpl(Jit.Inline)]
    public int Pick(ulong word)
    {
        ulong width = (ulong)_alias.Length;
        return Pick(column: (int)UniformIndex.HighProduct(word, width), place: word * width);
    }

    [MethodImpl(Jit.Inline)]
    public int Pick(int column, ulong place)
    {
        // Arithmetic in place of a branch, which would be mispredicted much of the time.
        int alias = _alias[column];
        int allOnesIfOwn = -(place < _ownShare[column] ? 1 : 0);
        return alias ^ ((alias ^ column) & allOnesIfOwn);
    }
}

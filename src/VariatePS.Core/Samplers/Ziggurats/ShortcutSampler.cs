using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>An algorithm of Fast and Secure that nearly always ends at its first try, of a fixed length.</summary>
internal unsafe interface IShortcut
{
    /// <summary>How many words the first try takes.</summary>
    int Words { get; }

    /// <summary>The whole algorithm.</summary>
    double Next(RandomSource source);

    /// <summary>The first try alone. A success gives the value that <see cref="Next"/> makes of those words.</summary>
    bool TryFirst(ulong* words, double* normalEdges, out double value);
}

/// <summary>
/// Fills a buffer straight from the source's block of words, and runs the whole algorithm only where a first
/// try fails. The algorithm is a struct so that the loop is compiled for it, with no call inside.
/// </summary>
internal sealed class ShortcutSampler<TAlgorithm>(TAlgorithm algorithm) : PureSampler<double>
    where TAlgorithm : struct, IShortcut
{
    [MethodImpl(Jit.Rare)]
    public override double Next(RandomSource source) => algorithm.Next(source);

    [MethodImpl(Jit.Hot)]
    public override void Fill(RandomSource source, double[] buffer, int offset, int count)
    {
        for (int end = offset + count; offset < end; offset++)
        {
            offset += FillWhileFirstTriesSucceed(source, buffer, offset, end - offset - 1);
            buffer[offset] = Next(source);
        }
    }

    [MethodImpl(Jit.Rare)]
    private unsafe int FillWhileFirstTriesSucceed(RandomSource source, double[] buffer, int offset, int most)
    {
        TAlgorithm local = algorithm;
        ArraySegment<ulong> ready = source.Peek(RandomSource.BlockLength);
        int tries = Math.Min(most, ready.Count / local.Words);
        int taken = 0;
        fixed (ulong* words = &ready.Array![ready.Offset])
        fixed (double* edges = NormalZiggurat.Table.Edges, output = &buffer[offset])
        {
            ulong* next = words;
            while (taken < tries && local.TryFirst(next, edges, out double value))
            {
                output[taken++] = value;
                next += local.Words;
            }
        }

        source.Consume(taken * local.Words);
        return taken;
    }
}

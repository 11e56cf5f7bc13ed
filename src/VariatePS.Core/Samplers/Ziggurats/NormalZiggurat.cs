using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>Normal draws by the ziggurat method: one word and one comparison for 99.6% of them.</summary>
internal sealed class NormalZiggurat(double mean, double sd) : PureSampler<double>
{
    public const double TailStart = 4.038849846109504523;
    private const double LayerArea = 0.001226324646353088073;

    public static readonly ZigguratTable Table = new(
        TailStart,
        LayerArea,
        density: x => PortableMath.Exp(-0.5 * x * x),
        inverse: height => Math.Sqrt(-2 * PortableMath.Log(height)));

    /// <summary>A standard normal, for samplers of the Fast and Secure engines.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Standard(RandomSource source) => FromWord(source, source.NextWord());

    /// <summary>Whether a word alone makes a standard normal, for loops that read words themselves.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe bool TryInside(ulong word, double* edges, out double x)
    {
        double* edge = edges + (word & (ZigguratTable.Layers - 1));
        x = Position(word) * edge[0];
        return Math.Abs(x) < edge[1];
    }

    public override double Next(RandomSource source) => mean + (sd * FromWord(source, source.NextFullWord()));

    [MethodImpl(Jit.Hot)]
    public override void Fill(RandomSource source, double[] buffer, int offset, int count)
    {
        for (int end = offset + count; offset < end; offset++)
        {
            // The R engine's words are only half random, so each draw needs two.
            if (source.Engine != RandomEngine.R)
            {
                offset += FillWhileInside(source, buffer, offset, end - offset - 1);
            }

            buffer[offset] = Next(source);
        }
    }

    /// <summary>From -1 to 1 across a layer, by the top 54 bits.</summary>
    [MethodImpl(Jit.Inline)]
    private static double Position(ulong word) => (((long)word >> 10) | 1) * ZigguratTable.Step;

    [MethodImpl(Jit.Inline)]
    private static double FromWord(RandomSource source, ulong word)
    {
        double[] edges = Table.Edges;
        int layer = ZigguratTable.LayerOf(word);
        double x = Position(word) * edges[layer];
        return Math.Abs(x) < edges[layer + 1] ? x : FromEdge(source, layer, x);
    }

    [MethodImpl(Jit.Rare)]
    private static double FromEdge(RandomSource source, int layer, double x)
    {
        if (layer == 0)
        {
            return Math.Sign(x) * FromTail(source);
        }

        bool isUnderCurve = Table.HeightIn(layer, source.NextUniform()) < Math.Exp(-0.5 * x * x);
        return isUnderCurve ? x : FromWord(source, source.NextFullWord());
    }

    /// <summary>Marsaglia (1964): an exponential beyond the start of the tail, thinned to the normal curve.</summary>
    private static double FromTail(RandomSource source)
    {
        while (true)
        {
            double beyond = -Math.Log(source.NextUniform()) / TailStart;
            if (-2 * Math.Log(source.NextUniform()) > beyond * beyond)
            {
                return TailStart + beyond;
            }
        }
    }

    /// <summary>Takes words while they fall inside their layer, and returns how many it took.</summary>
    [MethodImpl(Jit.Hot)]
    private unsafe int FillWhileInside(RandomSource source, double[] buffer, int offset, int most)
    {
        ArraySegment<ulong> ready = source.Peek(most);
        (double shift, double scale) = (mean, sd);
        int taken = 0;
        fixed (ulong* words = &ready.Array![ready.Offset])
        fixed (double* edges = Table.Edges, output = &buffer[offset])
        {
            for (; taken < ready.Count && TryInside(words[taken], edges, out double x); taken++)
            {
                output[taken] = shift + (scale * x);
            }
        }

        source.Consume(taken);
        return taken;
    }
}

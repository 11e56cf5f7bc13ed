using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>Exponential draws by the ziggurat method: one word and one comparison for 99.4% of them.</summary>
internal sealed class ExponentialZiggurat(double scale) : PureSampler<double>
{
    public const double TailStart = 9.256164544265543687;
    private const double LayerArea = 0.0009796789906620209168;

    public static readonly ZigguratTable Table =
        new(TailStart, LayerArea, x => PortableMath.Exp(-x), height => -PortableMath.Log(height));

    /// <summary>An exponential with mean 1, never 0, for samplers of the Fast and Secure engines.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Standard(RandomSource source)
    {
        ulong word = source.NextWord();
        return TryInside(word, Table.Edges, out double x) ? x : FromEdge(source, ZigguratTable.LayerOf(word), x);
    }

    /// <summary>Whether a word alone makes an exponential with mean 1, for loops that read words themselves.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryInside(ulong word, double[] edges, out double x)
    {
        int layer = ZigguratTable.LayerOf(word);
        x = Position(word) * edges[layer];
        return x < edges[layer + 1];
    }

    public override double Next(RandomSource source) => scale * Standard(source);

    [MethodImpl(Jit.Hot)]
    public override void Fill(RandomSource source, double[] buffer, int offset, int count)
    {
        for (int end = offset + count; offset < end; offset++)
        {
            offset += FillWhileInside(source, buffer, offset, end - offset - 1);
            buffer[offset] = Next(source);
        }
    }

    /// <summary>From 0 to 1 across a layer, by the top 53 bits.</summary>
    [MethodImpl(Jit.Inline)]
    private static double Position(ulong word) => (long)((word >> 11) | 1) * ZigguratTable.Step;

    [MethodImpl(Jit.Rare)]
    private static double FromEdge(RandomSource source, int layer, double x)
    {
        // An exponential has no memory, so its tail is the whole distribution moved along.
        if (layer == 0)
        {
            return TailStart - Math.Log(source.NextUniform());
        }

        return Table.HeightIn(layer, source.NextUniform()) < Math.Exp(-x) ? x : Standard(source);
    }

    /// <summary>Takes words while they fall inside their layer, and returns how many it took.</summary>
    [MethodImpl(Jit.Hot)]
    private unsafe int FillWhileInside(RandomSource source, double[] buffer, int offset, int most)
    {
        ArraySegment<ulong> ready = source.Peek(most);
        double factor = scale;
        int taken = 0;
        fixed (ulong* words = &ready.Array![ready.Offset])
        fixed (double* edges = Table.Edges, output = &buffer[offset])
        {
            for (; taken < ready.Count; taken++)
            {
                ulong word = words[taken];
                double* edge = edges + (word & (ZigguratTable.Layers - 1));
                double x = Position(word) * edge[0];
                if (x >= edge[1])
                {
                    break;
                }

                output[taken] = factor * x;
            }
        }

        source.Consume(taken);
        return taken;
    }
}

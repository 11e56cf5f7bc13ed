using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// Layers of equal area stacked under a falling density (Marsaglia and Tsang 2000). Layer i is
/// Edges[i] wide, and lies wholly under the curve up to Edges[i + 1]. Layer 0 includes the tail.
/// </summary>
internal sealed class ZigguratTable
{
    public const int Layers = 1024;

    /// <summary>The step between positions, which are odd numbers below 2^53 and so never zero.</summary>
    public const double Step = 1.0 / (1L << 53);

    /// <param name="tailStart">Where the tail begins: the root that makes the top layer end at the peak.</param>
    /// <param name="layerArea">The area of each layer.</param>
    /// <param name="density">The curve, with a peak of 1 at 0.</param>
    /// <param name="inverse">The x at which the curve has a given height.</param>
    public ZigguratTable(
        double tailStart, double layerArea, Func<double, double> density, Func<double, double> inverse)
    {
        Edges[1] = tailStart;
        Heights[1] = density(tailStart);
        Edges[0] = layerArea / Heights[1];
        for (int layer = 2; layer < Layers; layer++)
        {
            Heights[layer] = Heights[layer - 1] + (layerArea / Edges[layer - 1]);
            Edges[layer] = inverse(Heights[layer]);
        }

        Heights[Layers] = 1;
    }

    public double[] Edges { get; } = new double[Layers + 1];

    public double[] Heights { get; } = new double[Layers + 1];

    /// <summary>The low bits pick the layer and the rest the position, so they are unrelated (Doornik 2005).</summary>
    [MethodImpl(Jit.Inline)]
    public static int LayerOf(ulong word) => (int)word & (Layers - 1);

    /// <summary>A uniform height within a layer.</summary>
    public double HeightIn(int layer, double uniform) =>
        Heights[layer] + (uniform * (Heights[layer + 1] - Heights[layer]));
}

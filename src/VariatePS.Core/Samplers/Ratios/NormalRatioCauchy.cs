using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>Cauchy as one ziggurat normal over another, which is never 0. That costs less than a tangent.</summary>
internal readonly struct NormalRatioCauchy(double location, double scale) : IShortcut
{
    public int Words => 2;

    [MethodImpl(Jit.Inline)]
    public double Next(RandomSource source) =>
        location + (scale * (NormalZiggurat.Standard(source) / NormalZiggurat.Standard(source)));

    [MethodImpl(Jit.Inline)]
    public unsafe bool TryFirst(ulong* words, double* normalEdges, out double value)
    {
        bool inside = NormalZiggurat.TryInside(words[0], normalEdges, out double top)
            & NormalZiggurat.TryInside(words[1], normalEdges, out double bottom);
        value = location + (scale * (top / bottom));
        return inside;
    }
}

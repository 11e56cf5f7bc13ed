using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>One side of a rejection hat, which falls away exponentially from an edge.</summary>
/// <param name="edge">Where it begins.</param>
/// <param name="rate">How fast it falls: above 0 for a left tail, and below 0 for a right one.</param>
/// <param name="edgeHeight">Its height at the edge.</param>
internal readonly struct ExponentialTail(double edge, double rate, double edgeHeight)
{
    public double Area => edgeHeight / Math.Abs(rate);

    /// <summary>A point spread evenly beneath the tail, from a place within its area and a uniform.</summary>
    [MethodImpl(Jit.Inline)]
    public (double X, double Height) Point(double place, double uniform) =>
        (edge + (Math.Log(uniform) / rate), uniform * place * Math.Abs(rate));
}

using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// Draws straight from a family's parameters, with no object made, for when they change with each draw. It takes only
/// ordinary values, and leaves constants, extremes and errors to the distribution.
/// </summary>
internal abstract class DirectDraw
{
    /// <summary>No product or quotient of two ordinary values comes near a limit.</summary>
    private const double LargestOrdinary = 1e100;

    /// <param name="values">In the order of the family's parameters, with NaN for one that has no value.</param>
    public abstract bool Takes(double[] values);

    [MethodImpl(Jit.Inline)]
    protected static bool IsOrdinary(double value) => Math.Abs(value) <= LargestOrdinary;

    [MethodImpl(Jit.Inline)]
    protected static bool IsOrdinarySpread(double value) => value is >= 1 / LargestOrdinary and <= LargestOrdinary;
}

/// <typeparam name="T">
/// double, with the draws of the family's default sampler; or long, with those on R alone.
/// </typeparam>
internal abstract class DirectDraw<T> : DirectDraw
{
    /// <summary>One draw, for values that it <see cref="DirectDraw.Takes"/>.</summary>
    public abstract T Next(RandomSource source, double[] values);
}

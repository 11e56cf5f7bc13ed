using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// For a shape below 1: a gamma of shape + 1 times u^(1 / shape) (Stuart 1962), with an exponential draw for -log u.
/// </summary>
internal readonly struct BoostedGamma(double shape, double scale) : IShortcut
{
    private readonly MarsagliaTsangGamma _raised = new(shape + 1, scale);
    private readonly double _power = -1 / shape;
    private readonly double[] _exponentialEdges = ExponentialZiggurat.Table.Edges;

    public int Words => 3;

    [MethodImpl(Jit.Inline)]
    public double Next(RandomSource source) =>
        _raised.Next(source) * Math.Exp(_power * ExponentialZiggurat.Standard(source));

    /// <summary>The logarithm of a draw, which is right even where the draw underflows.</summary>
    public double NextLog(RandomSource source) =>
        Math.Log(_raised.Next(source)) + (_power * ExponentialZiggurat.Standard(source));

    [MethodImpl(Jit.Inline)]
    public unsafe bool TryFirst(ulong* words, double* normalEdges, out double value)
    {
        if (!_raised.TryFirst(words, normalEdges, out value)
            || !ExponentialZiggurat.TryInside(words[2], _exponentialEdges, out double exponential))
        {
            return false;
        }

        value *= Math.Exp(_power * exponential);
        return true;
    }
}

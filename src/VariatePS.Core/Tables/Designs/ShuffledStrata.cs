using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>A dimension of a Latin hypercube (McKay, Beckman and Conover 1979): each slice once, shuffled.</summary>
internal sealed class ShuffledStrata : IStrata
{
    private int[] _slices = [];
    private int _left;

    public int Count => _slices.Length;

    public void Restart(int points, RandomSource source)
    {
        _slices = [.. Enumerable.Range(0, points)];
        _left = points;
    }

    public int Next(RandomSource source)
    {
        long pick = UniformIndex.Below(source, _left);
        int slice = _slices[pick];
        _slices[pick] = _slices[--_left];
        return slice;
    }
}

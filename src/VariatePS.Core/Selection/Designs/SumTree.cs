using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>
/// Weights under a binary tree of their sums (Wong and Easton 1980), so that a pick and its removal cost
/// log n. Sums are added afresh, never subtracted from, so tiny weights keep their ratios once the large ones are gone.
/// </summary>
internal sealed class SumTree
{
    private readonly double[] _sums;
    private readonly long _firstLeaf = 1;

    public SumTree(double[] weights)
    {
        while (_firstLeaf < weights.Length)
        {
            _firstLeaf *= 2;
        }

        _sums = new double[Guard.ArrayLength("The number of weights", 2 * _firstLeaf)];
        weights.CopyTo(_sums, _firstLeaf);
        for (long node = _firstLeaf - 1; node > 0; node--)
        {
            _sums[node] = _sums[2 * node] + _sums[(2 * node) + 1];
        }
    }

    /// <summary>Removes the first item at which the running sum reaches this share, and returns its index.</summary>
    [MethodImpl(Jit.Hot)]
    public long Take(double share)
    {
        double target = share * _sums[1];
        long node = 1;
        while (node < _firstLeaf)
        {
            node *= 2;

            // Rounding must never lead into an empty branch.
            if (_sums[node] == 0 || (target > _sums[node] && _sums[node + 1] > 0))
            {
                target -= _sums[node++];
            }
        }

        _sums[node] = 0;
        for (long parent = node / 2; parent > 0; parent /= 2)
        {
            _sums[parent] = _sums[2 * parent] + _sums[(2 * parent) + 1];
        }

        return node - _firstLeaf;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>Finds the split that best tells a target, as CART does (Breiman and others 1984).</summary>
/// <remarks>
/// Each row is a vector. A level or a blank is a 1 in a dimension of its own, for which squared error is Gini's
/// impurity. A measurement is its rank, and that rank's distance from the middle: a mean alone would not show that
/// low loads come at both ends of a day.
/// </remarks>
internal sealed class SplitFinder
{
    private const double RoundingError = 1e-9;

    private readonly int[] _rows;
    private readonly int _fewestInLeaf;
    private readonly int[] _dimensions;
    private readonly double[] _entries;
    private readonly double[] _distances;
    private readonly bool _isCategory;

    /// <summary>The sums on each side of a threshold, by dimension. They are 0 between calls.</summary>
    private readonly double[] _low, _high;

    /// <param name="target">The variable to tell.</param>
    /// <param name="rows">The real rows to learn from. An item is an index into these.</param>
    /// <param name="fewestInLeaf">The rows that each side must keep.</param>
    public SplitFinder(LikeVariable target, int[] rows, int fewestInLeaf)
    {
        (_rows, _fewestInLeaf, _isCategory) = (rows, fewestInLeaf, target.Scale is null);
        double[] values = Array.ConvertAll(rows, row => target.Values[row]);
        double[] sorted = Marginal.SortFilled(values);
        double CenteredRank(double value) => Sorted.MidShare(sorted, value) - 0.5;
        _dimensions = Array.ConvertAll(values, value => _isCategory ? (int)value : double.IsNaN(value) ? 0 : 1);
        _entries = Array.ConvertAll(values, value => _isCategory || double.IsNaN(value) ? 1 : CenteredRank(value));
        _distances = [.. _entries.Select((rank, i) => _isCategory || _dimensions[i] == 0 ? 0 : Math.Abs(rank) - 0.25)];

        // The last dimension is that of the distances.
        (_low, _high) = (new double[_dimensions.Max() + 2], new double[_dimensions.Max() + 2]);
    }

    /// <summary>Null if none removes log(n) rows' worth of error, which is the BIC's price of a parameter.</summary>
    public Split? Best(IEnumerable<Predictor> predictors, int[] items)
    {
        double error = items.Length < 2 * _fewestInLeaf ? 0 : SquaredError(items);
        double needed = Math.Log(items.Length) * error / items.Length;
        Split? best = null;
        foreach (Predictor predictor in error > RoundingError ? predictors : [])
        {
            Split? split = Best(predictor, items);
            best = split?.Gain > (best?.Gain ?? needed) + RoundingError ? split : best;
        }

        return best;
    }

    /// <summary>Null if no threshold leaves enough rows on both sides.</summary>
    [MethodImpl(Jit.Hot)]
    public Split? Best(Predictor predictor, int[] items)
    {
        double[] keys = new double[items.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = predictor.Read(predictor.Variable.Values[_rows[items[i]]]);
        }

        double[]? scores = predictor.GroupCount == 0 ? null : Scores(predictor.GroupCount, keys, items);
        for (int i = 0; scores is not null && i < keys.Length; i++)
        {
            keys[i] = scores[(int)keys[i]];
        }

        int[] order = (int[])items.Clone();
        Array.Sort(keys, order);
        (int lowCount, double gain) = Sweep(keys, order);
        if (lowCount == 0)
        {
            return null;
        }

        double middle = (keys[lowCount - 1] / 2) + (keys[lowCount] / 2);
        return new(predictor, scores, middle < keys[lowCount] ? middle : keys[lowCount - 1], gain);
    }

    /// <summary>Adds to one sum, and gives the change in the sum of the squared sums.</summary>
    [MethodImpl(Jit.Inline)]
    private static double Add(double[] sums, int dimension, double entry)
    {
        double before = sums[dimension];
        sums[dimension] = before + entry;
        return entry * (before + before + entry);
    }

    [MethodImpl(Jit.Inline)]
    private double Move(double[] sums, int item, double sign) =>
        Add(sums, _dimensions[item], sign * _entries[item]) + Add(sums, sums.Length - 1, sign * _distances[item]);

    [MethodImpl(Jit.Hot)]
    private (int LowCount, double Gain) Sweep(double[] keys, int[] order)
    {
        (double lowSquares, double highSquares) = (0, 0);
        foreach (int item in order)
        {
            highSquares += Move(_high, item, 1);
        }

        double unsplit = highSquares / order.Length;
        (int bestCount, double bestGain) = (0, 0);
        for (int count = 1; count <= order.Length - _fewestInLeaf; count++)
        {
            int item = order[count - 1];
            lowSquares += Move(_low, item, 1);
            highSquares += Move(_high, item, -1);
            double gain = (lowSquares / count) + (highSquares / (order.Length - count)) - unsplit;

            // Runtimes sort ties differently, so a gain within rounding error of the best must not replace it.
            if (count >= _fewestInLeaf && keys[count - 1] < keys[count] && gain > bestGain + RoundingError)
            {
                (bestCount, bestGain) = (count, gain);
            }
        }

        Clear(order);
        return (bestCount, bestGain);
    }

    /// <summary>Orders a category's groups by their mean target. Those too small for a leaf lie together.</summary>
    [MethodImpl(Jit.Hot)]
    private double[] Scores(int groupCount, double[] groups, int[] items)
    {
        (double[] sums, int[] counts) = (new double[groupCount], new int[groupCount]);
        for (int i = 0; i < items.Length; i++)
        {
            int dimension = _dimensions[items[i]];
            sums[(int)groups[i]] += _isCategory ? dimension : dimension == 0 ? -1 : _entries[items[i]];
            counts[(int)groups[i]]++;
        }

        (double restSum, int restCount) = (0, 0);
        for (int group = 0; group < groupCount; group++)
        {
            restSum += counts[group] < _fewestInLeaf ? sums[group] : 0;
            restCount += counts[group] < _fewestInLeaf ? counts[group] : 0;
        }

        double rest = restCount > 0 ? restSum / restCount : sums.Sum() / items.Length;
        for (int group = 0; group < groupCount; group++)
        {
            sums[group] = counts[group] < _fewestInLeaf ? rest : sums[group] / counts[group];
        }

        return sums;
    }

    [MethodImpl(Jit.Hot)]
    private double SquaredError(int[] items)
    {
        (double squares, double squaredSums) = (0, 0);
        foreach (int item in items)
        {
            squares += (_entries[item] * _entries[item]) + (_distances[item] * _distances[item]);
            squaredSums += Move(_high, item, 1);
        }

        Clear(items);
        return squares - (squaredSums / items.Length);
    }

    [MethodImpl(Jit.Hot)]
    private void Clear(int[] items)
    {
        _low[_low.Length - 1] = _high[_high.Length - 1] = 0;
        foreach (int item in items)
        {
            _low[_dimensions[item]] = _high[_dimensions[item]] = 0;
        }
    }
}

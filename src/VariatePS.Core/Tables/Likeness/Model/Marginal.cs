using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>Which of a variable's real values may come back, and how new ones lie between the rest.</summary>
/// <remarks>
/// A value that several people have, such as 0, keeps its share. Any other spreads its share halfway to its
/// neighbours, which fills the range and leaves it no wider. The ends are winsorised, so no lone extreme shows.
/// </remarks>
internal sealed class Marginal
{
    private const int FewestToShare = 3;

    /// <summary>Up to so many different numbers may be codes, such as 200, 404 and 500.</summary>
    public const int MostCodes = 20;

    /// <summary>Fewer values would lose too much of their range with both ends.</summary>
    private const int FewestToWinsorise = 20;
    private const int FewestToJudgeEnds = 4;

    /// <summary>With this many steps for each real value, leaving those out does not change the shape.</summary>
    public const int SparseSteps = 20;
    private const int MostStepsAside = 8;

    private readonly ValueGrid? _grid;
    private readonly double[] _distinct;
    private readonly double[] _shared;
    private readonly bool _isSparse;

    public Marginal(LikeVariable variable)
    {
        _grid = variable.Scale?.Grid;
        double[] all = variable.Values;
        double[] held = variable.Holders is { } rows ? Array.ConvertAll(rows, row => all[row]) : all;
        double[] sorted = SortFilled(held);
        (List<double> distinct, List<double> shared, int single) = ([], [], 0);
        foreach ((double value, int count) in Sorted.Distinct(sorted))
        {
            distinct.Add(value);
            single += count == 1 ? 1 : 0;
            if (count >= FewestToShare)
            {
                shared.Add(value);
            }
        }

        (_distinct, _shared) = ([.. distinct], [.. shared]);
        bool isListed = _grid is null || variable.IsCode || variable.Scale!.Dimension == Dimension.Boolean;

        // Dates are no codes: two people's birthday is still theirs.
        bool isTime = variable.Scale?.Dimension == Dimension.Time;
        bool looksListed = !isTime && _distinct.Length <= MostCodes && 2 * single <= _distinct.Length;
        IsDiscrete = isListed || looksListed || _distinct.Length == 1;
        (Least, Most) = isListed || variable.IsCopied ? (sorted[0], sorted[sorted.Length - 1]) : Ends(sorted);

        // Numbers that all differ may be ids after all, so any room between them is enough.
        double room = single == _distinct.Length || isTime ? 2 : SparseSteps;
        _isSparse = _grid?.Step > 0 && (Most - Least) / _grid.Step >= room * _distinct.Length;
    }

    /// <summary>Whether no value comes but the real ones.</summary>
    public bool IsDiscrete { get; }

    public int DistinctCount => _distinct.Length;

    public IEnumerable<double> Distinct => _distinct.Where(value => value >= Least && value <= Most);

    /// <summary>That of the real values, lone extremes included.</summary>
    public double LargestSize => Math.Max(-_distinct[0], _distinct[_distinct.Length - 1]);

    public double Least { get; }

    public double Most { get; }

    /// <summary>A sorted copy without the blanks.</summary>
    public static double[] SortFilled(double[] values) => Doubles.HasNaN(values)
        ? Sorting.Sort(Array.FindAll(values, value => !double.IsNaN(value)))
        : Sorting.SortedCopy(values);

    /// <summary>NaN stays NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public double Clamp(double value) => value < Least ? Least : value > Most ? Most : value;

    /// <summary>The new value that has this share of some real ones below it.</summary>
    /// <param name="sorted">Those real values, clamped.</param>
    /// <param name="share">From 0 to 1.</param>
    [MethodImpl(Jit.Hot)]
    public double Quantile(double[] sorted, double share)
    {
        double place = share * sorted.Length;
        double value = sorted[Math.Min((int)place, sorted.Length - 1)];
        if (IsDiscrete || IsIn(_shared, value))
        {
            return value;
        }

        int start = Sorted.CountBelow(sorted, value);
        int end = Sorted.TieEnd(sorted, start);
        double low = start == 0 ? value : Halfway(value, sorted[start - 1]);
        double high = end == sorted.Length ? value : Halfway(value, sorted[end]);
        if (low == high)
        {
            double reach = HalfwayToNearest(value);
            (low, high) = (Clamp(value - reach), Clamp(value + reach));
        }

        double part = (place - start) / (end - start);
        double drawn = Clamp(_grid!.Snap(((1 - part) * low) + (part * high)));
        return _isSparse ? AsideOfReal(drawn, toward: (low / 2) + (high / 2)) : drawn;
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsIn(double[] sorted, double value)
    {
        int place = Sorted.CountBelow(sorted, value);
        return place < sorted.Length && sorted[place] == value;
    }

    /// <summary>It does not near a shared value, which may mean "none" or "never".</summary>
    private double Halfway(double value, double neighbour) =>
        IsIn(_shared, neighbour) ? value : (value / 2) + (neighbour / 2);

    private double HalfwayToNearest(double value)
    {
        int place = Sorted.CountBelow(_distinct, value);
        double below = place > 0 ? (value / 2) - (_distinct[place - 1] / 2) : double.MaxValue;
        double above = place + 1 < _distinct.Length ? (_distinct[place + 1] / 2) - (value / 2) : double.MaxValue;
        return Math.Min(below, above);
    }

    /// <summary>The next value in a direction that is nobody's own.</summary>
    private double AsideOfReal(double value, double toward)
    {
        double step = value < toward || value == Least ? _grid!.Step : -_grid!.Step;
        for (int i = 0; i < MostStepsAside && IsIn(_distinct, value) && !IsIn(_shared, value); i++)
        {
            value = Clamp(_grid.Snap(value + step));
        }

        return value;
    }

    private (double Least, double Most) Ends(double[] sorted)
    {
        int last = sorted.Length - 1;
        int cut = IsDiscrete || sorted.Length < FewestToWinsorise ? 0 : FewestToShare - 1;
        if (sorted.Length < FewestToJudgeEnds)
        {
            return (sorted[0], sorted[last]);
        }

        // A value of few people also goes if it lies further from the middle ones than those do from each other.
        int outer = Math.Min(FewestToShare - 1, sorted.Length / FewestToJudgeEnds);
        (double low, double high) = (sorted[outer], sorted[last - outer]);
        double reach = high - low;
        double least = sorted[Math.Max(cut, Sorted.CountBelow(sorted, low - reach))];
        double most = sorted[Math.Min(last - cut, Sorted.CountAtMost(sorted, high + reach) - 1)];
        return (least, most);
    }
}

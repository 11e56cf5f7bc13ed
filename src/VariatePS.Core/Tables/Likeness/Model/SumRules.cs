using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Finds the sums and products that hold in every real row, and derives one variable of each.</summary>
internal sealed class SumRules
{
    /// <summary>In fewer rows a sum could hold by chance.</summary>
    private const int FewestRows = 5;
    private const int RowsToProbe = 100;

    /// <summary>It bounds the search: any number of terms among 18 columns, 4 among 30, and 2 among 100.</summary>
    private const double MostTrials = 1e6;
    private const double RoundingError = 1e-12;

    /// <summary>A double holds a time to within this many seconds.</summary>
    private const double TimeError = 1e-6;

    /// <summary>What a number that is added to a time may count, in seconds.</summary>
    private static readonly double[] Units = [1, 0.001, 60, 3600, TimeScales.SecondsPerDay];

    private readonly LikeVariable[] _variables;

    /// <summary>Two rows with few zeros and blanks, in which nearly every wrong set of terms fails at once.</summary>
    private readonly int[] _probes;
    private readonly List<LikeVariable> _chosen = [];

    private SumRules(LikeVariable[] variables, int rowCount)
    {
        _variables = variables;
        int Filled(int row) => variables.Count(variable => Math.Abs(variable.Values[row]) > 0);
        _probes = [.. Enumerable.Range(0, Math.Min(rowCount, RowsToProbe)).OrderByDescending(Filled).Take(2)];
    }

    /// <param name="measurements">The variables that have a scale and vary.</param>
    public static void Derive(LikeVariable[] measurements)
    {
        if (measurements is not [{ Values.Length: >= FewestRows and int rowCount }, ..])
        {
            return;
        }

        LikeVariable[] Of(Dimension dimension) => Array.FindAll(measurements, one => one.Scale!.Dimension == dimension);
        SumRules numbers = new(Of(Dimension.Number), rowCount);
        numbers.FindSums();
        numbers.FindProducts();
        new SumRules(Of(Dimension.Duration), rowCount).FindSums();
        FindEnds(Of(Dimension.Time), [.. Of(Dimension.Duration), .. Of(Dimension.Number)]);
    }

    /// <summary>An end is its start and a length.</summary>
    private static void FindEnds(LikeVariable[] times, LikeVariable[] lengths)
    {
        var trials =
            from end in times
            from start in times
            where start != end
            from length in lengths
            from unit in Units
            select (end, start, length, unit);
        foreach ((LikeVariable end, LikeVariable start, LikeVariable length, double unit) in trials)
        {
            if (Holds(end.Values, row => start.Values[row] + (unit * length.Values[row]), TimeError))
            {
                TryDerive(end, [start, length], row => row[start.Index] + (unit * row[length.Index]), "the sum of");
            }
        }
    }

    /// <summary>Whether a function of the real rows equals the target, blanks and all.</summary>
    private static bool Holds(double[] target, Func<int, double> function, double tolerance)
    {
        LongWork.Checkpoint();
        int filled = 0;
        for (int row = 0; row < target.Length; row++)
        {
            double value = function(row);
            bool isClose = Math.Abs(value - target[row]) <= tolerance + (RoundingError * Math.Abs(value));
            if (!isClose && !(double.IsNaN(value) && double.IsNaN(target[row])))
            {
                return false;
            }

            filled += isClose ? 1 : 0;
        }

        return filled >= FewestRows;
    }

    /// <summary>A person's own figure must stay the same in their rows, so it cannot follow those that vary.</summary>
    private static bool TryDerive(
        LikeVariable target, LikeVariable[] inputs, Func<double[], double> compute, string how)
    {
        bool Bars(LikeVariable input) => input.DependsOn(target) || (target.Key is not null && input.Key is null);
        if (!target.IsFree || Array.Exists(inputs, Bars))
        {
            return false;
        }

        ValueGrid grid = target.Scale!.Grid;
        string description = $"{how} {Show.List(inputs.Select(input => Show.Value(input.Name)))}";
        target.Derivation = new(inputs, row => grid.Round(compute(row)), description) { IsExact = true };
        return true;
    }

    /// <summary>The largest term that can be becomes what the others leave of a total, or of a constant.</summary>
    private static void DeriveRest(LikeVariable[] terms, LikeVariable? total, double constant)
    {
        foreach (LikeVariable rest in terms.OrderByDescending(term => term.Marginal.Most))
        {
            LikeVariable[] others = Array.FindAll(terms, term => term != rest);
            double Compute(double[] row) => (total is null ? constant : row[total.Index]) - Sum(others, row);
            if (TryDerive(rest, total is null ? others : [total, .. others], Compute, "the rest of a sum with"))
            {
                return;
            }
        }
    }

    private static double Sum(LikeVariable[] terms, double[] row) => terms.Sum(term => row[term.Index]);

    private static bool Differ(double x, double y) => !(Math.Abs(x - y) <= RoundingError * (1 + Math.Abs(x)));

    /// <summary>Whether one is derived from another, so that a shorter rule makes this one hold already.</summary>
    private static bool AreLinked(IReadOnlyList<LikeVariable> variables) =>
        variables.Any(one => variables.Any(other => other != one && one.DependsOn(other)));

    /// <summary>Shorter sums come first, so that a total is the sum of its subtotals.</summary>
    private void FindSums()
    {
        double sets = _variables.Length;
        for (int count = 1; count <= _variables.Length && sets * _variables.Length <= MostTrials; count++)
        {
            LongWork.Checkpoint();
            Choose(0, count, 0, 0);
            sets *= (_variables.Length - count) / (count + 1.0);
        }
    }

    /// <summary>Tries each way to add so many more terms to those chosen, whose sums in the probes are given.</summary>
    private void Choose(int from, int count, double first, double second)
    {
        if (count == 0)
        {
            TryTotals(first, second);
            TryConstant(first, second);
            return;
        }

        for (int i = from; i <= _variables.Length - count; i++)
        {
            double[] values = _variables[i].Values;
            _chosen.Add(_variables[i]);
            Choose(i + 1, count - 1, first + values[_probes[0]], second + values[_probes[1]]);
            _chosen.RemoveAt(_chosen.Count - 1);
        }
    }

    private double RealSum(int row) => _chosen.Sum(term => term.Values[row]);

    private void TryTotals(double first, double second)
    {
        foreach (LikeVariable total in _variables)
        {
            if (Differ(first, total.Values[_probes[0]]) || Differ(second, total.Values[_probes[1]]))
            {
                continue;
            }

            LikeVariable[] terms = [.. _chosen];
            bool isNew = total.Derivation is null && !terms.Contains(total) && !terms.Any(one => one.DependsOn(total));
            if (!isNew || !Holds(total.Values, RealSum, RoundingError))
            {
                continue;
            }

            if (!TryDerive(total, terms, row => Sum(terms, row), "the sum of"))
            {
                DeriveRest(terms, total, 0);
            }
        }
    }

    /// <summary>As of shares that add up to 100.</summary>
    private void TryConstant(double first, double second)
    {
        if (_chosen.Count == 1 || Differ(first, second))
        {
            return;
        }

        double[] one = _chosen[0].Values;
        double tolerance = RoundingError * (1 + Math.Abs(first));
        if (Holds(one, row => one[row] + first - RealSum(row), tolerance) && !AreLinked(_chosen))
        {
            DeriveRest([.. _chosen], total: null, first);
        }
    }

    /// <summary>A product may be rounded, as a price times a weight is.</summary>
    private void FindProducts()
    {
        foreach (LikeVariable product in _variables.Where(variable => variable.IsFree))
        {
            double power = product.Scale!.Grid.Power;
            double tolerance = power == 0 ? 0 : 0.5 / power;
            for (int i = 0; i < _variables.Length; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    (LikeVariable x, LikeVariable y) = (_variables[j], _variables[i]);
                    double miss = (x.Values[_probes[0]] * y.Values[_probes[0]]) - product.Values[_probes[0]];
                    if (Math.Abs(miss) <= (2 * tolerance) + (RoundingError * Math.Abs(product.Values[_probes[0]])))
                    {
                        TryProduct(product, x, y, tolerance);
                    }
                }
            }
        }
    }

    private static void TryProduct(LikeVariable product, LikeVariable x, LikeVariable y, double tolerance)
    {
        if (Holds(product.Values, row => x.Values[row] * y.Values[row], tolerance))
        {
            TryDerive(product, [x, y], row => row[x.Index] * row[y.Index], "the product of");
        }
    }
}

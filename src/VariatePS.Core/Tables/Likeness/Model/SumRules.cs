using System.Runtime.CompilerServices;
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

    /// <summary>A probe may be the mean of many rows, and has their errors.</summary>
    private const double ProbeError = 1e-9;

    /// <summary>A double holds a time to within this many seconds.</summary>
    private const double TimeError = 1e-6;

    /// <summary>What a number that is added to a time may count, in seconds.</summary>
    private static readonly double[] Units = [1, 0.001, 60, 3600, TimeScales.SecondsPerDay];

    private readonly LikeVariable[] _variables;

    private readonly bool _blanksAreZeros;

    /// <summary>Two rows, by variable, in which nearly every wrong set of terms fails at once.</summary>
    private readonly double[] _first, _second;
    private readonly List<LikeVariable> _chosen = [];

    private SumRules(LikeVariable[] variables, int rowCount, bool blanksAreZeros = false)
    {
        (_variables, _blanksAreZeros) = (variables, blanksAreZeros);
        int Filled(int row) => variables.Count(variable => Math.Abs(variable.Values[row]) > 0);
        int[] fullest = [.. Enumerable.Range(0, Math.Min(rowCount, RowsToProbe)).OrderByDescending(Filled).Take(2)];
        _first = Array.ConvertAll(variables, one => Term(one.Values[fullest[0]]));

        // No row of a ledger has both a debit and a credit, but the means obey the same sums.
        _second = Array.ConvertAll(variables, one => blanksAreZeros ? Mean(one.Values) : one.Values[fullest[1]]);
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
        if (Array.Exists(Of(Dimension.Number), one => one.HasBlanks))
        {
            new SumRules(Of(Dimension.Number), rowCount, blanksAreZeros: true).FindSums();
        }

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

    private static bool Differ(double x, double y) => !(Math.Abs(x - y) <= ProbeError * (1 + Math.Abs(x)));

    /// <summary>Whether one is derived from another, so that a shorter rule makes this one hold already.</summary>
    private static bool AreLinked(IReadOnlyList<LikeVariable> variables) =>
        variables.Any(one => variables.Any(other => other != one && one.DependsOn(other)));

    private double Term(double value) => _blanksAreZeros && double.IsNaN(value) ? 0 : value;

    private double Sum(LikeVariable[] terms, Func<LikeVariable, double> read)
    {
        double sum = 0;
        foreach (LikeVariable term in terms)
        {
            sum += Term(read(term));
        }

        return sum;
    }

    [MethodImpl(Jit.Hot)]
    private double Mean(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += Term(value);
        }

        return sum / values.Length;
    }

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
            _chosen.Add(_variables[i]);
            Choose(i + 1, count - 1, first + _first[i], second + _second[i]);
            _chosen.RemoveAt(_chosen.Count - 1);
        }
    }

    private void TryTotals(double first, double second)
    {
        for (int i = 0; i < _variables.Length; i++)
        {
            if (Differ(first, _first[i]) || Differ(second, _second[i]))
            {
                continue;
            }

            LikeVariable total = _variables[i];
            bool isNew = total.Derivation is null && !_chosen.Exists(one => one.DependsOn(total));
            if (isNew && !TrySum(total, 0, [.. _chosen], [], "the sum of"))
            {
                DeriveRest([total], 0);
            }
        }
    }

    /// <summary>As of shares that add up to 100.</summary>
    private void TryConstant(double first, double second)
    {
        if (_chosen.Count > 1 && !Differ(first, second) && !AreLinked(_chosen))
        {
            DeriveRest([], first);
        }
    }

    /// <summary>The largest term that can be becomes what the others leave of a total, or of a constant.</summary>
    private void DeriveRest(LikeVariable[] total, double constant)
    {
        foreach (LikeVariable rest in _chosen.OrderByDescending(term => term.Marginal.Most))
        {
            if (TrySum(rest, constant, total, [.. _chosen.Where(term => term != rest)], "the rest of a sum with"))
            {
                return;
            }
        }
    }

    /// <summary>Derives the target if this sum gives each of its real cells, so that its blanks stay too.</summary>
    private bool TrySum(LikeVariable target, double constant, LikeVariable[] added, LikeVariable[] taken, string how)
    {
        LikeVariable[] inputs = [.. added, .. taken];
        bool mayBeBlank = _blanksAreZeros && target.HasBlanks;
        double Compute(Func<LikeVariable, double> read)
        {
            bool isBlank = mayBeBlank && inputs.Select(read).All(double.IsNaN);
            return isBlank ? double.NaN : constant + Sum(added, read) - Sum(taken, read);
        }

        // A difference has the rounding errors of its larger terms.
        double largest = Math.Abs(constant) + taken.Sum(one => one.Marginal.LargestSize);
        return Holds(target.Values, row => Compute(one => one.Values[row]), RoundingError * (1 + largest))
            && TryDerive(target, inputs, row => Compute(one => row[one.Index]), how);
    }

    /// <summary>A product may be rounded, as a price times a weight is.</summary>
    private void FindProducts()
    {
        foreach (LikeVariable product in _variables.Where(variable => variable.IsFree))
        {
            double probe = _first[Array.IndexOf(_variables, product)];
            double power = product.Scale!.Grid.Power;
            double tolerance = power == 0 ? 0 : 0.5 / power;
            for (int i = 0; i < _variables.Length; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    double miss = (_first[j] * _first[i]) - probe;
                    if (Math.Abs(miss) <= (2 * tolerance) + (RoundingError * Math.Abs(probe)))
                    {
                        TryProduct(product, _variables[j], _variables[i], tolerance);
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

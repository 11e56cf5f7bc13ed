using VariatePS.Data;
using static VariatePS.Commands.Scripting.Dimension;

namespace VariatePS.Commands.Scripting;

/// <summary>The unit to which each of a block's cells is converted, and the value of each of its constants.</summary>
internal sealed class UnitPlan
{
    private readonly BlockConstants _constants;
    private readonly CellUse[] _uses;
    private readonly UseUnit[] _units;

    /// <summary>Null for cells that stay as they are.</summary>
    private readonly Unit?[] _targets;
    private readonly object?[] _values;

    public UnitPlan(BlockConstants constants, CellUse[] uses, UseUnit[] units)
    {
        (_constants, _uses, _units) = (constants, uses, units);
        _targets = new Unit?[uses.Length];
        _values = Array.ConvertAll(units, unit => unit.Constant);
        if (Array.TrueForAll(units, unit => unit.Unit is null || unit.Unit == Bare))
        {
            return;
        }

        UnitAlgebra algebra = new(constants, uses, units);
        new UnitFlow(constants, uses, units, algebra).Follow();
        foreach (UnitGroup group in algebra.Groups)
        {
            Settle(group);
        }
    }

    public UsedCells Apply(int use, UsedCells? cells, int count)
    {
        if (cells is null)
        {
            return UsedCells.OfConstant(_uses[use], Cell.FromObject(_values[use]));
        }

        return _targets[use] is { } to ? Converted(cells, count, _units[use].Own ?? to, to) : cells;
    }

    private static UsedCells Converted(UsedCells cells, int count, Unit from, Unit to) =>
        cells.Select(count, cell => (cell.Kind & Kinds.Number) == 0 ? cell : Convert(cell.Real, from, to));

    private static Cell Convert(double number, Unit from, Unit to)
    {
        const double Largest = 1e15;
        double value = from.Convert(number, to);
        if (to == Ticks)
        {
            return Cell.FromTimeSpan(new TimeSpan((long)Math.Round(value)));
        }

        // A decimal keeps 15 digits, so that 2.01 s is 2010 ms and not a little less. Sizes convert exactly.
        bool mayHaveNoise = !to.IsSize && Math.Abs(value) is > 1 / Largest and < Largest;
        return Cell.FromDouble(mayHaveNoise ? (double)(decimal)value : value);
    }

    private static Unit[] BySize(IEnumerable<Unit?> units) =>
        [.. units.OfType<Unit>().GroupBy(unit => unit.Size).OrderBy(same => same.Key).Select(same => same.First())];

    private void Settle(UnitGroup group)
    {
        int[] cells = [.. group.Uses.Where(use => _uses[use].Constant is null)];
        int[] texts = [.. group.Uses.Where(use => _values[use] is string)];
        if (group.Kind == Moments)
        {
            ReadTimes(texts, cells);
            return;
        }

        Unit? kind = group.Kind ?? cells.Select(use => _units[use].Unit).FirstOrDefault();
        if (kind is null)
        {
            return;
        }

        bool? isComma = cells.Select(use => _units[use].IsComma).FirstOrDefault();
        (double Number, Unit? Unit)[] amounts = Array.ConvertAll(texts, use => Amount(use, kind, isComma));
        Unit? target = IsReal(kind) ? Target(group, cells, amounts.Select(amount => amount.Unit)) : null;
        foreach (int use in cells.Where(use => target is not null && Changes(_units[use], target, group)))
        {
            _targets[use] = target;
        }

        for (int i = 0; i < texts.Length; i++)
        {
            (double number, Unit? own) = amounts[i];
            Cell value = target is null ? Cell.FromDouble(number) : Convert(number, own ?? target, target);
            _values[texts[i]] = double.IsNaN(number) ? _values[texts[i]] : value.ToObject();
        }
    }

    /// <summary>A cell that meets another is converted even to its own unit, to take noise from its digits.</summary>
    private static bool Changes(UseUnit cell, Unit target, UnitGroup group) => cell.Own is { } own
        ? own.Size != target.Size || group.Uses.Count > 1
        : cell.Unit == Any && target == Ticks;

    private void ReadTimes(int[] texts, int[] cells)
    {
        foreach (int cell in cells.Where(use => _units[use] is { Format: not null, Unit.IsMoment: true }).Take(1))
        {
            foreach (int use in texts)
            {
                string text = (string)_values[use]!;
                _values[use] = ConstantText.Time(text, _units[cell].Format!, _uses[cell].Syntax!) ?? (object)text;
            }
        }
    }

    private (double Number, Unit? Unit) Amount(int use, Unit kind, bool? isComma)
    {
        string text = (string)_values[use]!;
        (double number, Unit? own) = ConstantText.Amount(text, isComma, mayBeTime: kind.IsTime || kind == Any);
        if (kind == Bare && own is not null && TimeOperators.TryConvert(text, typeof(long)) is long whole)
        {
            // PowerShell reads '1KB' as it reads 1KB.
            return (whole, null);
        }

        // Money may be bare, as in a column.
        bool suits = kind == Any || double.IsNaN(number) || own?.Kind == kind.Kind
            || (own is null ? kind != Ticks : own.IsMoney && kind == Bare);
        return suits ? (number, own) : throw UnitErrors.UnlikeText(text, kind);
    }

    private Unit? Target(UnitGroup group, int[] cells, IEnumerable<Unit?> ofTexts)
    {
        Unit[] columns = BySize(cells.Select(use => _units[use].Own));
        Unit[] all = BySize(cells.SelectMany(use => new[] { _units[use].Own, _units[use].Second }));
        double? number = group.Bare is null ? null : _constants.NumberIn(group.Bare);

        // A size may reach a cell by a way that is not followed, such as a loop.
        bool isInBytes = all is [{ IsSize: true }, ..] && _constants.HasSize && number is null;
        if ((group.Fixed ?? (isInBytes ? Bytes : null)) is { } given)
        {
            CheckFactors(group, BySize([.. columns, given]));
            return given;
        }

        bool needsUnit = group.Bare is not null || group.IsConsumed || ofTexts.Contains(null);
        if ((needsUnit ? all : group.IsShown ? columns : []).Length > 1)
        {
            throw UnitErrors.Unstated([.. cells.Select(use => _uses[use].Syntax)], all, group.Bare, number);
        }

        Unit[] met = BySize(columns.Concat(ofTexts));
        CheckFactors(group, met);
        return (needsUnit || group.IsShown ? columns : met).FirstOrDefault();
    }

    /// <summary>In $_.Ms / 1000 -gt $_.Seconds the user has converted already.</summary>
    private void CheckFactors(UnitGroup group, Unit[] units)
    {
        // On this scale 1,000 is near enough to 1,024.
        const double Tolerance = 0.1;
        double[] sizes = [.. group.Factors.Select(factor => Math.Abs(Math.Log(_constants.NumberIn(factor)!.Value)))];
        foreach (Unit large in units.Skip(1))
        {
            double step = Math.Log(large.Size / units[0].Size);
            int index = Array.FindIndex([.. sizes, sizes.Sum()], size => Math.Abs(step - size) < Tolerance);
            if (index >= 0)
            {
                throw UnitErrors.ConvertedTwice(group.Factors[Math.Min(index, sizes.Length - 1)], units[0], large);
            }
        }
    }
}

using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>What one use is in some rows, as far as units go.</summary>
/// <param name="Unit">As in <see cref="Dimension"/>. Null for text and other objects.</param>
/// <param name="Format">Its column's.</param>
/// <param name="Constant">The value, if it is no cell.</param>
internal readonly record struct UseUnit(Unit? Unit, ColumnFormat? Format = null, object? Constant = null)
{
    // Copies, so that a plan is made again when the column has learned more.
    public Unit? Own { get; } = Format?.Unit;

    public Unit? Second { get; } = Format?.SecondUnit;

    public bool? IsComma { get; } = Format?.IsComma;
}

/// <summary>
/// Loads a block's cells and constants so that those which meet are in one unit. Compiled and invoked code then needs
/// to know nothing of units.
/// </summary>
internal sealed class CommonUnits(BlockConstants constants, CellUse[] uses)
{
    private readonly List<(UseUnit[] Units, UnitPlan Plan)> _plans = [];

    public UsedCells[] Load(ITypedRows rows)
    {
        UsedCells[] cells = new UsedCells[uses.Length];
        UseUnit[] units = new UseUnit[uses.Length];
        for (int i = 0; i < uses.Length; i++)
        {
            if (uses[i].Constant is string text)
            {
                units[i] = new(Dimension.Any, Constant: rows.ArePiped ? constants.Read(uses[i].Syntax) : text);
            }
            else
            {
                cells[i] = UsedCells.Load(uses[i], rows);
                units[i] = new(UnitOf(cells[i], rows.Count), cells[i].Format);
            }
        }

        UnitPlan plan = PlanFor(units);
        for (int i = 0; i < uses.Length; i++)
        {
            cells[i] = plan.Apply(i, cells[i], rows.Count);
        }

        return cells;
    }

    private static Unit? UnitOf(UsedCells cells, int count)
    {
        if (cells.IsWritten)
        {
            return null;
        }

        if (cells.Depth < cells.Use.Path.Length)
        {
            return UnitFlow.OfMember(cells.Use.Path[cells.Use.Path.Length - 1]);
        }

        return cells.Kinds switch
        {
            var kinds when (kinds & Kinds.Time) != 0 => Dimension.Moments,
            var kinds when (kinds & Kinds.Duration) != 0 => Dimension.Ticks,
            _ when cells.Format is { Kind: not ColumnKind.Text, Unit: { } unit } => unit,
            _ when AreZeroOrBlank(cells, count) => Dimension.Any,
            var kinds => (kinds & Kinds.Number) == 0 ? null : cells.Format?.Unit ?? Dimension.Bare,
        };
    }

    private static bool AreZeroOrBlank(UsedCells cells, int count)
    {
        int row = 0;
        while (row < count && cells.Stored(row) is var cell && (cell.Kind & (Kinds.Number | Kinds.Null)) != 0
            && cell.Real == 0)
        {
            row++;
        }

        return row == count;
    }

    private UnitPlan PlanFor(UseUnit[] units)
    {
        lock (_plans)
        {
            foreach ((UseUnit[] known, UnitPlan made) in _plans)
            {
                if (known.SequenceEqual(units))
                {
                    return made;
                }
            }

            UnitPlan plan = new(constants, uses, units);
            if (_plans.Count == ScriptRows.MostVariants)
            {
                _plans.RemoveAt(0);
            }

            _plans.Add((units, plan));
            return plan;
        }
    }
}

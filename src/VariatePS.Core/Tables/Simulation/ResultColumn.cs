using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Gathers one computed column as numbers. Several threads may bring blocks at once.</summary>
internal sealed class ResultColumn(IReadOnlyList<ModelColumn> model, int index, int trials)
{
    private readonly object _gate = new();
    private ValueKinds _seen;
    private (long Trial, object? Value) _firstOther = (long.MaxValue, null);

    [Flags]
    private enum ValueKinds
    {
        Number = 1,
        Boolean = 2,
        Duration = 4,
        Blank = 8,
        Other = 16,
    }

    public int Index => index;

    public string Name => model[index].Name;

    /// <summary>A number for each trial, or NaN where it gave none.</summary>
    public double[] Values { get; } = BulkArray.New<double>(trials);

    public bool HasBlanks => _seen.HasFlag(ValueKinds.Blank);

    public bool IsChance => Filled == ValueKinds.Boolean;

    public bool IsDuration => Filled == ValueKinds.Duration;

    /// <summary>The first value that is no number, such as text, or null if there was none.</summary>
    public object? FirstOther => _firstOther.Value;

    private ValueKinds Filled => _seen & ~ValueKinds.Blank;

    public void Take(RowBlock block)
    {
        int offset = (int)(block.FirstRowNumber - 1);
        ValueKinds seen = block.Columns[index] switch
        {
            RealCells { Blanks: null } reals => TakeReals(reals.Values, block, offset),
            BooleanCells { Blanks: null } truths => TakeTruths(truths.Values, block.Count, offset),
            Cells cells => TakeAny(cells, block, offset),
        };
        lock (_gate)
        {
            _seen |= seen;
        }
    }

    /// <summary>Refuses a column of which only some values could be counted, since that would bias it.</summary>
    public void CheckOneKind()
    {
        if (_seen.HasFlag(ValueKinds.Other) && Filled != ValueKinds.Other)
        {
            throw Unusable(
                $"gives numbers, but in trial {Show.Number(_firstOther.Trial)} it gives {Show.Value(FirstOther)}. "
                    + "Make its block return one number, or $null to leave a trial out.");
        }

        if (_seen.HasFlag(ValueKinds.Duration) && !IsDuration)
        {
            throw Unusable("gives both time spans and plain numbers. Make its block return one or the other.");
        }
    }

    [MethodImpl(Jit.Hot)]
    private ValueKinds TakeReals(double[] reals, RowBlock block, int offset)
    {
        for (int row = 0, count = block.Count; row < count; row++)
        {
            if (!Guard.IsFinite(reals[row]))
            {
                throw NotFinite(reals[row], block, row);
            }
        }

        Array.Copy(reals, 0, Values, offset, block.Count);
        return ValueKinds.Number;
    }

    [MethodImpl(Jit.Hot)]
    private ValueKinds TakeTruths(bool[] truths, int count, int offset)
    {
        for (int row = 0; row < count; row++)
        {
            Values[offset + row] = truths[row] ? 1 : 0;
        }

        return ValueKinds.Boolean;
    }

    [MethodImpl(Jit.Hot)]
    private ValueKinds TakeAny(Cells cells, RowBlock block, int offset)
    {
        ValueKinds seen = 0;
        for (int row = 0; row < block.Count; row++)
        {
            Cell cell = cells[row];
            (ValueKinds kind, double value) = Read(cell);
            if (kind == ValueKinds.Number && !Guard.IsFinite(value))
            {
                throw NotFinite(value, block, row);
            }

            if (kind == ValueKinds.Other && (seen & ValueKinds.Other) == 0)
            {
                NoteOther(block.FirstRowNumber + row, cell.ToObject());
            }

            Values[offset + row] = value;
            seen |= kind;
        }

        return seen;
    }

    private static (ValueKinds Kind, double Value) Read(Cell cell) => cell.Kind switch
    {
        Kinds.Double or Kinds.Int32 or Kinds.Int64 => (ValueKinds.Number, cell.Real),
        Kinds.Boolean => (ValueKinds.Boolean, cell.Real),
        _ => ReadObject(cell.ToObject()),
    };

    private static (ValueKinds Kind, double Value) ReadObject(object? value) => value switch
    {
        null or DBNull or "" => (ValueKinds.Blank, double.NaN),
        TimeSpan span => (ValueKinds.Duration, (double)span.Ticks / TimeSpan.TicksPerSecond),
        _ when NumberReader.FromNumeric(value) is double number => (ValueKinds.Number, number),
        _ => (ValueKinds.Other, double.NaN),
    };

    private void NoteOther(long trial, object? value)
    {
        lock (_gate)
        {
            if (trial < _firstOther.Trial)
            {
                _firstOther = (trial, value);
            }
        }
    }

    private VariateException NotFinite(double value, RowBlock block, int row)
    {
        string Describe(int earlier) => $"{model[earlier].Name} = {Show.Value(block.Columns[earlier].Box(row))}";
        string inputs = index == 0 ? string.Empty : $", where {Show.List(Enumerable.Range(0, index).Select(Describe))}";
        return Unusable(
            $"must be a finite number, but it is {Show.Number(value)} in trial "
                + $"{Show.Number(block.FirstRowNumber + row)}{inputs}. Bound what it reads, as in "
                + "'Normal(5, 2) on [1, 9]', or make its block return $null to leave such a trial out.");
    }

    private VariateException Unusable(string fault) =>
        new(ErrorId.InvalidData, $"Column {Show.Value(Name)} {fault}", Name);
}

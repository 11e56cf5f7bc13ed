using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>The cells behind one <see cref="CellUse"/> in some rows, and the rules for what the block sees.</summary>
internal sealed class UsedCells
{
    /// <summary>Stands for any cell that is not blank, where only that is asked.</summary>
    private const string Present = "present";

    private UsedCells(CellUse use, Cells cells, int depth, Kinds kinds)
    {
        Use = use;
        Cells = cells;
        Depth = depth;
        Kinds = kinds;
        IsWritten = use.IsWrittenAt(depth);
    }

    public CellUse Use { get; }

    public Cells Cells { get; }

    /// <summary>How many names of the path are the column's. The rest are members of each cell.</summary>
    public int Depth { get; }

    /// <summary>What is known of their column, if they were typed.</summary>
    public ColumnFormat? Format { get; private init; }

    /// <summary>Whether the cells were piped with types of their own, which they keep.</summary>
    public bool AreObjects { get; private init; }

    /// <summary>Whether text is an error here, since it would be joined or compared by its spelling.</summary>
    public bool NeedsNumber { get; private init; }

    /// <summary>The kinds that <see cref="Stored"/> may give.</summary>
    public Kinds Kinds { get; }

    public bool IsWritten { get; }

    /// <summary>Whether a blank ends the block, with a missing result.</summary>
    public bool StopsAtBlank => !Use.IsTested && !IsWritten;

    public bool MakesReal => Use.Form == CellForm.Real && (!AreObjects || Use.IsBesideFraction);

    public static UsedCells Load(CellUse use, ITypedRows rows)
    {
        int count = rows.Count;
        int depth = use.LeastDepth;
        Cells? written = rows.ArePiped && depth == 0 ? Items(rows) : rows.Written(use.Column);

        // A record may have a member with a name such as Kind or Seconds, which times have too.
        for (int deeper = depth + 1; deeper <= use.Path.Length && MayHoldRecords(written, count); deeper++)
        {
            if (rows.Written(use.ColumnAt(deeper)) is Cells inner)
            {
                (written, depth) = (inner, deeper);
            }
        }

        if (written is null)
        {
            return new(use, new TextCells(count), depth, Kinds.Null);
        }

        bool areObjects = false;
        string? toType = use.IsWrittenAt(depth) ? null : use.ColumnAt(depth);
        Cells cells = rows.ArePiped ? TypeText(rows, written, toType, out areObjects)
            : toType is null ? written
            : rows.Typed(toType)!;
        ColumnFormat? format = toType is null ? null : rows.Format(toType);
        if (use.MayBeName && format?.Kind == ColumnKind.Text && (KindsOf(cells, count) & Kinds.Number) != 0)
        {
            // Among words, 1.10 is a name. It is a number only for a block that computes with it.
            (cells, format) = (rows.ArePiped ? TypeText(rows, written, null, out _) : written, null);
        }

        bool isAmongNumbers = depth == use.Path.Length && format?.Kind == ColumnKind.Number;
        return new(use, cells, depth, KindsOf(cells, count))
        {
            Format = format,
            AreObjects = areObjects,
            NeedsNumber = use.Form == CellForm.Number || use.IsAgainstAmount
                || (isAmongNumbers && (use.Form == CellForm.Sum || use.IsOrdered)),
        };
    }

    /// <summary>What a <see cref="CellUse.Constant"/> stands for.</summary>
    public static UsedCells OfConstant(CellUse use, Cell value) => new(use, new SameCells(value), depth: 0, value.Kind);

    /// <summary>One value that keeps its type.</summary>
    public static UsedCells Of(CellUse use, object? value)
    {
        Cell cell = Cell.FromObject(value);
        return new(use, new SameCells(cell), depth: 1, cell.Kind | Kinds.Null) { AreObjects = true };
    }

    /// <summary>Whether code that was compiled for the one serves the other too.</summary>
    public static bool AreAlike(UsedCells[] example, UsedCells[] cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            (UsedCells one, UsedCells other) = (example[i], cells[i]);
            if ((one.Kinds, one.Depth) != (other.Kinds, other.Depth)
                || (one.AreObjects, one.NeedsNumber) != (other.AreObjects, other.NeedsNumber)
                || one.Cells.GetType() != other.Cells.GetType())
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the text in such an item is like that of a file. A .NET object's properties are not.</summary>
    public static bool IsData(object? item) => Values.Unwrap(item) is PSObject or IDictionary or string;

    /// <summary>A whole number is an Int32 or an Int64, as it would be if it were typed in the block.</summary>
    [MethodImpl(Jit.Inline)]
    public static Cell ReadReal(RealCells cells, int row)
    {
        const double LargestExactWhole = 1L << 53;
        double value = cells.Values[row];
        if (double.IsNaN(value) || IsBlank(cells, row))
        {
            return Cell.Null;
        }

        long whole = (long)value;
        return whole == value && Math.Abs(value) <= LargestExactWhole ? Cell.FromCount(whole) : Cell.FromDouble(value);
    }

    [MethodImpl(Jit.Inline)]
    public static Cell ReadWhole(WholeCells cells, int row) =>
        IsBlank(cells, row) ? Cell.Null : Cell.FromCount(cells.Values[row]);

    [MethodImpl(Jit.Inline)]
    public static Cell ReadTime(DateCells cells, int row) =>
        IsBlank(cells, row) ? Cell.Null : Cell.FromDateTime(cells.Values[row]);

    /// <summary>One row's cell in every row, which outlives its block.</summary>
    public UsedCells Only(int row) =>
        new(Use, new SameCells(Stored(row)), Depth, Kinds) { AreObjects = AreObjects, NeedsNumber = NeedsNumber };

    /// <summary>The first so many cells, each converted.</summary>
    public UsedCells Select(int count, Func<Cell, Cell> convert)
    {
        CellsBuilder builder = new(count);
        for (int row = 0; row < count; row++)
        {
            builder.Set(row, convert(Stored(row)));
        }

        Cells cells = builder.Finish();
        return new(Use, cells, Depth, KindsOf(cells, count)) { AreObjects = AreObjects, NeedsNumber = NeedsNumber };
    }

    public Cell Stored(int row) => Cells is RealCells reals ? ReadReal(reals, row) : Cells[row];

    /// <summary>The cell before any member is taken from it.</summary>
    [MethodImpl(Jit.Hot)]
    public Cell Base(int row)
    {
        Cell cell = Stored(row);
        if (IsWritten)
        {
            return (cell.Kind & KindsMadeText) == 0 ? cell : Cell.FromString(Scalar.ToString(cell));
        }

        return cell.Kind == Kinds.Text && TakesEmptyTextAsBlank && cell.Text.Length == 0 ? Cell.Null : cell;
    }

    /// <summary>What a use as text turns into text. A piped number stays one, unless only text would do.</summary>
    public Kinds KindsMadeText => AreObjects && Use.Method is null && Depth == Use.Path.Length
        ? Kinds.Null | Kinds.Boolean
        : Scalar.Countable;

    /// <summary>Text has no such use or member, so the column must be of numbers or times.</summary>
    public bool TakesEmptyTextAsBlank =>
        NeedsNumber || Use.Form == CellForm.Real || Use.Method is not null || Depth < Use.Path.Length
        || (Use.IsTest && !AreObjects);

    /// <summary>The value at the end of the path, in the form that the block wants.</summary>
    public Cell InForm(Cell value) => (Use.Form, value.Kind) switch
    {
        (CellForm.Real, Kinds.Int32 or Kinds.Int64) when MakesReal => Cell.FromDouble(value.Real),
        (_, Kinds.Text) when NeedsNumber => AsNumber(value.Text),
        (CellForm.Number, Kinds.Time) => throw NotANumber(value, "Compare it with a date, or take its .Hour."),
        (CellForm.Number, Kinds.Duration) when !Use.IsAgainstZero =>
            throw NotANumber(value, "Take its .TotalSeconds, or compare it with text such as '00:05:00'."),
        (CellForm.Clock, Kinds.Time) => throw new VariateException(
            ErrorId.InvalidFunction,
            $"{Use.Syntax} is compared with a time that has no date. Write {Use.Syntax}.TimeOfDay, or add the date."),
        (CellForm.Presence, _) => Cell.FromString(Scalar.ToString(value).Length == 0 ? string.Empty : Present),
        _ => value,
    };

    [MethodImpl(Jit.Inline)]
    private static bool IsBlank(Cells cells, int row) => cells.Blanks is not null && cells.Blanks[row];

    private static MixedCells Items(ITypedRows rows)
    {
        MixedCells items = new(rows.Count);
        for (int row = 0; row < rows.Count; row++)
        {
            items.Values[row] = Cell.FromObject(Values.Unwrap(rows.Item(row)));
        }

        return items;
    }

    private static bool MayHoldRecords(Cells? cells, int count) => cells is null
        || (cells is MixedCells mixed && mixed.Values.Take(count).Any(cell => CellMembers.IsRecord(cell.ToObject())));

    /// <summary>Of piped cells, only the text of data rows is typed.</summary>
    private static MixedCells TypeText(ITypedRows rows, Cells written, string? column, out bool areObjects)
    {
        MixedCells cells = new(rows.Count);
        Cells? typed = null;
        areObjects = false;
        for (int row = 0; row < rows.Count; row++)
        {
            Cell cell = written[row];
            if (cell.Kind != Kinds.Text || !IsData(rows.Item(row)))
            {
                areObjects |= cell.Kind != Kinds.Null;
                cell = cell.Kind == Kinds.Other && cell.ToObject() is DBNull ? Cell.Null : cell;
            }
            else if (column is not null)
            {
                typed ??= rows.Typed(column)!;
                cell = typed is RealCells reals ? ReadReal(reals, row) : typed[row];
            }

            cells.Values[row] = cell;
        }

        return cells;
    }

    /// <summary>Numbers count as of every width, so that one compiling serves all of a column's blocks.</summary>
    private static Kinds KindsOf(Cells cells, int count) => Kinds.Null | cells switch
    {
        RealCells or WholeCells => Kinds.Number,
        BooleanCells => Kinds.Boolean,
        DateCells => Kinds.Time,
        DurationCells => Kinds.Duration,
        TextCells or Utf8Cells => Kinds.Text,
        _ => KindsIn(cells, count),
    };

    private static Kinds KindsIn(Cells cells, int count)
    {
        Kinds kinds = 0;
        for (int row = 0; row < count; row++)
        {
            kinds |= cells[row].Kind;
        }

        return kinds;
    }

    /// <summary>A code, such as 00501, is text that still has a size.</summary>
    private Cell AsNumber(string text) => DoubleText.TryParse(text, NumberStyles.Float, out double number)
        ? Cell.FromDouble(number)
        : throw NotANumber(Cell.FromString(text), "Test for such text first, or leave its rows out.");

    private VariateException NotANumber(Cell value, string advice) => new(
        ErrorId.InvalidFunction,
        $"{Use.Syntax} is used as a number, but it is {Show.Value(value.ToObject())}. {advice}",
        value.ToObject());

    private sealed class SameCells(Cell cell) : Cells
    {
        protected override Cell Read(int row) => cell;
    }
}

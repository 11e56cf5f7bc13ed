using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>One column of a <see cref="RowBlock"/>. Fast readers switch on its class and read its array.</summary>
internal abstract class Cells
{
    /// <summary>Marks the rows that are null, whatever the array holds there. Null if no row is ever marked.</summary>
    public bool[]? Blanks { get; set; }

    /// <summary>Writes its numbers for text files, or null if they are written bare.</summary>
    public Func<double, string>? NumberForm { get; set; }

    public Cell this[int row] => Blanks is not null && Blanks[row] ? Cell.Null : Read(row);

    /// <summary>The narrowest buffer for values of these types.</summary>
    public static SettableCells For(Kinds kinds, int capacity) => kinds switch
    {
        Kinds.Double => new RealCells(capacity),
        Kinds.Int32 => new WholeCells(capacity),
        Kinds.Boolean => new BooleanCells(capacity),
        Kinds.Time => new DateCells(capacity),
        Kinds.Duration => new DurationCells(capacity),
        Kinds.Text or (Kinds.Text | Kinds.Null) => new TextCells(capacity),
        _ => new MixedCells(capacity),
    };

    /// <summary>The cell as PowerShell should see it.</summary>
    [MethodImpl(Jit.Hot)]
    public object? Box(int row) => Blanks is not null && Blanks[row] ? null : ReadBoxed(row);

    protected abstract Cell Read(int row);

    protected virtual object? ReadBoxed(int row) => Read(row).ToObject();
}

/// <summary>Cells that a formula can fill.</summary>
internal abstract class SettableCells : Cells
{
    /// <summary>Stores a value, which must be of a type that this buffer holds.</summary>
    public abstract void Set(int row, in Cell value);
}

internal sealed class RealCells(int capacity) : SettableCells
{
    public double[] Values { get; } = new double[capacity];

    [MethodImpl(Jit.Hot)]
    public override void Set(int row, in Cell value) => Values[row] = value.Real;

    protected override Cell Read(int row) => Cell.FromDouble(Values[row]);

    protected override object ReadBoxed(int row) => Values[row];
}

/// <summary>Whole numbers, which PowerShell sees as Int32 where they fit.</summary>
internal sealed class WholeCells(int capacity) : SettableCells
{
    public long[] Values { get; } = new long[capacity];

    [MethodImpl(Jit.Hot)]
    public override void Set(int row, in Cell value) => Values[row] = value.Whole;

    protected override Cell Read(int row) => Cell.FromCount(Values[row]);

    protected override object ReadBoxed(int row) => Boxed.Count(Values[row]);
}

internal sealed class BooleanCells(int capacity) : SettableCells
{
    public bool[] Values { get; } = new bool[capacity];

    [MethodImpl(Jit.Hot)]
    public override void Set(int row, in Cell value) => Values[row] = value.IsTrue;

    protected override Cell Read(int row) => Cell.FromBoolean(Values[row]);
}

internal sealed class TextCells(int capacity) : SettableCells
{
    public string?[] Values { get; } = new string?[capacity];

    public override void Set(int row, in Cell value) => Values[row] = value.Text;

    protected override Cell Read(int row) => Cell.FromString(Values[row]);
}

/// <summary>Cells whose type may vary by row, or that are objects of any other type.</summary>
internal sealed class MixedCells(int capacity) : SettableCells
{
    public Cell[] Values { get; } = new Cell[capacity];

    public override void Set(int row, in Cell value) => Values[row] = value;

    protected override Cell Read(int row) => Values[row];
}

/// <summary>Indexes into a table of values, which is the same array in every block of a plan.</summary>
internal sealed class PickCells(int capacity, object?[] table) : Cells
{
    public int[] Indexes { get; } = new int[capacity];

    public object?[] Table => table;

    protected override Cell Read(int row) => Cell.FromObject(table[Indexes[row]]);

    protected override object? ReadBoxed(int row) => table[Indexes[row]];
}

internal sealed class DateCells(int capacity, bool isDays = false) : SettableCells
{
    /// <summary>Whether the values are whole days, which are written without a time.</summary>
    public bool IsDays => isDays;

    /// <summary>The .NET format that text files get them in, or null for ISO 8601.</summary>
    public string? Form { get; init; }

    public DateTime[] Values { get; } = new DateTime[capacity];

    public override void Set(int row, in Cell value) => Values[row] = value.Time;

    protected override Cell Read(int row) => Cell.FromDateTime(Values[row]);
}

internal sealed class DurationCells(int capacity) : SettableCells
{
    public TimeSpan[] Values { get; } = new TimeSpan[capacity];

    public override void Set(int row, in Cell value) => Values[row] = value.Duration;

    protected override Cell Read(int row) => Cell.FromTimeSpan(Values[row]);
}

internal sealed class GuidCells(int capacity) : Cells
{
    public Guid[] Values { get; } = new Guid[capacity];

    protected override Cell Read(int row) => Cell.FromObject(Values[row]);
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The type of a cell. Several together are the types that a column or an expression may have.</summary>
[Flags]
internal enum Kinds
{
    // The numbers come first, from the narrowest to the widest.
    Int32 = 1,
    Int64 = 2,
    Double = 4,
    Boolean = 8,
    Text = 16,
    Null = 32,

    /// <summary>Any other object.</summary>
    Other = 64,
    Time = 128,
    Duration = 256,
    Whole = Int32 | Int64,
    Number = Whole | Double,
    Any = Number | Boolean | Text | Null | Other | Time | Duration,
}

/// <summary>One value of any type. Numbers, Booleans, times and durations are held without boxing.</summary>
internal readonly struct Cell
{
    /// <summary>A time's kind is kept above its ticks.</summary>
    private const int TickBits = 62;

    private readonly object? _reference;
    private readonly long _bits;

    [MethodImpl(Jit.Inline)]
    private Cell(Kinds kind, long bits, object? reference = null)
    {
        Kind = kind;
        _bits = bits;
        _reference = reference;
    }

    public static Cell Null => new(Kinds.Null, 0);

    public Kinds Kind { get; }

    /// <summary>The value of an Int32 or an Int64. A Boolean is 1 or 0, and null is 0.</summary>
    public long Whole => _bits;

    /// <summary>The value of any number. A Boolean is 1 or 0, and null is 0.</summary>
    public double Real
    {
        [MethodImpl(Jit.Inline)]
        get => Kind == Kinds.Double ? BitConverter.Int64BitsToDouble(_bits) : _bits;
    }

    /// <summary>The value of a Boolean.</summary>
    public bool IsTrue => _bits != 0;

    /// <summary>The value of text.</summary>
    public string Text => (string)_reference!;

    public DateTime Time
    {
        [MethodImpl(Jit.Inline)]
        get => new(_bits & ((1L << TickBits) - 1), (DateTimeKind)((ulong)_bits >> TickBits));
    }

    public TimeSpan Duration => new(_bits);

    [MethodImpl(Jit.Inline)]
    public static Cell FromInt32(int value) => new(Kinds.Int32, value);

    [MethodImpl(Jit.Inline)]
    public static Cell FromInt64(long value) => new(Kinds.Int64, value);

    /// <summary>An Int32 where it fits, as in <see cref="Boxed.Count"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static Cell FromCount(long value) => new(value == (int)value ? Kinds.Int32 : Kinds.Int64, value);

    [MethodImpl(Jit.Inline)]
    public static Cell FromDouble(double value) => new(Kinds.Double, BitConverter.DoubleToInt64Bits(value));

    [MethodImpl(Jit.Inline)]
    public static Cell FromBoolean(bool value) => new(Kinds.Boolean, value ? 1 : 0);

    [MethodImpl(Jit.Inline)]
    public static Cell FromString(string? value) => new(value is null ? Kinds.Null : Kinds.Text, 0, value);

    [MethodImpl(Jit.Inline)]
    public static Cell FromDateTime(DateTime value) => new(Kinds.Time, value.Ticks | ((long)value.Kind << TickBits));

    [MethodImpl(Jit.Inline)]
    public static Cell FromTimeSpan(TimeSpan value) => new(Kinds.Duration, value.Ticks);

    public static Cell FromObject(object? value) => value switch
    {
        null => Null,
        double real => FromDouble(real),
        int whole => FromInt32(whole),
        string text => FromString(text),
        bool truth => FromBoolean(truth),
        long whole => FromInt64(whole),
        DateTime time => FromDateTime(time),
        TimeSpan duration => FromTimeSpan(duration),
        _ => new(Kinds.Other, 0, value),
    };

    /// <summary>The value as PowerShell should see it.</summary>
    public object? ToObject() => Kind switch
    {
        Kinds.Int32 => (int)_bits,
        Kinds.Int64 => _bits,
        Kinds.Double => Real,
        Kinds.Boolean => IsTrue,
        Kinds.Time => Time,
        Kinds.Duration => Duration,
        _ => _reference,
    };
}

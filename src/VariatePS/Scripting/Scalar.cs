using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// PowerShell's conversions and arithmetic, for values whose type is known only at run time. Whole numbers stay whole
/// until a result overflows or a division leaves a remainder, and then become doubles. Compiled code calls these.
/// </summary>
internal static class Scalar
{
    /// <summary>A product below this, as doubles, is sure to fit in an Int64.</summary>
    private const double SafeProduct = 9e18;

    /// <summary>The kinds whose <see cref="Cell.Real"/> is their value.</summary>
    public const Kinds Countable = Kinds.Number | Kinds.Boolean | Kinds.Null;

    [MethodImpl(Jit.Inline)]
    public static double ToDouble(Cell a) => IsCountable(a) ? a.Real : Cast<double>(a);

    /// <summary>Halves round to the even neighbour, and a value out of range throws.</summary>
    public static int ToInt32(Cell a) =>
        IsCountable(a) && Math.Abs(a.Real) <= int.MaxValue ? (int)Math.Round(a.Real) : Cast<int>(a);

    public static long ToInt64(Cell a) => a.Kind switch
    {
        Kinds.Double when Math.Abs(a.Real) < SafeProduct => (long)Math.Round(a.Real),
        _ => a.Kind != Kinds.Double && IsCountable(a) ? a.Whole : Cast<long>(a),
    };

    [MethodImpl(Jit.Inline)]
    public static bool ToBoolean(Cell a) => IsCountable(a) ? a.Real != 0 : Cast<bool>(a);

    [MethodImpl(Jit.Inline)]
    public static DateTime ToDateTime(Cell a) => a.Kind == Kinds.Time ? a.Time : Cast<DateTime>(a);

    [MethodImpl(Jit.Inline)]
    public static TimeSpan ToTimeSpan(Cell a) => a.Kind == Kinds.Duration ? a.Duration : Cast<TimeSpan>(a);

    public static object? Box(Cell a) => a.ToObject();

    public static Cell FromDay(DayOfWeek day) => Cell.FromObject(day);

    /// <summary>The text that a value has in a string, which is the same under every culture.</summary>
    public static string ToString(Cell a) => a.Kind switch
    {
        Kinds.Text => a.Text,
        Kinds.Null => string.Empty,
        Kinds.Int32 or Kinds.Int64 => a.Whole.ToString(CultureInfo.InvariantCulture),
        _ => Cast<string>(a),
    };

    /// <summary>The text that -join gives a value, which follows the culture.</summary>
    public static string ToLocal(Cell a, CultureInfo culture) => a.Kind switch
    {
        Kinds.Double => a.Real.ToString("G15", culture),
        Kinds.Int32 or Kinds.Int64 => a.Whole.ToString(culture),
        _ => ToString(a),
    };

    public static Cell Add(Cell a, Cell b) => Wider(a, b) switch
    {
        Kinds.Int32 => NarrowToInt32(a.Whole + b.Whole),
        Kinds.Int64 => NarrowToInt64((decimal)a.Whole + b.Whole),
        _ => Cell.FromDouble(a.Real + b.Real),
    };

    /// <summary>The left operand decides: text joins, and null gives the right operand as it is.</summary>
    public static Cell AddOrJoin(Cell a, Cell b) => a.Kind switch
    {
        Kinds.Text => Cell.FromString(a.Text + ToString(b)),
        Kinds.Null => b,
        _ => Add(a, b),
    };

    public static Cell Subtract(Cell a, Cell b) => Wider(a, b) switch
    {
        Kinds.Int32 => NarrowToInt32(a.Whole - b.Whole),
        Kinds.Int64 => NarrowToInt64((decimal)a.Whole - b.Whole),
        _ => Cell.FromDouble(a.Real - b.Real),
    };

    public static Cell Multiply(Cell a, Cell b) => Wider(a, b) switch
    {
        _ when a.Kind == Kinds.Null => a,
        Kinds.Int32 => NarrowToInt32(a.Whole * b.Whole),
        Kinds.Int64 when Math.Abs(a.Real * b.Real) < SafeProduct => Cell.FromInt64(a.Whole * b.Whole),
        Kinds.Int64 => NarrowToInt64((BigInteger)a.Whole * b.Whole),
        _ => Cell.FromDouble(a.Real * b.Real),
    };

    public static Cell Divide(Cell a, Cell b) => Wider(a, b) switch
    {
        Kinds.Int32 when a.Whole % b.Whole == 0 => NarrowToInt32(a.Whole / b.Whole),
        Kinds.Int64 when b.Whole == -1 => NarrowToInt64(-(decimal)a.Whole),
        Kinds.Int64 when a.Whole % b.Whole == 0 => Cell.FromInt64(a.Whole / b.Whole),
        _ => Cell.FromDouble(a.Real / b.Real),
    };

    public static Cell Modulo(Cell a, Cell b) => Wider(a, b) switch
    {
        Kinds.Int32 => Cell.FromInt32((int)(a.Whole % b.Whole)),
        Kinds.Int64 => Cell.FromInt64(b.Whole == -1 ? 0 : a.Whole % b.Whole),
        _ => Cell.FromDouble(a.Real % b.Real),
    };

    public static Cell Abs(Cell a) => a.Kind switch
    {
        Kinds.Int32 => Cell.FromInt32(Math.Abs((int)a.Whole)),
        Kinds.Int64 => Cell.FromInt64(Math.Abs(a.Whole)),
        _ => Cell.FromDouble(Math.Abs(a.Real)),
    };

    /// <summary>PowerShell picks the overload by the first argument, and converts the second to fit.</summary>
    public static Cell Max(Cell a, Cell b) => a.Kind switch
    {
        Kinds.Int32 => Cell.FromInt32(Math.Max((int)a.Whole, ToInt32(b))),
        Kinds.Int64 => Cell.FromInt64(Math.Max(a.Whole, ToInt64(b))),
        _ => Cell.FromDouble(Math.Max(a.Real, b.Real)),
    };

    public static Cell Min(Cell a, Cell b) => a.Kind switch
    {
        Kinds.Int32 => Cell.FromInt32(Math.Min((int)a.Whole, ToInt32(b))),
        Kinds.Int64 => Cell.FromInt64(Math.Min(a.Whole, ToInt64(b))),
        _ => Cell.FromDouble(Math.Min(a.Real, b.Real)),
    };

    public static Cell Floor(Cell a) => a.Kind == Kinds.Double ? Cell.FromDouble(Math.Floor(a.Real)) : a;

    public static Cell Ceiling(Cell a) => a.Kind == Kinds.Double ? Cell.FromDouble(Math.Ceiling(a.Real)) : a;

    public static Cell Truncate(Cell a) => a.Kind == Kinds.Double ? Cell.FromDouble(Math.Truncate(a.Real)) : a;

    public static Cell Round(Cell a) => a.Kind == Kinds.Double ? Cell.FromDouble(Math.Round(a.Real)) : a;

    /// <summary>The type in which two numbers are combined. A Boolean or null counts as an Int32.</summary>
    [MethodImpl(Jit.Inline)]
    public static Kinds Wider(Cell a, Cell b)
    {
        Kinds either = a.Kind | b.Kind;
        if ((either & Kinds.Double) != 0)
        {
            return Kinds.Double;
        }

        return (either & Kinds.Int64) != 0 ? Kinds.Int64 : Kinds.Int32;
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsCountable(Cell a) => (a.Kind & Countable) != 0;

    /// <summary>PowerShell's own conversion, with its errors. It needs no runspace for these types.</summary>
    private static T Cast<T>(Cell a) =>
        (T)LanguagePrimitives.ConvertTo(a.ToObject(), typeof(T), CultureInfo.InvariantCulture);

    private static Cell NarrowToInt32(long exact) =>
        exact == (int)exact ? Cell.FromInt32((int)exact) : Cell.FromDouble(exact);

    // Decimals and big integers round differently on the way to a double,
    // and PowerShell's last digit depends on which it used.
    private static Cell NarrowToInt64(decimal exact) =>
        exact is >= long.MinValue and <= long.MaxValue ? Cell.FromInt64((long)exact) : Cell.FromDouble((double)exact);

    private static Cell NarrowToInt64(BigInteger exact) => exact >= long.MinValue && exact <= long.MaxValue
        ? Cell.FromInt64((long)exact)
        : Cell.FromDouble((double)exact);
}

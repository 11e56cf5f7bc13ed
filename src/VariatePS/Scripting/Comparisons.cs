using System.Globalization;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>PowerShell's comparisons, in which the left operand decides the type. Compiled code calls these.</summary>
internal static class Comparisons
{
    /// <summary>Below, at or above 0, or NaN where there is no order. Only text meets other sorts of value.</summary>
    public static double Compare(Cell a, Cell b, bool ignoreCase)
    {
        if (a.Kind == Kinds.Null)
        {
            return -CompareWithNull(b);
        }

        return a.Kind switch
        {
            _ when b.Kind == Kinds.Null => CompareWithNull(a),
            Kinds.Text => CompareText(a.Text, Scalar.ToString(b), ignoreCase),
            Kinds.Boolean => a.IsTrue.CompareTo(Scalar.ToBoolean(b)),
            Kinds.Time => a.Time.CompareTo(b.Time),
            Kinds.Duration => a.Duration.CompareTo(b.Duration),
            Kinds.Other => (DayOfWeek)a.ToObject()! - (DayOfWeek)b.ToObject()!,
            _ => CompareNumbers(a, b),
        };
    }

    /// <summary>Text compares as in a dictionary, which for plain ASCII needs no tables.</summary>
    public static bool AreEqual(string a, string b, bool ignoreCase)
    {
        if (IsPlainAscii(a) && IsPlainAscii(b))
        {
            return string.Equals(a, b, ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
        }

        return CompareText(a, b, ignoreCase) == 0;
    }

    /// <summary>The operators -in and -contains.</summary>
    public static bool IsIn(Cell value, object?[] list, bool ignoreCase)
    {
        foreach (object? item in list)
        {
            bool isEqual = item switch
            {
                string text when value.Kind == Kinds.Text => AreEqual(text, value.Text, ignoreCase),
                int whole when (value.Kind & Kinds.Number) != 0 => whole == value.Real,
                _ => LanguagePrimitives.Equals(item, value.ToObject(), ignoreCase, CultureInfo.InvariantCulture),
            };
            if (isEqual)
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsLike(string text, WildcardPattern pattern) => pattern.IsMatch(text);

    /// <summary>Null lies between the negative numbers and everything else.</summary>
    private static double CompareWithNull(Cell a) => a.Kind switch
    {
        Kinds.Null => 0,
        Kinds.Double when double.IsNaN(a.Real) => double.NaN,
        _ => (a.Kind & Kinds.Number) != 0 && a.Real < 0 ? -1 : 1,
    };

    /// <summary>Whole numbers beyond 2^53 are compared exactly.</summary>
    private static double CompareNumbers(Cell a, Cell b)
    {
        if (Scalar.Wider(a, b) != Kinds.Double)
        {
            return a.Whole.CompareTo(b.Whole);
        }

        return double.IsNaN(a.Real) || double.IsNaN(b.Real) ? double.NaN : a.Real.CompareTo(b.Real);
    }

    private static int CompareText(string a, string b, bool ignoreCase) =>
        CultureInfo.InvariantCulture.CompareInfo.Compare(
            a, b, ignoreCase ? CompareOptions.IgnoreCase : CompareOptions.None);

    private static bool IsPlainAscii(string text)
    {
        foreach (char letter in text)
        {
            if (letter is < ' ' or > '~')
            {
                return false;
            }
        }

        return true;
    }
}

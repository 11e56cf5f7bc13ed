using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using VariatePS.Foundation;

namespace VariatePS.Plots;

/// <summary>Text and numbers as they appear in plots and reports, the same under every culture.</summary>
internal static class Markup
{
    /// <summary>Text that stays text. Control characters become spaces, and what XML forbids is dropped.</summary>
    public static string Escape(string text)
    {
        StringBuilder escaped = new();
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            _ = c switch
            {
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '&' => escaped.Append("&amp;"),
                '"' => escaped.Append("&quot;"),
                _ when char.IsControl(c) => escaped.Append(' '),
                _ when char.IsSurrogatePair(text, i) => escaped.Append(c).Append(text[++i]),
                _ => XmlConvert.IsXmlChar(c) ? escaped.Append(c) : escaped,
            };
        }

        return escaped.ToString();
    }

    /// <summary>A number rounded to some significant digits, but never within its whole part.</summary>
    public static string Number(double value, int digits = 4)
    {
        const int MostUngroupedDigits = 4;

        int wholeDigits = Math.Abs(value) is >= 1 and < 1e12 ? (int)Math.Log10(Math.Abs(value)) + 1 : 0;
        double rounded = DoubleText.Round(value, Math.Min(17, Math.Max(digits, wholeDigits)));

        // Adding zero takes the sign from a negative zero.
        string text = Show.Number(rounded + 0.0);
        return WithMinus(wholeDigits > MostUngroupedDigits ? WithThousands(text) : text);
    }

    /// <summary>The label of a tick, in a form and with digits that suit every tick of its axis.</summary>
    /// <param name="value">The tick.</param>
    /// <param name="step">The distance between ticks.</param>
    /// <param name="size">The largest size on the axis.</param>
    public static string Tick(double value, double step, double size)
    {
        value = Math.Abs(value) < step / 2 ? 0 : value;
        return WithMinus(value.ToString(TickFormat(value, step, size), CultureInfo.InvariantCulture));
    }

    private static string TickFormat(double value, double step, double size)
    {
        int lastPlace = (int)Math.Floor(Math.Log10(step) + 1e-9);
        int digits = (int)Math.Floor(Math.Log10(size)) - lastPlace + 1;
        bool isShortInFull = size is >= 1e-3 and < 1e7;
        bool isLongAnyway = digits > 4 && size is >= 1 and < 1e15;
        if (isShortInFull || isLongAnyway)
        {
            return (size >= 1e4 ? "N" : "F") + Show.Number(Math.Max(0, -lastPlace));
        }

        return value == 0 ? "0" : $"0.{new string('#', Math.Max(0, digits - 1))}e0";
    }

    private static string WithThousands(string number) => Regex.Replace(number, @"(?<=^-?\d+)(?=(\d{3})+(\.|$))", ",");

    private static string WithMinus(string number) => number.Replace('-', '\u2212');
}

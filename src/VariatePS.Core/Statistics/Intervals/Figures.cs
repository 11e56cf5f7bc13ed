using System.Globalization;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Writes the numbers of a statement, with their unit and no more digits than the interval supports.</summary>
/// <param name="statistic">What the numbers are of.</param>
/// <param name="unit">The unit to write, or null.</param>
/// <param name="interval">Its width sets the digits.</param>
/// <param name="scale">What turns a number into that unit.</param>
internal sealed class Figures(Statistic statistic, string? unit, Inference interval, double scale = 1)
{
    private const int LeastDigits = 3;
    private const int MostDigits = 15;
    private const int DigitsOfWidth = 2;
    private const int DigitsWithoutWidth = 6;
    private const double LeastPercent = 0.001;

    private readonly double _scale = statistic == Statistic.Proportion ? 100 : scale;
    private readonly string? _unit = statistic == Statistic.Proportion ? "%" : unit;

    /// <summary>A relative change, such as +4.1%, or null for one so small that it would read as 0.</summary>
    public static string? Change(double share)
    {
        double percent = 100 * share;
        string format = Math.Abs(percent) < 1 ? "+0.###;-0.###" : "+0.#;-0.#";
        return Math.Abs(percent) < LeastPercent ? null : percent.ToString(format, CultureInfo.InvariantCulture) + "%";
    }

    public string Value(double value)
    {
        string sign = value < 0 ? "-" : string.Empty;
        string size = Size(value);
        return _unit switch
        {
            null => sign + size,
            "%" => $"{sign}{size}%",
            _ when !char.IsLetter(_unit[0]) || _unit.EndsWith("$", StringComparison.Ordinal) => sign + _unit + size,
            _ => $"{sign}{size} {_unit}",
        };
    }

    /// <summary>The size of a difference. That of two percentages is in points, lest it read as relative.</summary>
    public string Gap(double value) => _unit == "%" ? $"{Size(value)} points" : Value(Math.Abs(value));

    public string SignedGap(double value) => Math.Sign(value) switch
    {
        > 0 => "+" + Gap(value),
        < 0 => "-" + Gap(value),
        _ => Gap(value),
    };

    private static int WholeDigits(double size) => (int)Math.Floor(Math.Log10(size)) + 1;

    private string Size(double value)
    {
        double size = Math.Abs(value) * _scale;
        if (size == 0)
        {
            return "0";
        }

        double width = (interval.Upper - interval.Lower) * _scale;
        int wanted = width switch
        {
            0 => DigitsWithoutWidth,
            double.PositiveInfinity => LeastDigits,
            _ => WholeDigits(size) - WholeDigits(width) + DigitsOfWidth,
        };

        // Fewer digits than the whole ones would bring an exponent. Rounding up may add one.
        int whole = WholeDigits(size + 0.5);
        wanted = whole <= MostDigits ? Math.Max(wanted, whole) : wanted;
        int digits = (int)Elementary.Clamp(wanted, LeastDigits, MostDigits);
        return size.ToString("G" + Show.Number(digits), CultureInfo.InvariantCulture);
    }
}

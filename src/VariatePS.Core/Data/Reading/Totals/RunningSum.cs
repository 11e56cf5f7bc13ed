using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The sum of a column so far. It is evidence under either decimal mark, so both are followed.</summary>
/// <param name="WithPoint">The sum if the decimal mark is a point.</param>
/// <param name="WithComma">The sum if it is a comma.</param>
/// <param name="Size">The sum without signs.</param>
/// <param name="Count">How many numbers were added.</param>
/// <param name="Decimals">The most decimals that any of them has.</param>
internal readonly record struct RunningSum(double WithPoint, double WithComma, double Size, long Count, int Decimals)
{
    private const int MostDecimals = 9;

    /// <summary>A total this far off is no total, however coarse the cells.</summary>
    private const double LargestError = 0.02;

    private const double FloatingError = 1e-12;

    /// <summary>The sum of one cell. It is empty unless the cell is a number.</summary>
    [MethodImpl(Jit.Hot)]
    public static RunningSum Of(object? cell) => cell switch
    {
        string text => Read(text),
        double value => Of(value, value),
        int or long or decimal or float => Of(Convert.ToDouble(cell, null), double.NaN),
        TimeSpan span => Of(span.TotalSeconds, double.NaN).In(Unit.Seconds),
        _ => default,
    };

    [MethodImpl(Jit.Inline)]
    public RunningSum Plus(RunningSum other) => other.Count == 0 ? this : new(
        WithPoint + other.WithPoint,
        WithComma + other.WithComma,
        Size + other.Size,
        Count + other.Count,
        Count == 0 ? other.Decimals : Math.Max(Decimals, other.Decimals));

    public RunningSum Minus(RunningSum other) =>
        new(WithPoint - other.WithPoint, WithComma - other.WithComma, Size - other.Size, Count - other.Count, Decimals);

    /// <summary>Whether a cell holds this sum, to within the rounding of the cells for show.</summary>
    public bool IsTotalledBy(RunningSum cell)
    {
        // Each cell is off by up to half a step. The errors of many cancel, and this is five standard deviations.
        double steps = Math.Min(0.5 * (Count + 1), 1.5 * Math.Sqrt(Count + 1));
        double rounding = steps * Math.Pow(10, -Math.Max(Decimals, cell.Decimals));
        double tolerance = Math.Min(rounding, LargestError * cell.Size) + (FloatingError * Size);
        return Math.Abs(WithPoint - cell.WithPoint) <= tolerance || Math.Abs(WithComma - cell.WithComma) <= tolerance;
    }

    /// <summary>Whether this is a few times a total, as when a pivot table has a row for each group too.</summary>
    public bool HasSubtotalsOf(RunningSum total)
    {
        const int MostLevels = 4;
        double levels = Math.Round(WithPoint / total.WithPoint);
        RunningSum all = total with { WithPoint = levels * total.WithPoint, WithComma = levels * total.WithComma };
        return levels is >= 2 and <= MostLevels && Count >= 2 * levels && IsTotalledBy(all);
    }

    [MethodImpl(Jit.Hot)]
    private static RunningSum Of(double usual, double withComma) => Guard.IsFinite(usual)
        ? new(usual, double.IsNaN(withComma) ? usual : withComma, Math.Abs(usual), 1, DecimalsOf(usual))
        : default;

    [MethodImpl(Jit.Hot)]
    private static RunningSum Read(string text)
    {
        const double Thousand = 1000;
        PlainForm form = PlainNumber.Read(text, '.', out double value);
        if (form != PlainForm.None || text.Length == 0)
        {
            return Of(value, form == PlainForm.Ambiguous ? Math.Round(value * Thousand) : value);
        }

        Quantity quantity = Quantity.Read(text);
        return Of(quantity.Number.Usual, quantity.Number.WithComma).In(quantity.Unit);
    }

    [MethodImpl(Jit.Inline)]
    private static int DecimalsOf(double value)
    {
        int decimals = 0;
        while (decimals < MostDecimals && Math.Abs(value - Math.Round(value)) > FloatingError * Math.Abs(value))
        {
            value *= 10;
            decimals++;
        }

        return decimals;
    }

    /// <summary>In the smallest unit of its kind, so that 512 MB and 1.5 GB add up.</summary>
    private RunningSum In(Unit? unit) => unit?.Size is double size
        ? new(WithPoint * size, WithComma * size, Size * size, Count, Decimals - (int)Math.Ceiling(Math.Log10(size)))
        : this;
}

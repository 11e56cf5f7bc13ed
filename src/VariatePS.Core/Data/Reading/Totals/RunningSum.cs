namespace VariatePS;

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
    public static RunningSum Of(object? cell)
    {
        (double withPoint, double withComma, double scale) = cell switch
        {
            double value => (value, value, 1),
            int or long or decimal or float => Twice(Convert.ToDouble(cell, null)),
            TimeSpan span => (span.TotalSeconds, span.TotalSeconds, Unit.Seconds.Size),
            string text => Read(text),
            _ => Twice(double.NaN),
        };

        double usual = double.IsNaN(withPoint) ? withComma : withPoint;
        if (!Guard.IsFinite(usual))
        {
            return default;
        }

        double other = double.IsNaN(withComma) ? usual : withComma;
        int decimals = DecimalsOf(usual) - (int)Math.Ceiling(Math.Log10(scale));
        return new(usual * scale, other * scale, Math.Abs(usual * scale), 1, decimals);
    }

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

    private static (double, double, double) Twice(double value) => (value, value, 1);

    private static (double, double, double) Read(string text)
    {
        if (PlainNumber.Read(text, '.', out double value) is PlainForm.Unmarked or PlainForm.Marked)
        {
            return Twice(value);
        }

        Quantity quantity = Quantity.Read(text);
        return (quantity.Number.WithPoint, quantity.Number.WithComma, quantity.Unit?.Size ?? 1);
    }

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
}

using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>The error in the last digits that arithmetic leaves, as in 0.1 + 0.2. A histogram looks past it.</summary>
internal static class RoundOff
{
    /// <summary>About ten steps between doubles.</summary>
    private const double Relative = 2e-15;

    /// <summary>With more digits, edges that are no short decimal would often lie near one by chance.</summary>
    private const int TidyDigits = 11;

    private const int LargestExactPower = 22;

    /// <summary>The most that round-off moves numbers of these sizes.</summary>
    public static double Near(double one, double other = 0) => Relative * Math.Max(Math.Abs(one), Math.Abs(other));

    /// <summary>Whether two numbers differ by round-off at most. Whole numbers are taken as exact.</summary>
    public static bool AreSame(double low, double high)
    {
        bool areWhole = low == Math.Floor(low) && high == Math.Floor(high);
        return low == high || (!areWhole && Guard.IsFinite(high - low) && high - low <= Near(low, high));
    }

    /// <summary>
    /// The short decimal that a result of arithmetic on numbers of this size stands for, or else itself.
    /// </summary>
    public static double Tidy(double value, double size)
    {
        double decimals = TidyDigits - Math.Ceiling(Math.Log10(size));
        if (decimals is not (>= 0 and <= LargestExactPower))
        {
            return value;
        }

        // Dividing by a power of ten gives the double that "0.3" reads as, which multiplying by 0.1 does not.
        double power = Math.Pow(10, decimals);
        double tidy = (Math.Round(value * power) / power) + 0.0;
        return Math.Abs(tidy - value) <= Near(size) ? tidy : value;
    }
}

using System.Globalization;

namespace VariatePS.Plots;

/// <summary>Ticks at round values, on an axis whose places are logarithms to base 10.</summary>
internal static class LogTicks
{
    /// <summary>First digits of the ticks within each power of ten, from the most to the fewest.</summary>
    private static readonly int[][] Patterns = [[1, 2, 3, 4, 5, 6, 7, 8, 9], [1, 2, 5], [1, 3]];

    /// <summary>The places of as many ticks as can stand at least this far apart.</summary>
    public static double[] Choose(Extent range, double leastGap)
    {
        int[] digits = Array.Find(Patterns, pattern => SmallestGap(pattern) >= leastGap) ?? [1];
        int stride = (int)Math.Ceiling(leastGap);
        int first = (int)Math.Floor(range.Low);
        IEnumerable<int> powers = Enumerable.Range(first, (int)range.Width + 2).Where(power => power % stride == 0);
        return [.. powers.SelectMany(_ => digits, (power, digit) => power + Math.Log10(digit)).Where(range.Contains)];
    }

    public static string Label(double place)
    {
        double value = Math.Pow(10, place);
        string format = place is > -3.5 and < 4.99 ? "#,0.####" : "0e0";
        return value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '\u2212');
    }

    private static double SmallestGap(int[] digits) =>
        digits.Zip(digits.Skip(1).Append(10), (digit, next) => Math.Log10((double)next / digit)).Min();
}

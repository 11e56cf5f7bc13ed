using System.Globalization;
using System.Text.RegularExpressions;

namespace VariatePS.Tables;

/// <summary>Finds how numbers with a unit were written, such as 18 ms or $1,200.50.</summary>
internal static class UnitForms
{
    private const int ValuesToJudge = 200;
    private const int MostDecimals = 15;

    private static readonly Regex Parts = new(@"^-?(?<before>[^\d']*)\d(.*\d)?(?<after>[^\d']*)$");

    private static readonly string[] Wholes = ["0.", "#,0."];

    /// <summary>Each decimal mark, and then a mark that groups thousands beside it.</summary>
    private static readonly string[] Marks = [".,", ",.", ", ", ",\u00A0", ",\u202F", ".'"];

    /// <summary>What writes a number as the real ones are written. Null if they differ in unit or in form.</summary>
    /// <param name="real">The real column.</param>
    /// <param name="numbers">The number that each of its codes stands for, or NaN.</param>
    /// <param name="grid">Their grid.</param>
    public static Func<double, string>? Find(RealColumn real, double[] numbers, ValueGrid grid)
    {
        int[] codes = [.. real.FilledCodes.Where(code => !double.IsNaN(numbers[code]))];
        Match parts = Parts.Match(real.Text(codes[0]));
        (string before, string after) = (parts.Groups["before"].Value, parts.Groups["after"].Value);
        int decimals = grid.Power == 0 ? MostDecimals : (int)Math.Round(Math.Log10(grid.Power));
        IEnumerable<Func<double, string>> writers =
            from whole in Wholes
            from zeros in Enumerable.Range(0, Math.Max(decimals, 2) + 1)
            let fraction = new string('0', zeros).PadRight(decimals, '#')
            from marks in Marks
            select Writer($"'{before}'{whole}{fraction}'{after}'", marks);

        // Values from all over the column, since the first may all be small.
        int[] some = [.. codes.Where((_, i) => i % ((codes.Length / ValuesToJudge) + 1) == 0)];
        return writers.FirstOrDefault(write => Array.TrueForAll(some, code => write(numbers[code]) == real.Text(code)));
    }

    private static Func<double, string> Writer(string format, string marks)
    {
        NumberFormatInfo signs = new() { NumberDecimalSeparator = $"{marks[0]}", NumberGroupSeparator = $"{marks[1]}" };
        return number => number.ToString(format, signs);
    }
}

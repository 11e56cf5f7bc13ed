using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Parts the rows of one table into the data and the reference, by a script block's truth.</summary>
internal static class ReferenceRows
{
    public const double Data = 0;
    public const double Reference = 1;

    /// <summary>Fails unless the block's results are true or false, with some of each.</summary>
    public static void Check(double[][] groups, string text, ColumnFormat format, bool isFiltered)
    {
        bool Has(double side) => Array.Exists(groups, sides => Array.IndexOf(sides, side) >= 0);
        string block = $"{{ {Show.Text(text)} }}";
        if (!format.IsBoolean && !Array.TrueForAll(groups, sides => Array.TrueForAll(sides, double.IsNaN)))
        {
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"A block as the Reference must say which rows those are, as {{ $_.Build -eq 'old' }} does, but "
                    + $"{block} gives values other than true and false.");
        }

        bool hasReference = Has(Reference);
        if (!hasReference || !Has(Data))
        {
            throw new VariateException(
                ErrorId.InsufficientData,
                $"The Reference {block} must be true for some rows and false for others, but it is "
                    + (hasReference ? "never false." : "never true.")
                    + (isFiltered ? " -Where must pass the rows of both sides." : string.Empty));
        }
    }

    /// <summary>The values of one side's rows. A row for which the block gave nothing is on neither.</summary>
    [MethodImpl(Jit.Hot)]
    public static double[] Take(double[] values, double[] sides, double side)
    {
        int taken = 0;
        for (int row = 0; row < values.Length; row++)
        {
            values[taken] = values[row];
            taken += sides[row] == side ? 1 : 0;
        }

        Array.Resize(ref values, taken);
        return values;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Columns of yes or no, in which a row with no answer must not bias the share.</summary>
internal static class Answers
{
    /// <summary>Yes as 1 and No as 0. Null if a kept cell is neither an answer nor a gap.</summary>
    public static double[]? Read(Cells cells, int count, bool[]? keep)
    {
        RowKeys rows = RowKeys.Of(cells, count, keep);
        List<double?> numbers = rows.Keys.ConvertAll(key => NumberOf(key[0]));
        return numbers.Contains(null)
            ? null
            : Array.ConvertAll(rows.Codes, code => code == RowKeys.None ? double.NaN : numbers[code]!.Value);
    }

    /// <summary>Where each row has a debit or a credit, an -or of the two is true or missing, never false.</summary>
    [MethodImpl(Jit.Hot)]
    public static void RefuseUndecided(ChunkedList<double> truths, string block)
    {
        const int FewestToMatter = 3;
        (int missing, int hits) = (0, 0);
        for (int row = 0; row < truths.Count; row++)
        {
            missing += double.IsNaN(truths[row]) ? 1 : 0;
            hits += truths[row] == 1 ? 1 : 0;
        }

        int misses = truths.Count - missing - hits;
        if (missing >= FewestToMatter && (Math.Min(hits, misses) == 0 || missing > truths.Count / 4))
        {
            throw new VariateException(
                ErrorId.InvalidData,
                $"A blank leaves {{ {Show.Text(block)} }} undecided in {Show.Number(missing)} of "
                    + $"{Show.Number(truths.Count)} rows, and the share among the others would be biased. Say what a "
                    + "blank means by testing each cell, as in ($_.Debit -and $_.Debit -gt 500), or leave those rows "
                    + "out with -Where.");
        }
    }

    private static double? NumberOf(object? cell) => cell switch
    {
        null => double.NaN,
        string text when CellText.IsGap(text) => double.NaN,
        string text when Spelling.IsOneOf(text.Trim(), "Yes", ["Y"]) => 1,
        string text when Spelling.IsOneOf(text.Trim(), "No", ["N"]) => 0,
        _ => null,
    };
}

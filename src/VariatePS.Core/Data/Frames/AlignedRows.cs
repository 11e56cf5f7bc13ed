using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>One group's columns, without the rows in which either is missing.</summary>
internal sealed class AlignedRows
{
    /// <param name="values">It is changed, as is the second.</param>
    /// <param name="second">Another column of the same rows.</param>
    /// <param name="counts">How many observations each row stands for.</param>
    [MethodImpl(Jit.Hot)]
    public AlignedRows(double[] values, double[]? second, double[]? counts)
    {
        // Several columns of values share the counts.
        counts = (double[]?)counts?.Clone();
        int kept = second is null && counts is null ? CountBeforeMissing(values) : 0;
        for (int row = kept; row < values.Length; row++)
        {
            double count = counts is null ? 1 : counts[row];
            if (double.IsNaN(values[row]) || (second is not null && double.IsNaN(second[row])))
            {
                Missing += (long)count;
            }
            else if (count > 0 || second is null)
            {
                // A category with a count of 0 stays: a server that got no request is evidence too.
                second?[kept] = second[row];
                counts?[kept] = count;
                values[kept++] = values[row];
            }
        }

        (Values, Second, Counts) = (First(values, kept)!, First(second, kept), First(counts, kept));
    }

    public double[] Values { get; }

    public double[]? Second { get; }

    public double[]? Counts { get; }

    public long Missing { get; }

    /// <summary>One of the columns, with each value as often as its row stands for.</summary>
    [MethodImpl(Jit.Hot)]
    public double[] WrittenOut(double[] column)
    {
        if (Counts is null)
        {
            return column;
        }

        long total = (long)Math.Min(Counts.Sum(), 1e18);
        double[] all = BulkArray.New<double>(Guard.ArrayLength("The sum of Frequency", total));
        for (int row = 0, next = 0; row < column.Length; row++)
        {
            for (int end = next + (int)Counts[row]; next < end; next++)
            {
                all[next] = column[row];
                LongWork.Tick(next, total);
            }
        }

        return all;
    }

    [MethodImpl(Jit.Inline)]
    private static int CountBeforeMissing(double[] values)
    {
        int count = 0;
        while (count < values.Length && !double.IsNaN(values[count]))
        {
            count++;
        }

        return count;
    }

    private static double[]? First(double[]? values, int count)
    {
        if (values is not null)
        {
            Array.Resize(ref values, count);
        }

        return values;
    }
}

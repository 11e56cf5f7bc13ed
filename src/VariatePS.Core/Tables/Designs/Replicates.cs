using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>
/// Cuts a design's rows into independent runs of nearly equal length. The rows of one run balance each other, so only
/// the differences between runs show how far the mean may be off.
/// </summary>
internal sealed class Replicates(int rows)
{
    /// <summary>More would tell the error better, but make it larger. These tell it to about a fifth.</summary>
    private const int Usual = 16;

    public int Count { get; } = Math.Min(Usual, rows);

    /// <summary>The index of a run's first row. For <see cref="Count"/>, the number of rows.</summary>
    public int Start(int run) => (int)((long)rows * run / Count);

    public int Length(int run) => Start(run + 1) - Start(run);

    /// <summary>The standard error of the mean of a value for each row, where NaN is a blank.</summary>
    /// <param name="values">In the order of the rows. At least one is a number.</param>
    public double StandardError(double[] values)
    {
        double origin = Array.Find(values, value => !double.IsNaN(value));
        double[] sums = new double[Count];
        int[] counts = new int[Count];
        Cores.For(Count, run => (sums[run], counts[run]) = Total(values, run, origin));

        // With blanks the mean is a ratio of two totals, whose error is that of these residuals (Cochran 1977).
        int filled = counts.Sum();
        double mean = sums.Sum() / filled;
        double[] residuals = [.. sums.Select((sum, run) => sum - (mean * counts[run]))];
        return new Moments(residuals).SD * Math.Sqrt(Count) * ((double)rows / filled);
    }

    /// <summary>The sum is taken from an origin to keep its digits, and over the rows to stay finite.</summary>
    private (double Sum, int Count) Total(double[] values, int run, double origin)
    {
        (double sum, int count) = (0, 0);
        for (int row = Start(run), end = Start(run + 1); row < end; row++)
        {
            if (!double.IsNaN(values[row]))
            {
                sum += (values[row] / rows) - (origin / rows);
                count++;
            }
        }

        return (sum, count);
    }
}

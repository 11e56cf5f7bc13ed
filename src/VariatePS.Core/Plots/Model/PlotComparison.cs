namespace VariatePS.Plots;

/// <summary>One result of Compare-Sample or Compare-Script, as far as a plot needs it.</summary>
/// <param name="Name">Its group or its block, if it has one.</param>
/// <param name="Reference">The reference's statistic, or NaN if there is none.</param>
/// <param name="Difference">The estimate, or NaN if there is none.</param>
/// <param name="Interval">The interval for the difference. An end may be infinite.</param>
/// <param name="Tolerance">As an amount; 0 if none was given.</param>
/// <param name="Verdict">Higher, Lower, Same or Unclear.</param>
/// <param name="Passed">Whether the data show that it is no worse than the tolerance.</param>
internal sealed record PlotComparison(
    string Name, double Reference, double Difference, Extent Interval, double Tolerance, string Verdict, bool Passed)
{
    public string Statistic { get; init; } = string.Empty;

    public double Level { get; init; }

    /// <summary>Whether the whole interval lies beyond the tolerance, on the bad side.</summary>
    public bool IsWorse => !Passed && (Interval.Low > Tolerance || Interval.High < -Tolerance);

    /// <summary>The same, in percent of the reference.</summary>
    public PlotComparison InPercent()
    {
        double scale = double.IsNaN(Reference) ? 1 : 100 / Math.Abs(Reference);
        Extent interval = new(scale * Interval.Low, scale * Interval.High);
        return this with { Difference = scale * Difference, Interval = interval, Tolerance = scale * Tolerance };
    }
}

using VariatePS.Statistics;

namespace VariatePS;

/// <summary>The times from Lower up to, but not including, Upper.</summary>
public sealed class HistogramTimeBin : HistogramRow
{
    internal HistogramTimeBin(HistogramBin bin, long total, DateTimeKind zone)
        : base(bin.Count, total, null) =>
        (Lower, Upper) = (TimeEdges.TimeAt(bin.Lower, zone), TimeEdges.TimeAt(bin.Upper, zone));

    public DateTime Lower { get; }

    public DateTime Upper { get; }

    // Declared again because PowerShell lists, and exports, a class's own properties before inherited ones.
    public new long Count => base.Count;

    public new double Proportion => base.Proportion;
}

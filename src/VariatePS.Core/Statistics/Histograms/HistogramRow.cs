using VariatePS.Statistics;

namespace VariatePS;

/// <summary>One bar of a histogram.</summary>
public abstract class HistogramRow
{
    private protected HistogramRow(long count, long total, double? share)
    {
        Count = count;
        Proportion = (double)count / total;
        Expected = share * total;
    }

    public long Count { get; }

    public double Proportion { get; }

    /// <summary>The count that the distribution predicts, if one was given.</summary>
    internal double? Expected { get; }
}

/// <summary>The values from Lower up to, but not including, Upper. The last bin includes its Upper too.</summary>
public sealed class HistogramBin : HistogramRow
{
    internal HistogramBin(double lower, double upper, long count, long total, double? share)
        : base(count, total, share) => (Lower, Upper) = (lower, upper);

    public double Lower { get; }

    public double Upper { get; }

    // Declared again because PowerShell lists, and exports, a class's own properties before inherited ones.
    public new long Count => base.Count;

    public new double Proportion => base.Proportion;

    /// <summary>The proportion for each unit of width.</summary>
    public double Density => Proportion == 0 || Lower == Upper ? 0 : Proportion / (Upper - Lower);

    /// <summary>Whether it is a bin of another width, at either end, for far outliers, infinities or zeros.</summary>
    internal bool IsOverflow { get; init; }

    /// <summary>Counts any other sample into the same bin.</summary>
    internal BinSpan Span { get; init; }
}

/// <summary>One category, or one of a few different numbers.</summary>
public sealed class HistogramValue : HistogramRow
{
    internal HistogramValue(object value, long count, long total, double? share)
        : base(count, total, share) => Value = value;

    /// <summary>Text or a number.</summary>
    public object Value { get; }
}

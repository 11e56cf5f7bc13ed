namespace VariatePS.Data;

/// <summary>What the label of a summary row says that it holds.</summary>
internal enum SummaryKind
{
    Mean,
    Median,
    Min,
    Max,
    Deviation,
    RelativeDeviation,
    Count,

    /// <summary>A total with no word for it: its label is blank, NULL or "All services".</summary>
    Sum,

    /// <summary>One that is not checked, and only goes with others.</summary>
    Other,
}

namespace VariatePS;

/// <summary>What to do with rows that are labelled as totals.</summary>
public enum TotalRowAction
{
    /// <summary>They are data.</summary>
    Keep,

    /// <summary>They are left out, whether or not they add up.</summary>
    Skip,
}

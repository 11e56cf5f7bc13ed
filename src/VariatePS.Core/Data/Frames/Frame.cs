namespace VariatePS.Data;

/// <summary>The data that a <see cref="Question"/> asked for, by group.</summary>
/// <param name="Groups">Each group, and within it each column of values. Without either, there is one.</param>
/// <param name="KeyNames">A heading for each value of a group's key.</param>
internal sealed record Frame(IReadOnlyList<DataGroup> Groups, string[] KeyNames)
{
    public bool IsGrouped => KeyNames.Length > 0;

    /// <summary>Whether the call asked for several columns, however many it found.</summary>
    public bool HasColumns { get; init; }

    /// <summary>False if the rows were counts, so that the order of the values means nothing.</summary>
    public bool HasOrder { get; init; } = true;
}

/// <summary>What an analysis gets: one group's data. Rows with a missing value have been left out.</summary>
/// <param name="Key">A value for each of <see cref="Frame.KeyNames"/>.</param>
/// <param name="Label">The key as one text, or null without groups.</param>
/// <param name="Data">The values. There may be none.</param>
internal sealed record DataGroup(object?[] Key, string? Label, SampleData Data)
{
    /// <summary>A second column, row for row with the data.</summary>
    public SampleData? Against { get; init; }

    /// <summary>The same group of the reference, in the data's unit. If they are paired, pair for pair.</summary>
    public SampleData? Reference { get; init; }
}

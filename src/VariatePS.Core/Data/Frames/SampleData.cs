namespace VariatePS.Data;

/// <summary>What a data set may hold.</summary>
internal enum DataKind
{
    Numbers,

    /// <summary>Categories if most cells are text. Otherwise numbers, so that a stray word is an error.</summary>
    NumbersOrCategories,

    Categories,
}

/// <summary>A data set: either numbers in their order, in an array that the receiver owns, or categories.</summary>
internal readonly record struct SampleData(double[]? Numbers, CategoryCounts? Categories)
{
    /// <summary>The column or the script block's text. Null for bare values.</summary>
    public string? Name { get; init; }

    /// <summary>What the numbers are counted in, or null if they were written bare.</summary>
    public string? Unit { get; init; }

    /// <summary>How many rows were left out as missing.</summary>
    public long MissingCount { get; init; }

    /// <summary>If the numbers are times, in seconds since 1970: whether they are in UTC.</summary>
    public DateTimeKind? TimeKind { get; init; }

    /// <summary>Beside another column: each row's category, as an index into its names.</summary>
    public int[]? Codes { get; init; }

    public long Count => Numbers?.Length ?? Categories!.Total;

    public bool IsTime => TimeKind is not null;

    public DateTime TimeAt(double seconds) => UnixTime.At(seconds, TimeKind!.Value);
}

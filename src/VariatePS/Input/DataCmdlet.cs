namespace VariatePS.Commands;

/// <summary>A cmdlet that reads a data set from the pipeline, from an array, or from the files of -Path.</summary>
public abstract class DataCmdlet : DataSetCmdlet
{
    private protected DataCmdlet()
    {
    }

    /// <summary>
    /// Files to read the data from, much faster than through Import-Csv: CSV and other delimited text, workbooks, JSON,
    /// Parquet or web logs. Wildcards are allowed, and several files are read as one.
    /// </summary>
    [Parameter]
    [Alias("DataPath")]
    [SupportsWildcards]
    [ValidateNotNull]
    public string[]? Path { get; set; }

    /// <summary>Files to read, as with -Path, but with no character taken as a wildcard.</summary>
    [Parameter]
    [ValidateNotNull]
    public string[]? LiteralPath { get; set; }

    private protected sealed override (string Name, string[]? Wild, string[]? Literal) DataPaths =>
        (nameof(Path), Path, LiteralPath);
}

using VariatePS.Commands.Input;

namespace VariatePS.Commands;

/// <summary>A cmdlet that draws, and can read its input from files.</summary>
public abstract class RandomFileCmdlet : SeededFileCmdlet, IFileParameters
{
    private protected RandomFileCmdlet()
    {
    }

    /// <summary>
    /// Files to read in place of piped input: CSV and other delimited text, logs, JSON, workbooks or Parquet.
    /// Wildcards are allowed, and several files count as one. The rows look like those of Import-Csv.
    /// </summary>
    [Parameter]
    [Alias("DataPath")]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    /// <summary>The same as Path, but with no character taken as a wildcard.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }
}

using VariatePS.Commands.Records;

namespace VariatePS.Commands;

/// <summary>What the cmdlets that make columns share.</summary>
public abstract class RecordCmdlet : SeededFileCmdlet
{
    private protected RecordCmdlet()
    {
    }

    /// <summary>
    /// Makes drawn columns move together, as in @{ 'Cpu,Latency' = 0.7 }. The figure is Spearman's rank correlation,
    /// and a pair that is left out has 0. If two columns cannot have it, the error gives their range. Picks rank by
    /// size if all are numbers or dates, and otherwise as written, in an array or an [ordered] dictionary.
    /// </summary>
    [Parameter]
    public object? Correlation { get; set; }

    /// <summary>Columns that blocks may read, but that are not output. Wildcards are allowed.</summary>
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] ExcludeProperty { get; set; } = [];

    /// <param name="column">The value of -Column.</param>
    /// <param name="count">How many rows there will be, or null if they are piped.</param>
    private protected TableRequest Request(object? column, long? count) =>
        new(column, count, Correlation) { Excluded = new(ExcludeProperty) };
}

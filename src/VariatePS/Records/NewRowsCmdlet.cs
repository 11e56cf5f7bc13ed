using System.Globalization;

namespace VariatePS.Commands;

/// <summary>What the cmdlets that make whole rows share.</summary>
public abstract class NewRowsCmdlet : RecordCmdlet
{
    private LikeRows? _like;

    private protected NewRowsCmdlet()
    {
    }

    /// <summary>
    /// Real rows, or the path of a file that Measure-Sample could read. The new rows have the same shapes, links, sums
    /// and orders. Text is copied only where it is plainly a category; other text and identifying numbers are invented
    /// in the same form, and lone extremes are left out. This is no formal guarantee of privacy: check with -Verbose
    /// what became of each column. -Column replaces or adds columns, and -Correlation overrides pairs.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Like))]
    public object? Like { get; set; }

    /// <summary>
    /// The columns of -Like whose real values may be copied, in their real combinations. Names may have wildcards, and
    /// a dotted path reaches into JSON.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Like))]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Keep { get; set; } = [];

    /// <summary>The culture in which to read numbers and dates such as 1,234 and 01/02/2026, such as de-DE.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? Culture { get; set; }

    /// <summary>Making it checks every definition.</summary>
    private protected RowMaker CreateMaker(object? column, long count)
    {
        Guard.AtLeast("Count", count, 0);
        object?[] readOptions = [Delimiter, Encoding, Header, HeaderRow, TotalRow, Sheet, Culture];
        if (Array.Exists(readOptions, option => option is not null) && Like is null)
        {
            const string Message = "A parameter says how to read rows, but there is no -Like or -Parent to read.";
            throw new VariateException(ErrorId.MissingParameter, Message);
        }

        _like ??= Like is null ? null : new LikeRows(Like, Keep, this) { Culture = Culture };
        return new RowMaker(Request(column, count) with { Like = _like }, this, ActiveGenerator);
    }

    private protected TablePlan PlanForSink(RowMaker maker)
    {
        TablePlan plan = maker.FinishedPlan(Source);
        plan.Snapshot = ExportValues.Simplify;
        return plan;
    }
}

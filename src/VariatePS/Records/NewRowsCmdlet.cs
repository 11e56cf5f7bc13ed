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
    /// This is no anonymiser: the new rows repeat real text values, and real numbers and dates too. Give it rows, or
    /// the path of a file that Measure-Sample could read. Each column keeps its shape, its rounding, its share of
    /// blanks and its rank correlations with the others, and running ids stay unique. -Column replaces or adds
    /// columns, and -Correlation overrides pairs. -Verbose says how each column was read.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Like))]
    public object? Like { get; set; }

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

        _like ??= Like is null ? null : new LikeRows(Like, this);
        return new RowMaker(Request(column, count) with { Like = _like }, this, ActiveGenerator);
    }

    private protected TablePlan PlanForSink(RowMaker maker)
    {
        TablePlan plan = maker.FinishedPlan(Source);
        plan.Snapshot = ExportValues.Simplify;
        return plan;
    }
}

using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Output;
using VariatePS.Commands.Records;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands;

/// <summary>What the cmdlets that make whole rows share.</summary>
public abstract class NewRowsCmdlet : RecordCmdlet
{
    private LikeRows? _like;
    private ParentRows? _parents;
    private ParentCursor? _cursor;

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
    [Parameter(ParameterSetName = nameof(Parent))]
    public object? Like { get; set; }

    /// <summary>
    /// The columns of -Like whose real values may be copied, in their real combinations. Names may have wildcards, and
    /// a dotted path reaches into JSON.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Like))]
    [Parameter(ParameterSetName = nameof(Parent))]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Keep { get; set; } = [];

    /// <summary>
    /// Rows, or the path of a file, for which to make child rows. Blocks see each row's parent as $Parent, with its
    /// numbers and dates ready for use.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Parent))]
    [AllowEmptyCollection]
    public object? Parent { get; set; }

    /// <summary>
    /// How many rows each parent gets: a number, or anything that a column can be, such as 'Poisson(3)', (0..4) or
    /// { $Parent.Seats }. The default is 1.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Parent))]
    [ValidateNotNull]
    public object? PerParent { get; set; }

    /// <summary>The culture in which to read numbers and dates such as 1,234 and 01/02/2026, such as de-DE.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? Culture { get; set; }

    /// <summary>On Export-RandomRecord, -InputCulture comes first. A workbook's digits suit any other.</summary>
    private protected override CultureInfo? FileCulture => Culture ?? BoundCulture;

    /// <summary>After <see cref="CreateMaker"/>: that of the file of -Like, if there is one.</summary>
    private protected TableShape? LikeShape => _like?.Shape;

    /// <summary>Making it checks every definition.</summary>
    private protected RowMaker CreateMaker(object? column, long count)
    {
        Guard.AtLeast("Count", count, 0);
        object?[] readOptions = [Delimiter, Encoding, Header, HeaderRow, TotalRow, Sheet, Culture];
        if (Array.Exists(readOptions, option => option is not null) && (Like ?? Parent) is null)
        {
            const string Message = "A parameter says how to read rows, but there is no -Like or -Parent to read.";
            throw new VariateException(ErrorId.MissingParameter, Message);
        }

        _like ??= Like is null ? null : new LikeRows(Like, Keep, this) { Culture = Culture };
        _parents ??= Parent is null ? null : new ParentRows(Parent, Culture, this);
        _cursor = _parents?.CountChildren(PerParent, ActiveGenerator);
        TableRequest request = Request(column, _cursor?.Total ?? count) with { Like = _like, Parents = _cursor };
        RowMaker maker = new(request, this, ActiveGenerator);
        _parents?.Start(_cursor!, maker);
        return maker;
    }

    /// <summary>Closes the file of -Parent. Call it once a table's rows are made.</summary>
    private protected override void Release() => _cursor?.Dispose();

    private protected TablePlan PlanForSink(RowMaker maker)
    {
        TablePlan plan = maker.FinishedPlan(Source);
        plan.Snapshot = ExportValues.Simplify;
        return plan;
    }
}

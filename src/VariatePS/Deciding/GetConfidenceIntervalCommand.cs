using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Deciding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Says how sure a mean, median, percentile, proportion, correlation or other statistic is.</summary>
/// <remarks>
/// <para>
/// It gives the statistic as Estimate, and the range from Lower to Upper in which the true value lies. The data must be
/// a fair sample of what you want to know about.
/// </para>
/// <para>
/// The range allows for skew, and for neighbouring values being alike, as timings are. EffectiveCount is how many
/// independent values would say as much. Values that drift get no interval: Method is None, Lower and Upper are as far
/// apart as they can be, and Note says why. If the order of the values means nothing, add -Independent.
/// </para>
/// <para>
/// A percentile needs enough data: at 95%, 6 values for the median, 72 for P95 and 368 for P99. With fewer, the error
/// gives the number needed. The SD of very skewed data is refused. With groups, such a group gets a Note instead.
/// </para>
/// </remarks>
/// <example>
/// <summary>See how sure the typical and the slow response times are</summary>
/// <code>Get-RLnorm 500 4 0.6 -Seed 1 | Get-ConfidenceInterval Median, P95</code>
/// <para>Gives a result for each. The range for P95 is much the wider, since few values lie near it.</para>
/// </example>
/// <example>
/// <summary>Bound the error rate after an audit</summary>
/// <code>
/// $audited = 1..60 | ForEach-Object { [pscustomobject]@{ Invoice = $_; Result = 'OK' } }
/// $audited | Get-ConfidenceInterval Proportion -Property { $_.Result -ne 'OK' }
/// </code>
/// <para>With no error among 60 invoices, up to 6% of all of them could still be wrong.</para>
/// </example>
/// <example>
/// <summary>Start from counts: 2 errors in 60</summary>
/// <code>Get-ConfidenceInterval -Successes 2 -Trials 60 -Bound Upper</code>
/// <para>With 95% confidence, at most 10.1% of all items are wrong.</para>
/// </example>
/// <example>
/// <summary>See whether latency goes with load</summary>
/// <code>
/// $columns = [ordered]@{ Cpu = 'Uniform(10, 90)'; Latency = { $_.Cpu + (Get-RExp 1 0.05) } }
/// Get-RandomRecord 200 $columns -Seed 1 | Get-ConfidenceInterval Correlation Cpu -Against Latency
/// </code>
/// <para>Gives Spearman's correlation, from -1 to 1. A range that leaves out 0 shows that the two are related.</para>
/// </example>
/// <example>
/// <summary>Use a statistic of your own</summary>
/// <code>
/// $sizes = Get-RGamma 80 2 -Seed 1
/// $sizes | Get-ConfidenceInterval { [Linq.Enumerable]::Sum($_) / 8 } -Replicate 500 -Seed 2
/// </code>
/// <para>The block gets each resample as an array in $_. This one gives the total of ten values.</para>
/// </example>
/// <seealso href="Compare-Sample"/>
/// <seealso href="Measure-Sample"/>
[Cmdlet(VerbsCommon.Get, "ConfidenceInterval")]
[OutputType(typeof(ConfidenceInterval))]
public sealed class GetConfidenceIntervalCommand : IntervalCmdlet
{
    /// <summary>Doubles count exactly up to here.</summary>
    private const double MostTrials = 9e15;

    /// <summary>
    /// Mean (the default), Median, a percentile such as P95, Proportion (the default for true and false), SD,
    /// Correlation, or a script block that gives one number for the array of values in $_. Several give a result each.
    /// A column in its place is taken as Property.
    /// </summary>
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(StatisticCompleter))]
    public object? Statistic { get; set; }

    /// <summary>The second column of a Correlation, which is then the default statistic: a name or a block.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Against { get; set; }

    /// <summary>In place of data: how many of the Trials were true, such as the errors that an audit found.</summary>
    [Parameter]
    [Whole]
    public long? Successes { get; set; }

    /// <summary>How many items the Successes were counted among.</summary>
    [Parameter]
    [Whole]
    public long? Trials { get; set; }

    /// <summary>
    /// Upper or Lower gives that limit alone, as in "at most 5%", which is tighter than an end of Both (the default).
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(Sides.Both), nameof(Sides.Lower), nameof(Sides.Upper))]
    public string Bound { get; set; } = nameof(Sides.Both);

    /// <summary>
    /// A textbook method, which takes the values as independent: StudentT (R's t.test), Pearson (R's cor.test) or
    /// Bootstrap (BCa, or percentiles of the resamples). Spearman is the default for a correlation.
    /// </summary>
    [Parameter]
    [ValidateSet(ByDefault, ByStudentT, ByPearson, BySpearman, ByBootstrap)]
    public string? Method { get; set; }

    private protected override object? StatisticArgument => Statistic;

    private protected override string? MethodArgument => Method;

    private protected override Sides Sides => LanguagePrimitives.ConvertTo<Sides>(Bound);

    private protected override object? AgainstProperty => Against;

    private protected override Statistic DefaultStatistic => this switch
    {
        { HasCounts: true } => Statistics.Statistic.Proportion,
        { Against: not null } => Statistics.Statistic.Correlation,
        _ => Statistics.Statistic.Mean,
    };

    private protected override string[] TableColumns =>
        ["Statistic", "Estimate", "Lower", "Upper", "Count", "EffectiveCount", .. NoteColumn];

    private bool HasData => MyInvocation.ExpectingInput || InputObject is not null || (Path ?? LiteralPath) is not null;

    private bool HasCounts => (Successes ?? Trials) is not null;

    private protected override void Begin()
    {
        TakeDataFromFirstPlace();
        TakeColumnFromFirstPlace();
        RefuseCountsByPosition();
        base.Begin();
        bool asksOfRows = HasInput || GroupBy is not null || Where is not null || Every is not null;
        Guard.NotBoth(nameof(Successes), HasCounts, "rows of data", asksOfRows);
        bool IsCorrelation(IntervalFinder finder) => finder.Statistic == Statistics.Statistic.Correlation;
        if (Against is null ? Finders.Any(IsCorrelation) : !Finders.All(IsCorrelation))
        {
            throw new VariateException(
                Against is null ? ErrorId.MissingParameter : ErrorId.ConflictingParameters,
                "Correlation and -Against go together, with no other statistic, as in Correlation Cpu -Against Ms.");
        }
    }

    private protected override void End()
    {
        if (HasCounts)
        {
            WriteObject(FromCounts());
        }
        else
        {
            base.End();
        }
    }

    private protected override void Write(Frame frame) => Emit(frame, FindersFor(frame), Answer);

    private static (object, bool) Answer(IntervalFinder finder, DataGroup group)
    {
        Sample sample = new(finder.Statistic, group.Data.Numbers!);
        double? estimate = null;
        Inference OfColumns(SampleData against)
        {
            (estimate, Inference found) = finder.OfCorrelation(sample, new(finder.Statistic, against.Numbers!));
            return found;
        }

        Inference result = Infer(group, () => group.Against is { } other ? OfColumns(other) : finder.OfOne(sample));
        estimate = group.Against is null ? sample.EstimateIfAny : estimate;
        ConfidenceInterval interval = new(finder, estimate, sample.Count, result, UnitFor(finder.Statistic, group));
        return (interval, result.Method == IntervalMethod.None);
    }

    private static bool NamesStatistics(object? argument) =>
        Values.Items(argument).Select(Values.Unwrap).FirstOrDefault() is string name
        && Statistics.Statistic.Find(name) is not null;

    private ConfidenceInterval FromCounts()
    {
        if (Successes is not long hits || Trials is not long trials)
        {
            const string Message = "Successes and Trials go together. For 2 in 60, write -Successes 2 -Trials 60.";
            throw new VariateException(ErrorId.MissingParameter, Message);
        }

        if (Finders is not [{ Statistic.Kind: StatisticKind.Proportion, Method: NamedMethod.Default } finder])
        {
            const string Message = "Successes and Trials give the exact interval of a proportion. "
                + "Leave out -Statistic, -Method and -Replicate.";
            throw new VariateException(ErrorId.ConflictingParameters, Message, Statistic);
        }

        Guard.Limit(nameof(Trials), Guard.AtLeast(nameof(Trials), trials, 1), MostTrials);
        Guard.Ordered(nameof(Successes), Guard.AtLeast(nameof(Successes), hits, 0), nameof(Trials), trials);
        return new(finder, (double)hits / trials, trials, finder.OfCounts(new(hits, trials)), unit: null);
    }

    /// <summary>As in "Get-ConfidenceInterval Proportion 2 60".</summary>
    private void RefuseCountsByPosition()
    {
        if (Values.Unwrap(Property) is int hits && Values.Unwrap(InputObject) is int all && hits >= 0 && hits <= all)
        {
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"The data are a value for each item, not counts. For {Show.Number(hits)} in {Show.Number(all)}, "
                    + $"write -Successes {Show.Number(hits)} -Trials {Show.Number(all)}.",
                hits);
        }
    }

    /// <summary>As in "Get-ConfidenceInterval -Path log.csv Ms", where the statistic may follow.</summary>
    private void TakeColumnFromFirstPlace()
    {
        bool isColumn = Values.Unwrap(Statistic) switch
        {
            string name => !NamesStatistics(name) && !MayBeSlip(name),
            ScriptBlock block => block.Ast.Find(ReadsColumn, searchNestedScriptBlocks: false) is not null,
            _ => false,
        };
        if (isColumn && HasData && (Property is null || NamesStatistics(Property)))
        {
            (Statistic, Property) = (Property, Statistic);
        }

        static bool MayBeSlip(string name) => name is ['P' or 'p', >= '0' and <= '9', ..]
            || Spelling.Nearest(name, ["Mean", "Median", "Proportion", "Correlation"]) is not null;

        // A statistic's $_ is an array of numbers.
        static bool ReadsColumn(Ast node) => node is VariableExpressionAst variable
            && RowSyntax.IsCurrentItem(variable)
            && RowSyntax.NameIn(RowSyntax.PropertyOf(node)) is string name
            && !Spelling.IsOneOf(name, "Count", ["Length", "LongLength"]);
    }

    /// <summary>"Get-ConfidenceInterval $x" binds the data to Statistic, and what follows to Property.</summary>
    private void TakeDataFromFirstPlace()
    {
        Statistic = Values.Repeatable(Statistic);
        if (HasData || Values.AsCollection(Statistic) is not { } items || NamesStatistics(Statistic))
        {
            return;
        }

        // A list that starts with a script block is one of statistics too.
        object? first = items.Cast<object?>().FirstOrDefault(item => item is not null);
        if (Values.Unwrap(first) is ScriptBlock)
        {
            return;
        }

        MyInvocation.BoundParameters[nameof(InputObject)] = InputObject = Statistic;
        Statistic = null;

        // Bare values have no property, so a name after them is the statistic.
        if (ObjectBlock.IsBare(first) && NamesStatistics(Property))
        {
            Statistic = Property;
            Property = null;
        }
    }
}

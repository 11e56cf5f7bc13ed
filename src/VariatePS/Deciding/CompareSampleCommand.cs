using VariatePS.Commands.Binding;
using VariatePS.Commands.Deciding;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Says whether a sample's mean, median or other statistic is higher or lower than a reference's.</summary>
/// <remarks>
/// <para>
/// Lower and Upper bound the true Difference, which is the data's Value less the Reference. Verdict is Same when that
/// whole range lies within -Tolerance. Otherwise it is Higher or Lower when the range leaves out 0, and Unclear when it
/// holds 0. Unclear does not mean equal: it means that there are too few values to tell.
/// </para>
/// <para>
/// Passed is true when the data show that the value is no worse than the tolerance allows, so a gate tests that.
/// PValue is below 1 - Level exactly when the range leaves out 0. A change may be real and still within the tolerance.
/// </para>
/// <para>
/// The range allows for skew, and for values that drift or are like their neighbours, as timings are. Note says when
/// that cost precision. If the order of the values means nothing, add -Independent. For timings, compare the Median
/// or a percentile.
/// </para>
/// <para>
/// With groups, the chance of any false verdict among them is at most 1 - Level. A group that is too small, or on one
/// side only, is Unclear, and its Note says why.
/// </para>
/// </remarks>
/// <example>
/// <summary>See whether a new version is slower</summary>
/// <code>
/// $before = Get-RLnorm 200 4 0.2 -Seed 1
/// $after = Get-RLnorm 200 4.15 0.2 -Seed 2
/// $after | Compare-Sample -Reference $before -Statistic Median -Tolerance '5%'
/// </code>
/// <para>The verdict is Higher.</para>
/// </example>
/// <example>
/// <summary>Fail a build unless it is shown to be at most 5% slower</summary>
/// <code>
/// $before = Get-RLnorm 400 4 0.1 -Seed 1
/// $after = Get-RLnorm 400 4.01 0.1 -Seed 2
/// $result = $after | Compare-Sample -Reference $before -Statistic Median -Tolerance '5%'
/// if (-not $result.Passed) { throw "$result" }
/// </code>
/// <para>This passes. With too few timings to show that, it would fail.</para>
/// </example>
/// <example>
/// <summary>Compare each endpoint, and check each against a target</summary>
/// <code>
/// $columns = [ordered]@{ Endpoint = '/login', '/search'; Ms = 'LogNormal(4, 0.2)' }
/// $before, $after = 1, 2 | ForEach-Object { , @(Get-RandomRecord 2000 $columns -Seed $_) }
/// $after | Compare-Sample $before Ms -GroupBy Endpoint -Statistic Median -Tolerance '5%'
/// $after | Compare-Sample 200 Ms -GroupBy Endpoint -Statistic P95
/// </code>
/// <para>Each call gives a row for each endpoint. In the second, Passed shows that its P95 is at most 200.</para>
/// </example>
/// <example>
/// <summary>Compare the same machines before and after a change</summary>
/// <code>'41 s', '58 s', '33 s', '72 s', '49 s' | Compare-Sample '44 s', '60 s', '37 s', '74 s', '54 s' -Paired</code>
/// <para>Each machine starts a little sooner. Without -Paired, the differences between machines would hide that.
/// For the textbook's paired t-test, add -Method StudentT.</para>
/// </example>
/// <example>
/// <summary>Compare the error rates in two files</summary>
/// <code>
/// Export-RandomRecord old.csv 5000 @{ Status = @{ 200 = 99; 500 = 1 } } -Seed 1
/// Export-RandomRecord new.csv 800 @{ Status = @{ 200 = 96; 500 = 4 } } -Seed 2
/// Compare-Sample -Path new.csv -Reference old.csv -Property { $_.Status -eq 500 }
/// </code>
/// <para>The block says which rows to count, in both files.</para>
/// </example>
/// <example>
/// <summary>Compare two groups of one table</summary>
/// <code>
/// Export-RandomRecord runs.csv 400 @{ Build = 'v1', 'v2'; Ms = 'LogNormal(4, 0.2)' } -Seed 1
/// Compare-Sample -Path runs.csv -Reference { $_.Build -eq 'v1' } -Property Ms
/// </code>
/// <para>The other rows are compared with those of v1. GroupBy would compare the two sides within each group.</para>
/// </example>
/// <seealso href="Get-ConfidenceInterval"/>
/// <seealso href="Compare-Script"/>
/// <seealso href="Test-Distribution"/>
[Cmdlet(VerbsData.Compare, "Sample")]
[OutputType(typeof(SampleComparison))]
public sealed class CompareSampleCommand : IntervalCmdlet
{
    private const string Higher = "Higher";

    private Tolerance? _tolerance;
    private Amount? _target;

    /// <summary>
    /// What to compare with: values, rows that are read by the same Property, the path of a file, or one number as a
    /// fixed target, such as 200, '200 ms' or '1%'. Values with a unit are converted to that of the data. Within
    /// one table, it may be a block that is true for the reference's rows, such as { $_.Build -eq 'old' }, or the name
    /// of another column of Path.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    [AllowEmptyCollection]
    public object? Reference { get; set; }

    /// <summary>
    /// Mean (the default), Median, a percentile such as P95, Proportion (the default for true and false), SD, or a
    /// script block that gives one number for the array of values in $_. Several give a result each.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(StatisticCompleter))]
    public object? Statistic { get; set; }

    /// <summary>
    /// The largest difference that does not matter: a share of the reference, as in '5%', or an amount, as in 20 or
    /// '20 ms'. Beside much larger values, 0.05 could be either, so write '5%' or '+/-0.05'.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object? Tolerance { get; set; }

    /// <summary>
    /// Says that the two samples measure the same things in the same order, such as each server before and after. A
    /// pair with a blank is left out whole.
    /// </summary>
    [Parameter]
    public SwitchParameter Paired { get; set; }

    /// <summary>
    /// Pairs the rows that have the same value of this property or script block, in whatever order they come. It
    /// implies Paired. Rows with no partner are left out, and counted in Missing.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Key { get; set; }

    /// <summary>What Passed takes to be better: Lower (the default), as for times, or Higher.</summary>
    [Parameter]
    [ValidateSet("Lower", Higher)]
    public string? Better { get; set; }

    /// <summary>
    /// A textbook method, which takes the values as independent. Welch and StudentT both give R's t.test: Welch's test
    /// for two samples, and Student's for pairs or a target. Bootstrap resamples the data, whatever the statistic.
    /// </summary>
    [Parameter]
    [ValidateSet(ByDefault, ByWelch, ByStudentT, ByBootstrap)]
    public string? Method { get; set; }

    private protected override object? StatisticArgument => Statistic;

    private protected override string? MethodArgument => Method;

    private protected override object? ReferenceData => _target is null ? Reference : null;

    private protected override bool PairsRows => Paired || Key is not null;

    private protected override object? PairKey => Key;

    private protected override string[] TableColumns =>
    [
        "Statistic", "Verdict", .. PassedColumn, "Reference", "Value", "Difference", "Lower", "Upper",
        .. ToleranceColumn, .. NoteColumn,
    ];

    private string[] ToleranceColumn => _tolerance is null ? [] : [nameof(SampleComparison.Tolerance)];

    private string[] PassedColumn => _tolerance is null && _target is null ? [] : [nameof(SampleComparison.Passed)];

    private protected override void Begin()
    {
        _tolerance = Tolerance is null ? null : Statistics.Tolerance.Read(AsTyped(Tolerance));
        _target = Amount.Read(nameof(Reference), AsTyped(Reference));
        Guard.NotBoth("A fixed target as the Reference", _target is not null, nameof(Paired), PairsRows);
        base.Begin();
        if (Array.Exists(Finders, finder => finder.Statistic.Kind == StatisticKind.Correlation))
        {
            const string Message = "Correlations cannot be compared. Get-ConfidenceInterval gives the range of each.";
            throw new VariateException(ErrorId.InvalidParameter, Message, Statistic);
        }
    }

    private protected override void Write(Frame frame)
    {
        IntervalFinder[] finders = FindersFor(frame);
        if (frame.IsGrouped)
        {
            // A group that is too small for any verdict takes no share of the risk.
            static long Size(DataGroup group) => Math.Min(group.Data.Count, group.Reference?.Count ?? long.MaxValue);
            int Judged(IntervalFinder finder) => frame.Groups.Count(group => Size(group) >= finder.LeastCount);
            ConfidenceLevel level = finders[0].Level with { Comparisons = Math.Max(1, finders.Sum(Judged)) };
            finders = Array.ConvertAll(finders, finder => finder with { Level = level });
        }

        Emit(frame, finders, Answer);
    }

    private (object, bool) Answer(IntervalFinder finder, DataGroup group)
    {
        string? unit = UnitFor(finder.Statistic, group);
        Sample sample = new(finder.Statistic, group.Data.Numbers!);
        Sample reference = new(finder.Statistic, group.Reference?.Numbers ?? []);
        double? target = _target?.For(finder.Statistic, unit);
        Inference found = Infer(group, () => target switch
        {
            double value => finder.AgainstTarget(sample, value),
            _ when PairsRows => finder.OfPairs(sample, reference),
            _ => finder.OfDifference(sample, reference),
        });
        Side other = target is null ? Side.Of(reference) : new(target, Count: 0);
        Comparison comparison = new(finder.Statistic, finder.Level, Side.Of(sample), other, found)
        {
            Tolerance = _tolerance,
            HigherIsBetter = string.Equals(Better, Higher, StringComparison.OrdinalIgnoreCase),
            Unit = unit,
        };
        return (new SampleComparison(comparison), found.Method == IntervalMethod.None);
    }
}

using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Gets how many items an audit, a survey or a comparison needs.</summary>
/// <remarks>
/// <para>
/// -Tolerable plans an audit, by the exact binomial or hypergeometric chances. -Margin plans the estimate of a share.
/// -Change plans a comparison of two means, as R's power.t.test does, or with -Expected a test of two rates.
/// </para>
/// <para>The result has the Count, and a Statement of what so many items can show.</para>
/// </remarks>
/// <example>
/// <summary>Plan an audit</summary>
/// <code>Get-SampleSize -Tolerable '5%' -Expected '1%'</code>
/// <para>Check 93 items. If at most one fails, you can be 95% sure that under 5% of all do.</para>
/// </example>
/// <example>
/// <summary>Plan an audit of 400 items, to be 90% sure</summary>
/// <code>Get-SampleSize -Tolerable '5%' -PopulationSize 400 -Level '90%'</code>
/// <para>A smaller population, or a lower level, needs fewer.</para>
/// </example>
/// <example>
/// <summary>Plan an A/B test of a rate</summary>
/// <code>Get-SampleSize -Expected '10%' -Change '2%'</code>
/// <para>3,841 on each side tell 10% from 12%.</para>
/// </example>
/// <example>
/// <summary>Plan a survey</summary>
/// <code>Get-SampleSize -Margin '3%'</code>
/// <para>1,068 answers give any share to within 3 percentage points.</para>
/// </example>
/// <example>
/// <summary>Plan a comparison of timings</summary>
/// <code>
/// $timings = Get-RLnorm 30 -Mean 120 -SD 15 -Seed 1
/// Get-SampleSize -Change '5%' -Pilot $timings
/// </code>
/// <para>Gives the timings to take before and after, for an 80% chance of seeing a change of 5% in the mean.</para>
/// </example>
/// <seealso href="Get-Sample"/>
/// <seealso href="Get-ConfidenceInterval"/>
/// <seealso href="Compare-Sample"/>
[Cmdlet(VerbsCommon.Get, "SampleSize", DefaultParameterSetName = nameof(Tolerable))]
[OutputType(typeof(SamplePlan))]
public sealed class GetSampleSizeCommand : FileCmdlet, IFileParameters
{
    /// <summary>The share of failing items that the audit must rule out, as 0.05 or '5%'.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Tolerable))]
    [Share]
    public double Tolerable { get; set; }

    /// <summary>How far the estimate of a share may be off, as 0.03 or '3%' for 3 percentage points.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Margin))]
    [Share]
    public double Margin { get; set; }

    /// <summary>
    /// The share that you expect to find. For an audit the default is 0, so that one failure spoils it. For -Margin it
    /// is 50%, which needs the most items. With -Change it is today's rate.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Tolerable))]
    [Parameter(ParameterSetName = nameof(Margin))]
    [Parameter(ParameterSetName = nameof(Change))]
    [Share]
    public double? Expected { get; set; }

    /// <summary>How many items there are in all. A small population needs a smaller sample.</summary>
    [Parameter(ParameterSetName = nameof(Tolerable))]
    [Parameter(ParameterSetName = nameof(Margin))]
    [Whole]
    public long? PopulationSize { get; set; }

    /// <summary>
    /// The change of the mean to find: a share such as '5%', or an amount such as '20 ms'. For a rate it is in
    /// percentage points, so -Expected '10%' -Change '2%' is from 10% to 12%.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Change))]
    public object? Change { get; set; }

    /// <summary>Values like those that will be compared, or rows or a file that hold them.</summary>
    [Parameter(ParameterSetName = nameof(Change))]
    public object? Pilot { get; set; }

    /// <summary>The column of Pilot that holds the values, or a script block that computes them.</summary>
    [Parameter(ParameterSetName = nameof(Change))]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Property { get; set; }

    /// <summary>The culture that wrote the pilot's numbers, if no value shows what 1,234 means.</summary>
    [Parameter(ParameterSetName = nameof(Change))]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? Culture { get; set; }

    /// <summary>The chance of finding a change of that size, as 0.8 or '80%'. That is the default.</summary>
    [Parameter(ParameterSetName = nameof(Change))]
    [Share]
    public double Power { get; set; } = 0.8;

    /// <summary>How sure the conclusion is to be, as 0.95 or '95%'. That is the default.</summary>
    [Parameter]
    [Alias("Confidence")]
    [Share]
    public double Level { get; set; } = ConfidenceLevel.Default;

    string[]? IFileParameters.Path => InputPath.NamesIn(Pilot);

    string[]? IFileParameters.LiteralPath => null;

    private double RateChange => NumberReader.Share(nameof(Change), Values.Unwrap(Change));

    private protected override void End()
    {
        Guard.NotBoth(nameof(Pilot), Pilot is not null, nameof(Expected), Expected is not null);
        DataFiles? files = DataFiles.From(this, nameof(Pilot));
        ConfidenceLevel level = new(Level);
        Domain.PositiveSize.Check(nameof(PopulationSize), PopulationSize ?? 1);
        WriteObject(ParameterSetName switch
        {
            nameof(Tolerable) => SamplePlanner.ForAudit(Tolerable, Expected ?? 0, PopulationSize, level),
            nameof(Margin) => SamplePlanner.ForShare(Margin, Expected, PopulationSize, level),
            _ when Expected is double rate => SamplePlanner.ForRates(rate, RateChange, Power, level),
            _ when Pilot is null => throw new VariateException(
                ErrorId.MissingParameter,
                "Change needs -Pilot, some values that show the spread, or for a rate -Expected, today's rate."),
            _ => PlanComparison(files ?? Pilot, level),
        });
    }

    private SamplePlan PlanComparison(object? values, ConfidenceLevel level)
    {
        Tolerance change = Tolerance.Read(IntervalCmdlet.AsTyped(Change), nameof(Change));
        FrameReader reader = FrameReader.ForNumbers(this, Property, Culture);
        reader.Add(values);
        SampleData pilot = reader.Finish().Groups[0].Data;
        SampleSize.Require(nameof(Pilot), pilot.Numbers!.Length, 2);
        Moments moments = new(pilot.Numbers);
        if (Guard.Finite("The SD of Pilot", moments.SD) == 0)
        {
            throw SampleSize.Constant(nameof(Pilot), moments.Mean);
        }

        return SamplePlanner.ForChange(change.Amount(moments.Mean, pilot.Unit), moments.SD, pilot.Unit, Power, level);
    }
}

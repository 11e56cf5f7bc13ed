using VariatePS.Commands.Binding;
using VariatePS.Commands.Output;
using VariatePS.Commands.Records;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands;

/// <summary>Tries a model many times, and tells what to expect of each result and what it depends on.</summary>
/// <remarks>
/// <para>
/// The model is a set of columns, as for Get-RandomRecord: distributions and picks for what is uncertain, and script
/// blocks for what follows from them. Each block gets a result, which reads as a plain statement. Its properties are
/// those of Measure-Sample, with P5, P95, StandardError, Blanks, Drivers and Distribution. For a block that gives true
/// or false, Mean is the chance of true. Drivers come from the first 10,000 trials.
/// </para>
/// <para>
/// A trial in which a block gives $null is left out of that block's result. NaN or infinity is an error that shows the
/// trial. A block that gives text has no result.
/// </para>
/// <para>With a seed and the default design, the figures are those of the rows that Get-RandomRecord gives.</para>
/// </remarks>
/// <example>
/// <summary>Estimate a project</summary>
/// <code>
/// Measure-Simulation 1e5 -Seed 1 ([ordered]@{
///     Build = 'Pert(2, 5, 12)'
///     Test  = 'LogNormal(P5=1, P95=8)'
///     Days  = { $_.Build + $_.Test }
///     Late  = { $_.Days -gt 14 }
/// })
/// </code>
/// <para>
/// Tells how many days to expect, the chance of taking over 14, and which task matters most. Pert is a three-point
/// estimate: the least, the likeliest and the most.
/// </para>
/// </example>
/// <example>
/// <summary>Size a pool for all but the worst 1%</summary>
/// <code>
/// $model = @{ Rate = 'Gamma(Mean=200, SD=40)'; Time = 'LogNormal(P50=0.1, P95=0.3)'; Busy = { $_.Rate * $_.Time } }
/// Measure-Simulation 16384 $model -Correlation @{ 'Rate,Time' = 0.5 } -Percentile 99 -Design Sobol
/// </code>
/// <para>Requests slow down as they get more frequent. The Sobol design needs fewer trials for the same error.</para>
/// </example>
/// <example>
/// <summary>Ask more of a result</summary>
/// <code>
/// $cost = Measure-Simulation -Column @{ Hours = 'Pert(10, 20, 60)'; Rate = 80, 120; Cost = { $_.Hours * $_.Rate } }
/// $cost.Drivers
/// Get-Probability $cost.Distribution 4000 -UpperTail
/// </code>
/// <para>Lists what the cost depends on, and gives the chance that it exceeds 4,000.</para>
/// </example>
/// <seealso href="Get-RandomRecord"/>
/// <seealso href="Measure-Sample"/>
[Cmdlet(VerbsDiagnostic.Measure, "Simulation")]
[OutputType(typeof(SimulationResult))]
public sealed class MeasureSimulationCommand : RandomCmdlet
{
    /// <summary>How many trials to run. The default is 10,000. Each result keeps 8 bytes a trial.</summary>
    [Parameter(Position = 0)]
    [Alias("N")]
    [Whole(Advice = "To give the columns without a count, write -Column before them.")]
    public long Count { get; set; } = 10_000;

    /// <summary>
    /// The model, as for Get-RandomRecord: a distribution or its text, an array, a dictionary of weights or a script
    /// block for each name. A block sees the trial's earlier columns in $_.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public object Column { get; set; } = null!;

    /// <summary>
    /// Makes drawn columns move together, as in @{ 'Rate,Time' = 0.5 }. The figure is Spearman's rank correlation, as
    /// for Get-RandomRecord.
    /// </summary>
    [Parameter]
    public object? Correlation { get; set; }

    /// <summary>Percentiles to add to P5 and P95, from 0 to 100. Each becomes a property, such as P99.</summary>
    [Parameter]
    [PercentileList]
    public double[] Percentile { get; set; } = [];

    /// <summary>
    /// Random, the default, draws each trial on its own. LatinHypercube spreads the trials evenly over each drawn
    /// column, and Sobol over their combinations too, so that fewer trials give the same error. Sobol does best when
    /// Count is a power of two. Draws inside blocks stay random.
    /// </summary>
    [Parameter]
    [ValidateSet(
        nameof(SimulationDesign.Random), nameof(SimulationDesign.Sobol), nameof(SimulationDesign.LatinHypercube))]
    public string Design { get; set; } = nameof(SimulationDesign.Random);

    private protected override void Begin()
    {
        base.Begin();
        Guard.AtLeast(nameof(Count), Count, 2);
        Percentiles.Check(Percentile);
    }

    private protected override void Process()
    {
        EvenDesign? design = CreateDesign(Guard.ArrayLength(nameof(Count), Count));
        RowMaker maker = new(new TableRequest(Column, Count, Correlation) { Design = design }, this, ActiveGenerator);
        TablePlan plan = maker.FinishedPlan(Source);
        IReadOnlyList<Column> columns = maker.BlocksMayChangeRows ? maker.ShownColumns : maker.Columns;
        List<ModelColumn> model = SimulationModel.Read(columns);
        if (design is not null)
        {
            CheckDesign(design, model);
        }

        int bytesPerTrial = sizeof(double) * model.FindAll(column => column.IsComputed).Count;
        Simulation simulation = new(model, Guard.ArrayLength(nameof(Count), Count, bytesPerTrial));
        List<SimulationResult> results = simulation.Run(plan, Source, design?.Replicates, Percentile);
        foreach (ResultColumn column in simulation.Unmeasured)
        {
            ReportUnmeasured(column, SimulationModel.IsRead(column.Name, columns), isFatal: results.Count == 0);
        }

        results.ForEach(result => WriteObject(WithAskedProperties(result)));
    }

    private static object WithAskedProperties(SimulationResult result)
    {
        List<PSNoteProperty> extras = [];
        foreach ((double percent, double? value) in result.Percentiles)
        {
            string name = "P" + Show.Number(percent);
            if (percent is not (5 or 95) && !extras.Exists(extra => extra.Name == name))
            {
                extras.Add(new PSNoteProperty(name, value));
            }
        }

        extras.AddRange(result.Unit is null ? [] : [new("Unit", result.Unit)]);
        return extras.Count == 0 ? result : ExtraProperties.Append(result, extras);
    }

    private EvenDesign? CreateDesign(int trials)
    {
        if (Design.Equals(nameof(SimulationDesign.Random), StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        bool isSobol = Design.Equals(nameof(SimulationDesign.Sobol), StringComparison.OrdinalIgnoreCase);
        return new EvenDesign(isSobol ? SimulationDesign.Sobol : SimulationDesign.LatinHypercube, trials);
    }

    private void CheckDesign(EvenDesign design, List<ModelColumn> model)
    {
        if (model.Find(column => column.HasMemory) is ModelColumn series)
        {
            throw new VariateException(
                ErrorId.ConflictingParameters,
                $"Design must be Random when a column reads $PreviousRow, as {Show.Value(series.Name)} does, but it "
                    + $"is {Design}. Under that design, one trial does not follow another at random.",
                Design);
        }

        if (design.SpreadNames.Count == 0)
        {
            WriteWarning(
                $"Design {Design} has no column to spread, so the trials are random. Draws inside blocks are not "
                    + "spread: give each a column of its own, such as Load = 'Normal(50, 10)'.");
            return;
        }

        WriteVerbose($"Design {Design} spreads {Show.List(design.SpreadNames)}. Any other draws are random.");
    }

    private void ReportUnmeasured(ResultColumn column, bool isRead, bool isFatal)
    {
        string fact = $"Column {Show.Value(column.Name)} has no result, because it gives "
            + $"{Show.Value(column.FirstOther)} and not a number.";
        string advice = column.FirstOther is string
            ? $" For its chance, add a column such as {{ $_.{column.Name} -eq {Show.Value(column.FirstOther)} }}."
            : " Make its block return one number, a time span, or true or false.";
        if (isFatal)
        {
            throw new VariateException(ErrorId.InvalidColumn, fact + advice, column.Name);
        }

        if (isRead)
        {
            WriteVerbose(fact);
        }
        else
        {
            WriteWarning(fact + advice);
        }
    }
}

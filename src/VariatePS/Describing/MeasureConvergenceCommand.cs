using System.Globalization;

namespace VariatePS.Commands;

/// <summary>Shows how the mean and SD settle as a sample grows.</summary>
/// <remarks>
/// <para>
/// It draws Count values, and notes their running mean and SD after every Step. With Replicate it does so many times
/// over, and gives the averages and how much they vary. The draws are not kept, so a large study takes little memory.
/// </para>
/// <para>Given data, it follows those instead of drawing, and Distribution only supplies TrueMean and TrueSD.</para>
/// </remarks>
/// <example>
/// <summary>Follow one sample</summary>
/// <code>Measure-Convergence 'Exponential(2)' -Count 10000 -Step 1000 -Seed 1</code>
/// <para>The mean and the SD both close in on 0.5.</para>
/// </example>
/// <example>
/// <summary>See the standard error shrink</summary>
/// <code>Measure-Convergence 'Normal(0, 1)' -Count 400 -Step 100 -Replicate 1000 -Seed 1</code>
/// <para>SDOfMeans halves, from about 0.1 to 0.05, as the size grows four times.</para>
/// </example>
/// <example>
/// <summary>Follow data from anywhere</summary>
/// <code>Get-RNorm 1000 -Method BoxMuller -Seed 1 | Measure-Convergence 'Normal(0, 1)' -Step 250</code>
/// <para>Gives the running mean and SD of the piped values, beside the true ones.</para>
/// </example>
/// <seealso href="Measure-Sample"/>
/// <seealso href="Export-SamplePlot"/>
[Cmdlet(VerbsDiagnostic.Measure, "Convergence")]
[OutputType(typeof(ConvergenceRow))]
public sealed class MeasureConvergenceCommand : RandomFileCmdlet
{
    private const int DefaultCount = 10_000;

    private static readonly string[] DrawingParameters =
        [nameof(Seed), nameof(Engine), nameof(Stream), nameof(Generator), nameof(Method)];

    private RowCollector? _rows;
    private DataFiles? _files;

    /// <summary>What to draw from: an object from New-Distribution, or text such as 'Normal(170, 10)'.</summary>
    [Parameter(Position = 0)]
    [DistributionArgument]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution? Distribution { get; set; }

    /// <summary>The size that each replicate grows to. The default is 10,000, or as much as the data allow.</summary>
    [Parameter(Position = 1)]
    [Alias("N")]
    [Whole]
    public long? Count { get; set; }

    /// <summary>
    /// How many values lie between rows. The default is a hundredth of Count. The last row is always at Count.
    /// </summary>
    [Parameter]
    [Whole]
    public long? Step { get; set; }

    /// <summary>
    /// How many samples to draw, or to cut the data into. The default is 1; SDOfMeans and SDOfSDs need 2 or more.
    /// </summary>
    [Parameter]
    [Whole]
    public long Replicate { get; set; } = 1;

    /// <summary>
    /// Default is the distribution's own sampler. Inversion is its quantile function at one uniform a draw.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(DrawMethod.Default), nameof(DrawMethod.Inversion))]
    public string Method { get; set; } = nameof(DrawMethod.Default);

    /// <summary>Data to follow in place of draws: piped in, or passed as a whole array.</summary>
    [Parameter(ValueFromPipeline = true)]
    public object? InputObject { get; set; }

    /// <summary>
    /// Which values to read from each object of the data: a property's name, or a script block of $_.
    /// </summary>
    [Parameter]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Property { get; set; }

    /// <summary>The culture that wrote numbers given as text, such as de-DE.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? Culture { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _files = DataFiles.From(this);
        bool hasObjects = MyInvocation.ExpectingInput || MyInvocation.BoundParameters.ContainsKey(nameof(InputObject));
        Guard.NotBoth(nameof(Path), _files is not null, nameof(InputObject), hasObjects);
        if (hasObjects || _files is not null)
        {
            string data = hasObjects ? nameof(InputObject) : nameof(Path);
            foreach (string name in DrawingParameters)
            {
                Guard.NotBoth(data, true, name, MyInvocation.BoundParameters.ContainsKey(name));
            }

            _rows = new(Property, Culture);
        }
        else if (Distribution is null)
        {
            throw new VariateException(
                ErrorId.MissingParameter,
                "Give a Distribution to draw from, such as 'Normal(170, 10)', or pipe in data.");
        }
    }

    private protected override void Process()
    {
        if (Values.Unwrap(InputObject) is Distribution piped)
        {
            throw Guard.Broken(nameof(InputObject), "data (pass a distribution as -Distribution)", piped);
        }

        if (_files is not null)
        {
            _rows!.AddFiles(_files);
        }
        else
        {
            _rows?.Add(InputObject);
        }
    }

    private protected override void End()
    {
        UnivariateDistribution? distribution = Distribution is null
            ? null
            : DistributionArgumentAttribute.Univariate(Distribution);
        if (_rows is null)
        {
            bool byInversion = Spelling.IsOneOf(Method, nameof(DrawMethod.Inversion), []);
            DrawMethod method = byInversion ? DrawMethod.Inversion : DrawMethod.Default;
            ConvergenceRow[] rows =
                Convergence.Simulate(distribution!, method, Source, Count ?? DefaultCount, Step, Replicate);
            WriteObject(rows, enumerateCollection: true);
            return;
        }

        SampleData data = _rows.FinishData(WriteWarning);
        foreach (ConvergenceRow row in Convergence.Of(data.Numbers!, distribution, Count, Step, Replicate))
        {
            WriteObject(data.Unit is null ? row : ExtraProperties.Append(row, ExtraProperties.Unit(data.Unit)));
        }
    }
}

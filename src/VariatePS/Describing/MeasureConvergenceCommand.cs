using VariatePS.Commands.Binding;
using VariatePS.Commands.Describing;
using VariatePS.Commands.Generators;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Statistics;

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
public sealed class MeasureConvergenceCommand : RandomDataCmdlet
{
    private const int DefaultCount = 10_000;

    private static readonly string[] DrawingParameters =
        [nameof(Seed), nameof(Engine), nameof(Stream), nameof(Generator), nameof(Method)];

    private GeneratorChoice? _choice;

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

    // These two are declared again without their positions, which Distribution and Count have here.

    /// <summary>Data to follow in place of draws: piped in, or passed as a whole array.</summary>
    [Parameter(ValueFromPipeline = true)]
    public new object? InputObject { get => base.InputObject; set => base.InputObject = value; }

    /// <summary>Which values to read from each row of the data: a property's name, or a script block of $_.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public new object? Property { get => base.Property; set => base.Property = value; }

    private protected override bool NeedsOrder => true;

    private protected override bool KeepsViews => true;

    private UnivariateDistribution? Univariate =>
        Distribution is null ? null : DistributionArgumentAttribute.Univariate(Distribution);

    private protected override void Begin()
    {
        base.Begin();
        if (HasInput)
        {
            string data = InputPaths.Length > 0 ? nameof(Path) : nameof(InputObject);
            foreach (string name in DrawingParameters)
            {
                Guard.NotBoth(data, true, name, MyInvocation.BoundParameters.ContainsKey(name));
            }
        }
        else if (Distribution is null || (Where ?? GroupBy ?? (object?)Every) is not null)
        {
            throw new VariateException(
                ErrorId.MissingParameter,
                "Give a Distribution alone to draw from, such as 'Normal(170, 10)', or pipe in data.");
        }
        else
        {
            _choice = new(this);
            _choice.RefuseSharedSeed();
        }
    }

    private protected override void Process()
    {
        if (Values.Unwrap(InputObject) is Distribution piped)
        {
            throw Guard.Broken(nameof(InputObject), "data (pass a distribution as -Distribution)", piped);
        }

        base.Process();
    }

    private protected override void End()
    {
        if (_choice is null)
        {
            base.End();
            return;
        }

        bool byInversion = Spelling.IsOneOf(Method, nameof(DrawMethod.Inversion), []);
        DrawMethod method = byInversion ? DrawMethod.Inversion : DrawMethod.Default;
        RandomSource source = _choice.Generator.Source;
        ConvergenceRow[] rows =
            Convergence.Simulate(Univariate!, method, source, Count ?? DefaultCount, Step, Replicate);
        WriteObject(rows, enumerateCollection: true);
    }

    private protected override void Write(Frame frame) => Emit(frame, group =>
    {
        string heading = ViewNames.HeadingOf(group, frame);
        return Convergence.Of(group.Data.Numbers!, Univariate, Count, Step, Replicate)
            .Select(row => ViewNames.WithHeading(new(row), heading));
    });
}

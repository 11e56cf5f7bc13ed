using VariatePS.Commands.Binding;
using VariatePS.Commands.Defining;
using VariatePS.Commands.Input;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>Makes a distribution from a name, a formula, a table, data or other distributions.</summary>
/// <remarks>
/// <para>
/// The result works wherever -Distribution is asked for, as in Get-Variate, Get-Probability and Test-Distribution. It
/// never changes, so make it once and draw often.
/// </para>
/// <para>
/// A density or a CDF is inverted numerically, and a draw then costs one uniform and a table look-up. InversionError is
/// the largest |F(x) - u| found, and is 1e-10 or less unless the function's own digits or the spacing of doubles forbid
/// it.
/// </para>
/// <para>
/// A script block takes its argument as $_, param($x) or $args[0]. Its variables are captured when the distribution is
/// made.
/// </para>
/// </remarks>
/// <example>
/// <summary>Draw from a density</summary>
/// <code>$d = New-Distribution -Density { [math]::Pow(6 - $_, 2) } -Min 1 -Max 5
/// Get-Variate 3 $d -Seed 2021</code>
/// <para>The density need not integrate to 1. The object also has Mean, SD, Cdf(x) and Quantile(p).</para>
/// </example>
/// <example>
/// <summary>Truncate a named distribution</summary>
/// <code>New-Distribution 'Normal(100, 25)' -Min 0 -Max 120 | Get-Variate 5</code>
/// <para>The bounds are in the data's units, and may lie far out in a tail.</para>
/// </example>
/// <example>
/// <summary>Pick from a table</summary>
/// <code>New-Distribution -Value 'GET', 'POST', 'DELETE' -Weight 80, 15, 5 | Get-Variate 10</code>
/// <para>The values may be any objects, and the weights need not add up to 1.</para>
/// </example>
/// <example>
/// <summary>Mix distributions</summary>
/// <code>$latency = New-Distribution -Mixture 'Gamma(4, Scale=5)', 'LogNormal(6, 0.5)' -Weight 0.95, 0.05
/// Get-Quantile $latency 0.99</code>
/// <para>Most requests hit the cache, and one in twenty does not.</para>
/// </example>
/// <example>
/// <summary>Use accept-reject</summary>
/// <code>$d = New-Distribution -Density { [math]::Exp(-$_ * $_ / 2) } -Proposal 'Cauchy(0, 1)'
/// $d | Select-Object Bound, AcceptanceRate</code>
/// <para>The bound is found by a search, and checked again on every try.</para>
/// </example>
/// <example>
/// <summary>Draw values like those observed</summary>
/// <code>12, 15, 15.5, 21, 48 | New-Distribution -Interpolate | Get-Variate 5</code>
/// <para>Without -Interpolate, only the observed values are drawn.</para>
/// </example>
/// <example>
/// <summary>Draw values like those in a file</summary>
/// <code>$file = Join-Path ([IO.Path]::GetTempPath()) 'requests.csv'
/// 'Server,Ms', 'web1,12', 'web2,15', 'web1,48' | Set-Content $file
/// New-Distribution -Path $file -Property Ms | Get-Variate 5
/// Remove-Item $file</code>
/// <para>The column is read straight from the file, which may also be a log, JSON or a workbook.</para>
/// </example>
/// <seealso href="Get-Variate"/>
/// <seealso href="Get-Probability"/>
[Cmdlet(VerbsCommon.New, "Distribution", DefaultParameterSetName = nameof(Distribution))]
[OutputType(typeof(UnivariateDistribution), typeof(MultivariateNormal), typeof(Distribution))]
public sealed partial class NewDistributionCommand : FileCmdlet, IFileParameters
{
    /// <summary>Text such as 'Normal(170, 10)', or a distribution to truncate.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Distribution))]
    [DistributionArgument]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution? Distribution { get; set; }

    /// <summary>
    /// The quantile function: a formula that rises with u, for u between 0 and 1. Each draw calls it once.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Quantile))]
    public ScriptBlock? Quantile { get; set; }

    /// <summary>The cumulative distribution function, P(X &lt;= x). It may jump.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Cdf))]
    public ScriptBlock? Cdf { get; set; }

    /// <summary>The density, or any multiple of it.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Density))]
    public ScriptBlock? Density { get; set; }

    /// <summary>The probability of each whole number from Min on, or any multiple of it.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Mass))]
    public ScriptBlock? Mass { get; set; }

    /// <summary>
    /// The values of a table, which may be any objects; or a dictionary of values and their weights, such as @{ GET =
    /// 80; POST = 20 }.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Value))]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public object? Value { get; set; }

    /// <summary>The distributions to mix, as objects or text.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Mixture))]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public object[]? Mixture { get; set; }

    /// <summary>The mean of a multivariate normal. The default is all zeros.</summary>
    [Parameter(ParameterSetName = nameof(Sigma))]
    [RealList]
    public double[]? Mean { get; set; }

    /// <summary>
    /// The covariance of a multivariate normal, as rows such as (4, 1.2), (1.2, 1) or as a [double[,]].
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Sigma))]
    [Alias("Covariance")]
    [Matrix]
    public double[][]? Sigma { get; set; }

    /// <summary>
    /// The smallest value that may be drawn. It truncates any distribution of numbers. The default is no bound, but
    /// -Mass needs one.
    /// </summary>
    [Parameter]
    [Real]
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>The largest value that may be drawn. The default is no bound.</summary>
    [Parameter]
    [Real]
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>
    /// The places of peaks that are too narrow to be found. The numbers written in the script block are tried anyway.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Density))]
    [Parameter(ParameterSetName = nameof(Mass))]
    [RealList]
    public double[] Center { get; set; } = [];

    /// <summary>
    /// How to draw from a density. The default is Inversion, or Rejection if -Proposal or -Bound is given.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Density))]
    [ValidateSet(BlockDistributions.Inversion, BlockDistributions.Rejection)]
    public string? Method { get; set; }

    /// <summary>
    /// The distribution that gives accept-reject its candidates. The default is the uniform from Min to Max.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Density))]
    [DistributionArgument]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution? Proposal { get; set; }

    /// <summary>
    /// For accept-reject, a ceiling on the density, or with -Proposal on the density over the proposal's. The default
    /// is found by a search.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Density))]
    [Real]
    public double? Bound { get; set; }

    /// <summary>
    /// A weight for each value or each distribution of a mixture. They need not add up to 1. The default is equal
    /// weights.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Value))]
    [Parameter(ParameterSetName = nameof(Mixture))]
    [RealList]
    public double[]? Weight { get; set; }

    private protected override void End()
    {
        Guard.Ordered(nameof(Min), Min, nameof(Max), Max);
        if (ParameterSetName is nameof(Data) or nameof(Path) or nameof(LiteralPath))
        {
            WriteFromData();
            return;
        }

        BlockDistributions blocks = new(this, Min, Max, Center);
        Distribution made = ParameterSetName switch
        {
            nameof(Density) => blocks.FromDensity(Density!, Method, Proposal, Bound),
            nameof(Cdf) => blocks.FromCdf(Cdf!),
            nameof(Mass) => blocks.FromMass(Mass!, hasMin: MyInvocation.BoundParameters.ContainsKey(nameof(Min))),
            nameof(Quantile) => blocks.FromQuantile(Quantile!),
            nameof(Value) => Truncate(TableValues.ToTable(Value, Weight)),
            nameof(Mixture) => Truncate(MixtureDistribution.Create(Array.ConvertAll(Mixture!, Component), Weight)),
            nameof(Sigma) => Truncate(new MultivariateNormal(Mean ?? new double[Sigma!.Length], Sigma!)),
            _ => Truncate(FitArgument.Of(Distribution)?.ForDrawing() ?? Distribution!),
        };
        if (made is UnivariateDistribution { Caveat: string caveat })
        {
            WriteWarning(caveat);
        }

        WriteObject(made);
    }

    private static Distribution Component(object value)
    {
        const string Rule = "a distribution, or text such as 'Normal(170, 10)'";
        return DistributionArgumentAttribute.TryRead(value)
            ?? throw Guard.Broken("Each item of Mixture", Rule, Values.Unwrap(value));
    }

    private Distribution Truncate(Distribution whole)
    {
        if (whole is UnivariateDistribution numbers)
        {
            return Truncation.Of(numbers, Min, Max);
        }

        if (!double.IsNegativeInfinity(Min) || !double.IsPositiveInfinity(Max))
        {
            const string Subject = "A distribution with -Min or -Max";
            throw Guard.Broken(Subject, "one of single numbers", whole, ErrorId.UnsupportedDistribution);
        }

        return whole;
    }
}

using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Fitting;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Tests whether a sample fits a distribution or a family of them, or matches another sample.</summary>
/// <remarks>
/// <para>
/// A bare name, such as Normal, means any member of that family. Its parameters are fitted, and the test allows for
/// that: Shapiro-Wilk for Normal and LogNormal up to 5,000 values, and otherwise a simulated Anderson-Darling test.
/// </para>
/// <para>
/// With parameters, a continuous distribution gets the Kolmogorov-Smirnov and Anderson-Darling tests, and a discrete
/// one the chi-square test. Rounded values are allowed for. Two samples get the Kolmogorov-Smirnov test, or the
/// chi-square test if they hold categories or a few numbers that repeat, such as status codes.
/// </para>
/// </remarks>
/// <example>
/// <summary>Check draws against their distribution</summary>
/// <code>Get-RNorm 1000 170 10 -Seed 1 | Test-Distribution 'Normal(170, 10)'</code>
/// <para>Passes. The result lists each test with its own p-value.</para>
/// </example>
/// <example>
/// <summary>Catch a wrong parameter</summary>
/// <code>Get-RExp 1000 -Rate 2 -Seed 1 | Test-Distribution 'Exponential(Scale=2)' -Quiet</code>
/// <para>Returns False: a rate of 2 is a scale of 0.5.</para>
/// </example>
/// <example>
/// <summary>Ask whether data are normal, whatever their mean and SD</summary>
/// <code>Get-RLnorm 100 4 0.5 -Seed 1 | Test-Distribution Normal</code>
/// <para>Fails, because the values are skewed. Against LogNormal they pass.</para>
/// </example>
/// <example>
/// <summary>Compare two samples</summary>
/// <code>Get-RExp 1000 -Method Inversion -Seed 1 | Test-Distribution -Reference (Get-RExp 1000 -Seed 2)</code>
/// <para>Two ways of drawing exponentials cannot be told apart.</para>
/// </example>
/// <example>
/// <summary>Test first digits against Benford's law</summary>
/// <code>
/// $benford = New-Distribution -Value (1..9) -Weight (1..9 | ForEach-Object { [math]::Log10(1 + 1 / $_) })
/// $amounts = Get-RLnorm 1000 5 2 -Seed 1
/// $amounts | Test-Distribution $benford { [int] "$($_.ToString('E')[0])" }
/// </code>
/// <para>Amounts that span several powers of ten begin with 1 about 30% of the time.</para>
/// </example>
/// <example>
/// <summary>Check counts against expected shares</summary>
/// <code>
/// $peas = 'Kind,Count', 'round,5474', 'wrinkled,1850' | ConvertFrom-Csv
/// $peas | Test-Distribution @{ round = 3; wrinkled = 1 } Kind -Frequency Count
/// </code>
/// <para>Passes: Mendel's peas fit 3 to 1.</para>
/// </example>
/// <seealso href="Find-Distribution"/>
/// <seealso href="Test-Uniformity"/>
/// <seealso href="Get-Histogram"/>
/// <seealso href="New-Distribution"/>
[Cmdlet(VerbsDiagnostic.Test, "Distribution", DefaultParameterSetName = nameof(Distribution))]
[OutputType(typeof(TestResult), typeof(bool))]
public sealed class TestDistributionCommand : TestCmdlet
{
    private CategoryShares? _shares;
    private Estimator? _estimator;
    private UnivariateDistribution? _fitted;

    /// <summary>
    /// A family such as Normal, text such as 'Normal(170, 10)', a dictionary of values and their shares, or an object
    /// from New-Distribution.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Distribution))]
    [DistributionOrFamily]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution? Distribution { get; set; }

    /// <summary>
    /// A family, such as Normal, whose parameters are fitted to the data. The result then has the fitted Distribution.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Family))]
    [ArgumentCompleter(typeof(FamilyCompleter))]
    public string? Family { get; set; }

    /// <summary>
    /// The other sample: values, rows or a file that are read as the data are, or a block that is true for those rows
    /// of the data, such as { $_.Build -eq 'old' }.
    /// </summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Reference))]
    public object? Reference { get; set; }

    /// <summary>
    /// Reads every value of both samples as a category, even one that looks like a number, such as a status code.
    /// </summary>
    [Parameter(ParameterSetName = nameof(Reference))]
    public SwitchParameter AsCategory { get; set; }

    private protected override DataKind Accepts => DataKinds.For(
        AsCategory || _shares is not null, needsNumbers: Distribution is not null || Family is not null);

    private protected override string[]? KnownCategories => _shares?.Names;

    private protected override object? ReferenceData => Reference;

    private protected override PSNoteProperty[] Extras =>
        _estimator is null ? [] : [new(nameof(Distribution), _fitted)];

    private protected override void Begin()
    {
        _estimator = Family is null ? (Distribution as WholeFamily)?.Estimator : Estimators.Find(Family);
        _shares = CategoryShares.From(Distribution);
        if (Distribution is not (null or WholeFamily) && _shares is null)
        {
            DistributionArgumentAttribute.Univariate(Distribution);
        }

        base.Begin();
    }

    private protected override TestResult Test(DataGroup group, double alpha)
    {
        if (group.Data.Categories is { } categories)
        {
            return _shares is null
                ? GoodnessOfFit.Compare(categories, group.Reference!.Value.Categories!, alpha)
                : GoodnessOfFit.Test(categories, _shares, Distribution!.ToString(), alpha);
        }

        double[] sorted = Sorting.Sort(group.Data.Numbers!);
        if (group.Reference is { } reference)
        {
            return GoodnessOfFit.Compare(sorted, Sorting.SortedCopy(reference.Numbers!), alpha);
        }

        if ((_estimator ?? FamilyFittedTo(sorted)) is not { } estimator)
        {
            return GoodnessOfFit.Test(sorted, (UnivariateDistribution)Distribution!, alpha);
        }

        (TestResult result, _fitted) = FamilyTest.Run(sorted, estimator, alpha);
        return result;
    }

    /// <summary>A fit would pass too easily against the very data that it was fitted to.</summary>
    private Estimator? FamilyFittedTo(double[] sorted) =>
        FitArgument.Of(Distribution)?.Original is { } fit && fit.Source.Sorted.SequenceEqual(sorted)
            ? Estimators.Find(fit.Family)
            : null;
}

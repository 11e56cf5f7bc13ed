namespace VariatePS.Commands;

/// <summary>Tests whether a sample fits a distribution or a family of them, or matches another sample.</summary>
/// <remarks>
/// <para>
/// A continuous distribution gets the Kolmogorov-Smirnov and Anderson-Darling tests. A discrete one gets the chi-square
/// test, with sparse cells pooled and the tails kept, and a second test for what the pooling could hide. Two samples
/// get the Kolmogorov-Smirnov test, with ties allowed, or the chi-square test if they hold categories.
/// </para>
/// <para>
/// The distribution must be chosen without looking at the data: with parameters taken from the same sample, the tests
/// pass too easily. Use -Family then. It fits the parameters and allows for that, by the Shapiro-Wilk test for Normal
/// and LogNormal up to 5,000 values, and otherwise by simulating the Anderson-Darling test.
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
/// <code>Get-RLnorm 100 4 0.5 -Seed 1 | Test-Distribution -Family Normal</code>
/// <para>Fails, because the values are skewed. With -Family LogNormal they pass.</para>
/// </example>
/// <example>
/// <summary>Compare two samples</summary>
/// <code>Get-RExp 1000 -Method Inversion -Seed 1 | Test-Distribution -Reference (Get-RExp 1000 -Seed 2)</code>
/// <para>Two ways of drawing exponentials cannot be told apart.</para>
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

    /// <summary>An object from New-Distribution, or text such as 'Normal(170, 10)'.</summary>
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

    /// <summary>The other sample: values, or objects that are read by the same Property.</summary>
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

    private protected override TestResult Test(SampleData data) =>
        data.Categories is { } categories ? TestCategories(categories) : TestNumbers(Sorting.Sort(data.Numbers!));

    private TestResult TestCategories(CategoryCounts categories)
    {
        if (_shares is not null)
        {
            return GoodnessOfFit.Test(categories, _shares, Distribution!.ToString(), Alpha);
        }

        SampleData reference = ReadOther(nameof(Reference), Reference, DataKind.Categories);
        return GoodnessOfFit.Compare(categories, reference.Categories!, Alpha);
    }

    private TestResult TestNumbers(double[] sorted)
    {
        if (_estimator is not null)
        {
            (TestResult result, _fitted) = FamilyTest.Run(sorted, _estimator, Alpha);
            return result;
        }

        if (Distribution is UnivariateDistribution distribution)
        {
            return GoodnessOfFit.Test(sorted, distribution, Alpha);
        }

        SampleData reference = ReadOther(nameof(Reference), Reference, DataKind.Numbers);
        return GoodnessOfFit.Compare(sorted, Sorting.Sort(reference.Numbers!), Alpha);
    }
}

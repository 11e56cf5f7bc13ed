using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Tests whether numbers or categories are all equally likely.</summary>
/// <remarks>
/// <para>
/// Reals get the Kolmogorov-Smirnov and chi-square tests on Min to Max. Whole numbers and text get the chi-square test
/// for equal shares.
/// </para>
/// <para>
/// The order of the values plays no part: Test-Independence checks that. A value outside the bounds or categories that
/// you give fails the data.
/// </para>
/// <para>With -Frequency and no -Property, each row is a category of its own, with that count.</para>
/// </remarks>
/// <example>
/// <summary>Check a generator's output</summary>
/// <code>Test-Uniformity (Get-RUnif 100000 -AsArray -Seed 1)</code>
/// <para>Tests against the default range, 0 to 1. Passing an array is much faster than piping it.</para>
/// </example>
/// <example>
/// <summary>Check a die</summary>
/// <code>Get-RInt 600 1 5 -Seed 1 | Test-Uniformity -Min 1 -Max 6</code>
/// <para>
/// Fails, because the six never comes up. Without -Min and -Max the range would be the one observed, 1 to 5.
/// </para>
/// </example>
/// <example>
/// <summary>Check that a load balancer uses every server</summary>
/// <code>
/// $requests = Get-RInt 300 1 3 -Seed 1 | ForEach-Object { [pscustomobject]@{ Server = "web$_" } }
/// if (-not ($requests | Test-Uniformity Server -Category web1, web2, web3, web4 -Quiet)) { 'The load is uneven.' }
/// </code>
/// <para>-Category makes web4 count although it was never seen.</para>
/// </example>
/// <example>
/// <summary>Check counts that you have already</summary>
/// <code>310, 295, 402 | Test-Uniformity -Frequency { $_ }</code>
/// <para>Fails, as R's chisq.test does: the third server gets too many requests.</para>
/// </example>
/// <seealso href="Test-Distribution"/>
/// <seealso href="Test-Independence"/>
/// <seealso href="Get-Histogram"/>
[Cmdlet(VerbsDiagnostic.Test, "Uniformity")]
[OutputType(typeof(TestResult), typeof(bool))]
public sealed class TestUniformityCommand : TestCmdlet
{
    private string[]? _categories;
    private bool _readsCounts;

    /// <summary>
    /// The lower end of the range. The default is 0 for reals, and the smallest value for whole numbers.
    /// </summary>
    [Parameter]
    [Real]
    public double? Min { get; set; }

    /// <summary>
    /// The upper end of the range, which is included. The default is 1 for reals, and the largest value for whole
    /// numbers.
    /// </summary>
    [Parameter]
    [Real]
    public double? Max { get; set; }

    /// <summary>
    /// All the categories that should occur, so that one never seen counts. The default is those in the data.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? Category { get; set; }

    /// <summary>Reads every value as a category, even one that looks like a number, such as a status code.</summary>
    [Parameter]
    public SwitchParameter AsCategory { get; set; }

    private protected override DataKind Accepts =>
        DataKinds.For(AsCategory || Category is not null, HasBound || _readsCounts);

    private protected override string[]? KnownCategories => _categories;

    private bool HasBound => Min is not null || Max is not null;

    private protected override void Begin()
    {
        string bound = Min is null ? nameof(Max) : nameof(Min);
        string categories = Category is null ? nameof(AsCategory) : nameof(Category);
        Guard.NotBoth(bound, HasBound, categories, Accepts == DataKind.Categories);
        Uniformity.CheckBounds(Min, Max);
        if (Category is not null)
        {
            string[] names = Array.ConvertAll(Category, item => CategoryCounts.NameOf(Values.Unwrap(item)));
            _categories = Uniformity.CheckCategories(names);
        }

        if (Frequency is not null && Accepts == DataKind.NumbersOrCategories)
        {
            ReadCountsIfNoProperty();
        }

        base.Begin();
    }

    private protected override TestResult Test(DataGroup group, double alpha)
    {
        if (group.Data.Categories is { } categories)
        {
            return Uniformity.Test(categories, _categories, alpha);
        }

        double[] numbers = group.Data.Numbers!;
        return _readsCounts
            ? Uniformity.OfCounts(numbers, alpha)
            : Uniformity.Test(Sorting.Sort(numbers), Min, Max, alpha);
    }

    /// <summary>With nothing to name the categories, each row is one, and its count is the value to read.</summary>
    private void ReadCountsIfNoProperty()
    {
        if (Property is null)
        {
            (Property, Frequency, _readsCounts) = (Frequency, null, true);
        }
        else if (InputObject is null && Values.AsCollection(Property) is not null)
        {
            // The data came by position, and will change places with this.
            (InputObject, Frequency, _readsCounts) = (Frequency, null, true);
        }
    }
}

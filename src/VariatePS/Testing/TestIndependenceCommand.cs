using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Tests whether two columns are related, or each value to those before it.</summary>
/// <remarks>
/// <para>
/// With -Against, two columns of categories, or of a few numbers that repeat, get the chi-square test of their table.
/// Other numbers get Spearman's rank correlation, or against text the Kruskal-Wallis test, which is a one-way ANOVA on
/// ranks. Passed means that no relation was found, so False says that the two are related.
/// </para>
/// <para>
/// Without it, the order of 10 or more numbers is tested: by Ljung-Box for correlation at several lags, by the runs
/// test for streaks and zigzags, and from 40 values by chi-square on adjacent pairs for patterns of any shape.
/// </para>
/// </remarks>
/// <example>
/// <summary>Ask whether errors depend on the server</summary>
/// <code>
/// $requests = Get-RandomRecord 600 @{ Server = 'web1', 'web2', 'web3'; Status = @{ 200 = 9; 500 = 1 } } -Seed 1
/// $requests | Test-Independence Status -Against Server
/// </code>
/// <para>Passes: every server fails about as often.</para>
/// </example>
/// <example>
/// <summary>Check a generator's output</summary>
/// <code>Get-RUnif 1000 -Seed 1 | Test-Independence</code>
/// <para>Passes all three tests.</para>
/// </example>
/// <example>
/// <summary>Catch values that are uniform but not random</summary>
/// <code>Get-RUnif 1000 -Seed 1 | Sort-Object | Test-Independence -Quiet</code>
/// <para>Returns False. Test-Uniformity would pass the same values, since it ignores their order.</para>
/// </example>
/// <seealso href="Get-Autocorrelation"/>
/// <seealso href="Get-ConfidenceInterval"/>
/// <seealso href="Test-Uniformity"/>
[Cmdlet(VerbsDiagnostic.Test, "Independence")]
[OutputType(typeof(TestResult), typeof(bool))]
public sealed class TestIndependenceCommand : TestCmdlet
{
    /// <summary>
    /// How many lags the Ljung-Box test covers. The default is 10, or a fifth of the number of values if that is less.
    /// </summary>
    [Parameter]
    [Whole]
    public long? MaxLag { get; set; }

    /// <summary>A second column to test Property against: a property's name, or a script block.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Against { get; set; }

    /// <summary>Reads both columns as categories, even numbers with many different values.</summary>
    [Parameter]
    public SwitchParameter AsCategory { get; set; }

    private protected override DataKind Accepts => DataKinds.For(AsCategory, needsNumbers: Against is null);

    private protected override object? AgainstProperty => Against;

    private protected override DataKind AgainstKind => Accepts;

    private protected override bool AcceptsTimes => Against is not null;

    private protected override bool NeedsOrder => Against is null;

    private protected override void Begin()
    {
        Guard.NotBoth(nameof(MaxLag), MaxLag is not null, nameof(Against), Against is not null);
        if (AsCategory && Against is null)
        {
            const string Message = "AsCategory needs -Against. To test the order of categories, give a block such as "
                + "{ $_ -eq 'H' }.";
            throw new VariateException(ErrorId.MissingParameter, Message);
        }

        base.Begin();
    }

    private protected override TestResult Test(DataGroup group, double alpha) => group.Against is { } other
        ? Association.Test(ToVariable(group.Data), ToVariable(other), alpha)
        : Independence.Test(group.Data.Numbers!, MaxLag, alpha);

    private static Variable ToVariable(SampleData data)
    {
        string name = data.Name ?? "Value";
        return data.Numbers is { } numbers ? new(name, numbers) : new(name, data.Codes!);
    }
}

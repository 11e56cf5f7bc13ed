using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Fitting;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Finds the distributions that describe a sample, best first.</summary>
/// <remarks>
/// <para>
/// Each family that suits the data is fitted by maximum likelihood, ranked and tested. A result stands wherever a
/// distribution can, and Get-Variate draws from the first that is piped in. The ranking is by AIC, with a penalty for
/// families that end where the data do.
/// </para>
/// <para>
/// Counts are fitted as counts. Rounding is found and allowed for, so timings in whole milliseconds need no care.
/// The p-values allow for the fitted parameters, are the same on every call, and use none of your random numbers.
/// </para>
/// </remarks>
/// <example>
/// <summary>See what fits</summary>
/// <code>Get-RLnorm 500 4 0.6 -Seed 1 | Find-Distribution | Select-Object -First 3</code>
/// <para>Lists the three best, with LogNormal first.</para>
/// </example>
/// <example>
/// <summary>Draw more values like the data</summary>
/// <code>Get-RPois 200 4 -Seed 1 | Find-Distribution | Get-Variate 5 -Seed 2</code>
/// <para>Draws five counts from the best fit.</para>
/// </example>
/// <example>
/// <summary>Choose among families that you name</summary>
/// <code>$fits = Get-RWeibull 300 1.5 1000 -Seed 1 | Find-Distribution -Family Weibull, Exponential
/// Get-Quantile $fits[0] 0.1</code>
/// <para>Gives the age by which a tenth of the parts have failed.</para>
/// </example>
/// <seealso href="Test-Distribution"/>
/// <seealso href="Get-Variate"/>
/// <seealso href="New-Distribution"/>
[Cmdlet(VerbsCommon.Find, "Distribution")]
[OutputType(typeof(DistributionFit))]
public sealed class FindDistributionCommand : DataCmdlet
{
    private Estimator[]? _named;
    private bool _hasWarned;

    /// <summary>The families to fit, such as Gamma, LogNormal. The default is all that suit the data.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FamilyCompleter))]
    public string[]? Family { get; set; }

    /// <summary>The false-alarm rate: how often the right family fails its test. The default is 0.05.</summary>
    [Parameter]
    [Real]
    public double Alpha { get; set; } = Findings.DefaultAlpha;

    private protected override string[] TableColumns =>
    [
        nameof(DistributionFit.ShortForm),
        nameof(DistributionFit.Verdict),
        nameof(DistributionFit.Score),
        nameof(DistributionFit.MaxError),
        nameof(DistributionFit.Count),
    ];

    private protected override string[] SpareColumns => [nameof(DistributionFit.Score)];

    private protected override void Begin()
    {
        Findings.CheckAlpha(Alpha);
        _named = Family?.Select(Estimators.Find).Distinct().ToArray();
        base.Begin();
    }

    private protected override IEnumerable<object> Analyze(DataGroup group)
    {
        SampleData data = group.Data;
        FittedData source = new(Sorting.Sort(data.Numbers!), data.Name, data.Unit, data.MissingCount);
        FitRanking ranking = new(source, _named, Alpha);
        string place = group.Label is null ? string.Empty : $"In the group {Show.Value(group.Label)}: ";
        ranking.Notes.ForEach(note => WriteVerbose(place + note));

        // Many groups would bury their results under the same warnings.
        Action<string> tell = _hasWarned ? WriteVerbose : WriteWarning;
        ranking.Warnings.ForEach(warning => tell(place + warning));
        _hasWarned |= ranking.Warnings.Count > 0;
        return ranking.Fits;
    }
}

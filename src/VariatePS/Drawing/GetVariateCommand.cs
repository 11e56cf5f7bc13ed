using VariatePS.Catalog;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Commands;

/// <summary>Draws from any distribution.</summary>
/// <remarks>
/// <para>The distribution is text such as 'Gamma(2.5, Scale=3)', or an object from New-Distribution. A named one gives
/// the same values as its own cmdlet.</para>
/// <para>These have no cmdlet of their own: Pert, LogUniform, LogLogistic, Laplace, Gumbel, GEV, GeneralizedPareto,
/// InverseGamma, InverseGaussian and BetaBinomial. Tab completes the names.</para>
/// <para>It also draws test data: Date, DateTime, Bool, Guid, Password, Pattern, IPv4, IPv6, MAC, Url, Word, Sentence,
/// JobTitle, FirstName, LastName, Name, UserName, Email, Phone, Company, Street, City, State, Zip and Country. After
/// any of these or a distribution may come round 2, null 5% and unique.</para>
/// <para>Of the fits that Find-Distribution pipes in, only the first for each data set is drawn from. One that is
/// grossly off is an error.</para>
/// <para>A draw from a multivariate normal is an object with a property for each component, as from Get-RMvNorm.</para>
/// </remarks>
/// <example>
/// <summary>Draw from a distribution given as text</summary>
/// <code>Get-Variate 3 'Normal(170, 10)' -Seed 1</code>
/// <para>Gives the same values as Get-RNorm 3 170 10 -Seed 1.</para>
/// </example>
/// <example>
/// <summary>Draw from several in turn</summary>
/// <code>'Uniform(0, 10)', 'exp(rate=2)' | Get-Variate 2</code>
/// <para>Draws two values from each. R's names work too, in any letter case.</para>
/// </example>
/// <example>
/// <summary>Give what you know</summary>
/// <code>'LogNormal(P50=80, P99=400)', 'Gamma(Mean=8, SD=2)', 'Pert(2, 5, 12)' | Get-Variate</code>
/// <para>Draws a latency from its median and 99th percentile, a service time from its mean and SD, and a task's days
/// from the least, the likeliest and the most.</para>
/// </example>
/// <example>
/// <summary>Draw test data</summary>
/// <code>'Date(2020-01-01, 2024-12-31)', 'Name(de)', 'Integer(1, 49) unique' | Get-Variate 3 -Seed 1</code>
/// <para>Draws three days, three German names and three different numbers.</para>
/// </example>
/// <seealso href="New-Distribution"/>
[Cmdlet(VerbsCommon.Get, "Variate")]
[OutputType(typeof(double), typeof(int), typeof(long), typeof(PSObject))]
public sealed class GetVariateCommand : DistributionCmdlet
{
    private FitArgument? _drawnFit;

    /// <summary>An object from New-Distribution, or text such as 'Normal(170, 10)'.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [DistributionArgument]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution Distribution { get; set; } = null!;

    /// <summary>
    /// For a multivariate normal, a property name for each component. The default is X1, X2 and so on.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public string[]? Name { get; set; }

    private protected override string[]? ComponentNames => Name;

    private protected override (Sampler Sampler, long Count) PlanDraws(RandomEngine engine)
    {
        if (Distribution is TestData { IsUnique: true } data)
        {
            CheckUnique(data);
            return (data.SamplerForOneCall(engine, ChosenMethod), Count);
        }

        long count = Distribution is NamedDistribution && IsRunnerUp() ? 0 : Count;
        return (Distribution.GetSampler(engine, ChosenMethod), count);
    }

    private void CheckUnique(TestData data)
    {
        if (Count != 1)
        {
            return;
        }

        string message = "unique holds among the values of one call, so it does nothing for a single value. "
            + $"Draw them all at once, or make {Show.Value(data.ToString())} a column of its own.";
        if (RunspaceGenerators.Current.Enclosing is not null)
        {
            throw new VariateException(ErrorId.InvalidParameter, message, data);
        }

        WriteWarning(message);
    }

    /// <summary>Of the fits to one data set, only the first is drawn from.</summary>
    private bool IsRunnerUp()
    {
        if (FitArgument.Of(Distribution) is not { } fit)
        {
            return false;
        }

        if (_drawnFit is not null && fit.Follows(_drawnFit))
        {
            return true;
        }

        _drawnFit = fit;
        fit.ForDrawing();
        return false;
    }
}

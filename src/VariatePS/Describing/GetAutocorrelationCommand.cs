using VariatePS.Commands.Binding;
using VariatePS.Commands.Describing;
using VariatePS.Data;

namespace VariatePS.Commands;

/// <summary>Gets the correlation of a series with itself at each lag.</summary>
/// <remarks>
/// <para>
/// This is R's acf, from lag 1. For independent values, about 95% of the correlations lie within plus or minus Bound.
/// </para>
/// <para>At the prompt the rows show as bars, and a star marks those beyond the bound.</para>
/// </remarks>
/// <example>
/// <summary>Look at a generator's output</summary>
/// <code>Get-RUnif 10000 -Seed 1 | Get-Autocorrelation -MaxLag 20</code>
/// <para>About one lag in twenty is beyond the bound by chance.</para>
/// </example>
/// <example>
/// <summary>Find a cycle</summary>
/// <code>1..140 | Get-Autocorrelation { $_ % 7 } | Sort-Object Correlation | Select-Object -Last 1</code>
/// <para>The strongest correlation is at lag 7.</para>
/// </example>
/// <seealso href="Test-Independence"/>
[Cmdlet(VerbsCommon.Get, "Autocorrelation")]
[OutputType(typeof(Autocorrelation))]
public sealed class GetAutocorrelationCommand : DataCmdlet
{
    /// <summary>
    /// The last lag. As in R, the default is 10 log10(n) for n values, and it never goes beyond n - 1.
    /// </summary>
    [Parameter]
    [Whole]
    public long? MaxLag { get; set; }

    private protected override bool NeedsOrder => true;

    private protected override bool KeepsViews => true;

    private protected override string? UnitOf(object result, DataGroup group) => null;

    private protected override void Write(Frame frame) => Emit(frame, group =>
    {
        string heading = ViewNames.HeadingOf(group with { Data = group.Data with { Unit = null } }, frame);
        return Autocorrelation.Of(group.Data.Numbers!, MaxLag)
            .Select(lag => ViewNames.WithHeading(ViewNames.WithBarScale(new(lag), lag.Peak), heading));
    });
}

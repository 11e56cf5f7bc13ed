using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws whole numbers with equal chances, both bounds included.</summary>
/// <remarks>
/// <para>This is R's sample(min:max, n, replace = TRUE), over any Int64 range. Unlike Get-Random, it can return the
/// upper bound.</para>
/// <para>Values can repeat. For distinct ones use Get-Sample -PopulationSize.</para>
/// </remarks>
/// <example>
/// <summary>Roll a die ten times</summary>
/// <code>Get-RInt 10 1 6</code>
/// <para>The count comes first, then the bounds.</para>
/// </example>
/// <example>
/// <summary>Pick a port</summary>
/// <code>Get-RInt -Min 49152 -Max 65535</code>
/// <para>Without a count it draws one value.</para>
/// </example>
/// <seealso href="Get-Sample"/>
/// <seealso href="Get-RUnif"/>
[Cmdlet(VerbsCommon.Get, "RInt")]
[OutputType(typeof(int), typeof(long), typeof(long[]))]
public sealed class GetRIntCommand : FamilyCmdlet
{
    /// <summary>The smallest value.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Alias("Minimum")]
    [Wholes]
    public long[]? Min { get; set; }

    /// <summary>The largest value.</summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipelineByPropertyName = true)]
    [Alias("Maximum")]
    [Wholes]
    public long[]? Max { get; set; }

    private protected override Family Family => IntegerDistribution.Family;

    private protected override Array?[] Arguments => [Min, Max];
}

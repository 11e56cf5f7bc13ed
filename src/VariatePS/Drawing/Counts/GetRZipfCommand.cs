using VariatePS.Commands.Binding;
using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>Draws ranks from Zipf's distribution.</summary>
/// <remarks>
/// <para>The chance of rank k, from 1 to Size, is in proportion to 1 / k^Exponent. A few ranks take most of the draws,
/// as with words, web pages and cache keys.</para>
/// <para>R has no such function. NumPy's zipf has no largest rank.</para>
/// </remarks>
/// <example>
/// <summary>Keys for a cache test</summary>
/// <code>Get-RZipf 10 1e6 | ForEach-Object { "user:$_" }</code>
/// <para>Ten requests among a million keys. Key 1 comes twice as often as key 2.</para>
/// </example>
/// <example>
/// <summary>A steeper fall</summary>
/// <code>Get-RZipf 1000 5 2 -Seed 1 | Group-Object -NoElement</code>
/// <para>With an exponent of 2, rank 1 comes four times as often as rank 2.</para>
/// </example>
/// <seealso href="Get-RPareto"/>
/// <seealso href="Get-RInt"/>
[Cmdlet(VerbsCommon.Get, "RZipf")]
[OutputType(typeof(int), typeof(long), typeof(long[]))]
public sealed class GetRZipfCommand : FamilyCmdlet
{
    /// <summary>The largest rank, from 1 to 9e15.</summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [Wholes]
    public long[]? Size { get; set; }

    /// <summary>How fast the chances fall, 0 or more. At 0 they are equal. The default is 1.</summary>
    [Parameter(Position = 2, ValueFromPipelineByPropertyName = true)]
    [Reals]
    public double[]? Exponent { get; set; }

    private protected override Family Family => ZipfDistribution.Family;

    private protected override Array?[] Arguments => [Size, Exponent];
}

using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;

namespace VariatePS.Commands;

/// <summary>Seeds this runspace's generator, like R's set.seed.</summary>
/// <remarks>
/// <para>Every later VariatePS call with no -Seed or -Generator draws from it, so a whole script repeats.</para>
/// <para>
/// Other runspaces, such as jobs and ForEach-Object -Parallel blocks, never share it, and Get-Random is not affected.
/// </para>
/// </remarks>
/// <example>
/// <summary>Repeat an R session</summary>
/// <code>
/// Set-RandomSeed 2021
/// Get-RNorm 2
/// Get-RUnif 2
/// </code>
/// <para>Gives the values of set.seed(2021); rnorm(2); runif(2).</para>
/// </example>
/// <example>
/// <summary>Seed one shard of a larger job</summary>
/// <code>
/// Set-RandomSeed 2021 -Stream 3
/// Get-RExp 2
/// </code>
/// <para>Stream 3 never overlaps another stream of the same seed.</para>
/// </example>
/// <seealso href="Clear-RandomSeed"/>
/// <seealso href="New-RandomGenerator"/>
[Cmdlet(VerbsCommon.Set, "RandomSeed")]
[OutputType(typeof(void))]
public sealed class SetRandomSeedCommand : EngineCmdlet
{
    /// <summary>A whole number: within 32 bits on the R engine, and within 64 on Fast.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Whole]
    public long Seed { get; set; }

    private protected override void End() =>
        RunspaceGenerators.Current.Reset(RandomGenerator.Create(Seed, Engine, Stream));
}

using VariatePS.Commands.Generators;

namespace VariatePS.Commands;

/// <summary>Undoes Set-RandomSeed.</summary>
/// <remarks>
/// <para>Later calls in this runspace draw from the Fast engine, seeded by the operating system.</para>
/// </remarks>
/// <example>
/// <summary>End the repeatable part of a script</summary>
/// <code>
/// Set-RandomSeed 1
/// Get-RUnif
/// Clear-RandomSeed
/// Get-RUnif
/// </code>
/// <para>The first value is the same on every run, and the second is not.</para>
/// </example>
/// <seealso href="Set-RandomSeed"/>
[Cmdlet(VerbsCommon.Clear, "RandomSeed")]
[OutputType(typeof(void))]
public sealed class ClearRandomSeedCommand : VariateCmdlet
{
    private protected override void End() => RunspaceGenerators.Current.Reset(null);
}

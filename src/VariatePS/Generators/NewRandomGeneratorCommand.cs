using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;

namespace VariatePS.Commands;

/// <summary>Makes a generator to pass to -Generator.</summary>
/// <remarks>
/// <para>
/// It advances with each draw and touches no other state, which suits a function that needs repeatable values of its
/// own.
/// </para>
/// <para>
/// Threads can share one safely, but the order in which they take turns varies. For repeatable parallel work give each
/// its own -Stream.
/// </para>
/// <para>
/// One with a seed can be saved with Export-Clixml, or sent to a job or another machine. The copy goes on exactly where
/// the generator stood, and from then on the two advance separately.
/// </para>
/// </remarks>
/// <example>
/// <summary>Carry one sequence across calls</summary>
/// <code>
/// $generator = New-RandomGenerator 42
/// Get-RNorm 2 -Generator $generator
/// Get-RNorm 2 -Generator $generator
/// </code>
/// <para>Gives the same four values as Get-RNorm 4 -Seed 42.</para>
/// </example>
/// <example>
/// <summary>Stop today and go on tomorrow</summary>
/// <code>
/// $generator = New-RandomGenerator 42
/// Get-RNorm 2 -Generator $generator
/// $generator | Export-Clixml generator.xml
/// Get-RNorm 2 -Generator (Import-Clixml generator.xml)
/// </code>
/// <para>These too are the four values of Get-RNorm 4 -Seed 42.</para>
/// </example>
/// <example>
/// <summary>Draw a lottery</summary>
/// <code>Get-RInt 3 1 1000 -Generator (New-RandomGenerator -Engine Secure)</code>
/// <para>Nobody can predict or repeat these values.</para>
/// </example>
/// <seealso href="Set-RandomSeed"/>
[Cmdlet(VerbsCommon.New, "RandomGenerator")]
[OutputType(typeof(RandomGenerator))]
public sealed class NewRandomGeneratorCommand : EngineCmdlet
{
    /// <summary>
    /// A whole number: within 32 bits on the R engine, and within 64 on Fast. Without one, the operating system
    /// seeds it.
    /// </summary>
    [Parameter(Position = 0)]
    [Whole]
    public long? Seed { get; set; }

    private protected override void End()
    {
        RandomGenerator generator = RandomGenerator.Create(Seed, Engine, Stream);
        PSObject output = PSObject.AsPSObject(generator);
        if (Seed is not null)
        {
            SavedState.Attach(output, generator);
        }

        WriteObject(output);
    }
}

using System.Security;
using VariatePS.Catalog;
using VariatePS.Commands.Binding;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>Makes random passwords.</summary>
/// <remarks>
/// <para>
/// Every password that meets the rules is equally likely. It always draws from the operating system's cryptographic
/// source: it has no seed, and Set-RandomSeed does not affect it. The default has about 122 bits.
/// </para>
/// </remarks>
/// <example>
/// <summary>Make a password</summary>
/// <code>New-RandomPassword</code>
/// <para>It has 20 characters, with at least one capital, small letter, digit and symbol.</para>
/// </example>
/// <example>
/// <summary>Make passwords that are easy to read out</summary>
/// <code>New-RandomPassword 12 -Count 5 -MinDigit 2 -Symbol '' -Exclude '0O1lI'</code>
/// <para>They have no symbols, and none of the characters that look alike.</para>
/// </example>
/// <example>
/// <summary>Make a credential</summary>
/// <code>[pscredential]::new('svc-backup', (New-RandomPassword -AsSecureString))</code>
/// <para>The password is never held in a string.</para>
/// </example>
/// <seealso href="Get-RandomRecord"/>
[Cmdlet(VerbsCommon.New, "RandomPassword")]
[OutputType(typeof(string), typeof(SecureString))]
public sealed class NewRandomPasswordCommand : VariateCmdlet
{
    /// <summary>The number of characters, up to 256. The default is 20.</summary>
    [Parameter(Position = 0)]
    [Whole]
    public long Length { get; set; } = PasswordKind.UsualLength;

    /// <summary>How many passwords to make. The default is 1.</summary>
    [Parameter]
    [Whole]
    public long Count { get; set; } = 1;

    /// <summary>The fewest capitals, A to Z. The default is 1.</summary>
    [Parameter]
    [Whole]
    public long? MinUpper { get; set; }

    /// <summary>The fewest small letters, a to z. The default is 1.</summary>
    [Parameter]
    [Whole]
    public long? MinLower { get; set; }

    /// <summary>The fewest digits. The default is 1.</summary>
    [Parameter]
    [Whole]
    public long? MinDigit { get; set; }

    /// <summary>The fewest symbols. The default is 1. With 0, symbols may still occur.</summary>
    [Parameter]
    [Whole]
    public long? MinSymbol { get; set; }

    /// <summary>The symbols that may occur, or '' for none. The default is !#%*?^_~.</summary>
    [Parameter]
    [ValidateNotNull]
    public string[]? Symbol { get; set; }

    /// <summary>
    /// Characters that must not occur, such as '0O1lI'. Letter case counts. If none of a sort is left, none is
    /// required.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public string[] Exclude { get; set; } = [];

    /// <summary>Gives each password as a read-only SecureString.</summary>
    [Parameter]
    public SwitchParameter AsSecureString { get; set; }

    private protected override void End()
    {
        Guard.AtLeast(nameof(Count), Count, 0);
        string? symbols = Symbol is null ? null : string.Concat(Symbol);
        PasswordKind passwords = new(
            Length,
            CharacterClass.OfPasswords(MinUpper, MinLower, MinDigit, MinSymbol, symbols, string.Concat(Exclude)));
        RandomSource source = RandomGenerator.Create(engine: RandomEngine.Secure).Source;
        for (long done = 0; done < Count; done++)
        {
            LongWork.Tick(done, Count);
            char[] password = passwords.Next(source);
            WriteObject(AsSecureString ? Secure(password) : new string(password));
            Array.Clear(password, 0, password.Length);
        }
    }

    private static SecureString Secure(char[] password)
    {
        SecureString secure = new();
        Array.ForEach(password, secure.AppendChar);
        secure.MakeReadOnly();
        return secure;
    }
}

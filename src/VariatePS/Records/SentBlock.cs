using System.Text.RegularExpressions;
using VariatePS.Foundation;

namespace VariatePS.Commands.Records;

/// <summary>
/// Recognises a script block that has become text, as it does on its way to a job or another machine.
/// </summary>
internal static class SentBlock
{
    // A variable, a static member, a command's name, or a quoted string.
    private const string Code = @"\$[A-Za-z_({]|\]::|^\s*\(*(Get|New|ConvertTo|Invoke|Select)-[A-Za-z]|^\s*['""]";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>What to tell the user, or null if the text does not look like code.</summary>
    public static string? Advice(string text) => Regex.IsMatch(text, Code, AnyCase)
        ? $"{Show.Value(text.Trim())} looks like a script block that has become text, which is never run. "
            + "That happens on the way to a job or another machine, and in JSON. "
            + "Write the block inside the job or remote command, or rebuild it there with [scriptblock]::Create."
        : null;
}

using System.Collections;
using System.Management.Automation.Language;

namespace VariatePS.Commands;

/// <summary>Completes the usual names of encodings.</summary>
public sealed class EncodingCompleter : IArgumentCompleter
{
    private static readonly (string Name, string Meaning)[] Encodings =
    [
        ("utf8", "UTF-8 with no byte order mark"),
        ("utf8BOM", "UTF-8 with a byte order mark, by which Excel knows it"),
        ("unicode", "UTF-16, little-endian"),
        ("bigendianunicode", "UTF-16, big-endian"),
        ("utf32", "UTF-32, little-endian"),
        ("ascii", "The 128 characters of ASCII"),
        ("ansi", "The Windows code page of the current culture"),
        ("oem", "The console code page of Windows, and elsewhere UTF-8"),
        ("latin1", "ISO 8859-1"),
        ("windows-1252", "The Windows code page for Western Europe and the Americas"),
    ];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        string typed = wordToComplete.Trim('\'', '"');
        foreach ((string name, string meaning) in Encodings)
        {
            if (name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            {
                yield return new CompletionResult(name, name, CompletionResultType.ParameterValue, meaning);
            }
        }
    }
}

using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>For a char parameter that parts the cells of a row: the character, or its name.</summary>
internal sealed class DelimiterArgumentAttribute : ArgumentConverterAttribute
{
    protected override object Read(object? value)
    {
        char? delimiter = value switch
        {
            char character => character,
            string { Length: 1 } text => text[0],
            string name => Named(name),
            _ => null,
        };

        if (delimiter is not char found)
        {
            throw Guard.Broken(Subject, "one character, such as ';', or the word tab", value);
        }

        if (found is '"' or '\r' or '\n' or '\0' || char.IsSurrogate(found))
        {
            throw Guard.Broken(Subject, "a character other than a quote, a line break or a null", found.ToString());
        }

        return found;
    }

    /// <summary>In single quotes PowerShell leaves `t as two characters, and other tools write \t.</summary>
    private static char? Named(string name) => name.ToUpperInvariant() switch
    {
        "TAB" or "`T" or @"\T" => '\t',
        "COMMA" => ',',
        "SEMICOLON" => ';',
        "PIPE" => '|',
        "SPACE" => ' ',
        _ => null,
    };
}

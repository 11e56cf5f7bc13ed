using System.Management.Automation.Language;

namespace VariatePS.Commands.Binding;

/// <summary>Matches and quotes the values that Tab offers.</summary>
internal static class Completions
{
    public static bool Fits(string value, string typed) =>
        value.StartsWith(typed.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase);

    /// <summary>A value from a file's header stays text on the command line, whatever it holds.</summary>
    public static CompletionResult Of(string value, string? tooltip = null)
    {
        static bool IsPlain(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '_';
        bool isBareWord = char.IsLetter(value[0]) && value.All(IsPlain);
        string text = isBareWord ? value : $"'{CodeGeneration.EscapeSingleQuotedStringContent(value)}'";
        return new(text, value, CompletionResultType.ParameterValue, tooltip ?? value);
    }
}

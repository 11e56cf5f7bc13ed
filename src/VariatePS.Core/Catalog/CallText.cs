using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>One argument as it was written: its name, if it has one, and its value.</summary>
internal sealed record ArgumentText(string? Name, string Value);

/// <summary>A name and its arguments in brackets, as in "gamma(2.5, scale=3)", before either has a meaning.</summary>
/// <param name="Name">What stands before the bracket.</param>
/// <param name="Arguments">In the order written.</param>
/// <param name="Source">All the text that the user wrote, for messages.</param>
internal sealed record CallText(string Name, ArgumentText[] Arguments, string Source)
{
    /// <param name="call">The part of the source that is the call, trimmed.</param>
    /// <param name="source">All the text.</param>
    public static CallText Parse(string call, string source)
    {
        int open = call.IndexOf('(');
        string name = open < 0 ? call : call.Remove(open).Trim();
        bool hasOnePair = call.LastIndexOf('(') == open && call.IndexOf(')') == call.Length - 1;
        if (!IsName(name) || (open >= 0 && !hasOnePair))
        {
            throw Malformed(source, "a name and its numbers in brackets, such as 'Normal(170, 10)'");
        }

        string list = open < 0 ? string.Empty : call.Substring(open + 1, call.Length - open - 2).Trim();
        return new(name, list.Length == 0 ? [] : Array.ConvertAll(list.Split(','), ParseArgument), source);
    }

    public static VariateException Malformed(string source, string rule) =>
        Guard.Broken("Distribution", rule, source, ErrorId.InvalidDistributionText);

    private static ArgumentText ParseArgument(string text)
    {
        string[] sides = text.Split(['='], 2);
        return sides.Length == 2 ? new(sides[0].Trim(), sides[1].Trim()) : new(null, text.Trim());
    }

    private static bool IsName(string text) => text.Length > 0 && char.IsLetter(text[0]) && text.All(IsPartOfName);

    private static bool IsPartOfName(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '_' or ' ';
}

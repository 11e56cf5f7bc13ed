using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>
/// Reads all that can be drawn from: a distribution or a kind of test data, and then any <see cref="Modifiers"/>.
/// </summary>
internal static class TestDataText
{
    public static Distribution Parse(string text)
    {
        DistributionText.CheckLength(text);
        string whole = text.Trim();
        int end = EndOfCall(whole);
        string call = whole.Substring(0, end);
        KindForm? form = KindCatalog.TryFind(NameOf(call));
        if (form?.Name != "Pattern" && Modifiers.HasBrackets(call))
        {
            throw CallText.Malformed(text, $"written with no brackets after a modifier, as in {Modifiers.Forms}");
        }

        if (form is not null)
        {
            return new Modifiers(whole.Substring(end), whole).Apply(form.Create(form, call), whole);
        }

        if (call.Contains('[') && Array.Exists(Spelling.Words(call), Modifiers.IsName))
        {
            throw CallText.Malformed(text, "written with its bounds first, as in 'Normal(5, 2) on [0, Inf] round 2'");
        }

        if (end == whole.Length)
        {
            return ParseDistribution(text);
        }

        Kind numbers = NumberKind.Of(ParseDistribution(call));
        return new Modifiers(whole.Substring(end), whole).Apply(numbers, whole);
    }

    /// <summary>Whether a distribution or a kind has this name.</summary>
    public static bool IsKnown(string name) =>
        KindCatalog.TryFind(name) is not null || FamilyCatalog.TryFind(name) is not null;

    /// <summary>Whether text was plainly meant to be drawn from: a known name, then brackets or a modifier.</summary>
    public static bool IsAttempt(string text) => text.Contains('(')
        ? IsKnown(NameOf(text.Trim()))
        : Spelling.Words(text) is [string name, string next, ..]
            && IsKnown(name)
            && Modifiers.Nearest(next) is not null;

    private static string NameOf(string call) => call.Split('(')[0].TrimEnd();

    /// <summary>Modifiers hold no brackets, so they follow the last one.</summary>
    private static int EndOfCall(string text)
    {
        int lastBracket = text.LastIndexOfAny(['(', ')', '[', ']']);
        if (lastBracket >= 0)
        {
            return text[lastBracket] is ')' or ']' ? lastBracket + 1 : text.Length;
        }

        // A family's name may have several words.
        string[] words = Spelling.Words(text);
        bool hasModifier = words is [string name, string next, ..]
            && (KindCatalog.TryFind(name) is not null || Modifiers.Nearest(next) is not null);
        return hasModifier ? words[0].Length : text.Length;
    }

    private static UnivariateDistribution ParseDistribution(string text)
    {
        try
        {
            return DistributionText.Parse(text);
        }
        catch (VariateException error) when (error is { Id: ErrorId.UnknownDistribution, Target: string name })
        {
            throw UnknownName(name);
        }
    }

    private static VariateException UnknownName(string name)
    {
        Candidate[] all =
        [
            .. FamilyCatalog.Families
                .Select(family => new Candidate(family.Signature, [family.Name, .. family.Aliases])),
            .. KindCatalog.Forms.Select(form =>
                new Candidate(form.NeedsArguments ? form.Signature : form.Name, [form.Name, .. form.Aliases])),
        ];
        string advice = Spelling.Nearest(name, all, candidate => candidate.Names) is Candidate meant
            ? $"Did you mean {meant.Form}?"
            : $"The names are {string.Join(", ", all.Select(candidate => candidate.Names[0]))}.";
        return new(ErrorId.UnknownDistribution, $"There is no distribution named {Show.Value(name)}. {advice}", name);
    }

    private sealed record Candidate(string Form, string[] Names);
}

using VariatePS.Catalog;

namespace VariatePS.Commands.Binding;

/// <summary>Completes the text of test data: a kind's name, a person's locale, or a modifier.</summary>
internal static class TestDataCompletions
{
    /// <param name="typed">The text so far, without its quotes.</param>
    public static IEnumerable<CompletionResult> For(string typed)
    {
        int open = typed.IndexOf('(');
        if (open > 0 && !typed.Contains(')'))
        {
            return Locales(typed.Remove(open), typed.Substring(open + 1));
        }

        int lastWord = typed.LastIndexOf(' ') + 1;
        return lastWord > 0 ? ModifiersAfter(typed.Substring(0, lastWord), typed.Substring(lastWord)) : Names(typed);
    }

    private static IEnumerable<CompletionResult> Names(string typed) =>
        from form in KindCatalog.Forms
        where !form.IsColumnOnly && form.Aliases.Append(form.Name).Any(name => Completions.Fits(name, typed))
        select Offer(form.NeedsArguments ? form.Name + "()" : form.Name, form.Name, form.Signature);

    private static IEnumerable<CompletionResult> Locales(string name, string typed)
    {
        if (KindCatalog.TryFind(name) is not { Parameters: ["Locale", ..] } form)
        {
            return [];
        }

        return Locale.All
            .Select(locale => Array.Find(locale.Spellings, code => Completions.Fits(code, typed.Replace('_', '-'))))
            .OfType<string>()
            .Select(code => Offer($"{form.Name}({code})", code, form.Signature));
    }

    private static IEnumerable<CompletionResult> ModifiersAfter(string before, string typed) =>
        from name in Modifiers.Names
        where Completions.Fits(name, typed)
        select Offer(before + name, name, Modifiers.Forms);

    private static CompletionResult Offer(string text, string listed, string tooltip) =>
        new(Completions.Of(text).CompletionText, listed, CompletionResultType.ParameterValue, tooltip);
}

namespace VariatePS;

/// <summary>Reads text such as "gamma(2.5, scale=3)". It is parsed, never evaluated.</summary>
internal static class DistributionText
{
    private const int LongestText = 4096;

    public static UnivariateDistribution Parse(string text)
    {
        Guard.Limit("The length of a distribution's text", text.Length, LongestText);
        string call = text.Trim();
        int open = call.IndexOf('(');
        string name = (open < 0 ? call : call.Remove(open)).Trim();
        if (!IsName(name) || (open >= 0 && (call.IndexOf(')') != call.Length - 1 || call.LastIndexOf('(') != open)))
        {
            throw Malformed(text, "a name and its numbers in brackets, such as 'Normal(170, 10)'");
        }

        Family family = Catalog.Find(name);
        string list = open < 0 ? string.Empty : call.Substring(open + 1, call.Length - open - 2).Trim();
        return family.Create(Bind(family, list.Length == 0 ? [] : list.Split(','), text));
    }

    /// <summary>As in R, named arguments are placed first, and the others fill the positions that remain.</summary>
    private static FamilyArguments Bind(Family family, string[] parts, string text)
    {
        FamilyArguments arguments = new(family);
        List<FamilyParameter> free = [.. family.Parameters.Where(parameter => !parameter.ByNameOnly)];
        foreach (string[] pair in parts.Select(part => part.Split(['='], 2)).OrderByDescending(pair => pair.Length))
        {
            FamilyParameter parameter = pair.Length == 2
                ? Catalog.FindParameter(family, pair[0].Trim())
                : free.FirstOrDefault() ?? throw Malformed(text, $"of the form {family.Signature}, with a point in decimals");
            free.Remove(parameter);
            arguments.Add(parameter.Name, pair[pair.Length - 1].Trim());
        }

        return arguments;
    }

    private static bool IsName(string text) => text.Length > 0 && char.IsLetter(text[0]) && text.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or ' ');

    private static VariateException Malformed(string text, string rule) => Guard.Broken("Distribution", rule, text, ErrorId.InvalidDistributionText);
}

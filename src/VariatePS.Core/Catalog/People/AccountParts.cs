namespace VariatePS.Catalog;

/// <summary>What each of a locale's names adds to a user name (asmith) or a mail address (anna.smith).</summary>
internal sealed class AccountParts
{
    /// <summary>With an initial and a number, a user name then fits the 20 characters that Windows allows.</summary>
    private const int MostLettersOfLastName = 11;

    /// <summary>The id of each spelling. Different names may have the same, once their accents are gone.</summary>
    private readonly Dictionary<string, int> _ids = [];

    public AccountParts(Names names, bool isMail)
    {
        First = Parts(names.First, letters => isMail ? letters + "." : letters.Substring(0, 1));
        Last = Parts(names.Last, letters => isMail ? letters : Shorten(letters));
    }

    /// <summary>By group and then by name, as in <see cref="Names"/>.</summary>
    public Part[][] First { get; }

    /// <inheritdoc cref="First"/>
    public Part[][] Last { get; }

    /// <summary>A number that is the same for two accounts just when their text is.</summary>
    public long Key(Part first, Part last) => ((long)first.Id * _ids.Count) + last.Id;

    private static string Shorten(string letters) =>
        letters.Substring(0, Math.Min(letters.Length, MostLettersOfLastName));

    private Part[][] Parts(NameList[] groups, Func<string, string> shape)
    {
        Part Shaped(string letters) => letters.Length == 0 ? default : PartOf(shape(letters));
        return Array.ConvertAll(groups, group => Array.ConvertAll(group.Latin, Shaped));
    }

    private Part PartOf(string text)
    {
        if (!_ids.TryGetValue(text, out int id))
        {
            _ids[text] = id = _ids.Count;
        }

        return new(text, id);
    }

    /// <summary>It has no text if the name cannot be spelt in Latin letters.</summary>
    public readonly record struct Part(string? Text, int Id);
}

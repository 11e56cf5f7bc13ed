namespace VariatePS.Catalog;

/// <summary>A locale's names, in groups whose first and last names go together: Ivan Petrov, Anna Petrova.</summary>
internal sealed class Names(NameList[] first, NameList[] last)
{
    /// <summary>A locale's lists by sex hold its commoner names, but in some they are too short to use.</summary>
    private const int FewestUsefulNames = 50;

    private const string Category = "name";

    private AccountParts? _mailParts;
    private AccountParts? _userParts;

    public NameList[] First => first;

    public NameList[] Last => last;

    public AccountParts MailParts => _mailParts ??= new(this, isMail: true);

    public AccountParts UserParts => _userParts ??= new(this, isMail: false);

    /// <summary>Null if the locale has no names of its own.</summary>
    public static Names? Read(string code)
    {
        string[] Read(string key) => BogusData.List(code, Category, key);

        // Cleaning comes last, so that it moves no other name of a seed.
        NameList List(IEnumerable<string> names) => new(
            [.. names.Distinct(StringComparer.OrdinalIgnoreCase).Select(name => BogusData.CleanName(name, code))],
            code);

        (string[] women, string[] men) = (Read("female_first_name"), Read("male_first_name"));
        if (Read("female_last_name") is [_, ..] ofWomen)
        {
            return new([List(women), List(men)], [List(ofWomen), List(Read("male_last_name"))]);
        }

        string[] given = women.Length + men.Length >= FewestUsefulNames ? [.. women, .. men] : Read("first_name");
        string[] family = Read("last_name");
        if (code == "pl")
        {
            // Bogus does not sort these by sex, but a woman's first name ends in a.
            ILookup<bool, string> female = given.ToLookup(name => name is [.., 'a']);
            return new([List(female[true]), List(female[false])], [List(family.Select(OfPolishWoman)), List(family)]);
        }

        return given.Length == 0 ? null : new([List(given)], [List(family)]);
    }

    /// <summary>Kowalski becomes Kowalska.</summary>
    private static string OfPolishWoman(string name) => name is [.. string stem, 'k', 'i'] ? stem + "ka" : name;
}

/// <summary>First or last names.</summary>
internal sealed class NameList(string[] names, string code)
{
    private const char LastAscii = '\x7F';

    private string[]? _latin;

    public string[] Names => names;

    /// <summary>Each name in the letters a to z alone. It is empty for a name in a script that is not spelt.</summary>
    public string[] Latin => _latin ??= Array.ConvertAll(names, Spell);

    private string Spell(string name)
    {
        string spelt = name.Any(letter => letter > LastAscii) ? BogusData.Transliterate(name, code) : name;
        static bool IsLatin(char letter) => letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');
        return new string(Array.FindAll(spelt.ToCharArray(), IsLatin)).ToLowerInvariant();
    }
}

using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>The names and places of one language and country. They are read when a row first needs them.</summary>
internal sealed class Locale
{
    private const string Address = "address";
    private const string Company = "company";

    private readonly Dictionary<Detail, Phrase> _phrases = [];

    /// <summary>Bogus's name for it.</summary>
    private readonly string _code;

    private Names? _names;

    private Locale(string spellings)
    {
        string[] all = spellings.Split(' ');
        _code = Array.Find(all, spelling => spelling is "cz" or "en_IND" or "ge" or "id_ID" or "nb_NO") ?? all[0];
        Spellings = Array.ConvertAll(all, spelling => spelling.Replace('_', '-'));
    }

    /// <summary>Each has its usual name, and then any others. Bogus knows all but five by the first.</summary>
    public static Locale[] All { get; } = Array.ConvertAll<string, Locale>(
        [
            "en en_US", "af_ZA af", "ar", "az az_AZ", "cs cs_CZ cz", "de de_DE", "de_AT", "de_CH", "el el_GR", "en_AU",
            "en_CA", "en_GB", "en_IE", "en_IN en_IND", "en_NG", "en_ZA", "es es_ES", "es_MX", "fa fa_IR", "fi fi_FI",
            "fr fr_FR", "fr_CA", "fr_CH", "hr hr_HR", "id id_ID", "it it_IT", "ja ja_JP", "ka ka_GE ge", "ko ko_KR",
            "lv lv_LV", "nb nb_NO no", "ne ne_NP", "nl nl_NL", "nl_BE", "pl pl_PL", "pt_BR", "pt_PT pt", "ro ro_RO",
            "ru ru_RU", "sk sk_SK", "sv sv_SE", "tr tr_TR", "uk uk_UA", "vi vi_VN", "zh_CN zh", "zh_TW", "zu_ZA zu",
        ],
        spellings => new Locale(spellings));

    public static Locale Default => All[0];

    public string[] Spellings { get; }

    public Names Names => _names ??= Names.Read(_code) ?? Parent!.Names;

    /// <summary>The locale that stands in for whatever this one lacks.</summary>
    private Locale? Parent => _code switch
    {
        "en" => null,
        "de_AT" or "de_CH" or "es_MX" or "fr_CA" or "fr_CH" or "nl_BE" => Find(_code.Remove(2)),
        "af_ZA" or "zu_ZA" => Find("en_ZA"),
        _ => Default,
    };

    public static Locale Find(string name)
    {
        string typed = name.Replace('_', '-');
        Locale? found = Array.Find(All, locale => locale.Spellings.Contains(typed, StringComparer.OrdinalIgnoreCase));
        if (found is not null)
        {
            return found;
        }

        string known = string.Join(", ", All.Select(locale => locale.Spellings[0]));
        throw Guard.Broken("Locale", $"one of {known}", name);
    }

    public string FullName(string first, string last) => _code switch
    {
        "ko" or "zh_CN" or "zh_TW" => last + first,
        "ja" or "vi" => last + " " + first,
        _ => first + " " + last,
    };

    /// <summary>For a detail that does not follow from the name.</summary>
    public Phrase PhraseOf(Detail detail)
    {
        lock (_phrases)
        {
            if (!_phrases.TryGetValue(detail, out Phrase? phrase))
            {
                _phrases[detail] = phrase = CreatePhrase(detail) ?? Parent!.PhraseOf(detail);
            }

            return phrase;
        }
    }

    private Phrase? CreatePhrase(Detail detail) => detail switch
    {
        Detail.Phone => Phrase.Of(PhoneNumbers.Formats(_code), _ => null, allowsLeadingZero: true),
        Detail.City => FindList(Address, "city"),
        Detail.Street => FindList(Address, "street_address"),
        Detail.State => FindList(Address, _code is "en_GB" or "en_IE" or "nb_NO" ? "county" : "state"),
        Detail.Zip => Phrase.Of(Formats(Address, "postcode"), _ => null, allowsLeadingZero: true),
        Detail.Country => FindList(Address, "country"),
        _ => FindList(Company, "name"),
    };

    /// <param name="category">Where the format that names it stands.</param>
    /// <param name="name">Such as "suffix", or with a category of its own, "Name.last_name".</param>
    private Phrase? FindList(string category, string name)
    {
        if (name.Split('.') is [string other, string key])
        {
            return FindList(other.ToLowerInvariant(), key);
        }

        return Phrase.Of(Formats(category, name), inner => FindList(category, inner), allowsLeadingZero: false);
    }

    private IEnumerable<string> Formats(string category, string key) => (_code, key) switch
    {
        (_, "first_name") => Names.First.SelectMany(list => list.Names),
        (_, "last_name") => Names.Last[Names.Last.Length - 1].Names,

        // Bogus has the words for these streets, but would put them in English order.
        ("ja", "street_address") => ["#{Name.last_name}\u753A#-##"],
        ("ko", "street_address") => ["#{street_name} ##"],
        ("pt_BR", "street_address") => ["#{street_suffix} #{Name.first_name} #{Name.last_name}, ###"],
        ("es" or "es_MX", "street_address") => ["#{street_name}, ##"],

        // It has no words for these, and places that are wholly English read better than a mix.
        ("el" or "fi", "city") or ("el" or "fi" or "ne" or "vi", "street_address") => [],

        // Its postal codes for these are missing, outdated or in several forms.
        ("en" or "fi" or "ko" or "ne", "postcode") => ["#####"],
        ("cz" or "sk" or "el", "postcode") => ["### ##"],
        ("en_ZA" or "af_ZA" or "zu_ZA", "postcode") => ["####"],
        (_, "country") => Listed(category, key).Select(BogusData.WithoutNote),

        // Its companies are "A, B and C" in most languages.
        (not ['e', 'n', ..], "name") => Listed(category, key).Where(format => !format.Contains(" and ")),
        _ => Listed(category, key),
    };

    private IEnumerable<string> Listed(string category, string key) =>
        BogusData.List(_code, category, key) is [_, ..] own
            ? own.Select(BogusData.Trim)
            : Parent?.Formats(category, key) ?? [];
}

using System.Text.RegularExpressions;
using VariatePS.Catalog;

namespace VariatePS.Tables;

/// <summary>What a column's name says that it holds.</summary>
internal enum NameHint
{
    None,

    /// <summary>Names, accounts or mail addresses.</summary>
    Person,
    Secret,

    /// <summary>Any other key, address or number that points to someone.</summary>
    Identifier,

    /// <summary>Something of a person's, as in PatientWeight. Text may identify, but numbers measure.</summary>
    OfPerson,
    Category,

    /// <summary>A bare "code", which may be a status or a secret.</summary>
    Code,
    Version,

    /// <summary>Numbers that count or measure, whatever their form.</summary>
    Amount,
}

/// <summary>The words in column names, in the commoner languages. The form of the values judges the rest.</summary>
internal static class NameHints
{
    public const char FirstUnspacedScript = '\u3000';

    /// <summary>A shorter word would be found at the end of too many others.</summary>
    private const int ShortestInCompounds = 5;

    private static readonly Dictionary<string, NameHint> Nouns = Table(
        (NameHint.Person, "user username login logon account upn owner author employee staff customer client "
            + "patient student member person contact manager head lead sender recipient assignee by mail email first "
            + "last given surname firstname lastname nickname initials benutzer mitarbeiter kunde kunden vorname "
            + "nachname nom prénom prenom utilisateur courriel salarié nombre apellido apellidos usuario correo "
            + "empleado cliente nome cognome utente sobrenome naam voornaam achternaam gebruiker namn förnamn "
            + "efternamn navn nimi imię nazwisko jméno příjmení soyad soyadı имя фамилия фио "
            + "сотрудник пользователь почта 姓 氏名 名前 用户 이름 성명"),
        (NameHint.Secret, "password passwd pwd pass passphrase passe secret token key apikey pin hash passwort "
            + "kennwort contraseña clave senha wachtwoord lösenord hasło heslo пароль 密码 パスワード "
            + "비밀번호"),
        (NameHint.Identifier, "phone telephone tel mobile fax zip postcode postal address street ip mac ssn sin "
            + "nino iban card passport license licence badge serial telefon handy plz adresse straße strasse konto "
            + "téléphone teléfono telefono telefone dirección indirizzo dni nif cpf pesel bsn телефон "
            + "адрес инн 电话 電話 地址 住所"),
        (NameHint.Category, "status state type kind category class level severity priority method protocol port "
            + "exit error event result outcome plan tier grade role title department dept division region country "
            + "currency language gender sex species product metric unit environment os color colour abteilung land typ "
            + "kategorie département pays statut catégorie departamento país estado tipo categoría reparto team "
            + "server service site channel brand model segment stage action operation application queue zone afdeling "
            + "отдел статус страна тип 部门 部署 状态 類型"),
        (NameHint.OfPerson, "note notes comment comments remark remarks notiz kommentar bemerkung commentaire"),
        (NameHint.Version, "version build release"),
        (NameHint.Amount, "count total sum amount size length bytes price cost salary pay wage revenue balance "
            + "population quantity qty score rate duration ms seconds year quarter month week day hour age gehalt "
            + "betrag jahr monat salaire montant salario importe"));

    /// <summary>These name an aspect of the noun before them: a user's id is personal, and a status's is not.</summary>
    private static readonly Dictionary<string, NameHint> Endings = Table(
        (NameHint.Person, "name"),
        (NameHint.Identifier, "id number num no nr nummer numero número numéro ref"),
        (NameHint.Code, "code"));

    private static readonly string[] Times =
        ["time", "timestamp", "ts", "date", "epoch", "at", "on", "created", "updated", "modified", "expires", "zeit"];

    private static readonly string[] Places =
        ["city", "town", "county", "office", "location", "zip", "postcode", "stadt", "ort", "plz", "ville", "ciudad"];

    /// <summary>Nouns for one who does something: by their endings, and the commoner ones without.</summary>
    private static readonly Regex Role = new(
        @"^(\w{3,}(er|or|eur|[^l]ist|ee|ian|man|person)|analyst|nurse|rep|representative|agent|assistant|accountant"
            + "|consultant|attendant|applicant|participant|candidate|resident|tenant|guest|clerk|chef|cook|coach|pilot"
            + "|captain|judge|guard|guide|surgeon|medic|midwife|mechanic|attorney|secretary|boss|parent|child|pupil"
            + "|specialist|journalist|stylist|assigned|responsible|who)$");

    /// <summary>Things whose names end as those of roles do. Any other such word is taken for a role.</summary>
    private static readonly string[] Things =
    [
        .. ("browser weather sector vector factor sensor monitor printer computer cluster container folder filter "
            + "layer trigger logger handler controller adapter router scheduler compiler parameter counter indicator "
            + "flavor behavior semester chapter order transfer center water power paper answer cipher floor processor "
            + "provider carrier manufacturer degree coffee").Split(' '),
    ];

    /// <summary>The last word decides, as in UserType and SalesManager. DepartmentHead is no category.</summary>
    public static NameHint Of(string name)
    {
        string[] words = [.. KnownNames.Words(name).Select(word => word.ToLowerInvariant())];
        bool hasEnding = Endings.TryGetValue(words.LastOrDefault() ?? string.Empty, out NameHint ending);
        NameHint[] nouns = [.. words.Take(words.Length - (hasEnding ? 1 : 0)).Select(OfWord)];
        return (nouns.LastOrDefault(), ending) switch
        {
            (NameHint.Person, NameHint.Identifier) => ending,
            (NameHint.Amount, _) when words is [.., "id" or "name"] => ending,
            (not NameHint.None and var noun, _) => noun,
            _ when hasEnding => ending,
            _ when nouns.Any(IsPersonal) => NameHint.OfPerson,
            _ => nouns.Contains(NameHint.Amount) ? NameHint.Amount : NameHint.None,
        };
    }

    public static bool IsPersonal(NameHint hint) =>
        hint is NameHint.Person or NameHint.Secret or NameHint.Identifier or NameHint.OfPerson;

    /// <summary>Whether it may name people by what they do, as Nurse and Cashier do.</summary>
    public static bool IsRole(string name) => Of(name) == NameHint.None
        && KnownNames.Words(name).LastOrDefault()?.ToLowerInvariant() is string last
        && Role.IsMatch(last)
        && !Things.Contains(last);

    /// <summary>Whether it says that its values are people's. A bare Name may be a product's.</summary>
    public static bool IsOfPeople(string name) => IsRole(name)
        || (Of(name) is NameHint.Person or NameHint.Identifier
            && KnownNames.Words(name).Any(word => OfWord(word.ToLowerInvariant()) == NameHint.Person));

    public static bool IsOfTime(string name) => HasWord(name, Times);

    public static bool IsOfPlace(string name) => HasWord(name, Places);

    public static bool EndsInId(string name) =>
        "id".Equals(KnownNames.Words(name).LastOrDefault(), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether half of a row's cells are usual names of columns, and none of the rest is a person's.</summary>
    public static bool AreColumnNames(string[] cells)
    {
        string[] others = Array.FindAll(cells, cell => !IsColumnName(cell));
        return 2 * others.Length <= cells.Length && !Array.Exists(others, KnownNames.AreIn);
    }

    /// <summary>Whether it only stands in for a name, as A, H1 and Column2 do.</summary>
    public static bool IsPlaceholder(string name) =>
        Regex.IsMatch(name, @"^([a-z]|col|column|field|var)[ _]?[0-9]*$", RegexOptions.IgnoreCase);

    public static bool IsColumnName(string cell) =>
        Of(cell) != NameHint.None || IsOfTime(cell) || IsOfPlace(cell) || IsPlaceholder(cell);

    private static bool HasWord(string name, string[] words) =>
        KnownNames.Words(name).Intersect(words, StringComparer.OrdinalIgnoreCase).Any();

    private static NameHint OfWord(string word)
    {
        if (Nouns.TryGetValue(word, out NameHint hint))
        {
            return hint;
        }

        // A compound, such as Kundennummer or userid.
        foreach (string ending in Endings.Keys.Where(ending => word.EndsWith(ending, StringComparison.Ordinal)))
        {
            if (Nouns.TryGetValue(word.Substring(0, word.Length - ending.Length), out hint))
            {
                return hint == NameHint.Person && ending != "name" ? NameHint.Identifier : hint;
            }
        }

        // Other compounds, such as Mobiltelefon, are trusted only to be personal.
        bool IsIn(string noun) => noun[0] >= FirstUnspacedScript
            ? word.Contains(noun)
            : noun.Length >= ShortestInCompounds && word.EndsWith(noun, StringComparison.Ordinal);
        return word.EndsWith("nummer", StringComparison.Ordinal)
            ? NameHint.Identifier
            : Nouns.Where(noun => IsPersonal(noun.Value) && IsIn(noun.Key))
                .Select(noun => noun.Value)
                .FirstOrDefault();
    }

    private static Dictionary<string, NameHint> Table(params (NameHint Hint, string Words)[] rows) => rows
        .SelectMany(row => row.Words.Split(' ').Select(word => (word, row.Hint)))
        .ToDictionary(entry => entry.word, entry => entry.Hint);
}

using System.Text.RegularExpressions;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>How one kind of test data is written.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Parameters">The names of its parameters, by position.</param>
/// <param name="Create">Makes it from the text of its call.</param>
/// <param name="Aliases">Its other names.</param>
internal sealed record KindForm(
    string Name, string[] Parameters, Func<KindForm, string, Kind> Create, params string[] Aliases)
{
    public string Signature => Parameters.Length == 0 ? Name : $"{Name}({string.Join(", ", Parameters)})";

    /// <summary>Whether it cannot do without arguments.</summary>
    public bool NeedsArguments { get; init; }

    /// <summary>Whether it has a meaning only in a table.</summary>
    public bool IsColumnOnly { get; init; }

    public KindArguments Bind(string call) => new(this, CallText.Parse(call, call));
}

/// <summary>Every kind of test data that has a name in text.</summary>
internal static class KindCatalog
{
    public static KindForm[] Forms { get; } =
    [
        new("Sequence", ["Start", "Step", "Unit"], Sequence) { IsColumnOnly = true },
        new("Date", ["Start", "End"], Date) { NeedsArguments = true },
        new("DateTime", ["Start", "End"], Moment, "Timestamp") { NeedsArguments = true },
        new("Arrivals", ["Start", "Rate", "Per"], Arrivals) { NeedsArguments = true, IsColumnOnly = true },
        Plain("Guid", () => new GuidKind(), "Uuid"),
        new("Bool", ["Probability"], Bool, "Boolean"),
        new("Pattern", ["Text"], Pattern) { NeedsArguments = true },
        new("Password", ["Length"], Password),
        new("IPv4", ["Network"], Addresses, "IP", "IPAddress"),
        new("IPv6", ["Network"], (form, call) => NetworkKinds.IPv6(form.Bind(call)["Network"])),
        new("MAC", ["Prefix"], (form, call) => NetworkKinds.Mac(form.Bind(call)["Prefix"]), "MacAddress"),
        new("Url", ["Domain"], (form, call) => WordKinds.Url(Domain(form.Bind(call)["Domain"]))),
        Plain("Word", WordKinds.Word),
        new("Sentence", ["Words"], Sentence),
        Plain("JobTitle", WordKinds.JobTitle),
        Person(nameof(Detail.FirstName), Detail.FirstName, "GivenName"),
        Person(nameof(Detail.LastName), Detail.LastName, "Surname"),
        Person(nameof(Detail.Name), Detail.Name, "FullName"),
        Person(nameof(Detail.UserName), Detail.UserName),
        new(nameof(Detail.Email), ["Locale", "Person", "Domain"], Email, "Mail", "EmailAddress"),
        Person(nameof(Detail.Phone), Detail.Phone, "PhoneNumber"),
        Person(nameof(Detail.Company), Detail.Company),
        Person(nameof(Detail.Street), Detail.Street, "StreetAddress", "Address"),
        Person(nameof(Detail.City), Detail.City),
        Person(nameof(Detail.State), Detail.State),
        Person(nameof(Detail.Zip), Detail.Zip, "ZipCode", "PostalCode", "Postcode"),
        Person(nameof(Detail.Country), Detail.Country),
    ];

    public static KindForm? TryFind(string name) =>
        Array.Find(Forms, form => Spelling.IsOneOf(name, form.Name, form.Aliases));

    private static KindForm Plain(string name, Func<Kind> create, params string[] aliases)
    {
        Kind Create(KindForm form, string call)
        {
            // It has no parameters, so binding refuses any argument.
            form.Bind(call);
            return create();
        }

        return new(name, [], Create, aliases);
    }

    private static KindForm Person(string name, Detail detail, params string[] aliases)
    {
        Kind Create(KindForm form, string call)
        {
            KindArguments arguments = form.Bind(call);
            return new PersonKind(Field(detail, arguments["Locale"], arguments["Person"]));
        }

        return new(name, ["Locale", "Person"], Create, aliases);
    }

    private static PersonField Field(Detail detail, string? locale, string? person) =>
        new(detail, locale is null ? null : Locale.Find(locale), person?.ToUpperInvariant() ?? string.Empty);

    /// <summary>No locale has a dot, so Email(contoso.com) names a domain.</summary>
    private static PersonKind Email(KindForm form, string call)
    {
        KindArguments arguments = form.Bind(call);
        (string? locale, string? domain) = (arguments["Locale"], arguments["Domain"]);
        if (domain is null && locale?.Contains('.') == true)
        {
            (locale, domain) = (null, locale);
        }

        return new(Field(Detail.Email, locale, arguments["Person"]) with { Domain = Domain(domain?.TrimStart('@')) });
    }

    private static string? Domain(string? text) => text is null || Regex.IsMatch(text, @"^[\w-]+(\.[\w-]+)*$")
        ? text
        : throw Guard.Broken("Domain", "a name such as contoso.com", text);

    private static BoolKind Bool(KindForm form, string call)
    {
        const string Name = "Probability";
        string text = form.Bind(call)[Name] ?? "50%";
        double chance = NumberReader.Share(Name, text);
        return chance is >= 0 and <= 1 ? new(chance) : throw Guard.Broken(Name, "from 0% to 100%, or 0 to 1", text);
    }

    private static PasswordKind Password(KindForm form, string call) => new(
        form.Bind(call)["Length"] is string text ? NumberReader.Whole("Length", text) : PasswordKind.UsualLength,
        CharacterClass.OfPasswords());

    private static Kind Sentence(KindForm form, string call) =>
        WordKinds.Sentence(form.Bind(call)["Words"] is string text ? NumberReader.Whole("Words", text) : null);

    private static Kind Sequence(KindForm form, string call)
    {
        KindArguments arguments = form.Bind(call);
        (string start, string step) = (arguments["Start"] ?? "1", arguments["Step"] ?? "1");
        bool isTime = ParameterReader.IsDate(start) || RelativeTime.Is(start);
        if (isTime && !NumberText.Read(step).IsNumber)
        {
            const string Rule = "a number, with its unit after a comma, as in Sequence(2026-01-05, 1, Minute)";
            throw Guard.Broken("Step", Rule, step, ErrorId.InvalidNumber);
        }

        double stepSize = Guard.Finite("Step", NumberReader.Real("Step", step));
        if (arguments["Unit"] is not null || isTime)
        {
            double ticks = Math.Round(stepSize * arguments.UnitTicks("Unit", "Day"));
            Guard.Limit("Step, in days,", Math.Abs(ticks) / TimeSpan.TicksPerDay, new TimeSpan(long.MaxValue).Days);
            return SequenceKind.OfTimes(arguments.Moment("Start"), (long)ticks);
        }

        if (NumberInText(start) is { } parts)
        {
            string digits = parts["digits"].Value;
            (long from, long by) = (NumberReader.Whole("Start", digits), NumberReader.Whole("Step", step));
            return SequenceKind.OfText(parts["before"].Value, from, by, digits.Length, parts["after"].Value);
        }

        double first = Guard.Finite("Start", NumberReader.Real("Start", start));
        return first == Math.Floor(first) && stepSize == Math.Floor(stepSize)
            ? SequenceKind.OfWholes(NumberReader.Whole("Start", start), NumberReader.Whole("Step", step))
            : SequenceKind.OfReals(first, stepSize);
    }

    /// <summary>The counter of INV-1 or INV-0001-2025 and what is around it. Null for a plain number.</summary>
    private static GroupCollection? NumberInText(string start)
    {
        // It is the last number that is padded, or else the last.
        Match padded = Regex.Match(start, "^(?<before>.*[^0-9.])?(?<digits>0[0-9]+)(?![0-9])(?<after>.*[^0-9].*)$");
        Match last = Regex.Match(start, "^(?<before>.*?)(?<digits>[0-9]+)(?<after>[^0-9]*)$");
        Match match = padded.Success && last.Groups["digits"].Value is not ['0', _, ..] ? padded : last;
        bool isPadded = Regex.IsMatch(start, "(^|[0-9]-)0[0-9]+$");
        bool isLabelled = Regex.IsMatch(start, @"[\p{L}#]") && !NumberText.Read(start).IsNumber;
        return match.Success && (isPadded || isLabelled) ? match.Groups : null;
    }

    private static TimeKind Date(KindForm form, string call)
    {
        KindArguments arguments = form.Bind(call);
        (DateTime start, DateTime end) = (arguments.Day("Start"), arguments.Day("End"));
        return start <= end ? TimeKind.Days(start, end) : throw EndsTooSoon(arguments);
    }

    private static TimeKind Moment(KindForm form, string call)
    {
        KindArguments arguments = form.Bind(call);
        (DateTime start, DateTime end) = (arguments.Moment("Start"), arguments.Moment("End"));
        if (start.Kind != end.Kind)
        {
            throw Guard.Broken("End", "written with a time zone if Start is, and without one if not", arguments["End"]);
        }

        return start <= end ? TimeKind.Moments(start, end) : throw EndsTooSoon(arguments);
    }

    private static VariateException EndsTooSoon(KindArguments arguments) =>
        Guard.Broken("End", $"no earlier than Start ({arguments["Start"]})", arguments["End"]);

    private static ArrivalsKind Arrivals(KindForm form, string call)
    {
        KindArguments arguments = form.Bind(call);
        DateTime start = arguments.Moment("Start");
        double rate = NumberReader.Real("Rate", arguments.Required("Rate"));
        return new(start, rate, new TimeSpan(arguments.UnitTicks("Per", "Second")));
    }

    /// <summary>All that stands between the outer brackets is the pattern, with its commas and spaces.</summary>
    private static PatternKind Pattern(KindForm form, string call)
    {
        int start = call.IndexOf('(') + 1;
        int length = call.Length - 1 - start;
        if (start == 0 || length <= 0 || call[call.Length - 1] != ')')
        {
            throw CallText.Malformed(call, "a pattern in brackets, such as 'Pattern(AA-9999)'");
        }

        // Like any argument, it may have its name before it and quotes around it.
        const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
        string text = Regex.Replace(call.Substring(start, length), @"^\s*Text\s*=\s*", string.Empty, AnyCase);
        bool isOneQuote = Regex.IsMatch(text, """^(['"])(\\.|(?!\1)[^\\])*\1$""");
        return PatternText.Parse(isOneQuote ? text.Substring(1, text.Length - 2) : text);
    }

    /// <summary>It takes any number of networks, so each is bound on its own.</summary>
    private static AddressKind Addresses(KindForm form, string call)
    {
        CallText all = CallText.Parse(call, call);
        string Network(ArgumentText one) => new KindArguments(form, all with { Arguments = [one] }).Required("Network");
        return new(Array.ConvertAll(all.Arguments, Network));
    }
}

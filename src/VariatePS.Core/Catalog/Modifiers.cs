using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>Reads what may follow a distribution or a kind: "round -2 null 5% unique", in any order.</summary>
internal sealed class Modifiers
{
    public const string Forms = "round 2, null 5% and unique";

    private const string Round = "round";
    private const string Null = "null";
    private const string Unique = "unique";

    /// <summary>A tick is a ten-millionth of a second.</summary>
    private const int MostDigitsOfSeconds = 7;
    private const int MostUnits = 1_000_000;

    private readonly Dictionary<string, string> _given = [];

    /// <param name="words">The text after the call.</param>
    /// <param name="source">All the text, for messages.</param>
    public Modifiers(string words, string source)
    {
        Queue<string> rest = new(Spelling.Words(words.Replace(" %", "%")));
        while (rest.Count > 0)
        {
            string name = Find(rest.Dequeue(), source);
            if (_given.ContainsKey(name))
            {
                throw CallText.Malformed(source, $"written with {name} only once");
            }

            if (name != Unique && rest.Count == 0)
            {
                throw CallText.Malformed(source, $"written with a value after {name}, as in {Forms}");
            }

            _given[name] = name == Unique ? string.Empty : rest.Dequeue();
            if (name == Round && rest.Count > 0 && KindArguments.TicksOfUnit(rest.Peek()) is not null)
            {
                _given[name] += " " + rest.Dequeue();
            }
        }
    }

    public static string[] Names { get; } = [Round, Null, Unique];

    public static bool IsName(string word) => Names.Contains(word, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether one is written like a call, as in "Normal round(2)".</summary>
    public static bool HasBrackets(string text) =>
        text.LastIndexOf('(') is > 0 and int open
        && Spelling.Words(text.Remove(open)) is [_, .., string word]
        && IsName(word);

    /// <summary>The modifier that a word is, or was probably meant to be.</summary>
    public static string? Nearest(string word) => Spelling.Nearest(word, Names);

    public TestData Apply(Kind kind, string text)
    {
        Kind values = _given.TryGetValue(Round, out string? precision) ? Rounded(kind, precision, text) : kind;
        double blankShare = _given.TryGetValue(Null, out string? share) ? BlankShare(share) : 0;
        return new(text, values, blankShare, _given.ContainsKey(Unique));
    }

    private static string Find(string word, string source)
    {
        string? meant = Nearest(word);
        if (meant is not null && IsName(word))
        {
            return meant;
        }

        string advice = meant is null ? $"The modifiers are {Forms}." : $"Did you mean {meant}?";
        string message = $"{Show.Value(word)} in {Show.Value(source)} is not a modifier. {advice}";
        throw new VariateException(ErrorId.InvalidDistributionText, message, source);
    }

    private static double BlankShare(string text)
    {
        const string Subject = "The share after null";
        double share = NumberReader.Share(Subject, text);
        return share is >= 0 and <= 1 ? share : throw Guard.Broken(Subject, "from 0% to 100%, or from 0 to 1", text);
    }

    private static Kind Rounded(Kind kind, string precision, string text) => kind switch
    {
        not Kind<DateTime> when precision.Contains(' ') =>
            throw CallText.Malformed(text, "written with no unit after round, since its values are not times"),
        Kind<double> reals => Rounding.OfReals(reals, Digits(precision, -Rounding.MostDigits, Rounding.MostDigits)),
        Kind<long> counts => Rounding.OfCounts(counts, Digits(precision, -Rounding.MostDigits, Rounding.MostDigits)),
        Kind<DateTime> times => Rounding.OfTimes(times, StepTicks(precision)),
        _ => throw CallText.Malformed(text, "written without round, which is for numbers and times"),
    };

    private static long StepTicks(string precision)
    {
        if (Spelling.Words(precision) is [string count, string unit])
        {
            const string Subject = "The number of units after round";
            long units = (long)Guard.Between(Subject, NumberReader.Whole(Subject, count), 1, MostUnits);
            return units * KindArguments.TicksOfUnit(unit)!.Value;
        }

        if (!char.IsLetter(precision[0]))
        {
            return Rounding.TicksOfDecimal(Digits(precision, 0, MostDigitsOfSeconds));
        }

        const string Rule = "Second, Minute, Hour, Day, a step such as 15 Minute, or the decimals of a second";
        return KindArguments.TicksOfUnit(precision) ?? throw Guard.Broken("The word after round", Rule, precision);
    }

    private static int Digits(string text, int least, int most)
    {
        const string Subject = "The number of decimals after round";
        long digits = NumberReader.Whole(Subject, text);
        if (digits > most && least < 0)
        {
            string rule = $"from {Show.Number(least)} to {most} (for hundreds, write round -2; for thousands, -3)";
            throw Guard.Broken(Subject, rule, digits);
        }

        return (int)Guard.Between(Subject, digits, least, most);
    }
}

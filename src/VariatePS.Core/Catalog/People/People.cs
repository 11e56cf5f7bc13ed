using System.Text;
using VariatePS.Engines;

namespace VariatePS.Catalog;

/// <summary>The people of one table. Columns with the same person and locale get the details of one name.</summary>
internal sealed class People
{
    private readonly List<(PersonField Field, string? UniqueSubject)> _columns = [];
    private Func<RandomSource, long, string>[]? _makers;

    /// <summary>Gives what makes a column's text for a row's number. Add every column before making any.</summary>
    /// <param name="field">What the column says.</param>
    /// <param name="uniqueSubject">The user's text, if it follows the name and must be unique.</param>
    public Func<RandomSource, long, string> Add(PersonField field, string? uniqueSubject)
    {
        int index = _columns.Count;
        _columns.Add((field, uniqueSubject));

        // A later column may yet name the locale.
        return (source, row) => (_makers ??= CreateMakers())[index](source, row);
    }

    private static Func<RandomSource, long, string> PhraseMaker(Phrase phrase)
    {
        StringBuilder text = new();
        return (source, _) =>
        {
            phrase.Append(text.Clear(), source);
            return text.ToString();
        };
    }

    private Func<RandomSource, long, string>[] CreateMakers()
    {
        Dictionary<(string, Locale), Person> people = [];
        List<Func<RandomSource, long, string>> makers = [];
        foreach ((PersonField field, string? uniqueSubject) in _columns)
        {
            Locale locale = field.Locale ?? NamedLocale(field.Person) ?? NamedLocale(string.Empty) ?? Locale.Default;
            if (!field.FollowsName)
            {
                makers.Add(PhraseMaker(locale.PhraseOf(field.Detail)));
                continue;
            }

            if (!people.TryGetValue((field.Person, locale), out Person? person))
            {
                people[(field.Person, locale)] = person = new Person(locale);
            }

            makers.Add(person.Maker(field, uniqueSubject));
        }

        return [.. makers];
    }

    /// <summary>The first locale that any of a person's columns names.</summary>
    private Locale? NamedLocale(string person) =>
        _columns.Find(column => column.Field.Person == person && column.Field.Locale is not null).Field?.Locale;
}

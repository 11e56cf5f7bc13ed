using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using VariatePS.Catalog;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>The words of a table's names and accounts, which must not come back inside other text.</summary>
internal sealed class PersonalWords
{
    private const int ValuesToJudge = 200;
    private const int ShortestWord = 3;

    /// <summary>A shorter rest of a word would be a surname by chance.</summary>
    private const int ShortestAfterInitial = 4;
    private const double NearlyAll = 0.8;

    private static readonly Regex Account = new(@"^[\w.-]+\\[\w.-]+$|^\S+@\S+$");

    private readonly TextSet _words = new();

    /// <summary>Learns the people of judged columns, and hides the categories that name them.</summary>
    public void Hide(IReadOnlyList<ColumnProfile> columns)
    {
        foreach (string name in columns.Where(column => column.Measurements is null).SelectMany(NamesIn))
        {
            Add(name);
        }

        foreach (ColumnProfile column in columns.Where(column => column.Treatment == Treatment.Category))
        {
            RealColumn real = column.Real;
            int[] copied = [.. real.FilledCodes.Where(code => column.Copies[code])];
            int[] naming = Array.FindAll(copied, code => AreIn(real.Text(code)));
            Array.ForEach(naming, code => column.Copies[code] = false);

            // The rest may name people who are in no other column.
            column.InventIf(2 * naming.Length > copied.Length ? "its values name the people of another column" : null);
        }
    }

    public bool AreIn(string text) => KnownNames.Words(text).Any(IsName);

    /// <summary>An object's keys that are people. One that is always there may be a property, as long is.</summary>
    public RealColumn[] AmongKeys(RealColumn[] members, int objectCount)
    {
        RealColumn[] naming = Array.FindAll(members, one => !NameHints.IsColumnName(one.Name) && AreIn(one.Name));
        return 2 * naming.Length > members.Length
            ? members
            : Array.FindAll(naming, one => one.FilledCount < objectCount && !one.HasNull);
    }

    private static IEnumerable<string> NamesIn(ColumnProfile column)
    {
        LongWork.Checkpoint();
        string[] some = [.. column.Texts.Take(ValuesToJudge)];
        bool areBare = some.Count(TextClues.MayBeName) >= NearlyAll * some.Length;
        bool arePeople = column.IsKey
            && (NameHints.IsOfPeople(column.Path) || (areBare && TextClues.AreNames(some)));
        bool areAccounts = Array.TrueForAll(some, Account.IsMatch);
        return arePeople || areAccounts ? column.Texts : some.Where(text => Account.IsMatch(text));
    }

    private bool IsName(string word)
    {
        bool mayHaveInitial = char.IsLower(word[0]) && word.Length > ShortestAfterInitial;
        bool isKnown = _words.Contains(word) || (mayHaveInitial && _words.Contains(word.Substring(1)));
        return isKnown && (word.Length >= ShortestWord || word[0] >= NameHints.FirstUnspacedScript)
            && !TextClues.IsGeneric(word);
    }

    /// <summary>Adds its words without the domain, and for an account such as jsmith also the surname.</summary>
    [MethodImpl(Jit.Hot)]
    private void Add(string name)
    {
        int last = name.IndexOf('@') is > 0 and int at ? at : name.Length;
        bool isAccount = name.IndexOf(' ') < 0;
        for (int start = name.IndexOf('\\') + 1, end = start; end <= last; end++)
        {
            if (end < last && char.IsLetter(name[end]))
            {
                continue;
            }

            // Words such as "van" and "and" name nobody.
            bool isLower = end > start && char.IsLower(name[start]);
            if (isAccount || !isLower || end - start > ShortestWord || !char.IsUpper(name[0]))
            {
                _words.Add(name, start, end);
            }

            if (isAccount && end - start > ShortestAfterInitial && (isLower || char.IsUpper(name[start + 1])))
            {
                _words.Add(name, start + 1, end);
            }

            start = end + 1;
        }
    }
}

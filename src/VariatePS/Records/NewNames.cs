using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Records;

/// <summary>Checks the names of new columns against those that the user's rows have.</summary>
internal sealed class NewNames(IReadOnlyList<string> added, TableRequest request)
{
    /// <summary>A shorter name, such as Up, begins too many others by chance.</summary>
    private const int ShortestBeginning = 4;

    private static readonly string[] PersonalWords = ["name", "mail", "phone", "mobile", "address"];

    private readonly HashSet<string> _added = new(added, StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _seen = new(StringComparer.OrdinalIgnoreCase);

    public bool Contains(string name) => _added.Contains(name);

    /// <param name="names">The names that some rows have.</param>
    /// <param name="owner">Those rows, for messages.</param>
    /// <param name="hasPath">Whether they have a value at a dotted path.</param>
    public void Check(string[] names, string owner, Predicate<string> hasPath)
    {
        if (_seen.IsSupersetOf(names))
        {
            return;
        }

        if (_seen.Count == 0 && names is [string only] && ColumnNames.LooksLikeSeveral(only))
        {
            throw new VariateException(
                ErrorId.InvalidData,
                $"The rows have one property, {Show.Value(only)}. "
                    + "If they came from Import-Csv, give it the file's -Delimiter.",
                only);
        }

        if (!request.Replaces && Array.Find(names, Contains) is string taken)
        {
            throw new VariateException(
                ErrorId.PropertyExists,
                $"{owner} already has a property {Show.Value(taken)}. "
                    + "Give the column another name, or pass -Force to replace it.",
                taken);
        }

        _seen.UnionWith(names);
        string[] kept = [.. names.Where(name => !Contains(name) && !request.Excluded.Includes(name))];
        foreach (string name in added.Where(name => request.Replaces && !_seen.Contains(name)))
        {
            CheckNew(name, kept, hasPath);
        }
    }

    /// <summary>As PhoneNumber and Phone do, or FullName and Name.</summary>
    private static bool HoldTheSame(string first, string second)
    {
        (first, second) = (first.ToLowerInvariant(), second.ToLowerInvariant());
        return (first.Contains(second) || second.Contains(first))
            && Array.Exists(PersonalWords, word => first.Contains(word) && second.Contains(word));
    }

    /// <summary>With -Force the user means to replace real data, which a slip would leave in the output.</summary>
    private static void CheckNew(string name, string[] kept, Predicate<string> hasPath)
    {
        if (name.Contains('.') && hasPath(name))
        {
            throw new VariateException(
                ErrorId.InvalidColumn,
                $"Column {Show.Value(name)} would be added beside the inner value that it names, which would stay. "
                    + "Replace the whole object, with a dictionary of definitions.",
                name);
        }

        int longest = name.Length < ShortestBeginning ? name.Length + 1 : int.MaxValue;
        string[] candidates = Array.FindAll(kept, other => other.Length <= longest);
        string? misspelt = name.Length > 1 ? Spelling.Nearest(name, candidates) : null;
        if ((misspelt ?? Array.Find(kept, other => HoldTheSame(name, other))) is string near)
        {
            throw new VariateException(
                ErrorId.PropertyNotFound,
                $"Column {Show.Value(name)} replaces nothing, so the real {Show.Value(near)} would stay. "
                    + $"To replace that, write {Show.Value(near)}. To add a column, do so in a call without -Force.",
                name);
        }
    }
}

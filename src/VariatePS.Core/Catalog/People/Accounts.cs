using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>
/// The user names or mail addresses of one column. Where they must be unique, a namesake gets the next number, as in a
/// real directory, so they never run out.
/// </summary>
internal sealed class Accounts(Names names, PersonField field, bool isUnique)
{
    /// <summary>For a name with no Latin spelling. The zero keeps it apart from the namesakes of a U. Ser.</summary>
    private const string Nameless = "user0";
    private const long NamelessKey = -1;

    /// <summary>RFC 2606 reserves these.</summary>
    private static readonly string[] Reserved = ["@example.com", "@example.net", "@example.org"];

    private readonly AccountParts _parts = field.Detail == Detail.Email ? names.MailParts : names.UserParts;

    private readonly string[] _endings = field switch
    {
        { Domain: string domain } => ["@" + domain],
        { Detail: Detail.Email } => Reserved,
        _ => [string.Empty],
    };

    /// <summary>How often each account was asked for. It grows with the names there are, not with the rows.</summary>
    private readonly Dictionary<long, long> _counts = [];

    /// <summary>The account for a name, which is given by its places in the lists.</summary>
    public string Next(int group, int first, int last, RandomSource source)
    {
        int domain = _endings.Length > 1 ? (int)UniformIndex.Below(source, _endings.Length) : 0;
        string ending = _endings[domain];
        (AccountParts.Part start, AccountParts.Part end) = (_parts.First[group][first], _parts.Last[group][last]);
        if (start.Text is null || end.Text is null)
        {
            long number = isUnique ? Count(NamelessKey) : ((long)first * _parts.Last[group].Length) + last + 1;
            return Nameless + Show.Number(number) + ending;
        }

        long count = isUnique ? Count((_parts.Key(start, end) * _endings.Length) + domain) : 1;
        return string.Concat(start.Text, end.Text, count == 1 ? string.Empty : Show.Number(count), ending);
    }

    private long Count(long key)
    {
        _counts.TryGetValue(key, out long count);
        return _counts[key] = count + 1;
    }
}

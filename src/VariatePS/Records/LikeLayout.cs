using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>
/// Joins the columns of -Like and of -Column. Those of -Like are made first, so that every block can read them, and a
/// column that replaces one is then shown in its place.
/// </summary>
internal sealed class LikeLayout
{
    /// <param name="like">The real rows.</param>
    /// <param name="own">The entries of -Column, in the order in which they are made.</param>
    /// <param name="asked">The entries of -Correlation.</param>
    /// <param name="verbose">Told what became of each real column.</param>
    public LikeLayout(LikeRows like, List<ColumnEntry> own, List<(string Pair, double)> asked, Action<string> verbose)
    {
        List<string> paths = [];
        bool IsKept(string path)
        {
            paths.Add(path);
            return Array.Exists(like.Keep, pattern => ExcludedProperties.Matches(pattern, path));
        }

        LikeOptions options = new(ColumnEntries.NewRecord, text => verbose(Show.Text(text)))
        {
            Culture = like.Culture,
            IsKept = IsKept,
            IsReplaced = name => own.Find(entry => AreSame(entry.Name, name)) is { } entry && !ReadsItself(entry),
            IsCorrelated = name => asked.Exists(entry => CorrelatedPairs.MayName(entry.Pair, name)),
        };
        TableLikeness likeness = new(like.Table, options);
        if (Array.Find(like.Keep, one => !paths.Exists(path => ExcludedProperties.Matches(one, path))) is { } unknown)
        {
            string rule = $"one of the columns of Like ({Show.List(paths.Distinct())})";
            throw Guard.Broken("Keep", rule, unknown, ErrorId.PropertyNotFound);
        }

        static ColumnEntry EntryOf(LikeColumn one) => new(one.Name, one, Reads: null) { IsHidden = one.IsHidden };
        Entries = [.. likeness.Columns.Select(EntryOf), .. own];
        Correlations = likeness.Correlations;

        IEnumerable<string> added = own.Where(entry => !entry.IsHidden).Select(entry => entry.Name);
        int PlaceOf(string name) => Entries.FindLastIndex(entry => !entry.IsHidden && AreSame(entry.Name, name));
        int[] shown = [.. like.Names.Union(added, StringComparer.OrdinalIgnoreCase).Select(PlaceOf)];
        Shown = shown.SequenceEqual(Enumerable.Range(0, Entries.Count)) ? null : shown;
    }

    /// <summary>All columns, in the order in which they are made.</summary>
    public List<ColumnEntry> Entries { get; }

    /// <summary>The real rank correlations, between indexes into <see cref="Entries"/>.</summary>
    public IReadOnlyList<(int First, int Second, double Correlation)> Correlations { get; }

    /// <summary>The entries that a finished row has, in its order. Null if that is all of them, as they are.</summary>
    public int[]? Shown { get; }

    /// <summary>Whether a block changes a real column's value rather than making its own: { $_.Pay * 1.1 }.</summary>
    public static bool ReadsOldValue(ColumnEntry entry, LikeRows like) =>
        ReadsItself(entry) && like.Names.Any(name => AreSame(name, entry.Name));

    private static bool ReadsItself(ColumnEntry entry) =>
        entry.Reads is { } reads && reads.Names.Any(name => AreSame(name, entry.Name));

    private static bool AreSame(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase);
}

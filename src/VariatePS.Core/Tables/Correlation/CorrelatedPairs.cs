using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Finds the columns that the keys of -Correlation name.</summary>
internal static class CorrelatedPairs
{
    /// <param name="names">The names of the drawn columns, which differ in more than letter case.</param>
    /// <param name="correlations">Rank correlations, each for two names with a comma between them.</param>
    /// <returns>Each pair as indexes into the names.</returns>
    public static List<(int First, int Second, double Correlation)> Resolve(
        List<string> names, IEnumerable<(string Pair, double Value)> correlations)
    {
        List<(int, int, double)> pairs = [];
        HashSet<(int, int)> seen = [];
        foreach ((string pair, double value) in correlations)
        {
            (int first, int second) = FindPair(names, pair);
            if (first == second)
            {
                throw Invalid(pair, "names one column twice.");
            }

            if (!seen.Add((Math.Min(first, second), Math.Max(first, second))))
            {
                throw Invalid(pair, "repeats a pair. Give each pair once.");
            }

            if (!(Math.Abs(value) <= 1))
            {
                string subject = $"Correlation {Show.Value(pair)}";
                throw Guard.Broken(subject, "from -1 to 1", value, ErrorId.InvalidCorrelation);
            }

            pairs.Add((first, second, value));
        }

        return pairs;
    }

    /// <summary>Whether a column is on either side of a key's comma.</summary>
    public static bool MayName(string pair, string name)
    {
        bool IsName(string side) => side.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
        return Enumerable.Range(0, pair.Length)
            .Any(at => pair[at] == ',' && (IsName(pair.Remove(at)) || IsName(pair.Remove(0, at + 1))));
    }

    private static (int First, int Second) FindPair(List<string> names, string pair)
    {
        int Find(string name) =>
            names.FindIndex(known => known.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

        // A name may itself hold a comma, so each comma is tried.
        for (int comma = pair.IndexOf(','); comma >= 0; comma = pair.IndexOf(',', comma + 1))
        {
            int first = Find(pair.Remove(comma));
            int second = Find(pair.Remove(0, comma + 1));
            if (first >= 0 && second >= 0)
            {
                return (first, second);
            }
        }

        string[] parts = pair.Split(',');
        if (parts.Length != 2)
        {
            throw Invalid(pair, "must be two column names with a comma between them, such as 'Cpu,Latency'.");
        }

        string unknown = Find(parts[0]) < 0 ? parts[0] : parts[1];
        string drawn = names.Count == 0 ? "none" : Show.List(names);
        throw Invalid(
            pair,
            $"names {Show.Value(unknown.Trim())}, which is not a drawn column. Those are: {drawn}. "
                + "Computed columns and piped properties cannot be correlated.");
    }

    private static VariateException Invalid(string pair, string fault) =>
        new(ErrorId.InvalidCorrelation, $"Correlation {Show.Value(pair)} {fault}", pair);
}

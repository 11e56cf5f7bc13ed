namespace VariatePS.Foundation;

/// <summary>Matches the names that users type, and finds what a misspelt one probably meant.</summary>
internal static class Spelling
{
    private const int LettersPerSlip = 3;

    public static bool IsOneOf(string typed, string name, string[] aliases) =>
        name.Equals(typed, StringComparison.OrdinalIgnoreCase)
        || aliases.Contains(typed, StringComparer.OrdinalIgnoreCase);

    public static bool EndsWithOneOf(string typed, params string[] endings) =>
        Array.Exists(endings, ending => typed.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>What stands between runs of white space.</summary>
    public static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A sentence that gives the nearest name, with a space after it, or nothing.</summary>
    public static string Suggest(string typed, string[] names) =>
        Nearest(typed, names) is string nearest ? $"Did you mean {Show.Value(nearest)}? " : string.Empty;

    public static string? Nearest(string typed, string[] names) =>
        names.Length == 0 ? null : Nearest(typed, names, name => [name]);

    /// <summary>The candidate with a name a slip or two away, or else one that begins the same, or null.</summary>
    public static T? Nearest<T>(string typed, IEnumerable<T> candidates, Func<T, string[]> names)
        where T : class
    {
        string capitals = typed.ToUpperInvariant();
        int Slips(T candidate) => names(candidate).Min(name => Distance(capitals, name.ToUpperInvariant()));
        bool BeginsTheSame(T candidate) =>
            names(candidate).Any(name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase));

        T[] ranked = [.. candidates.OrderBy(Slips)];
        return Slips(ranked[0]) <= (typed.Length + 1) / LettersPerSlip ? ranked[0] : Array.Find(ranked, BeginsTheSame);
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours between two names.</summary>
    private static int Distance(string from, string to)
    {
        int[,] edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
            }
        }

        return edits[from.Length, to.Length];

        int Cheapest(int i, int j)
        {
            int insertOrDelete = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
            int keepOrChange = edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            bool areSwapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
            int swap = areSwapped ? edits[i - 2, j - 2] + 1 : int.MaxValue;
            return Math.Min(Math.Min(insertOrDelete, keepOrChange), swap);
        }
    }
}

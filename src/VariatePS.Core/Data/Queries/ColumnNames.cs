using System.Text.RegularExpressions;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Finds a typed name among those that rows have, and explains a miss.</summary>
internal static class ColumnNames
{
    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    /// <summary>The name that was meant, or null. Headers often carry stray spaces, or are in another case.</summary>
    public static string? Find(IEnumerable<string> names, string typed) =>
        names.FirstOrDefault(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase))
        ?? names.FirstOrDefault(name => Loose(name).Equals(Loose(typed), StringComparison.OrdinalIgnoreCase));

    /// <summary>Brackets do not count: they are common in headers, as in "Mean [ns]".</summary>
    public static bool IsPattern(string typed) => typed.IndexOfAny(['*', '?']) >= 0;

    public static string[] Matching(string[] names, string pattern)
    {
        if (pattern == "*")
        {
            return names;
        }

        // Taking the first place where each piece fits is always right, and keeps the time linear.
        string[] pieces = [.. pattern.Trim().Split('*').Select(piece => Regex.Escape(piece).Replace(@"\?", "."))];
        IEnumerable<string> inner = pieces.Skip(1).Take(pieces.Length - 2).Select(piece => $"(?>.*?{piece})");
        string rest = pieces.Length == 1 ? string.Empty : $"{string.Concat(inner)}.*{pieces[pieces.Length - 1]}";
        const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline;
        return Array.FindAll(names, name => Regex.IsMatch(name.Trim(), $"^{pieces[0]}{rest}$", Options));
    }

    /// <summary>Whether it may be a whole header line, split at the wrong mark. "Latency, ms" is not.</summary>
    public static bool LooksLikeSeveral(string name) =>
        name.Replace(", ", " ").IndexOfAny(Delimiters) >= 0 || IsSeparatorLine(name);

    /// <summary>What the rows have in place of the name that was wanted, and the likely cause.</summary>
    public static string Explain(SourceBlock rows, string? wanted)
    {
        string[] names = Around(rows, wanted);
        string guess = wanted is null ? string.Empty : Spelling.Suggest(wanted, names);
        string what = rows is ObjectRows ? "properties" : "columns";
        string found = names.Length == 0 ? "none" : Show.List(names);
        return $"{guess}The {what} found are: {found}. {Hint(rows, wanted)}".TrimEnd();
    }

    /// <summary>The rows' names or, for a dotted path, the paths that go as far along it as any does.</summary>
    public static string[] Around(SourceBlock rows, string? wanted)
    {
        for (int dot = wanted?.LastIndexOf('.') ?? 0; dot > 0; dot = wanted!.LastIndexOf('.', dot - 1))
        {
            string parent = wanted!.Remove(dot);
            Cells? cells = rows.Column(parent);
            object? inner = Enumerable.Range(0, rows.Count).Select(row => cells?.Box(row)).FirstOrDefault(IsRecord);
            if (inner is not null)
            {
                IEnumerable<string>? members = (inner as JsonObject)?.Select(member => member.Key);
                return [.. (members ?? (rows as ObjectRows)?.NamesOf(inner) ?? []).Select(name => $"{parent}.{name}")];
            }
        }

        return rows.Names;
    }

    private static bool IsRecord(object? cell) => cell is not (null or string or ValueType);

    private static string? Hint(SourceBlock rows, string? wanted)
    {
        string[] names = rows.Names;
        if (rows is not ObjectRows objects)
        {
            bool mayBeMisread = names is [_] or ["H1", ..] || Array.Exists(names, LooksLikeSeveral);
            return mayBeMisread ? "If the file was misread, give its -Delimiter, -HeaderRow or -Header." : null;
        }

        if (names is [string first, ..] && IsSeparatorLine(first))
        {
            return "Import-Csv took the file's first line, Excel's sep= line, for the header. "
                + "Read the file with -Path, or skip that line and give Import-Csv the -Delimiter.";
        }

        return Array.Exists(names, LooksLikeSeveral)
            ? "If these came from Import-Csv, give it the file's -Delimiter."
            : objects.Hint(wanted);
    }

    private static bool IsSeparatorLine(string name) => name.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    /// <summary>Without outer space, and with each run of inner space or line breaks as one space.</summary>
    private static string Loose(string name) => string.Join(" ", Spelling.Words(name));
}

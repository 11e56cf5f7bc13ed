using System.Collections;

namespace VariatePS.Commands;

/// <summary>Finds a typed name among those that rows have, and explains a miss.</summary>
internal static class PropertyNames
{
    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    private static readonly string[] AddedByJobs =
        ["RunspaceId", "PSComputerName", "PSShowComputerName", "PSSourceJobInstanceId"];

    /// <summary>The names of a row's own values, without those that a job or remoting added.</summary>
    public static string[] Of(object row) => Values.Unwrap(row) switch
    {
        RecordReader reader => reader.Columns,
        IDictionary dictionary => [.. dictionary.Keys.OfType<string>().OrderBy(key => key, StringComparer.Ordinal)],
        _ => [.. PSObject.AsPSObject(row).Properties.Select(found => found.Name).Except(AddedByJobs)],
    };

    /// <summary>Those of a table row's names whose values are stored, so that reading them runs no code.</summary>
    public static string[] Stored(object row) => Values.Unwrap(row) is PSObject custom
        ? [.. custom.Properties.OfType<PSNoteProperty>().Select(note => note.Name).Except(AddedByJobs)]
        : Of(row);

    /// <summary>Reads a property or a key or, if there is none of that very name, a dotted path.</summary>
    public static bool TryRead(object? row, string name, out object? value)
    {
        if (TryMember(row, name, out value))
        {
            return true;
        }

        for (int dot = name.IndexOf('.'); dot > 0; dot = name.IndexOf('.', dot + 1))
        {
            if (TryMember(row, name.Remove(dot), out object? inner) && TryReadEach(inner, name.Substring(dot + 1), out value))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>PowerShell takes a member that a list lacks from each of its items.</summary>
    private static bool TryReadEach(object? inner, string path, out object? value)
    {
        if (TryRead(inner, path, out value))
        {
            return true;
        }

        List<object?> found = [];
        foreach (object? item in Values.AsCollection(inner) ?? Array.Empty<object>())
        {
            if (TryRead(item, path, out object? own))
            {
                found.Add(own);
            }
        }

        value = found.Count <= 1 ? found.FirstOrDefault() : found.ToArray();
        return found.Count > 0;
    }

    private static bool TryMember(object? row, string name, out object? value)
    {
        object? bare = Values.Unwrap(row);
        if (bare is IDictionary dictionary && dictionary.Contains(name))
        {
            value = Values.Unwrap(dictionary[name]);
            return true;
        }

        bool hasMembers = bare is not (null or IDictionary) && name.Length > 0;
        PSPropertyInfo? found = hasMembers ? PSObject.AsPSObject(row).Properties[name] : null;
        value = found is null ? null : Values.Unwrap(Rows.Read(found));
        return found is not null;
    }

    /// <summary>The index of the name, or -1. Headers often carry stray spaces, or are in another case.</summary>
    public static int IndexOf(string[] names, string typed)
    {
        int exact = Array.FindIndex(names, name => name.Equals(typed, StringComparison.OrdinalIgnoreCase));
        string loose = Loose(typed);
        return exact >= 0
            ? exact
            : Array.FindIndex(names, name => Loose(name).Equals(loose, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Brackets do not count: they are common in headers, as in "Mean [ns]".</summary>
    public static bool IsPattern(string typed) => typed.IndexOfAny(['*', '?']) >= 0;

    public static string[] Matching(string[] names, string pattern)
    {
        string withPlainBrackets = pattern.Trim().Replace("`", "``").Replace("[", "`[").Replace("]", "`]");
        const WildcardOptions AnyCase = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;
        WildcardPattern wildcard = new(withPlainBrackets, AnyCase);
        return Array.FindAll(names, name => wildcard.IsMatch(name.Trim()));
    }

    /// <summary>Whether it may be a whole header line, split at the wrong mark. "Latency, ms" is not.</summary>
    public static bool LooksLikeSeveral(string name) =>
        name.Replace(", ", " ").IndexOfAny(Delimiters) >= 0 || IsSeparatorLine(name);

    /// <summary>What the row has in place of the name that was wanted, and the likely cause.</summary>
    public static string Explain(object row, string? wanted)
    {
        object? bare = Values.Unwrap(row);
        bool filesHaveIt = Array.Exists(
            typeof(FileInfo).GetProperties(), known => known.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (bare is DirectoryInfo && filesHaveIt)
        {
            return "It is a folder. Add -File to Get-ChildItem to leave folders out.";
        }

        if (bare is string && (InputPath.LooksLikeData(bare) || InputPath.LooksLikeData(wanted)))
        {
            return "That row is only text. To read a file, put -Path before its name, or -DataPath for a plot.";
        }

        string[] names = Of(row);
        string found = names.Length == 0 ? "none" : Show.List(names);
        string what = bare is RecordReader ? "columns" : "properties";
        return $"The {what} found are: {found}.{Hint(bare, names)}";
    }

    private static string Hint(object? row, string[] names)
    {
        if (row is RecordReader)
        {
            bool mayBeMisread = names is [_] or ["H1", ..] || Array.Exists(names, LooksLikeSeveral);
            return mayBeMisread ? " If the file was misread, give its -Delimiter or -Header." : string.Empty;
        }

        if (names is [string first, ..] && IsSeparatorLine(first))
        {
            return " Import-Csv took the file's first line, Excel's sep= line, for the header. "
                + "Read the file with -Path, or skip that line and give Import-Csv the -Delimiter.";
        }

        if (Array.Exists(names, LooksLikeSeveral))
        {
            return " If these came from Import-Csv, give it the file's -Delimiter.";
        }

        if (row is string)
        {
            return " For the text itself, write { $_ }.";
        }

        return NumberReader.FromNumeric(row) is null
            ? string.Empty
            : " If it was meant for another parameter, put that parameter's name before it.";
    }

    private static bool IsSeparatorLine(string name) => name.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);

    /// <summary>Without outer space, and with each run of inner space or line breaks as one space.</summary>
    private static string Loose(string name) =>
        string.Join(" ", name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}

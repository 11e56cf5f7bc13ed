using System.Security;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Input;

/// <summary>Turns a PowerShell path, which may have wildcards or a drive, into the files to read.</summary>
internal static class InputPath
{
    private static readonly string[] DataExtensions =
        [".csv", ".tsv", ".txt", ".log", ".json", ".jsonl", ".gz", ".xls", ".xlsx", ".parquet"];

    /// <summary>The files that an argument names, or null if it holds values or rows.</summary>
    public static string[]? NamesIn(object? argument) => Values.Unwrap(argument) switch
    {
        FileInfo file => [file.FullName],
        PathInfo path => [path.Path],
        string text when !Quantity.Read(text).IsNumber => [text],
        object[] { Length: > 0 } items when Array.TrueForAll(items, LooksLikeData) =>
            [.. items.Select(item => $"{item}")],
        _ => null,
    };

    /// <summary>Whether it is a plain name, with no folder or extension, that no file has.</summary>
    public static bool MayBeColumn(SessionState session, string name) =>
        name.IndexOfAny(['/', '\\', '*', '?']) < 0 && !LooksLikeData(name) && !session.InvokeProvider.Item.Exists(name);

    /// <summary>For advice on a file's name that was given to another parameter.</summary>
    public static bool LooksLikeData(object? value) => Values.Unwrap(value) is string text
        && Spelling.EndsWithOneOf(text, DataExtensions);

    public static List<string> Resolve(SessionState session, string parameter, string path, bool isLiteral)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw Guard.Broken(parameter, "the path of a file", path, ErrorId.InvalidPath);
        }

        try
        {
            string exact = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name != "FileSystem")
            {
                throw Guard.Broken(parameter, "in the file system", path, ErrorId.InvalidPath);
            }

            // A file that has this very name is meant, even if brackets in it could be a wildcard.
            if (File.Exists(exact))
            {
                return [exact];
            }

            if (Directory.Exists(exact))
            {
                throw new VariateException(
                    ErrorId.InvalidPath, $"{parameter} '{path}' is a folder. Name its files, as with *.csv.", path);
            }

            List<string> matches = isLiteral ? [] : Expand(session, path);
            return matches.Count > 0 ? matches : throw NotFound(parameter, path, exact);
        }
        catch (Exception error) when (IsPathError(error))
        {
            throw new VariateException(
                ErrorId.InvalidPath, $"{parameter} '{path}' cannot be used. {error.Message}", path, error);
        }
    }

    /// <summary>The matching files by name, since their order decides what a seed picks.</summary>
    private static List<string> Expand(SessionState session, string pattern)
    {
        try
        {
            List<string> files = [.. session.Path.GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists)];
            files.Sort(StringComparer.Ordinal);
            return [.. files.OrderBy(file => file, StringComparer.OrdinalIgnoreCase)];
        }
        catch (ItemNotFoundException)
        {
            return [];
        }
    }

    private static bool IsPathError(Exception error) => error is SessionStateException or ProviderInvocationException
        or WildcardPatternException or ArgumentException or NotSupportedException or IOException or SecurityException;

    private static VariateException NotFound(string parameter, string path, string exact) =>
        new(ErrorId.FileNotFound, $"{parameter} must name a file that exists, but there is none at '{exact}'.", path);
}

using System.Collections.ObjectModel;
using System.Security;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Output;

/// <summary>
/// Turns a PowerShell path into the file to write, before any work is done for it. The path is literal, may begin with
/// ~ or a PowerShell drive, and is relative to the current location.
/// </summary>
internal static class OutputFile
{
    /// <summary>A file of rows, which replaces an old file only with -Force.</summary>
    /// <param name="session">The cmdlet's session.</param>
    /// <param name="parameter">The name of the parameter that has the path.</param>
    /// <param name="path">Its value.</param>
    /// <param name="force">The value of -Force.</param>
    /// <param name="noClobber">The value of -NoClobber, which wins.</param>
    /// <param name="extensions">Those that the name may end in. By default, those of the formats.</param>
    public static FileTarget ForData(
        SessionState session, string parameter, string path, bool force, bool noClobber, string[]? extensions = null)
    {
        Overwrite allowed = force ? Overwrite.Always : Overwrite.NeedsForce;
        extensions ??= TableFormat.Extensions;
        return Resolve(session, parameter, path, noClobber ? Overwrite.Never : allowed, extensions);
    }

    /// <summary>A picture or a report, which may replace an old one.</summary>
    public static FileTarget ForPlot(SessionState session, string path, bool force, bool noClobber)
    {
        Overwrite allowed = force ? Overwrite.Always : Overwrite.UnlessReadOnly;
        return Resolve(session, "Path", path, noClobber ? Overwrite.Never : allowed, [".svg", ".html", ".htm"]);
    }

    /// <summary>Refuses to put a plot in the place of a file that it is made from.</summary>
    public static void RefuseInput(FileTarget plot, IEnumerable<string> inputs)
    {
        if (inputs.Any(input => FileSystem.AreSameFile(input, plot.Path)))
        {
            throw Invalid("Path", plot.Path, "name another file than the data, which would be lost");
        }
    }

    /// <summary>The file as Get-Item gives it, for -PassThru.</summary>
    public static Collection<PSObject> Item(SessionState session, string fullPath) =>
        session.InvokeProvider.Item.Get([$"FileSystem::{fullPath}"], force: true, literalPath: true);

    private static FileTarget Resolve(
        SessionState session, string parameter, string path, Overwrite overwrite, string[] extensions)
    {
        string full = FullPath(session, parameter, path);
        if (Directory.Exists(full))
        {
            throw Invalid(parameter, path, "name a file, not a folder");
        }

        if (!Spelling.EndsWithOneOf(full, extensions))
        {
            throw Invalid(parameter, path, $"end in one of {Show.List(extensions)}");
        }

        if (!Directory.Exists(Path.GetDirectoryName(full)))
        {
            throw Invalid(parameter, path, "be in a folder that exists");
        }

        FileTarget target = new(full, overwrite);
        if (!File.Exists(full))
        {
            return target;
        }

        if (IsSpecial(session, full))
        {
            throw Invalid(parameter, path, "name an ordinary file, not a pipe or a device");
        }

        return target.MayReplace ? target : throw target.Exists();
    }

    private static string FullPath(SessionState session, string parameter, string path)
    {
        try
        {
            string native = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name != "FileSystem")
            {
                throw Invalid(parameter, path, $"be in the file system, not in the {provider.Name} provider");
            }

            return Path.GetFullPath(native);
        }
        catch (Exception error) when (IsPathFault(error))
        {
            string message = $"{parameter} '{path}' cannot be used. {error.Message}";
            throw new VariateException(ErrorId.InvalidPath, message, path, error);
        }
    }

    /// <summary>
    /// A draft would take the place of a pipe or a device. .NET cannot tell those from empty files, but PowerShell can.
    /// </summary>
    private static bool IsSpecial(SessionState session, string fullPath)
    {
        try
        {
            FileInfo target = new(FileSystem.FollowLinks(fullPath));
            if (!target.Exists || target.Length > 0)
            {
                return false;
            }

            object? status = Item(session, target.FullName)[0].Properties["UnixStat"]?.Value;
            object? type = status is null ? null : PSObject.AsPSObject(status).Properties["ItemType"]?.Value;
            return type?.ToString() is "NamedPipe" or "Socket" or "CharacterDevice" or "BlockDevice";
        }
        catch (Exception error) when (IsPathFault(error))
        {
            // Writing meets the same fault, and reports it.
            return false;
        }
    }

    private static bool IsPathFault(Exception error) => error
        is SessionStateException or ProviderInvocationException or ArgumentException or NotSupportedException
        or IOException or UnauthorizedAccessException or SecurityException;

    private static VariateException Invalid(string parameter, string path, string rule) =>
        new(ErrorId.InvalidPath, $"{parameter} must {rule}, but it is '{path}'.", path);
}

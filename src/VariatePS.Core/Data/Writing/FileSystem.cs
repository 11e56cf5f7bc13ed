using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The steps of replacing a file that differ between systems and runtimes.</summary>
internal static class FileSystem
{
    /// <summary>Callers write whole blocks, which a buffer would only copy.</summary>
    private const int NoBuffer = 1;

#if NET
    [System.Runtime.Versioning.SupportedOSPlatformGuard("windows")]
#endif
    private static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    /// <summary>An unused name in the same folder. It is short, since .NET Framework limits a path's length.</summary>
    public static string SpareName(string file, string extension) =>
        Path.Combine(Path.GetDirectoryName(file)!, $".{Path.GetRandomFileName()}.{extension}");

    /// <summary>The file that a symbolic link leads to, or else the path itself.</summary>
    public static string FollowLinks(string path)
    {
        FileInfo file = new(path);
#if NET
        return file.LinkTarget is null ? path : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
#else
        // .NET Standard has no call for links, but the runtime may have. .NET Framework has not.
        if (typeof(FileInfo).GetProperty("LinkTarget")?.GetValue(file) is null)
        {
            return path;
        }

        Type signature = typeof(Func<bool, FileSystemInfo>);
        var resolve = (Func<bool, FileSystemInfo>)Delegate.CreateDelegate(signature, file, "ResolveLinkTarget");
        return resolve(true).FullName;
#endif
    }

    /// <summary>
    /// Whether two paths lead to one file. Links and letter case give a file many paths, but one size and time.
    /// </summary>
    public static bool AreSameFile(string first, string second)
    {
        FileInfo one = new(FollowLinks(first));
        FileInfo other = new(FollowLinks(second));
        return one.Exists && other.Exists
            && one.Length == other.Length
            && one.LastWriteTimeUtc == other.LastWriteTimeUtc;
    }

    public static FileStream Create(string path) => Open(path, FileMode.CreateNew);

    /// <summary>Starts an empty file with the mode of another, so that private data are never open.</summary>
    public static FileStream CreateLike(string model, string path)
    {
        // Windows carries the permissions over when it replaces a file.
        if (IsWindows)
        {
            return Create(path);
        }

#if NET
        UnixFileMode mode = File.GetUnixFileMode(model);
        FileStreamOptions options = new()
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            BufferSize = NoBuffer,
            UnixCreateMode = mode,
        };
        FileStream stream = new(path, options);
        try
        {
            // The umask has taken some bits away.
            File.SetUnixFileMode(stream.SafeFileHandle, mode);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Some file systems, such as FAT and Windows shares, have one mode for all files.
        }

        return stream;
#else
        // .NET Standard has no call for modes, but a copy has the mode of its original.
        File.Copy(model, path);
        FileStream? stream = null;
        WhileWritable(path, () => stream = Open(path, FileMode.Truncate));
        return stream!;
#endif
    }

    /// <summary>Puts the draft in the target's place. If that fails, the target is as it was.</summary>
    /// <returns>The name that the old file now has, if it was to be kept.</returns>
    public static string? Replace(string target, string draft, bool keepsBackup)
    {
        string backup = SpareName(target, "old");
        if (IsWindows)
        {
            void Swap() => File.Replace(draft, target, backup, ignoreMetadataErrors: true);
            WhileWritable(target, () => RestoreOnFailure(target, backup, Swap));
        }
        else
        {
            RestoreOnFailure(target, backup, () => File.Replace(draft, target, keepsBackup ? backup : null));
        }

        if (keepsBackup)
        {
            return backup;
        }

        TryDelete(backup);
        return null;
    }

    /// <summary>
    /// Windows replaces a file in two steps, and can fail between them. The old file is then lost, unless it was
    /// given a backup name to come back from.
    /// </summary>
    /// <param name="target">The old file.</param>
    /// <param name="backup">An unused name.</param>
    /// <param name="replace">Gives the old file that name, and moves the new file to its place.</param>
    public static void RestoreOnFailure(string target, string backup, Action replace)
    {
        try
        {
            replace();
        }
        catch (Exception error) when (File.Exists(backup))
        {
            Restore(target, backup, error);
            throw;
        }
    }

    /// <summary>Tidies up. A fault here must not hide the outcome of the write itself.</summary>
    public static void TryDelete(string? path)
    {
        try
        {
            if (File.Exists(path))
            {
                File.Delete(path);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Another program, such as a virus scanner, holds it open.
        }
    }

    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.Write, FileShare.Read, NoBuffer);

    private static void Restore(string target, string backup, Exception cause)
    {
        try
        {
            // On Unix the backup is a second name, and the old file never leaves its place.
            if (!IsWindows && File.Exists(target))
            {
                TryDelete(backup);
                return;
            }

            File.Move(backup, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string message = $"The file '{target}' could not be replaced. Its old content is in '{backup}'.";
            throw new VariateException(ErrorId.WriteFailed, $"{message} {cause.Message}", target, cause);
        }
    }

    /// <summary>Lifts a read-only mark for one step, and puts it back on whatever file then has that name.</summary>
    private static void WhileWritable(string path, Action step)
    {
        bool isMarked = new FileInfo(path).IsReadOnly;
        if (isMarked)
        {
            new FileInfo(path).IsReadOnly = false;
        }

        try
        {
            step();
        }
        finally
        {
            if (isMarked && File.Exists(path))
            {
                new FileInfo(path).IsReadOnly = true;
            }
        }
    }
}

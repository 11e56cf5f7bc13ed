using System.Security;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Writes a file completely or not at all. The bytes go to a draft beside it, which <see cref="Commit"/> puts in its
/// place. Disposing of it before that removes the draft.
/// </summary>
internal sealed class WholeFile : IDisposable
{
    private readonly FileTarget _target;

    /// <summary>The file that the target's links lead to.</summary>
    private readonly string _path;
    private readonly string? _draft;
    private readonly FileStream? _stream;
    private bool _replaces;

    /// <summary>The old file, kept under another name until all the files of a set are in place.</summary>
    private string? _backup;

    /// <summary>Starts the draft, or refuses at once a file that could not be replaced in the end.</summary>
    public WholeFile(FileTarget target)
    {
        _target = target;
        try
        {
            _path = FileSystem.FollowLinks(target.Path);
            _draft = FileSystem.SpareName(_path, "tmp");
            _stream = ReplacesOldFile() ? FileSystem.CreateLike(_path, _draft) : FileSystem.Create(_draft);
        }
        catch (Exception error) when (IsFileFault(error))
        {
            Dispose();
            throw Failed(error);
        }
    }

    /// <summary>The draft. Write to it inside <see cref="Attempt"/>.</summary>
    public Stream Stream => _stream!;

    /// <summary>Writes text as UTF-8.</summary>
    public static void Write(FileTarget target, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        using WholeFile file = new(target);
        file.Attempt(() => file.Stream.Write(bytes, 0, bytes.Length));
        Commit(file);
    }

    /// <summary>Puts every draft in its file's place. If one cannot be, those before it are taken back.</summary>
    public static void Commit(params WholeFile[] files)
    {
        RefuseSharedPaths(files);
        Array.ForEach(files, file => file.Attempt(file.Close));
        Stack<WholeFile> placed = new();
        try
        {
            foreach (WholeFile file in files)
            {
                file.Attempt(() => file.PutInPlace(isLast: placed.Count == files.Length - 1));
                placed.Push(file);
            }
        }
        catch (VariateException error)
        {
            string stranded = string.Concat(placed.Select(file => file.TakeBack()));
            throw error.WithMessage(error.Message + stranded);
        }

        Array.ForEach(files, file => FileSystem.TryDelete(file._backup));
    }

    /// <summary>Closes a stream whose content is no longer wanted.</summary>
    public static void Abandon(Stream? stream)
    {
        try
        {
            stream?.Dispose();
        }
        catch (Exception error) when (IsFileFault(error))
        {
            // Closing repeats the fault that is being reported, and the draft must still go.
        }
    }

    /// <summary>Runs a step that writes to <see cref="Stream"/>, and reports a fault such as a full disk.</summary>
    public void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (IsFileFault(error))
        {
            throw Failed(error);
        }
    }

    public void Dispose()
    {
        Abandon(_stream);
        FileSystem.TryDelete(_draft);
    }

    /// <summary>A file that outgrows the system's limit gives an ArgumentException.</summary>
    private static bool IsFileFault(Exception error) => error
        is IOException or UnauthorizedAccessException or SecurityException
        or ArgumentException or NotSupportedException;

    /// <summary>Two links may lead to one file, where the second draft would replace the first.</summary>
    private static void RefuseSharedPaths(WholeFile[] files)
    {
        if (files.GroupBy(file => file._path).FirstOrDefault(same => same.Count() > 1)?.Key is string path)
        {
            throw new VariateException(ErrorId.InvalidPath, $"Two of the files to write are both '{path}'.", path);
        }
    }

    private void Close()
    {
        _replaces = ReplacesOldFile();

        // Waiting for the disk is slow, and is worth it only where a power cut could cost an old file.
        _stream!.Flush(flushToDisk: _replaces);
        _stream.Dispose();
    }

    private void PutInPlace(bool isLast)
    {
        if (_replaces)
        {
            _backup = FileSystem.Replace(_path, _draft!, keepsBackup: !isLast);
        }
        else
        {
            File.Move(_draft!, _path);
        }
    }

    /// <summary>Undoes <see cref="PutInPlace"/>. Gives what to tell the user if it cannot.</summary>
    private string? TakeBack()
    {
        try
        {
            if (_backup is null)
            {
                File.Delete(_path);
            }
            else
            {
                FileSystem.Replace(_path, _backup, keepsBackup: false);
            }

            return null;
        }
        catch (Exception error) when (IsFileFault(error) || error is VariateException)
        {
            string old = _backup is null ? string.Empty : $" Its old content is in '{_backup}'.";
            return $" The file '{_target.Path}' was written, and could not be taken back.{old}";
        }
    }

    /// <summary>Whether there is an old file. Throws if there is one that must stay.</summary>
    private bool ReplacesOldFile()
    {
        FileInfo old = new(_path);
        if (!old.Exists)
        {
            return false;
        }

        if (!_target.MayReplace)
        {
            throw _target.Exists();
        }

        // Renaming would get past the mark, which is there to stop just this.
        if (old.IsReadOnly && _target.Overwrite != Overwrite.Always)
        {
            throw new UnauthorizedAccessException("It is read-only. Use -Force to replace it.");
        }

        return true;
    }

    private VariateException Failed(Exception error)
    {
        if (!_target.MayReplace && File.Exists(_path))
        {
            return _target.Exists();
        }

        string cause = _draft is null ? error.Message : error.Message.Replace(_draft, _target.Path);
        string message = $"The file '{_target.Path}' could not be written, and is unchanged. {cause}";
        return new VariateException(ErrorId.WriteFailed, message, _target.Path, error);
    }
}

using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>What may become of a file that is already there.</summary>
internal enum Overwrite
{
    /// <summary>It stays, because of -NoClobber.</summary>
    Never,

    /// <summary>It stays, because it holds data and there is no -Force.</summary>
    NeedsForce,
    UnlessReadOnly,
    Always,
}

/// <summary>A file to write.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Overwrite">What may become of an old file there.</param>
internal sealed record FileTarget(string Path, Overwrite Overwrite)
{
    public bool MayReplace => Overwrite is Overwrite.UnlessReadOnly or Overwrite.Always;

    public VariateException Exists()
    {
        string advice = Overwrite == Overwrite.Never ? "leave out -NoClobber" : "add -Force to replace it";
        return new(ErrorId.FileExists, $"The file '{Path}' exists already. Choose another name, or {advice}.", Path);
    }
}

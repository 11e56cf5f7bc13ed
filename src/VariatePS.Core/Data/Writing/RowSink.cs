namespace VariatePS;

/// <summary>
/// Writes a table to a file, whole or not at all. Any thread may fill a batch, and one thread at a time writes the
/// batches in order. Disposing of the sink before <see cref="Commit"/> leaves an old file as it was.
/// </summary>
internal abstract class RowSink(FileTarget target) : IDisposable
{
    protected WholeFile File { get; } = new(target);

    /// <summary>Puts all the files in place, or none.</summary>
    public static void Commit(params RowSink[] sinks)
    {
        foreach (RowSink sink in sinks)
        {
            sink.File.Attempt(sink.Complete);
        }

        WholeFile.Commit(Array.ConvertAll(sinks, sink => sink.File));
    }

    public abstract RowBatch NewBatch();

    /// <summary>Appends a batch of this sink, which the caller must not use again.</summary>
    public abstract void Write(RowBatch batch);

    public virtual void Dispose() => File.Dispose();

    /// <summary>Writes what follows the last row. It runs on the cmdlet's thread.</summary>
    protected abstract void Complete();
}

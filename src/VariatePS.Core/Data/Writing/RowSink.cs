namespace VariatePS.Data;

/// <summary>
/// Writes a table to a file, whole or not at all. Any thread may fill a batch, and one thread at a time writes the
/// batches in order. Disposing of the sink before <see cref="Commit"/> leaves an old file as it was.
/// </summary>
internal abstract class RowSink(FileTarget target) : IDisposable
{
    private readonly Stack<RowBatch> _spare = new();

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

    public RowBatch NewBatch()
    {
        lock (_spare)
        {
            return _spare.Count > 0 ? _spare.Pop() : CreateBatch();
        }
    }

    /// <summary>Appends a batch of this sink, which the caller must not use again.</summary>
    public void Write(RowBatch batch)
    {
        File.Attempt(() => Append(batch));
        batch.Clear();
        lock (_spare)
        {
            _spare.Push(batch);
        }
    }

    public virtual void Dispose() => File.Dispose();

    protected abstract RowBatch CreateBatch();

    protected abstract void Append(RowBatch batch);

    /// <summary>Writes what follows the last row. It runs on the cmdlet's thread.</summary>
    protected abstract void Complete();
}

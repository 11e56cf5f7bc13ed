namespace VariatePS;

/// <summary>What a sink needs of its cmdlet.</summary>
/// <param name="Simplify">
/// Gives a plain value for any other. It may run scripts, so only the cmdlet's thread may add such rows to a batch.
/// </param>
/// <param name="Warn">Shows a warning. It is called only in opening and committing.</param>
internal sealed record SinkHost(Func<object, object?> Simplify, Action<string> Warn)
{
    public object? Plain(object? value) => RowWriter.IsPlain(value) ? value : Simplify(value!);
}

namespace VariatePS;

/// <summary>The errors for data that cannot answer the question.</summary>
internal static class SampleSize
{
    /// <param name="purpose">What needs the values, as the start of a sentence.</param>
    /// <param name="count">How many there are.</param>
    /// <param name="least">How many it needs.</param>
    public static void Require(string purpose, long count, long least)
    {
        if (count < least)
        {
            string found = count == 0 ? "there are none. Pipe them in, or pass -InputObject" : count == 1 ? "there is only 1" : $"there are only {Show.Number(count)}";
            throw new VariateException(ErrorId.InsufficientData, $"{purpose} needs {Show.Number(least)} or more values, but {found}.", count);
        }
    }

    public static VariateException Constant(string purpose, object value, string advice = "") =>
        new(ErrorId.InsufficientData, $"{purpose} needs values that differ, but every one is {Show.Value(value)}.{advice}", value);
}

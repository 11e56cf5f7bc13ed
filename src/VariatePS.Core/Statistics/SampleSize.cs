using VariatePS.Foundation;

namespace VariatePS.Statistics;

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
            string found = count switch
            {
                0 => "there are none. Pipe them in, or pass -InputObject",
                1 => "there is only 1",
                _ => $"there are only {Show.Number(count)}",
            };
            string message = $"{purpose} needs {Show.Number(least)} or more values, but {found}.";
            throw new VariateException(ErrorId.InsufficientData, message, count);
        }
    }

    public static VariateException Constant(string purpose, object value, string advice = "")
    {
        string message = $"{purpose} needs values that differ, but every one is {Show.Value(value)}.{advice}";
        return new(ErrorId.InsufficientData, message, value);
    }
}

using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>What distributions that take -Min and -Max share: how bounds read, and bounds that hold nothing.</summary>
internal static class Bounds
{
    public static string Text(double min, double max) => $"[{Show.Number(min)}, {Show.Number(max)}]";

    public static VariateException Empty(string distribution, double min, double max) => new(
        ErrorId.NoProbability,
        $"Min and Max must hold some probability, but {Text(min, max)} holds none of {distribution}.");

    /// <summary>What is made, or null if its bounds hold no probability.</summary>
    public static T? UnlessEmpty<T>(Func<T> create)
        where T : class
    {
        try
        {
            return create();
        }
        catch (VariateException error) when (error.Id == ErrorId.NoProbability)
        {
            return null;
        }
    }
}

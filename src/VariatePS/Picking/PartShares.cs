using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Selection;

namespace VariatePS.Commands.Picking;

/// <summary>The names and shares of a split's parts, read from -Share.</summary>
internal sealed class PartShares
{
    private const string Parameter = "Share";

    /// <summary>1, 2, 3 are plausible shares. A longer run is more likely a list of teams.</summary>
    private const int MostRisingShares = 3;

    /// <param name="share">A list of numbers or of names, or an ordered dictionary of names and numbers.</param>
    public PartShares(object? share)
    {
        Entries? entries = Entries.TryRead(share);
        (string Name, object? Value)[] parts = [.. entries?.Named ?? Listed(share)];
        if (parts.Length < 2)
        {
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"Share must have a value for each of two or more parts, but it has {Show.Number(parts.Length)}. " +
                "Write 80, 20 for two parts, Mon, Tue, Wed for three equal ones, or (@(1) * 7) for seven.",
                share);
        }

        if (entries is null && parts.Length > MostRisingShares && Array.TrueForAll(parts, IsOwnNumber))
        {
            string count = Show.Number(parts.Length);
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"Share is 1 to {count}, which may be names or ever larger shares. For {count} equal parts, write "
                    + $"(@(1) * {count}). For such shares, write ([ordered]@{{ ... }}).",
                share);
        }

        if (entries is { IsOrdered: false })
        {
            throw new VariateException(
                ErrorId.InvalidParameter,
                "Share is a plain hashtable, which forgets the order of its parts. That order decides which part comes "
                    + "first and which keys it gets, so write ([ordered]@{ ... }).",
                share);
        }

        Guard.Limit("The number of parts", parts.Length, RandomSplit.MostParts);
        Names = Array.ConvertAll(parts, part => part.Name);
        CheckNames();
        Shares = Array.ConvertAll(parts, part => Read(part.Name, part.Value));
        Guard.Weights(Parameter, Shares, Shares.Length);
        CheckPercents(parts.Count(part => part.Value is string text && text.Contains('%')));
    }

    public string[] Names { get; }

    public double[] Shares { get; }

    private static IEnumerable<(string Name, object? Value)> Listed(object? share)
    {
        object?[] values = [.. Values.Items(share).Select(Values.Unwrap)];
        return Array.TrueForAll(values, IsName)
            ? values.Select(name => (name!.ToString()!, (object?)1))
            : values.Select((value, i) => (Show.Number(i + 1), value));
    }

    /// <summary>Text such as '80 %' or 'train=80' is a share gone wrong, and must not become an equal one.</summary>
    private static bool IsName(object? value) => value switch
    {
        string text => text.IndexOfAny(['%', '=']) < 0 && !NumberText.Read(text).IsNumber && text.Trim().Length > 0,
        _ => value is Enum or char,
    };

    private static bool IsOwnNumber((string Name, object? Value) part) => part.Name == $"{part.Value}";

    private static double Read(string name, object? value)
    {
        string subject = $"{Parameter} of part {Show.Value(name)}";
        return Guard.NotNegative(subject, NumberReader.Share(subject, value));
    }

    private void CheckNames()
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        if (Array.Find(Names, name => !seen.Add(name)) is string twice)
        {
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"Share names the part {Show.Value(twice)} twice. For unequal shares, write ([ordered]@{{ ... }}).",
                twice);
        }
    }

    // Shares are relative, which nobody who writes '5%', '20%' or '5%', 95 means.
    private void CheckPercents(int percents)
    {
        if (percents == 0)
        {
            return;
        }

        if (percents < Shares.Length)
        {
            throw new VariateException(
                ErrorId.InvalidParameter, "Share mixes percentages with plain numbers. Write them all one way.");
        }

        if (!NumberReader.AddUpToWhole(Shares))
        {
            double total = Shares.Sum();
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"Share's percentages must add up to 100, but they make {Show.Number(Math.Round(100 * total, 6))}. " +
                "Every item goes to a part, so the rest need one too.");
        }
    }
}

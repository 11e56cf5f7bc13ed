using System.Collections;
using System.Globalization;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>
/// The keys and values of a dictionary or a custom object, in an order that is the same in every process.
/// </summary>
internal sealed class Entries
{
    private Entries(IEnumerable<(object Key, object? Value)> items, bool isOrdered)
    {
        IsOrdered = isOrdered;
        Items = isOrdered ? [.. items] : [.. ValueOrder.Sort(items, item => item.Key)];
    }

    /// <summary>Whether the order is the user's. A plain hashtable has none, so its keys are sorted.</summary>
    public bool IsOrdered { get; }

    public (object Key, object? Value)[] Items { get; }

    public IEnumerable<(string Name, object? Value)> Named =>
        Items.Select(item => (Convert.ToString(item.Key, CultureInfo.InvariantCulture)!, item.Value));

    /// <summary>Gives null for a value of any other type.</summary>
    public static Entries? TryRead(object? value) => Values.Unwrap(value) switch
    {
        IDictionary dictionary => new(Pairs(dictionary), KeepsOrder(dictionary)),
        PSObject custom => new(Pairs(custom), isOrdered: true),
        _ => null,
    };

    /// <summary>A dictionary as a distribution of its keys, by their weights. Null for any other value.</summary>
    public static Distribution? TryReadTable(object? value) =>
        Values.Unwrap(value) is IDictionary && TryRead(value) is { } entries
            ? TableDistribution.Create(entries.Choices(ErrorId.InvalidParameter), entries.Weights())
            : null;

    /// <summary>The keys, as values to pick from.</summary>
    public object[] Choices(ErrorId id)
    {
        object[] keys = Array.ConvertAll(Items, item => item.Key);
        if (!IsOrdered && keys.Select(ValueOrder.Identity).Distinct().Count() < keys.Length)
        {
            throw new VariateException(
                id,
                "The dictionary's keys print alike, so they have no order that a seed could repeat. "
                    + "Use [ordered]@{ }.");
        }

        return keys;
    }

    /// <summary>The values, as the weights of the keys. Percentages must all be so, and make 100.</summary>
    public double[] Weights()
    {
        if (Items.Length == 0 || !Array.TrueForAll(Items, item => NumberReader.IsPercentage(item.Value)))
        {
            return Array.ConvertAll(Items, item => Weight(item.Key, item.Value));
        }

        double[] shares = Array.ConvertAll(Items, item => Weight(item.Key, NumberReader.Share("A weight", item.Value)));
        double percent = Math.Round(100 * shares.Sum(), 6);
        return NumberReader.AddUpToWhole(shares)
            ? shares
            : throw Guard.Broken("The percentages' sum", "100", percent, ErrorId.InvalidWeight);
    }

    /// <summary>OrderedDictionary, its generic form and JSON's OrderedHashtable share nothing but the word.</summary>
    private static bool KeepsOrder(IDictionary dictionary) =>
        dictionary.GetType().Name.StartsWith("Ordered", StringComparison.Ordinal);

    private static IEnumerable<(object, object?)> Pairs(PSObject custom) =>
        custom.Properties.Select(property => ((object)property.Name, Values.Unwrap(property.Value)));

    private static double Weight(object key, object? weight)
    {
        string subject = $"The weight of {Show.Value(key)}";
        try
        {
            return Guard.NotNegative(subject, NumberReader.Real(subject, weight));
        }
        catch (VariateException error)
        {
            throw new VariateException(ErrorId.InvalidWeight, error.Message, weight, error);
        }
    }

    private static IEnumerable<(object, object?)> Pairs(IDictionary dictionary)
    {
        for (IDictionaryEnumerator entry = dictionary.GetEnumerator(); entry.MoveNext();)
        {
            yield return (Values.Unwrap(entry.Key)!, Values.Unwrap(entry.Value));
        }
    }
}

using System.Collections;
using System.Globalization;

namespace VariatePS.Commands;

/// <summary>The keys and values of a dictionary or a custom object, in an order that is the same in every process.</summary>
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

    public IEnumerable<(string Name, object? Value)> Named => Items.Select(item => (Convert.ToString(item.Key, CultureInfo.InvariantCulture)!, item.Value));

    /// <summary>Gives null for a value of any other type.</summary>
    public static Entries? TryRead(object? value) => Values.Unwrap(value) switch
    {
        // OrderedDictionary, its generic form, and the OrderedHashtable of ConvertFrom-Json share nothing but the word.
        IDictionary dictionary => new(Pairs(dictionary), dictionary.GetType().Name.StartsWith("Ordered", StringComparison.Ordinal)),
        PSObject custom => new(custom.Properties.Select(property => ((object)property.Name, Values.Unwrap(property.Value))), isOrdered: true),
        _ => null,
    };

    private static IEnumerable<(object, object?)> Pairs(IDictionary dictionary)
    {
        for (IDictionaryEnumerator entry = dictionary.GetEnumerator(); entry.MoveNext();)
        {
            yield return (Values.Unwrap(entry.Key)!, Values.Unwrap(entry.Value));
        }
    }
}

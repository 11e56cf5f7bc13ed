using System.Collections;

namespace VariatePS.Commands;

/// <summary>Reads the definition of a column that is drawn.</summary>
internal static class ColumnReader
{
    public static RandomColumn Read(string name, object? definition)
    {
        try
        {
            return Create(name, definition);
        }
        catch (VariateException error)
        {
            string hint = error.Id is ErrorId.UnknownDistribution or ErrorId.InvalidDistributionText
                ? " Text is read as a distribution; for the same text in every row, put it in an array: @('text')."
                : string.Empty;
            throw new VariateException(error.Id, $"Column {Show.Value(name)}: {error.Message}{hint}", error.Target, error);
        }
    }

    private static RandomColumn Create(string name, object? definition)
    {
        if (DistributionArgumentAttribute.TryRead(definition) is Distribution distribution)
        {
            return new DistributionColumn(name, distribution);
        }

        if (Entries.TryRead(definition) is Entries entries)
        {
            return Weighted(name, entries);
        }

        return definition is ValueType ? new PickColumn(name, [definition])
            : Values.AsCollection(definition) is { } items ? new PickColumn(name, InFixedOrder(items))
            : throw Guard.Broken("Its definition", "a distribution or its text, an array, a dictionary of weights or a script block", definition, ErrorId.InvalidColumn);
    }

    /// <summary>The Keys or Values of a hashtable are in another order in each process.</summary>
    private static object?[] InFixedOrder(IEnumerable items)
    {
        IEnumerable<object?> values = items.Cast<object?>().Select(Values.Unwrap);
        return [.. items.GetType().DeclaringType == typeof(Hashtable) ? ValueOrder.Sort(values, value => value) : values];
    }

    private static PickColumn Weighted(string name, Entries entries)
    {
        object[] values = [.. entries.Items.Select(entry => entry.Key)];
        if (!entries.IsOrdered && values.Select(ValueOrder.Identity).Distinct().Count() < values.Length)
        {
            throw new VariateException(ErrorId.InvalidColumn, "Its keys print alike, so they have no order that a seed could repeat. Use [ordered]@{ }.");
        }

        return new PickColumn(name, values, [.. entries.Items.Select(entry => Weight(entry.Key, entry.Value))]);
    }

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
}

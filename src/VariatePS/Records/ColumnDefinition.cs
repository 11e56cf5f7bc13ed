using System.Collections;

namespace VariatePS.Commands;

/// <summary>Reads the definition of a column that is drawn.</summary>
internal static class ColumnDefinition
{
    public static RandomColumn Read(string name, object? definition)
    {
        try
        {
            return Create(name, definition);
        }
        catch (VariateException error)
        {
            string message = $"Column {Show.Value(name)}: {Explain(error, definition)}";
            throw new VariateException(error.Id, message, error.Target, error);
        }
    }

    private static string Explain(VariateException error, object? definition)
    {
        if (definition is string text && SentBlock.Advice(text) is string advice)
        {
            return advice;
        }

        if (Entries.TryRead(definition) is { } entries && entries.Items.Any(item => IsDistributionText(item.Value)))
        {
            return $"{error.Message} For a distribution that depends on another column, write a block: "
                + "{ switch ($_.Server) { old { Get-RNorm 1 300 10 } default { Get-RNorm 1 100 10 } } }.";
        }

        bool mayBeFixedText = definition is not string attempt || !TestDataText.IsAttempt(attempt);
        return mayBeFixedText && error.Id is ErrorId.UnknownDistribution or ErrorId.InvalidDistributionText
            ? $"{error.Message} Text is read as a distribution; "
                + "for the same text in every row, put it in an array: @('text')."
            : error.Message;
    }

    private static bool IsDistributionText(object? value) =>
        Values.Unwrap(value) is string text && TestDataText.IsAttempt(text);

    private static RandomColumn Create(string name, object? definition)
    {
        if (DistributionArgumentAttribute.TryRead(definition) is Distribution distribution)
        {
            return distribution is TestData data
                ? new TestDataColumn(name, data)
                : new DistributionColumn(name, distribution);
        }

        if (Entries.TryRead(definition) is Entries entries)
        {
            return new PickColumn(name, entries.Choices(ErrorId.InvalidColumn), entries.Weights());
        }

        if (definition is ValueType)
        {
            return new PickColumn(name, [definition]);
        }

        if (Values.AsCollection(definition) is { } items)
        {
            return new PickColumn(name, InFixedOrder(items));
        }

        const string Rule = "a distribution or its text, an array, a dictionary of weights or a script block";
        throw Guard.Broken("Its definition", Rule, definition, ErrorId.InvalidColumn);
    }

    /// <summary>The Keys or Values of a hashtable are in another order in each process.</summary>
    private static object?[] InFixedOrder(IEnumerable items)
    {
        IEnumerable<object?> values = items.Cast<object?>().Select(Values.Unwrap);
        bool isOfHashtable = items.GetType().DeclaringType == typeof(Hashtable);
        return [.. isOfHashtable ? ValueOrder.Sort(values, value => value) : values];
    }
}

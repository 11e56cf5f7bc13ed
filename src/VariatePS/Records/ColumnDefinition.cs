using System.Collections;
using System.Text.RegularExpressions;
using VariatePS.Catalog;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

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
            throw error.WithMessage($"Column {Show.Value(name)}: {Explain(error, definition)}");
        }
    }

    /// <summary>A dictionary of definitions, or null. One of numbers alone is a dictionary of weights.</summary>
    public static Entries? AsNested(object? definition) =>
        Entries.TryRead(definition) is { } entries
        && entries.Items.Any(item => IsDefinition(item.Value))
        && DistributionArgumentAttribute.TryRead(definition) is null
            ? entries
            : null;

    private static bool IsDefinition(object? value) => value switch
    {
        string text => TestDataText.IsAttempt(text) || TestDataText.IsKnown(text.Trim()),
        ScriptBlock or Distribution or IDictionary or PSObject => true,
        _ => Values.AsCollection(value) is not null,
    };

    private static bool LooksLikeCall(string text) => Regex.IsMatch(text, @"^\s*\w+\([-\d]");

    private static string Explain(VariateException error, object? definition)
    {
        if (definition is not string text)
        {
            bool mayBeNested = error is { Id: ErrorId.InvalidWeight, Target: string };
            return error.Message + (mayBeNested ? " In a nested object, fixed text is an array: @('text')." : null);
        }

        if (Regex.IsMatch(text, @"^-?\d+\.\.-?\d+$"))
        {
            return $"{Show.Value(text)} is text. For the range, put it in brackets: ({text}).";
        }

        bool isUnreadable = error.Id is ErrorId.UnknownDistribution or ErrorId.InvalidDistributionText;
        string fixedText = isUnreadable && !TestDataText.IsAttempt(text) && !LooksLikeCall(text)
            ? $"For the same text in every row, put it in an array: @({Show.Value(text)}). Bare text is drawn from. "
            : string.Empty;
        return SentBlock.Advice(text) ?? fixedText + error.Message;
    }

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
            object[] choices = entries.Choices(ErrorId.InvalidColumn);
            return new PickColumn(name, choices, entries.Weights()) { IsOrdered = entries.IsOrdered };
        }

        if (definition is ValueType)
        {
            return new PickColumn(name, [definition]);
        }

        if (Values.AsCollection(definition) is { } items)
        {
            return Picks(name, items);
        }

        const string Rule = "a distribution or its text, an array, a dictionary of weights or a script block";
        throw Guard.Broken("Its definition", Rule, definition, ErrorId.InvalidColumn);
    }

    /// <summary>The Keys or Values of a hashtable are in another order in each process.</summary>
    private static PickColumn Picks(string name, IEnumerable items)
    {
        IEnumerable<object?> values = items.Cast<object?>().Select(Values.Unwrap);
        bool isOfHashtable = items.GetType().DeclaringType == typeof(Hashtable);
        values = isOfHashtable ? ValueOrder.Sort(values, value => value) : values;
        return new PickColumn(name, [.. values]) { IsOrdered = !isOfHashtable };
    }
}

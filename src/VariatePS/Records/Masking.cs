using System.Net;
using System.Security;
using VariatePS.Catalog;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>What -Key and -Salt make of a table's columns.</summary>
internal sealed class Masking
{
    private readonly string _salt;
    private readonly Selector _key;

    /// <param name="key">Gives each row's key.</param>
    /// <param name="salt">The value of -Salt.</param>
    public Masking(Selector key, object? salt)
    {
        _key = key;
        _salt = Values.Unwrap(salt) switch
        {
            null => throw new VariateException(
                ErrorId.MissingParameter,
                "Key needs -Salt, a secret such as one from New-RandomPassword. Without it, anyone could mask "
                    + "likely keys and see whose row is whose."),
            SecureString { Length: > 0 } secret => new NetworkCredential(string.Empty, secret).Password,
            string text when !string.IsNullOrWhiteSpace(text) => text,
            Guid or int or long => KeyText.Of(Values.Unwrap(salt)),
            var other => throw new VariateException(
                ErrorId.InvalidParameter,
                "Salt must be text or a SecureString, and not blank, but it is "
                    + (other is string or SecureString ? "blank." : $"of type {other.GetType().Name}.")),
        };
    }

    public KeyedEngine Engine { get; } = new();

    /// <summary>The columns that the key is read from.</summary>
    public string[] KeyColumns =>
        _key.Function is { } block ? [.. block.Reads.Select(read => read.Column)] : [_key.Name!];

    /// <summary>It may run on any core.</summary>
    public KeyHashes Hash(TypedRows rows)
    {
        Cells keys = rows.Cells(_key);
        return new(_salt, rows.Count, row => KeyText.Of(keys.Box(row)));
    }

    /// <summary>The columns, each drawing by its row's key.</summary>
    public Column[] Apply(List<ColumnEntry> entries, Column[] columns)
    {
        CheckLocales(columns);
        Dictionary<string, string> names = [];
        Column[] keyed = [.. columns];
        for (int i = 0; i < columns.Length; i++)
        {
            if (entries[i].Definition is Column)
            {
                continue;
            }

            Column column = columns[i];
            string definition = TextOf(entries[i].Definition);
            if (names.TryGetValue(definition, out string? twin) && MayVary(column))
            {
                throw column.Refusal(
                    $"has the definition of {Show.Value(twin)}, so by Key it would have the same values. Write one of "
                        + "them differently: with Person=2, with its list in another order, or as a block.");
            }

            names[definition] = column.Name;
            bool replacesKey = KeyColumns is [string only] && Spelling.IsOneOf(only, column.Name, []);
            keyed[i] = new KeyedColumn(column, definition, Engine, replacesKey);
        }

        return keyed;
    }

    /// <summary>The same for definitions that differ only in their spaces, or in the case of a kind's name.</summary>
    private static string TextOf(object? definition) => Values.Unwrap(definition) switch
    {
        ScriptBlock block => $"{{{string.Join(" ", Spelling.Words(block.ToString()))}}}",
        string or Distribution => TextOf($"{DistributionArgumentAttribute.TryRead(definition)}"),
        var other when Entries.TryRead(other) is { } weights => TextOf(weights),
        var other when Values.AsCollection(other) is { } items =>
            string.Join(",", items.Cast<object?>().Select(ItemText)),
        var other => ItemText(other),
    };

    private static string ItemText(object? item) => KeyText.Of(Values.Unwrap(item));

    private static string TextOf(Entries weights)
    {
        IEnumerable<string> items = weights.Items.Select(item => $"{ItemText(item.Key)}={ItemText(item.Value)}");
        return string.Join(";", items.OrderBy(text => text, StringComparer.Ordinal));
    }

    private static string TextOf(string distribution)
    {
        int open = distribution.IndexOf('(') is int found and >= 0 ? found : distribution.Length;
        string text = distribution.Substring(0, open).ToUpperInvariant() + distribution.Substring(open);
        return string.Concat(Spelling.Words(text));
    }

    private static bool MayVary(Column column) => column switch
    {
        PickColumn picks => picks.Values.Count > 1,
        BlockColumn block => block.Block.HasCommands,
        _ => true,
    };

    /// <summary>Without a key, a locale spreads to the row's other columns. By key, each column stands alone.</summary>
    private static void CheckLocales(Column[] columns)
    {
        static PersonField? FieldOf(Column column) => ((column as TestDataColumn)?.Data.Kind as PersonKind)?.Field;
        bool Follows(PersonField field, PersonField? other) =>
            other?.Locale is not null && (other.Person == field.Person || other.Person.Length == 0);

        foreach (Column column in columns)
        {
            if (FieldOf(column) is { Locale: null } field
                && Array.Find(columns, other => Follows(field, FieldOf(other))) is TestDataColumn named)
            {
                throw column.Refusal(
                    $"must depend only on the Key, so it cannot take its locale from {Show.Value($"{named.Data}")}. "
                        + "Name the locale in each column.");
            }
        }
    }
}

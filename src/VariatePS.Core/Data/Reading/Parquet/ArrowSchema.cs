#if NET
namespace VariatePS.Data;

/// <summary>
/// Parquet has no type for durations, so Arrow, pandas and Polars store an Int64 and put its unit in their own schema.
/// That is a FlatBuffer, of which so little is needed that no library is loaded for it.
/// </summary>
internal sealed class ArrowSchema(byte[] bytes)
{
    // The places of fields in the tables of Arrow's Message.fbs and Schema.fbs.
    private const int MessageHeader = 2;
    private const int SchemaFields = 1;
    private const int FieldTypeKind = 2;
    private const int FieldType = 3;
    private const int FieldChildren = 5;
    private const int DurationUnit = 0;

    private const byte Duration = 18;
    private const int Milliseconds = 1;
    private const int DeepestNesting = 64;

    private static readonly long[] Nanoseconds = [1_000_000_000, 1_000_000, 1_000, 1];

    /// <summary>For each column of values, in Parquet's order: the nanoseconds in its unit, or 0.</summary>
    public static IEnumerable<long> DurationUnits(IReadOnlyDictionary<string, string> metadata)
    {
        if (!metadata.TryGetValue("ARROW:schema", out string? encoded))
        {
            return [];
        }

        // The message follows its length, which since Arrow 0.15 follows a mark.
        ArrowSchema schema = new(Convert.FromBase64String(encoded));
        int message = schema.Follow(schema.IntAt(0) == -1 ? 8 : 4);
        int header = schema.Follow(schema.Find(message, MessageHeader));
        return schema.Tables(header, SchemaFields).SelectMany(field => schema.UnitsOf(field, 0));
    }

    private IEnumerable<long> UnitsOf(int field, int depth)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(depth, DeepestNesting);
        if (bytes[Find(field, FieldTypeKind)] == Duration)
        {
            int unit = Find(Follow(Find(field, FieldType)), DurationUnit);
            return [Nanoseconds[unit == 0 ? Milliseconds : bytes[unit]]];
        }

        return Tables(field, FieldChildren).SelectMany(child => UnitsOf(child, depth + 1)).DefaultIfEmpty();
    }

    private IEnumerable<int> Tables(int table, int place)
    {
        int at = Find(table, place);
        return Enumerable.Range(1, at == 0 ? 0 : IntAt(Follow(at))).Select(item => Follow(Follow(at) + (4 * item)));
    }

    /// <summary>Where a field of a table lies, or 0 if it has its default.</summary>
    private int Find(int table, int place)
    {
        int offsets = table - IntAt(table);
        int entry = 4 + (2 * place);
        int offset = entry < BitConverter.ToUInt16(bytes, offsets) ? BitConverter.ToUInt16(bytes, offsets + entry) : 0;
        return offset == 0 ? 0 : table + offset;
    }

    private int Follow(int at) => at + IntAt(at);

    private int IntAt(int at) => BitConverter.ToInt32(bytes, at);
}
#endif

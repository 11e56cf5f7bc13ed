#if NET
using System.Runtime.CompilerServices;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;
#endif
using VariatePS.Foundation;

namespace VariatePS.Data;

#if NET
/// <summary>A Parquet file. Its first row group settles the types, and every column may hold nulls.</summary>
internal sealed class ParquetSink(FileTarget target, IReadOnlyList<string> names, SinkHost host) : RowSink(target)
{
    private const long MostBytesInGroup = 1 << 26;

    /// <summary>The widest decimal that other programs read, with as many digits after the point as before.</summary>
    private const int DecimalDigits = 38, DecimalPlaces = 18;
    private const decimal DecimalLimit = 1e20m;

    private readonly TypedBatch _group = new(names, host);
    private ColumnType[] _types = [];
    private DataField[] _fields = [];
    private ParquetWriter? _writer;
    private long _rowsWritten;

    private delegate T Converter<T>(in Cell cell);

    public static RowSink Open(FileTarget target, TableFormat format, IReadOnlyList<string> names, SinkHost host) =>
        new ParquetSink(target, names, host);

    protected override RowBatch CreateBatch() => new TypedBatch(names, host);

    protected override void Append(RowBatch batch)
    {
        _group.Add((TypedBatch)batch);
        if (_group.Count >= TypedBatch.RowsToSettleTypes || _group.Size >= MostBytesInGroup)
        {
            Wait(WriteGroup);
        }
    }

    protected override void Complete() => Wait(async () =>
    {
        await WriteGroup();
        await _writer!.DisposeAsync();
    });

    /// <summary>The library is asynchronous only. On the pool, it cannot wait for a host's own thread.</summary>
    private static void Wait(Func<Task> work) => Task.Run(work).GetAwaiter().GetResult();

    /// <summary>Durations and GUIDs are text, as programs agree on no other form.</summary>
    private static DataField FieldOf(string name, ColumnType type) => type switch
    {
        ColumnType.Whole => new DataField<long?>(name),
        ColumnType.Real => new DataField<double?>(name),
        ColumnType.Boolean => new DataField<bool?>(name),
        ColumnType.Decimal => new DecimalDataField(name, DecimalDigits, DecimalPlaces, isNullable: true),
        ColumnType.Day => new DateTimeDataField(name, DateTimeFormat.Date, isNullable: true),

        // Some programs do not read nanoseconds.
        ColumnType.Time or ColumnType.UtcTime or ColumnType.LocalTime => new DateTimeDataField(
            name, DateTimeFormat.Timestamp, type != ColumnType.Time, DateTimeTimeUnit.Micros, isNullable: true),
        _ => new DataField<string>(name),
    };

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_owGroup")]
    private static extern ref RowGroup MetadataOf(ParquetRowGroupWriter group);

    /// <summary>
    /// Version 6.1 records the least and greatest time in the wrong unit, and orders text by UTF-16. Programs that
    /// filter by those would skip rows that match, and the library has no option to leave them out.
    /// </summary>
    private static void DropRange(ColumnChunk chunk) =>
        chunk.MetaData!.Statistics = new() { NullCount = chunk.MetaData.Statistics?.NullCount };

    private static decimal AsDecimal(in Cell cell)
    {
        decimal value = TypedColumn.AsDecimal(cell);
        return Math.Abs(value) < DecimalLimit
            ? Math.Round(value, DecimalPlaces)
            : throw Guard.Broken("A decimal in a Parquet file", "under 1e20 in size", value, ErrorId.LimitExceeded);
    }

    [MethodImpl(Jit.Hot)]
    private static Task Write<T>(ParquetRowGroupWriter group, DataField field, TypedColumn column, Converter<T> convert)
        where T : struct
    {
        T[] values = new T[column.Count];
        int[] isPresent = new int[column.Count];
        int count = 0;
        for (int row = 0; row < column.Count; row++)
        {
            if (!TypedColumn.IsBlank(column[row]))
            {
                values[count++] = convert(column[row]);
                isPresent[row] = 1;
            }
        }

        return group.WriteAllPartsAsync<T>(field, values.AsMemory(0, count), isPresent, null, CancellationToken.None);
    }

    private static Task Write(ParquetRowGroupWriter group, DataField field, TypedColumn column, ColumnType type) =>
        type switch
        {
            ColumnType.Whole => Write(group, field, column, (in cell) => cell.Whole),
            ColumnType.Real => Write<double>(group, field, column, TypedColumn.AsReal),
            ColumnType.Boolean => Write(group, field, column, (in cell) => cell.IsTrue),
            ColumnType.Decimal => Write<decimal>(group, field, column, AsDecimal),
            ColumnType.UtcTime or ColumnType.LocalTime => Write<DateTime>(group, field, column, TypedColumn.AsUtc),

            // Marked as UTC, so that the library does not shift it by this machine's zone.
            ColumnType.Day or ColumnType.Time =>
                Write(group, field, column, (in cell) => DateTime.SpecifyKind(cell.Time, DateTimeKind.Utc)),
            _ => group.WriteAsync(field, Texts(column)),
        };

    [MethodImpl(Jit.Hot)]
    private static string?[] Texts(TypedColumn column)
    {
        string?[] texts = new string?[column.Count];
        for (int row = 0; row < texts.Length; row++)
        {
            texts[row] = column.AsText(column[row]);
        }

        return texts;
    }

    private async Task WriteGroup()
    {
        _writer ??= await Start();
        if (_group.Count == 0)
        {
            return;
        }

        _group.Require(_types, _rowsWritten + 1);
        ParquetRowGroupWriter group = _writer.CreateRowGroup();
        for (int i = 0; i < _fields.Length; i++)
        {
            await Write(group, _fields[i], _group.Columns[i], _types[i]);
            if (_types[i] is not (<= ColumnType.Real or ColumnType.Day))
            {
                DropRange(MetadataOf(group).Columns[i]);
            }
        }

        group.Dispose();
        _rowsWritten += _group.Count;
        _group.Clear();
    }

    private Task<ParquetWriter> Start()
    {
        _types = _group.SettleTypes();
        _fields = [.. names.Zip(_types, FieldOf)];
        return ParquetWriter.CreateAsync(new ParquetSchema(_fields), File.Stream);
    }
}
#else
/// <summary>The library needs System.Memory, which Windows PowerShell cannot load safely.</summary>
internal static class ParquetSink
{
    public static RowSink Open(FileTarget target, TableFormat format, IReadOnlyList<string> names, SinkHost host)
    {
        string message = $"Parquet needs PowerShell 7.4 or later, so '{target.Path}' cannot be written here.";
        throw new VariateException(ErrorId.InvalidPath, $"{message} Write .csv or .jsonl.", target.Path);
    }
}
#endif

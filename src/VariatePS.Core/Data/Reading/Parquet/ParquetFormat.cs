#if NET
using System.Collections.Concurrent;
using Parquet;
using Parquet.Data;
using Parquet.Schema;
using VariatePS.Foundation;
#endif

namespace VariatePS.Data;

#if !NET
/// <summary>Parquet.Net has no portable build.</summary>
internal static class ParquetFormat
{
    public static IEnumerable<SourceBlock> Read(FileInput input) =>
        throw input.File.Invalid("It is Parquet, which needs PowerShell 7.4 or later. Use that, or export it as CSV.");
}
#else
/// <summary>A Parquet file. A row group's column is unpacked when first asked for, on the core that asks.</summary>
internal sealed class ParquetFormat(DataFile file)
{
    /// <summary>Most row groups are smaller, and so make one block each.</summary>
    private const int MostRowsInBlock = 1 << 18;

    /// <summary>A reader serves one thread at a time.</summary>
    private readonly ConcurrentBag<ParquetReader> _idle = [];
    private long[]? _units;

    public static IEnumerable<SourceBlock> Read(FileInput input)
    {
        if (input.Options is not { AsLine: false, Header: null, HeaderRow: null })
        {
            throw input.File.Invalid("It is Parquet, not text. Leave out -AsLine, -Header and -HeaderRow.");
        }

        input.OpenSeekable();
        ParquetFormat format = new(input.File);
        (Field[] fields, int[] sizes) = format.Use(reader => (
            reader.Schema.Fields.ToArray(),
            reader.RowGroups.Select(group => checked((int)(uint)group.RowCount)).ToArray()));
        TableHead head = TableHead.Named([.. fields.Select(field => field.Name)], 1, null);
        input.Verbose($"Parquet: {Show.List(head.Names)}");
        TableInfo table = new(input.File, "Parquet") { RepeatedNames = head.RepeatedNames };

        long before = 0;
        for (int index = 0; index < sizes.Length; index++)
        {
            RowGroup group = new(format, index, sizes[index], before);
            input.FractionRead = (double)index / sizes.Length;
            for (long start = 0; start < group.Count; start += MostRowsInBlock)
            {
                yield return new Block(table, head.Names, fields, group, (int)start);
            }

            before += group.Count;
        }

        if (before == 0)
        {
            yield return new CellsBlock(table, head.Names, [.. fields.Select(_ => new MixedCells(0))], [], 0);
        }
    }

    private long[] DurationUnits(ParquetReader reader) =>
        _units ??= [.. ArrowSchema.DurationUnits(reader.CustomMetadata)];

    private T Use<T>(Func<ParquetReader, T> call) => Guarded(() =>
    {
        if (!_idle.TryTake(out ParquetReader? reader))
        {
            Stream stream = new BufferedStream(new ReopenedFile(file), 1 << 16);
            reader = ParquetReader.CreateAsync(stream).GetAwaiter().GetResult();
        }

        T result = call(reader);
        _idle.Add(reader);
        return result;
    });

    /// <summary>Damage shows as an exception of almost any type.</summary>
    private T Guarded<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception error) when (error is not VariateException)
        {
            throw file.Invalid($"It is damaged Parquet, or has an unsupported feature. {error.Message}", error);
        }
    }

    private sealed record RowGroup(ParquetFormat Format, int Index, int Count, long RowsBefore)
    {
        private readonly ConcurrentDictionary<DataField, Lazy<ParquetColumn>> _leaves =
            new(ReferenceEqualityComparer.Instance);

        private readonly ConcurrentDictionary<Field, Lazy<Cell[]>> _nested = new(ReferenceEqualityComparer.Instance);

        public Cells Cells(Field field, int start, int count) => Format.Guarded(() =>
        {
            if (field is DataField { MaxRepetitionLevel: 0 } plain)
            {
                return Leaf(plain).Cells(start, count);
            }

            Cell[] all = _nested.GetOrAdd(field, _ => new(() => new NestedValues(Leaf).Assemble(field, Count))).Value;
            MixedCells cells = new(count);
            Array.Copy(all, start, cells.Values, 0, count);
            return cells;
        });

        private ParquetColumn Leaf(DataField field) =>
            _leaves.GetOrAdd(field, _ => new(() => Format.Use(reader => Unpack(reader, field)))).Value;

        private ParquetColumn Unpack(ParquetReader reader, DataField field)
        {
            ParquetRowGroupReader group = reader.OpenRowGroupReader(Index);
            RawColumnData data = group.ReadRawColumnDataBaseAsync(field, default).AsTask().GetAwaiter().GetResult();
            int leaf = Array.FindIndex(reader.Schema.GetDataFields(), other => other.Path.Equals(field.Path));
            long unit = data is RawColumnData<long> ? Format.DurationUnits(reader).ElementAtOrDefault(leaf) : 0;
            return new(field, data, (int)group.GetMetadata(field)!.MetaData!.NumValues, unit);
        }
    }

    private sealed class Block(TableInfo table, string[] names, Field[] fields, RowGroup group, int start)
        : SourceBlock(table)
    {
        public override int Count => Math.Min(group.Count - start, MostRowsInBlock);

        public override string[] Names => names;

        /// <summary>A dotted path reaches into structures, unless a column has that very name.</summary>
        public override Cells? Column(string name) =>
            base.Column(name) ?? (Find(fields, name) is Field inner ? group.Cells(inner, start, Count) : null);

        public override long Line(int row) => group.RowsBefore + start + row + 1;

        public override string Place(int row) => $"row {Show.Number(Line(row))} of {Table.File!.Name}";

        protected override Cells MakeColumn(int index) => group.Cells(fields[index], start, Count);

        private static Field? Find(IEnumerable<Field> among, string path) =>
            among.FirstOrDefault(field => field.Name.Equals(path, StringComparison.OrdinalIgnoreCase))
            ?? among.OfType<StructField>()
                .Where(outer => path.StartsWith(outer.Name + ".", StringComparison.OrdinalIgnoreCase))
                .Select(outer => Find(outer.Fields, path[(outer.Name.Length + 1)..]))
                .FirstOrDefault(found => found is not null);
    }

    /// <summary>Holds no handle, since a block may want a column after the pass over its file has moved on.</summary>
    private sealed class ReopenedFile(DataFile file) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length => file.Length;

        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            using FileStream stream = file.Open();
            stream.Position = stream.Length == Length ? Position : throw file.Changed();
            int read = stream.Read(buffer);
            Position += read;
            return read;
        }

        /// <summary>The base would hand each read to another thread, and wait for it.</summary>
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            new(Read(buffer.Span));

        public override long Seek(long offset, SeekOrigin origin) =>
            Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.End ? Length : Position);

        public override void Flush()
        {
        }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
#endif

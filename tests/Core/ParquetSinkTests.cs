using Parquet;
using Parquet.Meta;
using Parquet.Serialization;

namespace VariatePS.Tests;

/// <summary>What other programs find in our Parquet files, read here with none of our own code.</summary>
public sealed class ParquetSinkTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string File => Path.Combine(_folder.FullName, "t.parquet");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task Values_and_nulls_keep_their_types()
    {
        DateTime time = new(1965, 1, 5, 9, 30, 0, 250, 7);
        object?[] first = [1, 1, true, time, new DateTimeOffset(time, TimeSpan.FromHours(2)), 19.9m, "\U0001F600", 1];
        object?[] last = [long.MaxValue, 0.5, false, time, DateTime.SpecifyKind(time, DateTimeKind.Utc), 3, "", "x"];
        Write([first, new object?[first.Length], last]);

        await using FileStream stream = System.IO.File.OpenRead(File);
        var rows = (await ParquetSerializer.DeserializeUntypedAsync(stream)).Data;
        object?[] Row(int row) => [.. Enumerable.Range(0, first.Length).Select(i => rows[row].TryGetValue($"C{i}", out object? cell) ? (cell is ReadOnlyMemory<char> text ? text.ToString() : cell) : null)];
        Assert.Equal([1L, 1.0, true, time, time.AddHours(-2), 19.9m, "\U0001F600", "1"], Row(0));
        Assert.All(Row(1), Assert.Null);
        Assert.Equal([long.MaxValue, 0.5, false, time, time, 3m, "", "x"], Row(2));
    }

    [Fact]
    public async Task No_wrong_range_leads_a_reader_to_skip_rows()
    {
        Write([[5, new DateTime(2026, 1, 5, 9, 0, 0), "\uFF21"], [7, DateTime.MaxValue, "\U0001F600"]]);
        await using ParquetReader reader = await ParquetReader.CreateAsync(File);
        List<ColumnChunk> chunks = reader.Metadata!.RowGroups[0].Columns;
        Assert.Equal([true, false, false], chunks.Select(chunk => chunk.MetaData!.Statistics!.MaxValue is not null));
    }

    [Theory]
    [InlineData(2.0, true)]
    [InlineData(null, true)]
    [InlineData(2.5, false)]
    [InlineData("x", false)]
    public async Task A_later_row_group_must_fit_the_first(object? late, bool fits)
    {
        Exception? error = Record.Exception(() => Write([.. Enumerable.Repeat<object?[]>([1], 100_001), [late]]));
        if (fits)
        {
            await using ParquetReader reader = await ParquetReader.CreateAsync(File);
            Assert.Equal([100_000, 2], reader.RowGroups.Select(group => group.RowCount));
        }
        else
        {
            Assert.StartsWith("Column 'C0', row 100002: ", Assert.IsType<VariateException>(error).Message);
            Assert.Empty(_folder.GetFiles());
        }
    }

    private void Write(object?[][] rows)
    {
        string[] names = [.. rows[0].Select((_, i) => $"C{i}")];
        MixedCells[] columns = Array.ConvertAll(names, _ => new MixedCells(1));
        using RowSink sink = new TableFormat(File).Open(new(File, Overwrite.Never), names, value => value, Assert.Fail);
        foreach (object?[] row in rows)
        {
            for (int i = 0; i < row.Length; i++)
            {
                columns[i].Values[0] = Cell.FromObject(row[i]);
            }

            RowBatch batch = sink.NewBatch();
            batch.AddRow(columns, 0);
            sink.Write(batch);
        }

        RowSink.Commit(sink);
    }
}

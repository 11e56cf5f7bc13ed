using System.Text;
using CsCheck;

namespace VariatePS.Tests;

public sealed class RecordReaderTests : IDisposable
{
    private static readonly Gen<string> LineEnds = Gen.OneOfConst("\n", "\r\n", "\r");

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void Any_table_reads_back_with_nothing_said_about_it()
    {
        Gen<Encoding> encodings = Gen.OneOfConst(new UTF8Encoding(false), Encoding.UTF8, Encoding.BigEndianUnicode);
        Gen<string[]> notes = Gen.String[Gen.Char["ab1 ,;\t|\"\n\r#\u00E9\u20AC"], 0, 8].Array[1, 8];
        var tables = Gen.Select(notes, Gen.Char[",;\t|"], LineEnds, encodings, Gen.Bool);
        Properties.Hold(tables, count: 500, property: given =>
        {
            (string[] cells, char delimiter, string lineEnd, Encoding encoding, bool quotesAll) = given;
            string[][] rows = [.. cells.Select((cell, i) => new[] { $"{i}", cell, $"x{cell}" })];
            IEnumerable<string> lines = rows.Prepend(["Id", "Note", "More"])
                .Select(row => string.Join(delimiter, row.Select(cell => Quote(cell, delimiter, quotesAll))) + lineEnd);
            File.WriteAllText(_path, string.Concat(lines), encoding);
            Assert.Equal(rows, ReadAll(new(_path)));
        });
    }

    [Fact]
    public void Any_log_reads_back_by_field()
    {
        Gen<string[]> fields = Gen.Shuffle(new[] { "date", "c-ip", "cs(User-Agent)", "time-taken" }, 2, 4);
        Properties.Hold(Gen.Select(Gen.Select(fields, Gen.Int[0, 3]).Array[1, 4], LineEnds), count: 300, property: given =>
        {
            List<string> lines = [];
            int count = 0;
            foreach ((string[] names, int records) in given.Item1)
            {
                lines.AddRange(["#Remark: 5\" \"a", $"#Fields: {string.Join(' ', names)}"]);
                for (int i = 0; i < records; i++, count++)
                {
                    lines.Add(string.Join(' ', names.Select(name => Quote($"{name}@{lines.Count + 1}", ' ', i == 1))));
                }
            }

            File.WriteAllText(_path, string.Join(given.Item2, lines));
            using RecordReader reader = Open(new(_path));
            while (reader.Read())
            {
                Assert.Equal(reader.Columns.Select(name => $"{name}@{reader.Line}"), CellsOf(reader));
            }

            Assert.Equal(count, reader.Count);
        });
    }

    [Fact]
    public void Any_bytes_give_records_or_a_message_that_names_the_file()
    {
        Gen<string> pieces = Gen.OneOfConst(
            "a", "b", "1", "1,5", ",", ",", ";", "\t", " ", "\"", "\"\"", "\n", "\n", "\r", "#", "#Fields:", "sep=", "{\"a\":",
            "}", "[", "Total", "\0", "\u00FF", "\u001F\u008B", "ms");
        (int read, int refused) = (0, 0);
        Properties.Hold(pieces.Array[0, 24], count: 1500, property: parts =>
        {
            File.WriteAllText(_path, string.Concat(parts), Encoding.Latin1);
            try
            {
                int count = ReadAll(new(_path)).Count;
                using RecordReader again = Open(new(_path));
                Assert.Equal(count, again.Skip(long.MaxValue));
                read += count > 0 ? 1 : 0;
            }
            catch (VariateException error)
            {
                Assert.Contains(_path, error.Message, StringComparison.Ordinal);
                refused++;
            }
        });
        Assert.True(read > 150 && refused > 50, $"{read} read, {refused} refused");
    }

    [Theory]
    [InlineData("\r\n", "utf-8")]
    [InlineData("\r", "utf-16")]
    public void Records_and_lines_stay_whole_across_blocks(string lineEnd, string encoding)
    {
        const int Count = 60000;
        string NoteOf(int i) => i == Count / 2 ? new string('x', 3 << 20) : $"\u00E9{(i % 7 == 0 ? $"\"{lineEnd}" : "")}{i}";
        IEnumerable<string> lines = Enumerable.Range(0, Count).Select(i => $"{i},{Quote(NoteOf(i), ',', i % 2 == 0)}");
        File.WriteAllText(_path, string.Join(lineEnd, lines.Prepend("Id,Note")), Encoding.GetEncoding(encoding));

        using RecordReader reader = Open(new(_path));
        for (int i = 0, line = 2; i < Count; line += NoteOf(i++).Contains('"') ? 2 : 1)
        {
            Assert.True(reader.Read());
            Assert.Equal((line, NoteOf(i)), ((int)reader.Line, (string?)reader.Cell(1)));
        }

        Assert.False(reader.Read());
    }

    [Fact]
    public void A_second_pass_sees_the_records_of_the_first_or_fails()
    {
        File.WriteAllText(_path, "V\n1\n2\n");
        DataFile file = new(_path);
        List<string?[]> first = ReadAll(file);
        File.AppendAllText(_path, "3\n");
        Assert.Equal(first, ReadAll(file));
        File.WriteAllText(_path, "V\n7\n8\n9\n");
        Assert.Equal(ErrorId.ReadFailed, Assert.Throws<VariateException>(() => ReadAll(file)).Id);
    }

    [Fact]
    public void A_line_that_grew_after_the_file_was_opened_is_not_read_in_part()
    {
        File.WriteAllText(_path, "V\n1\n2");
        DataFile file = new(_path);
        new FileInput(file, new(), log: null).Dispose();
        File.AppendAllText(_path, "50\n");
        Assert.Equal([["1"]], ReadAll(file));
    }

    [Fact]
    public void A_partial_sort_has_the_quantiles_of_a_whole_one()
    {
        Random random = new(1);
        double[] values = [.. Enumerable.Range(0, 300000).Select(_ => Math.Round(Math.Tan(3 * random.NextDouble()), 5))];
        double[] sorted = [.. values.Order()];
        double[] probabilities = [0, 0.001, 0.25, 0.5, 0.95, 1];
        Assert.Equal(sorted, Sorting.SortedCopy(values));
        Sorting.SortFor(values, probabilities);
        Assert.All(probabilities, p => Assert.Equal(Sorted.Quantile(sorted, p), Sorted.Quantile(values, p)));
    }

    [Fact]
    public void Many_numbers_reach_their_groups_in_order()
    {
        (ChunkedList<double> numbers, ChunkedList<int> groups) = (new(), new());
        double[] all = [.. Enumerable.Range(0, 200001).Select(i => (double)i)];
        Array.ForEach(all, numbers.Add);
        Array.ForEach(all, value => groups.Add((int)value % 3));
        double[][] parts = GroupedNumbers.Split(numbers, groups, 4);
        Assert.All([0, 1, 2, 3], group => Assert.True(parts[group].SequenceEqual(all.Where(x => x % 3 == group))));
    }

    private static string Quote(string cell, char delimiter, bool always)
    {
        bool needs = cell.IndexOfAny([delimiter, '"', '\n', '\r']) >= 0 || cell is [' ' or '\t', ..];
        return always || needs ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
    }

    private static RecordReader Open(DataFile file) => new([file], new(), log: null);

    private static string?[] CellsOf(RecordReader reader) =>
        [.. Enumerable.Range(0, reader.Columns.Length).Select(column => reader.Cell(column)?.ToString())];

    private static List<string?[]> ReadAll(DataFile file)
    {
        using RecordReader reader = Open(file);
        List<string?[]> rows = [];
        while (reader.Read())
        {
            rows.Add(CellsOf(reader));
        }

        return rows;
    }
}

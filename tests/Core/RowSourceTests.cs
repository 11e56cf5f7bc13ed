using System.IO.Compression;
using System.Text;
using System.Text.Json;
using CsCheck;

namespace VariatePS.Tests;

public sealed class RowSourceTests : IDisposable
{
    private static readonly Gen<string> LineEnds = Gen.OneOfConst("\n", "\r\n", "\r");
    private static readonly Gen<string> Notes = Gen.String[Gen.Char["ab1 ,;\t|\"\n\r#\\\u00E9\u20AC"], 0, 8];

    private static readonly Gen<Saving> Savings = Gen.Select(
        Gen.Char[",;\t|"],
        LineEnds,
        Gen.OneOfConst(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode),
        Gen.Bool,
        Gen.OneOfConst("", "", "#TYPE Row\n", "# Made by Ann; IT, \"second floor\n", "Monthly report\n\n", "sep=?\n", "Stock??\n??\n"),
        Gen.OneOfConst("", "", "\n\n", "\n\n(3 rows affected)\n", "\n??\n"),
        Gen.Int[0, 5].Select(choice => choice == 0),
        (delimiter, lineEnd, encoding, quotesAll, above, below, isPacked) =>
            new Saving(delimiter, lineEnd, encoding, quotesAll, above, below, isPacked));

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void Any_table_saved_in_any_ordinary_way_reads_back_with_nothing_said_about_it() =>
        Properties.Hold(Gen.Select(Notes.Array[1, 8], Savings), given => ReadsBack(given.Item1, given.Item2), 400);

    [Fact]
    public void Quotes_line_ends_and_wide_letters_stay_whole_across_blocks()
    {
        Properties.Hold(Gen.Select(Notes.Array[20, 40], Savings), count: 6, property: given =>
        {
            string[] notes = [.. Enumerable.Range(0, 24000).Select(i => given.Item1[i % given.Item1.Length] + "\U0001F600\u20AC")];
            Assert.True(ReadsBack(notes, given.Item2) > 2);
        });
    }

    [Fact]
    public void A_chunk_may_end_only_where_the_splitter_ends_a_row()
    {
        Gen<string> pieces = Gen.OneOfConst("a", " ", ",", ",", "\"", "\"", "\"\"", "\n", "\r\n", "\r");
        int checks = 0;
        Properties.Hold(pieces.Array[1, 16], count: 4000, property: parts =>
        {
            Chunk chunk = new();
            chunk.Append(string.Concat(parts) + "\n");
            chunk.EndAt(chunk.Length);
            for (int limit = 0; limit <= chunk.End; limit++, checks++)
            {
                Assert.Equal(RowEnds(chunk.Preview(0, chunk.End)).LastOrDefault(end => end <= limit), new Dialect(',').LastRecordEnd(chunk, limit));
            }
        });
        Assert.True(checks > 40000);
    }

    [Fact]
    public void A_record_may_be_longer_than_a_block_and_a_delimiter_longer_than_a_byte()
    {
        string[] notes = ["a\u00A7b", new string('x', 3 << 20) + "\n\"", "\u00E7"];
        Saving saving = new('\u00A7', "\r\n", Encoding.UTF8, false, "", "", false);
        ReadsBack(notes, saving, new() { Delimiter = saving.Delimiter });
    }

    [Fact]
    public void Any_log_reads_back_by_field()
    {
        Gen<string[]> fields = Gen.Shuffle(new[] { "date", "c-ip", "cs(User-Agent)", "time-taken" }, 2, 4);
        Gen<string> marks = Gen.OneOfConst("", "", "\"");
        Properties.Hold(Gen.Select(Gen.Select(fields, Gen.Int[0, 3], marks).Array[1, 4], LineEnds), count: 300, property: given =>
        {
            List<string> lines = [];
            List<string[]> expected = [];
            foreach ((string[] names, int records, string quote) in given.Item1)
            {
                lines.AddRange(["#Remark: 5\" \"a", $"#Fields: {string.Join(' ', names)}"]);
                for (int i = 0; i < records; i++)
                {
                    // The second row is quoted properly. The others may have a quote that a client sent.
                    string[] cells = [.. names.Select(name => i == 1 ? $"{name} {lines.Count}" : $"{quote}{name}{lines.Count}")];
                    lines.Add(string.Join(' ', cells.Select(cell => i == 1 ? $"\"{cell}\"" : cell)));
                    expected.Add([$"{lines.Count}", .. names.Zip(cells, (name, cell) => $"{name}={cell}")]);
                }
            }

            File.WriteAllText(_path, string.Join(given.Item2, lines));
            Assert.Equal(expected, Read((block, row) => (string[])[$"{block.Line(row)}", .. block.Members(row).Select(pair => $"{pair.Key}={pair.Value}")]));
        });
    }

    [Theory]
    [InlineData("", "\n", "\n")]
    [InlineData("[", ",", "]")]
    [InlineData("{\"count\": [1, \"]\"],\r\n\"data\": {\"items\": [\r\n", ",\r\n", "]}, \"next\": null}")]
    public void Any_json_records_read_back_by_path(string opening, string between, string closing)
    {
        Gen<(string, double, long)[]> tables = Gen.Select(Notes, Gen.Double[-1e9, 1e9], Gen.Long).Array[2, 9];
        int round = 0;
        Properties.Hold(tables, count: 40, property: values =>
        {
            int count = round++ < 2 ? 9000 : values.Length;
            (string Note, double Ms, long Id)[] rows = [.. Enumerable.Range(0, count).Select(i => values[i % values.Length])];
            IEnumerable<string> records = rows.Select((row, i) => i % 3 == 0
                ? JsonSerializer.Serialize(new { id = row.Id, http = new { tags = new[] { "}" }, ms = row.Ms }, note = row.Note })
                : JsonSerializer.Serialize(new { note = row.Note, HTTP = new { ms = row.Ms }, id = row.Id }));
            File.WriteAllText(_path, opening + string.Join(between, records) + closing);
            Assert.Equal(rows, Read((block, row) =>
                (block.Column("Note")![row].Text, block.Column("http.ms")![row].Real, block.Column("id")![row].Whole)));
        });
    }

    [Fact]
    public void A_line_is_read_as_json_only_if_the_runtime_reads_it_so()
    {
        Gen<string> pieces = Gen.OneOfConst(
            "\"a\":", "\"b\\\"\":", "{", "}", "[", "]", ",", ",", " ", "1", "-2.5e+3", "true", "null", "nul", "\"x\\\\\"", "\"");
        int valid = 0;
        Properties.Hold(pieces.Array[1, 7], count: 4000, property: parts =>
        {
            string line = $"{{\"k\":{string.Concat(parts)}}}";
            Chunk chunk = new();
            chunk.Append(line + "\n");
            chunk.EndAt(chunk.Length);
            JsonBlock block = new(new(new(_path), TableInfo.JsonLines), chunk);
            Exception? ours = Record.Exception(() =>
            {
                block.Load();
                _ = block.Members(0);
            });
            Assert.Equal(Record.Exception(() => JsonDocument.Parse(line, new() { AllowTrailingCommas = true }).Dispose()) is null, ours is null);
            valid += ours is null ? 1 : 0;
        });
        Assert.True(valid > 100, $"{valid} valid");
    }

    [Theory]
    [InlineData("", "a|b|1|1,5|,|,|;|\t| |\"|\"\"|\n|\n|\r|#|sep=|Total|\0|\u00FF|\u001F\u008B|ms|```")]
    [InlineData("A,B\n", "a|1|2|,|,|\"|\"\"| |\n|\n|\r|Total,|Average,|Sum x,|\u00FF|(1 row)")]
    [InlineData("#Fields: a b\n", "a|1| | |\"|\"\"|\n|\n|\r|#|#Fields:|,|\u00FF")]
    [InlineData("{\"a\":1}\n", "{\"a\":1}\n|{\"a\":{\"b\":|{\"A\":|[|]|}|}\n|,|1e999|NaN|-|\"|\\|\"\\ud800\"|\"\u00FF\"|/*|null|\n")]
    [InlineData("[{\"a\":1}", ",{\"a\":1}|,{\"a\":[|{|}|[|]|]|,|:|\"|\\|1|\n")]
    [InlineData("a - - [t] \"G / H\" 200 1", "\na - - [t] \"G / H\" 200 1|\na - - [t] \"| |\"|\\|[|]|-|2|\n|#")]
    [InlineData("Aa  Bb\n", "--  --\n|x   1\n|x|1| |  |\n|\n|\u00C3\u00A9|\u00FF|Total")]
    public void Any_bytes_give_rows_or_a_message_that_names_the_file(string opening, string pieces)
    {
        (int read, int refused) = (0, 0);
        int cases = int.TryParse(Environment.GetEnvironmentVariable("VARIATEPS_FUZZ_CASES"), out int asked) ? asked : 400;
        Properties.Hold(Gen.OneOfConst(pieces.Split('|')).Array[0, 16], count: cases, property: parts =>
        {
            File.WriteAllText(_path, opening + string.Concat(parts), Encoding.Latin1);
            try
            {
                List<long> lines = Read((block, row) =>
                {
                    _ = block.Members(row).Count() + block.Names.Count(name => block.Column(name)!.Box(row) is null);
                    return block.Line(row);
                });
                Assert.Equal(lines.Order(), lines);
                read += lines.Count > 0 ? 1 : 0;
            }
            catch (VariateException error)
            {
                Assert.Contains(_path, error.Message, StringComparison.Ordinal);
                refused++;
            }
        });
        Assert.True(read > 0 && refused > 0, $"{read} read, {refused} refused");
    }

    [Fact]
    public void Gzip_is_refused_wherever_it_is_cut_but_not_when_it_is_joined_or_padded()
    {
        byte[] first = Pack(Encoding.UTF8.GetBytes("V\n" + string.Concat(Enumerable.Range(0, 100).Select(i => $"{i}\n"))));
        byte[] whole = [.. first, .. Pack("100\n"u8.ToArray())];
        File.WriteAllBytes(_path, [.. whole, .. new byte[600]]);
        Assert.Equal(101, Read((block, row) => row).Count);
        foreach (int length in Enumerable.Range(2, whole.Length - 2).Where(length => length != first.Length))
        {
            File.WriteAllBytes(_path, whole[..length]);
            Assert.Contains("cut off", Assert.Throws<VariateException>(() => Read((block, row) => row)).Message);
        }
    }

    [Fact]
    public void A_second_pass_sees_the_rows_of_the_first_or_fails()
    {
        File.WriteAllText(_path, "V\n1\n2\n");
        using RowSource rows = new([new(_path)], new(), log: null);
        Assert.Equal(["V"], rows.Peek()!.Names);
        Assert.Equal(2, rows.Scan(block => block.Count).Sum());
        File.AppendAllText(_path, "3\n");
        Assert.Equal(2, rows.Scan(block => block.Count).Sum());
        File.WriteAllText(_path, "V\n7\n8\n9\n");
        Assert.Equal(ErrorId.ReadFailed, Assert.Throws<VariateException>(() => rows.Scan(block => block.Count).Sum()).Id);
    }

    [Fact]
    public void A_file_that_is_emptied_during_a_read_is_an_error()
    {
        int lines = (Cores.Window + 4) * TextInput.ChunkLength / 100;
        File.WriteAllLines(_path, Enumerable.Repeat(new string('x', 100), lines));
        using RowSource rows = new([new(_path)], new(), log: null);
        void Rotate(int count) => new FileStream(_path, FileMode.Truncate, FileAccess.Write, FileShare.ReadWrite).Dispose();
        VariateException error = Assert.Throws<VariateException>(() => rows.Scan(block => block.Count).All(count =>
        {
            Rotate(count);
            return true;
        }));
        Assert.Equal(ErrorId.ReadFailed, error.Id);
    }

    [Fact]
    public void A_line_that_grew_after_the_file_was_opened_is_not_read_in_part()
    {
        File.WriteAllText(_path, "V\n1\n2");
        DataFile file = new(_path);
        new FileInput(file, new(), log: null).Dispose();
        File.AppendAllText(_path, "50\n");
        using RowSource rows = new([file], new(), log: null);
        Assert.Equal(1, rows.Scan(block => block.Count).Sum());
    }

    [Theory]
    [InlineData(200_000, "x,")]
    [InlineData(3_000_000, "\n")]
    public void A_stop_is_heard_before_any_row_is_found(int count, string piece)
    {
        File.WriteAllText(_path, string.Concat(Enumerable.Repeat(piece, count / 3)) + "\nV\n1\n");
        IWorkMonitor? outer = LongWork.Watch(new Stop());
        using RowSource rows = new([new(_path)], new(), log: null);
        Exception? error = Record.Exception(rows.Peek);
        LongWork.Watch(outer);
        Assert.IsType<TimeoutException>(error);
    }

    /// <summary>Where each row ends, by the plainest reading of the rules for quotes.</summary>
    private static IEnumerable<int> RowEnds(string text)
    {
        (bool isOpen, bool isAtStart) = (false, true);
        for (int at = 0; at < text.Length; at++)
        {
            if (isOpen)
            {
                isOpen = text[at] != '"' || text[at + 1] == '"';
                at += isOpen && text[at] == '"' ? 1 : 0;
                continue;
            }

            isOpen = isAtStart && text[at] == '"';
            isAtStart = text[at] is ',' or '\n' or '\r' || (isAtStart && text[at] == ' ');
            if (text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n'))
            {
                yield return at + 1;
            }
        }
    }

    private static byte[] Pack(byte[] bytes)
    {
        MemoryStream packed = new();
        using (GZipStream packer = new(packed, CompressionLevel.Fastest))
        {
            packer.Write(bytes);
        }

        return packed.ToArray();
    }

    /// <summary>Returns the number of blocks.</summary>
    private int ReadsBack(string[] notes, Saving saving, ReadOptions? options = null)
    {
        string[][] rows = [.. notes.Select((note, i) => new[] { $"{i}", note, $"x{note}" })];
        string[] texts = [.. rows.Select(saving.Line)];
        string above = saving.Spell(saving.Above) + saving.Line(["Id", "Note", "More"]) + saving.LineEnd;
        string text = above + string.Join(saving.LineEnd, texts) + saving.Spell(saving.Below);
        byte[] bytes = [.. saving.Encoding.GetPreamble(), .. saving.Encoding.GetBytes(text)];
        File.WriteAllBytes(_path, saving.IsPacked ? Pack(bytes) : bytes);

        static int LinesIn(string text) => text.Replace("\r\n", "\n").Count(letter => letter is '\n' or '\r');
        HashSet<SourceBlock> blocks = [];
        (int index, long line) = (0, 1 + LinesIn(above));
        Read(options: options, take: (block, row) =>
        {
            Assert.Equal("Id Note More", string.Join(' ', block.Names));
            Assert.Equal(string.Join('\0', rows[index]), string.Join('\0', block.Members(row).Select(pair => pair.Value)));
            Assert.Equal((line, texts[index]), (block.Line(row), Utf8Cells.Decode(block.RowText(row)!.Value)));
            line += 1 + LinesIn(texts[index++]);
            return blocks.Add(block);
        }, warn: Assert.Fail);
        Assert.Equal(rows.Length, index);
        return blocks.Count;
    }

    private List<T> Read<T>(Func<SourceBlock, int, T> take, ReadOptions? options = null, Action<string>? warn = null)
    {
        using RowSource rows = new([new(_path)], options ?? new(), new(_ => { }, warn ?? (_ => { })));
        return [.. rows.Scan(block => block).SelectMany(block => Enumerable.Range(0, block.Count).Select(row => take(block, row)))];
    }

    /// <summary>In the lines above and below the table, ? stands for the delimiter.</summary>
    private sealed record Saving(
        char Delimiter, string LineEnd, Encoding Encoding, bool QuotesAll, string Above, string Below, bool IsPacked)
    {
        public string Spell(string lines) => lines.Replace('?', Delimiter).Replace("\n", LineEnd);

        public string Line(string[] cells) => string.Join(Delimiter, cells.Select(Quote));

        private string Quote(string cell)
        {
            bool needs = cell.IndexOfAny([Delimiter, '"', '\n', '\r']) >= 0 || cell is [' ' or '\t', ..];
            return QuotesAll || needs ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        }
    }

    private sealed class Stop : IWorkMonitor
    {
        public void Checkpoint(double fractionDone) => throw new TimeoutException();
    }
}

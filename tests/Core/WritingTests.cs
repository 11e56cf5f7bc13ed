using System.Globalization;
using System.Text;
using System.Text.Json;
using CsCheck;
using Microsoft.VisualBasic.FileIO;

namespace VariatePS.Tests;

/// <summary>The text of numbers, dates and cells, against .NET's own formats and parsers.</summary>
public sealed class WritingTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly Gen<string> AwkwardText = Gen.OneOfConst(
            "a", "7", " ", ",", ";", "\t", "\"", "'", "\\", "\n", "\r", "\r\n", "=", "-", "#", "\u0001", "\u00E9",
            "\u2028", "\U0001F600")
        .Array[0, 6].Select(string.Concat);

    [Fact]
    public void Any_double_is_written_as_dotnet_writes_it()
    {
        Random random = new(2021);
        for (int i = 0; i < 200_000; i++)
        {
            AssertReal(BitConverter.Int64BitsToDouble(random.NextInt64(0x7FF0_0000_0000_0000)));
            AssertReal(-Math.Pow(10, (24 * random.NextDouble()) - 6));
        }
    }

    /// <summary>These are the values with ties, exact products and lopsided intervals.</summary>
    [Fact]
    public void Short_decimals_and_powers_are_written_as_dotnet_writes_them()
    {
        Random random = new(2021);
        for (int exponent = -323; exponent <= 302; exponent++)
        {
            AssertWithNeighbours(double.Parse($"1e{exponent}", Invariant));
            for (int i = 0; i < 20; i++)
            {
                AssertWithNeighbours(double.Parse($"{random.Next(1, 100_000)}e{exponent}", Invariant));
            }
        }

        for (int exponent = -70; exponent <= 70; exponent++)
        {
            for (int bits = 2; bits <= 53; bits++)
            {
                AssertWithNeighbours(Math.ScaleB(random.NextInt64(2, 1L << bits) | 1, exponent));
            }
        }

        for (int multiple = 0; multiple < 2000; multiple++)
        {
            AssertReal(multiple * double.Epsilon);
        }

        Array.ForEach([-0.0, double.MaxValue, double.MinValue, 9007199254740993, 1e23], AssertReal);
    }

    /// <summary>
    /// .NET is no guide here: for a few powers of two, such as 2^-25, its digits read back as the next double down.
    /// </summary>
    [Fact]
    public void Every_power_of_two_reads_back_and_no_shorter_text_does()
    {
        for (int exponent = -1074; exponent <= 1023; exponent++)
        {
            double power = Math.ScaleB(1, exponent);
            string text = Written(buffer => buffer.AddReal(power));
            Assert.Equal(power, double.Parse(text, Invariant));

            ulong digits = ShortestDecimal.Find((ulong)BitConverter.DoubleToInt64Bits(power), out int scale);
            for (; digits % 10 == 0; digits /= 10)
            {
                scale++;
            }

            Assert.NotEqual(power, double.Parse($"{digits / 10}e{scale + 1}", Invariant));
            Assert.True(digits < 10 || power != double.Parse($"{(digits / 10) + 1}e{scale + 1}", Invariant));
        }
    }

    [Fact]
    public void Whole_numbers_of_every_length_are_written_in_full()
    {
        static void AssertWhole(long value) =>
            Assert.Equal(value.ToString(Invariant), Written(buffer => buffer.AddWhole(value)));

        Properties.Hold(Gen.Select(Gen.Long, Gen.Int[0, 63], (bits, shift) => bits >> shift), AssertWhole);
        Array.ForEach([0, long.MinValue, long.MaxValue, 99_999_999, 100_000_000, 10_000_000_000_000_000], AssertWhole);
        for (int value = 0; value < 10_000; value++)
        {
            AssertWhole(value * 10_001L);
        }
    }

    [Fact]
    public void Moments_are_ISO_8601()
    {
        Gen<long> ticks = Gen.Long[TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay];
        Properties.Hold(Gen.Select(ticks, Gen.Int[0, 8], Gen.Enum<DateTimeKind>(), Gen.Int[-840, 840]), given =>
        {
            const string Format = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";
            (long exact, int zeros, DateTimeKind kind, int minutes) = given;
            DateTime moment = new(exact - (exact % (long)Math.Pow(10, zeros)), kind);
            DateTimeOffset placed = new(moment.Ticks, TimeSpan.FromMinutes(minutes));
            Assert.Equal(moment.ToString(Format, Invariant), Written(buffer => buffer.AddMoment(moment)));
            Assert.Equal(placed.ToString(Format, Invariant), Written(buffer => buffer.AddMoment(placed)));
        });
    }

    [Fact]
    public void Delimited_cells_read_back_whatever_the_delimiter()
    {
        Gen<char> delimiters = Gen.OneOfConst(',', ';', '\t', '|', '.', '-', 'e', '7', '\u00E9');
        Gen<CultureInfo> cultures = Gen.OneOfConst(Invariant, new CultureInfo("de-DE"));
        Properties.Hold(Gen.Select(AwkwardText, Gen.Double[-1e6, 1e6], delimiters, cultures), given =>
        {
            // This parser drops an empty line even inside quotes, so no two line breaks may meet.
            (string drawn, double real, char delimiter, CultureInfo culture) = given;
            string text = drawn.Replace("\r", "\rx").Replace("\n", "\nx");
            TableFormat format = new("x.csv", delimiter, culture, allowFormula: true);
            string line = Row(format, text, real, -17, true, new DateTime(2027, 1, 5), null);

            using TextFieldParser parser = new(new StringReader(line)) { TrimWhiteSpace = false };
            parser.SetDelimiters(delimiter.ToString());
            string[] expected = [text, real.ToString(culture), "-17", "True", "2027-01-05T00:00:00", ""];
            Assert.Equal(expected, parser.ReadFields());
            Assert.True(parser.EndOfData);
        }, count: 500);
    }

    [Fact]
    public void Json_text_reads_back_and_stays_on_one_line()
    {
        Properties.Hold(Gen.Select(AwkwardText, Gen.Bool), given =>
        {
            (string text, bool isAscii) = given;
            TableFormat format = new("x.jsonl", encoding: isAscii ? Encoding.Latin1 : null);
            string line = Row(format, text, new PlainRecord([(text, new PlainList([1, null]))]));

            using JsonDocument json = JsonDocument.Parse(line);
            Assert.Equal(text, json.RootElement.GetProperty("C0").GetString());
            Assert.Equal("[1,null]", json.RootElement.GetProperty("C1").GetProperty(text).GetRawText());
            Assert.Equal(line.Length - 1, line.IndexOfAny(['\r', '\n', '\u2028']));
            Assert.True(!isAscii || Ascii.IsValid(line));
        });
    }

    [Fact]
    public void Copied_bytes_are_written_as_their_text_would_be()
    {
        Gen<string> texts = Gen.String[Gen.Char["aa1 ,;|\t\n\"\\#=@+-:\u00E9"], 0, 3];
        Properties.Hold(Gen.Select(texts, Gen.OneOfConst(',', ':'), Gen.Bool, Gen.Bool), given =>
        {
            (string text, char delimiter, bool allowFormula, bool isJson) = given;
            TableFormat format = new("x.csv", delimiter, allowFormula: allowFormula);
            RowWriter writer = isJson ? new JsonLinesWriter(["A"], format.Encoding) : new DelimitedWriter(["A"], format);
            writer.AddText(text);
            string expected = writer.Text.Cut(0);
            byte[] bytes = Encoding.UTF8.GetBytes($"x{text}x");
            Assert.Equal(writer.TryAddText(new Utf8Cell(bytes, 1, bytes.Length - 1)) ? expected : "", writer.Text.Cut(0));
        }, count: 5000);
    }

    [Theory]
    [InlineData(true, "=1+1", "@SUM(A1)", "+A1", "-2+3", "  =1", "\n=1", "\tx", "\rx", "\uFF1D1", "-1e", "-.", "--")]
    [InlineData(false, "", " ", "-", "=", "-5", "+1.5", "-0,5", "-.5e-3", "a=1", "'=1", "1-2")]
    [InlineData(false, "-$30", "-5 ms", "+5%", "-1,234.50", "+1 (212) 555-0100", "+44 20 7946 0958")]
    [InlineData(true, "-2+3+cmd|' /C calc'!A0", "-$A$1", "+1 (A1)", "-5 ms+A1")]
    public void Formulas_are_told_from_other_text(bool runs, params string[] texts) =>
        Assert.All(texts, text => Assert.Equal(runs, FormulaGuard.WouldRun(text)));

    private static string Written(Action<TextBuffer> add)
    {
        TextBuffer buffer = new();
        add(buffer);
        return buffer.Cut(0);
    }

    private static string Row(TableFormat format, params object?[] cells)
    {
        string[] names = [.. cells.Select((_, column) => $"C{column}")];
        RowWriter writer = format.Kind == FormatKind.JsonLines
            ? new JsonLinesWriter(names, format.Encoding)
            : new DelimitedWriter(names, format);
        for (int column = 0; column < cells.Length; column++)
        {
            writer.StartCell(column);
            writer.AddPlain(cells[column]);
        }

        writer.EndRow();
        return writer.Text.Cut(0);
    }

    private static void AssertWithNeighbours(double value) =>
        Array.ForEach([Math.BitDecrement(value), value, Math.BitIncrement(value)], AssertReal);

    private static void AssertReal(double value) =>
        Assert.Equal(value.ToString(Invariant), Written(buffer => buffer.AddReal(value)));
}

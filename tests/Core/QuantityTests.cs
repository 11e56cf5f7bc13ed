using System.Globalization;
using System.Text;
using CsCheck;

namespace VariatePS.Tests;

public class QuantityTests
{
    [Theory]
    [InlineData("$1,200.50|US$3.00|$ -|7", "$", new[] { 1200.5, 3, 0, 7 })]
    [InlineData("($45.00)|$(1.50)|45.00-|-$2", "$", new[] { -45, -1.5, -45, -2 })]
    [InlineData("$1,200|$950", "$", new[] { 1200.0, 950 })]
    [InlineData("1.234 \u20AC|0,50 EUR|- \u20AC", "\u20AC", new[] { 1234, 0.5, 0 })]
    [InlineData("CHF 1'200.50", "CHF", new[] { 1200.5 })]
    [InlineData("25.7%|-3 %|0", "%", new[] { 25.7, -3, 0 })]
    [InlineData("1.2 ms|18 us|2s|1 min", "ms", new[] { 1.2, 0.018, 2000, 60000 })]
    [InlineData("4 KB|2 MB|512 B|1gb", "KB", new[] { 4, 2048, 0.5, 1048576 })]
    [InlineData("1.5G|512Mi|2Ti|1024K|0", "GB", new[] { 1.5, 0.5, 2048, 1 / 1024.0, 0 })]
    [InlineData("1.5 GB (1,610,612,736 bytes)|1 KB (1,024 bytes)|0 B (0 bytes)", "B", new[] { 1610612736.0, 1024, 0 })]
    [InlineData("1,500 s|0,5 min", "s", new[] { 1.5, 30 })]
    [InlineData("00:00:01.25|36:00:00|1.02:00:00|-0:01:00,5", "s", new[] { 1.25, 129600, 93600, -60.5 })]
    [InlineData("1|-|--|#DIV/0!|#WERT!|\uFF11\uFF12", null, new[] { 1.0, 12 })]
    public void A_column_is_read_in_its_first_unit(string cells, string? unit, double[] expected)
    {
        ColumnFormat format = new(culture: null);
        Assert.Equal(expected, format.Numbers(RawColumn.Of(cells.Split('|'))).Where(value => !double.IsNaN(value)));
        Assert.Equal(unit, format.Unit?.Symbol);
    }

    [Theory]
    [InlineData("$5|\u20AC5", "two currencies")]
    [InlineData("5 ms|5 KB", "kinds of unit")]
    [InlineData("5%|0.3", "every value a unit")]
    [InlineData("3|4|5 ms", "row 1 is '3'")]
    [InlineData("1,500 ms", "-Culture")]
    public void Units_that_do_not_agree_are_refused(string cells, string message)
    {
        VariateException error = Assert.Throws<VariateException>(() => Read(cells.Split('|')));
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1:30|00:61:00|2026-01-05|-5-|(5|-(5)|$5%|ms 5|5 parsecs|5S|$|1-2|($-5)|US 5 $|5k|5m|(5 bytes) x|5 ms (3 bytes)|1 KB (a bytes)")]
    public void Other_text_is_no_quantity(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.False(Quantity.Read(text).IsNumber, text));

    [Theory]
    [InlineData("25.7%", 0.257)]
    [InlineData("0,07 %", 0.0007)]
    [InlineData("1e-20%", 1e-22)]
    [InlineData("0.5", 0.5)]
    public void A_percentage_is_the_share_with_the_same_digits(string text, double share) =>
        Assert.Equal(share, NumberReader.Share("X", text));

    [Fact]
    public void Money_as_dotnet_writes_it_reads_back()
    {
        Gen<string> cultures = Gen.OneOfConst("en-US", "de-DE", "fr-FR", "nl-NL", "de-CH", "pt-BR", "sv-SE", "pl-PL");
        Properties.Hold(Gen.Select(Gen.Long[-(long)1e11, (long)1e11], cultures), given =>
        {
            string text = (given.Item1 / 100m).ToString("C2", CultureInfo.GetCultureInfo(given.Item2));
            Assert.Equal([given.Item1 / 100.0], Read([text]));
        });
    }

    [Fact]
    public void The_short_way_agrees_with_the_full_reader()
    {
        Gen<string> digits = Gen.String[Gen.Char["0123456789"], 0, 12];
        Gen<string> other = Gen.Frequency(
            (1, Gen.Const("")), (1, Gen.OneOfConst("-", ".", ".", ",", "e", "E-", "e+", " ", "_", "+")));
        Gen<string> texts = Gen.Select(other, digits, other, digits, other, Gen.OneOfConst("", "", "5", "999"))
            .Select(parts => parts.Item1 + parts.Item2 + parts.Item3 + parts.Item4 + parts.Item5 + parts.Item6);
        int plain = 0;
        Properties.Hold(texts, count: 20000, property: text =>
        {
            NumberText full = NumberText.Read(text);
            foreach ((char mark, double expected) in new[] { ('.', full.WithPoint), (',', full.WithComma) })
            {
                Utf8Cell cell = new(Encoding.UTF8.GetBytes($"9{text}9"), 1, text.Length + 1);
                PlainForm form = PlainNumber.Read(cell, mark, out double fromBytes);
                if (form != PlainForm.None)
                {
                    plain++;
                    Assert.Equal(expected, fromBytes);
                    Assert.Equal(full.IsAmbiguous, form == PlainForm.Ambiguous);
                    Assert.Equal(full.WithPoint == full.WithComma, form == PlainForm.Unmarked);
                }

                if (PlainNumber.Read(text, mark, out double fromText) != PlainForm.None)
                {
                    Assert.Equal(expected, fromText);
                }
            }
        });
        Assert.True(plain > 1000);
    }

    [Fact]
    public unsafe void A_short_cell_read_as_one_word_agrees_with_reading_it_byte_by_byte()
    {
        int read = 0;
        Gen<string> texts = Gen.String[Gen.Char["00123456789012345678.,.-e/:\u00FF"], 1, 9];
        Properties.Hold(texts, count: 20000, property: text =>
        {
            byte[] bytes = Encoding.Latin1.GetBytes(text + "1.345678");
            foreach (char mark in ".,")
            {
                fixed (byte* start = bytes)
                {
                    PlainForm form = PlainNumber.ReadShort(start, text.Length, mark, out double value);
                    if (form != PlainForm.None)
                    {
                        read++;
                        Assert.Equal(PlainNumber.Read(new Utf8Cell(bytes, 0, text.Length), mark, out double slow), form);
                        Assert.Equal(slow, value);
                    }
                }
            }
        });
        Assert.True(read > 5000);
    }

    [Fact]
    public void Long_numbers_round_as_dotnet_rounds_them_even_at_a_tie()
    {
        Gen<decimal> any = Gen.Select(Gen.Long[(long)1e15, (long)1e18 - 1], Gen.Int[0, 17])
            .Select((digits, decimals) => digits / (decimal)Math.Pow(10, decimals));

        // Doubles from 2^51 are a half apart, so the odd quarters are ties.
        Gen<decimal> nearTies = Gen
            .Select(Gen.Long[1L << 51, (1L << 52) - 1], Gen.OneOfConst(0.24m, 0.25m, 0.75m, 0.76m))
            .Select((whole, fraction) => whole + fraction);
        Properties.Hold(Gen.OneOf(any, nearTies), count: 50000, property: number =>
        {
            string text = number.ToString(CultureInfo.InvariantCulture);
            PlainNumber.Read(text, '.', out double read);
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), read);
        });
    }

    [Fact]
    public void Any_text_is_a_finite_quantity_or_none()
    {
        int read = 0;
        Properties.Hold(Gen.String[Gen.Char["0159.,:-+() $%sKB\u20AC\u2013\0"], 0, 9], count: 20000, property: text =>
        {
            Quantity quantity = Quantity.Read(text);
            read += quantity is { IsNumber: true, Unit: not null } ? 1 : 0;
            Assert.False(double.IsInfinity(quantity.Number.Usual));
        });
        Assert.True(read > 100);
    }

    private static double[] Read(string[] cells) => new ColumnFormat(culture: null).Numbers(RawColumn.Of(cells));
}

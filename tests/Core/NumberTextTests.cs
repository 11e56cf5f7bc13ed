using System.Globalization;
using CsCheck;

namespace VariatePS.Tests;

public class NumberTextTests
{
    private static readonly Gen<CultureInfo> Cultures =
        Gen.OneOfConst("en-US", "de-DE", "fr-FR", "sv-SE", "de-CH", "pt-BR", "he-IL")
            .Select(CultureInfo.GetCultureInfo);

    [Theory]
    [InlineData("1,234|0,5", new[] { 1.234, 0.5 })]
    [InlineData("1,234|0.5", new[] { 1234, 0.5 })]
    [InlineData("1.234|7|2,5", new[] { 1234, 7, 2.5 })]
    [InlineData("1.234|5.678", new[] { 1.234, 5.678 })]
    [InlineData("1,234|1,234,567", new[] { 1234.0, 1234567 })]
    [InlineData("1,234|1234,567", new[] { 1.234, 1234.567 })]
    [InlineData("1,234|1,234E-05", new[] { 1.234, 1.234e-5 })]
    [InlineData("0,451", new[] { 0.451 })]
    [InlineData("1.234|0.451", new[] { 1.234, 0.451 })]
    [InlineData("1.234|2.345|-3.456|0,5", new[] { 1234, 2345, -3456, 0.5 })]
    [InlineData(" +.5 ||NA|nan|-inf|5.", new[] { 0.5, double.NegativeInfinity, 5 })]
    public void One_value_settles_the_decimal_mark_for_all(string cells, double[] expected) =>
        Assert.Equal(expected, Read(cells.Split('|')));

    [Theory]
    [InlineData("1,234|5", "AmbiguousNumber", "-Culture")]
    [InlineData("1.234|1,234", "AmbiguousNumber", "Row 1")]
    [InlineData("1,5|2.5", "InvalidNumber", "row 1 ('1,5')")]
    [InlineData("1||12 ms", "InvalidNumber", "Row 3")]
    public void Ambiguous_data_is_refused(string cells, string id, string message)
    {
        VariateException error = Assert.Throws<VariateException>(() => Read(cells.Split('|')));
        Assert.Equal(id, error.Id.ToString());
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("850|920|1.006")]
    [InlineData("12.500|9.801|7")]
    [InlineData("1.234 \u20AC")]
    public void Points_that_look_like_grouping_are_ambiguous(string cells) =>
        Assert.Equal(ErrorId.AmbiguousNumber, Assert.Throws<VariateException>(() => Read(cells.Split('|'))).Id);

    [Theory]
    [InlineData("12.500|9.801", 12.5)]
    [InlineData("12|15.125|18", 12)]
    [InlineData("1.250|1200", 1.25)]
    [InlineData("$1.234", 1.234)]
    [InlineData("1.006|850|0.5", 1.006)]
    public void Other_points_are_decimals(string cells, double first) => Assert.Equal(first, Read(cells.Split('|'))[0]);

    [Theory]
    [InlineData("1,2,3")]
    [InlineData("1.2.3")]
    [InlineData("192.168.1.1")]
    [InlineData("1 2")]
    [InlineData("--1")]
    [InlineData("1e")]
    [InlineData("e5")]
    [InlineData(".")]
    [InlineData("0x10")]
    [InlineData("5%")]
    [InlineData("1e999")]
    [InlineData("1,234 567")]
    public void Other_text_is_not_a_number(string text) => Assert.False(NumberText.Read(text).IsNumber);

    [Fact]
    public void Any_number_written_in_any_culture_reads_back() => Properties.Hold(
        Gen.Select(Gen.Double.Where(double.IsFinite), Cultures), given =>
    {
        (double value, CultureInfo culture) = given;
        Assert.Equal([value], Read([value.ToString("R", culture)], culture));
        Assert.Equal(value, NumberReader.Real("X", Show.Number(value)));
    });

    [Fact]
    public void Grouped_digits_read_back_without_naming_the_culture() => Properties.Hold(
        Gen.Select(Gen.Long[-(long)1e13, (long)1e13], Cultures), given =>
    {
        (long cents, CultureInfo culture) = given;
        Assert.Equal(cents / 100.0, NumberReader.Real("X", (cents / 100m).ToString("N2", culture)));
    });

    [Fact]
    public void Every_Int64_reads_back_exactly() =>
        Properties.Hold(Gen.Long, value => Assert.Equal(value, NumberReader.Whole("X", Show.Number(value))));

    [Fact]
    public void Whatever_is_read_with_no_group_marks_is_what_dotnet_reads() => Properties.Hold(
        Gen.String[Gen.Char["0123456789.,eE+- '"], 0, 9], text =>
    {
        double read = NumberText.Read(text).WithPoint;
        if (text.Trim().IndexOfAny([',', ' ', '\'']) < 0)
        {
            bool valid = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double expected);
            Assert.Equal(valid && double.IsFinite(expected) ? expected : double.NaN, read);
        }
    });

    private static double[] Read(string[] cells, CultureInfo? culture = null) =>
        Array.FindAll(new ColumnFormat(culture).Numbers(RawColumn.Of(cells)), value => !double.IsNaN(value));
}

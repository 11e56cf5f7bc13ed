using System.Globalization;
using System.Text;
using CsCheck;

namespace VariatePS.Tests;

public class TimeTextTests
{
    private static readonly Gen<DateTime> Times =
        Gen.Long[new DateTime(1950, 1, 1).Ticks, new DateTime(2049, 12, 31).Ticks].Select(ticks => new DateTime(ticks));

    [Theory]
    [InlineData("2026-01-05T09:30:00,123", "2026-01-05T09:30:00.1230000")]
    [InlineData("2026-01-05T09:30:00.123456789Z", "2026-01-05T09:30:00.1234567Z")]
    [InlineData("2026-01-05 09:30:00+00", "2026-01-05T09:30:00.0000000Z")]
    [InlineData("2026/1/5 9:30 UTC", "2026-01-05T09:30:00.0000000Z")]
    [InlineData("05/Jan/2026:00:30:00 +0100", "2026-01-04T23:30:00.0000000Z")]
    [InlineData("Monday, January 5, 2026 12:05\u202FAM", "2026-01-05T00:05:00.0000000")]
    [InlineData("05-Sept-26", "2026-09-05T00:00:00.0000000")]
    [InlineData("5.1.2026", "2026-01-05T00:00:00.0000000")]
    [InlineData("1/25/26 12:00 pm", "2026-01-25T12:00:00.0000000")]
    [InlineData("3/3/2026", "2026-03-03T00:00:00.0000000")]
    public void Logs_and_spreadsheets_are_read(string text, string expected) =>
        Assert.Equal(expected, TimeText.Read(text).Only?.ToString("o", CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("2026|20260105|2026-01|10.11.12|1.2.3|2026-02-30|13/13/2026|09:30:00|2026-01-05T|2026-01-05 24:00")]
    [InlineData("2026-01-05 13:00 PM|2026-01-05T09:30+15|May|5 Foo 2026|2026-01-05x|0001-01-01T00:00+01:00|1 2 2026")]
    public void Other_text_is_no_time(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.False(TimeText.Read(text).IsTime, text));

    [Theory]
    [InlineData("01/02/2026|13/02/2026", null, 2)]
    [InlineData("01/02/2026|02/13/2026", null, 1)]
    [InlineData("01/02/2026", "en-GB", 2)]
    [InlineData("01/02/2026", "en-US", 1)]
    [InlineData("26/03/05", "ja-JP", 3)]
    public void One_date_or_the_culture_settles_the_order(string cells, string? culture, int firstMonth) =>
        Assert.Equal(firstMonth, Type(cells, culture)[0].Time.Month);

    [Theory]
    [InlineData("01/02/2026|03/04/2026", "AmbiguousDate")]
    [InlineData("26/01/05", "AmbiguousDate")]
    [InlineData("13/02/2026|02/13/2026", "InvalidData")]
    public void An_order_that_is_open_or_mixed_is_refused(string cells, string id) =>
        Assert.Equal(id, Assert.Throws<VariateException>(() => Type(cells)).Id.ToString());

    [Fact]
    public void What_dotnet_writes_reads_back()
    {
        Gen<string> formats = Gen.OneOfConst("o", "r", "s", "u", "G", "g", "d", "D", "F", "d-MMM-yyyy", "M/d/yy h:mm tt");
        Properties.Hold(Gen.Select(Times, formats), given =>
        {
            string text = given.Item1.ToString(given.Item2, CultureInfo.InvariantCulture);
            DateTime expected = DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal);
            DateTime? read = TimeText.Read(text).In(DateOrder.MonthFirst);
            Assert.Equal((expected, expected.Kind), (read, read?.Kind));
        });
    }

    /// <summary>The second cell shares the first one's date, so a file's short way reads it. One letter is changed.</summary>
    [Fact]
    public void The_short_way_agrees_with_the_full_reader_on_damaged_times()
    {
        Gen<string> formats = Gen.OneOfConst("s", "u", "o", "yyyy-MM-ddTHH:mm:ss.fffZ");
        int times = 0;
        Properties.Hold(Gen.Select(Times, formats, Gen.Int[8, 30], Gen.Char["0123456789:.,TZ +-/;a"]), count: 20000, property: given =>
        {
            string first = given.Item1.ToString(given.Item2, CultureInfo.InvariantCulture);
            string second = given.Item3 < first.Length ? first.Remove(given.Item3, 1).Insert(given.Item3, $"{given.Item4}") : first;
            byte[] bytes = Encoding.UTF8.GetBytes(first + second + new string('1', 64));
            Utf8Cells cells = new(null!, bytes, [0, first.Length], [first.Length, first.Length + second.Length]);
            ColumnFormat format = new(culture: null);
            format.Type(RawColumn.Of([first]));
            Cell read = format.Type(new(cells, 2))[1];
            DateTime? expected = TimeText.Read(second).Only;
            times += expected is null ? 0 : 1;
            Assert.Equal((expected, expected?.Kind), (read.ToObject() as DateTime?, (read.ToObject() as DateTime?)?.Kind));
        });
        Assert.InRange(times, 5000, 19000);
    }

    [Fact]
    public void Any_text_is_a_time_that_dotnet_agrees_with_or_none()
    {
        Gen<string> pieces = Gen.OneOfConst("2026", "0001", "9999", "1", "12", "31", "00", "-", "-", "/", ":", " ", "T", "Z", "+", "Jan");
        Properties.Hold(pieces.Array[0, 12].Select(string.Concat), count: 50000, property: text =>
        {
            const DateTimeStyles Styles = DateTimeStyles.AdjustToUniversal;
            if (TimeText.Read(text) is { Orders: DateOrder.Any, Only: DateTime time } && text.Trim() is [_, _, _, _, '-', ..]
                && DateTime.TryParse(text, CultureInfo.InvariantCulture, Styles, out DateTime expected))
            {
                Assert.Equal(expected, time);
            }
        });
    }

    [Theory]
    [InlineData("30s|0.5m|0,5 min|00:00:30|30000ms", 30)]
    [InlineData("1.5d|36h|36:00|36:00:00|1.12:00:00", 129600)]
    [InlineData("60|1M|5 GB|1:60|1.24:00:00|1,500s|1e30d|m", null)]
    public void A_duration_as_an_argument(string texts, int? seconds) =>
        Assert.All(texts.Split('|'), text => Assert.Equal(seconds, DurationText.ReadArgument(text)?.TotalSeconds));

    private static Cells Type(string cells, string? culture = null) =>
        new ColumnFormat(culture is null ? null : new(culture)).Type(RawColumn.Of(cells.Split('|')));
}

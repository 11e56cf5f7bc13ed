using CsCheck;
using OxyPlot;
using OxyPlot.Series;

namespace VariatePS.Tests;

/// <summary>The numbers behind plots of two columns, of time and of comparisons.</summary>
public class PlotsOverTimeTests
{
    private static readonly AgainstColumn Time = new("Time", IsTime: true);

    [Theory]
    [InlineData("2026-01-05T09:07", "2026-01-05T09:40", "09:10 09:15 09:20 09:25 09:30 09:35 09:40", "5 January 2026")]
    [InlineData("2026-01-05T15:00", "2026-01-06T13:00", "15:00 18:00 21:00 6 Jan 03:00 06:00 09:00 12:00", "2026")]
    [InlineData("2025-12-20T00:00", "2026-01-20T00:00", "22 Dec 29 Dec 5 Jan 12 Jan 19 Jan", "2025 to 2026")]
    [InlineData("2025-02-10T00:00", "2026-03-01T00:00", "Apr 2025 Jul 2025 Oct 2025 Jan 2026", null)]
    [InlineData("1987-02-10T00:00", "2026-03-01T00:00", "1990 1995 2000 2005 2010 2015 2020 2025", null)]
    public void Ticks_fall_on_round_times(string from, string to, string labels, string? period)
    {
        TimeTicks ticks = new(new(At(from), At(to)), length: 650);
        Assert.Equal((labels, period), (string.Join(" ", ticks.Places.Select(ticks.Label)), ticks.Period));
    }

    [Fact]
    public void Bins_of_times_hold_every_time_and_stay_few()
    {
        Gen<double[]> times = Gen.Int[0, 14].SelectMany(power => Gen.Long[0, 3 * (long)Math.Pow(10, power)].Array[1, 50])
            .Select(offsets => offsets.Select(offset => TimeEdges.NumberOf(DateTime.MaxValue) - offset).Order().ToArray());
        Properties.Hold(
            times,
            sorted =>
            {
                HistogramRow[] rows = Histogram.OfTimes(sorted).Rows;
                Assert.Equal(sorted.Length, rows.Sum(row => row.Count));
                Assert.InRange(rows.Length, 1, Histogram.TerminalRows + 2);
            },
            300);
    }

    [Fact]
    public void A_series_is_in_the_order_of_its_times_and_keeps_a_spike()
    {
        double[] times = [.. Enumerable.Range(0, 9000).Select(i => 1e13 + (1000.0 * (i * 7 % 9000)))];
        double[] values = [.. times.Select((_, i) => i == 4321 ? 99.0 : i % 5)];
        List<DataPoint> line = Lines(SeriesChart.Create(new() { Samples = [Of(values, times)], Against = Time })[0]).Single().Points;

        Assert.Equal(line.OrderBy(point => point.X), line);
        Assert.Equal(new DataPoint(times[4321], 99), line.MaxBy(point => point.Y));
        Assert.InRange(line.Count, 500, 1000);
    }

    [Fact]
    public void Cells_of_a_scatter_show_a_lone_point_where_it_lies()
    {
        double[] xs = [.. Enumerable.Repeat(1.0, 5000), 40];
        double[] ys = [.. Enumerable.Repeat(2.0, 5000), 7];
        Chart chart = ScatterChart.Create(new() { Samples = [Of(ys, xs)], Against = new("X", IsTime: false) })[0];

        var cells = chart.Model.Series.OfType<RectangleBarSeries>()
            .SelectMany(series => series.Items, (series, cell) => (series.Title, (cell.X0 + cell.X1) / 2, (cell.Y0 + cell.Y1) / 2));
        Assert.Equal([("1", 40, 7), ("\u2264 5,000", 1, 2)], cells);
    }

    [Fact]
    public void A_stretch_has_its_median_and_P95_and_the_line_breaks_at_a_gap()
    {
        DataGroup Hour(int hour) => new([new DateTime(2026, 1, 5, hour, 0, 0)], "", new([.. Enumerable.Range(0, 101).Select(i => (double)i * hour)], null));
        PlotData data = new FrameSamples(new([Hour(1), Hour(2), Hour(4)], ["Time"]), key => $"{key}").ByStretch(new(), Period.Read("Every", "1h"));
        LineSeries[] lines = Lines(StretchChart.Create(data)[0]);

        Assert.Equal([95, 190, double.NaN, 380], lines.Single(line => line.Title == "P95").Points.Select(point => Math.Round(point.Y, 9)));
        Assert.Equal([50, 100, double.NaN, 200], lines.Single(line => line.Title == "Median").Points.Select(point => point.Y));
        Assert.Equal(At("2026-01-05T04:00"), lines[0].Points[^1].X);
    }

    [Fact]
    public void Comparisons_are_in_percent_of_their_reference_and_marked_by_outcome()
    {
        PlotComparison[] rows =
        [
            new("a", 200, 40, new(30, 50), 10, "Higher", Passed: false),
            new("b", 50, 1, new(-1, 2), 2.5, "Same", Passed: true),
            new("c", 10, 1, new(0.2, double.PositiveInfinity), 0.5, "Higher", Passed: false),
        ];
        Chart chart = ComparisonChart.Create(new() { Comparisons = rows });

        var marks = chart.Model.Series.OfType<ScatterSeries>().Select(series => (series.Title, series.Points.Single().X, series.Points.Single().Y));
        Assert.Equal([("No worse", 2, 1), ("Worse", 20, 0), ("Not settled", 10, 2)], marks);
        Assert.Contains(Lines(chart), line => line.Points.SequenceEqual([new(15, 0), new(25, 0)]));
        Assert.Equal(2, Lines(chart).Single(line => line.Dashes is not null).Points[0].Y);
        Assert.All(chart.Model.Series.OfType<RectangleBarSeries>().Single().Items, band => Assert.Equal((-5, 5), (band.X0, band.X1)));
    }

    [Theory]
    [InlineData("web10,,web2,WEB1", "WEB1,web2,web10,")]
    [InlineData("10,-2,9.5", "-2,9.5,10")]
    [InlineData("Sunday,Friday,Monday", "Monday,Friday,Sunday")]
    [InlineData("May,Ann,April", "Ann,April,May")]
    public void Groups_come_in_natural_order(string names, string sorted) =>
        Assert.Equal(sorted.Split(','), NaturalOrder.Sort(names.Split(',')));

    private static double At(string time) => TimeEdges.NumberOf(DateTime.Parse(time, System.Globalization.CultureInfo.InvariantCulture));

    private static PlotSample Of(double[] values, double[] against) => new(new SampleData(values, null)) { Against = against };

    private static LineSeries[] Lines(Chart chart) => [.. chart.Model.Series.OfType<LineSeries>()];
}

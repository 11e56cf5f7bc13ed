using System.Text.Json;
using System.Xml.Linq;
using CsCheck;
using OxyPlot;
using OxyPlot.Series;

namespace VariatePS.Tests;

/// <summary>The numbers behind the plots, which a picture holds only to a tenth of a pixel.</summary>
public class PlotsTests
{
    private static readonly JsonElement R = Reference.Load("plots");
    private static readonly double[] X = R.Numbers("x");
    private static readonly ExponentialDistribution Exponential = (ExponentialDistribution)DistributionText.Parse("Exponential(1)");

    [Fact]
    public void Bars_are_those_of_hist()
    {
        IList<RectangleBarItem> bars = Bars(Plot(PlotKind.Histogram, new() { Samples = [Of(X)], Bins = 5, Distribution = Exponential }));
        AssertAll("middles", bars.Select(bar => (bar.X0 + bar.X1) / 2));
        AssertAll("heights", bars.Select(bar => bar.Y1));
    }

    [Fact]
    public void Bars_of_counts_are_centred_on_whole_numbers_and_hold_every_value()
    {
        IList<RectangleBarItem> bars = Bars(Plot(PlotKind.Histogram, new() { Samples = [Of([.. Enumerable.Range(0, 1000).Select(i => i % 200.0)])] }));
        Assert.Equal((-0.5, 199.5), (bars[0].X0, bars[^1].X1));
        Assert.All(bars, bar => Assert.Equal(5 * (bar.X1 - bar.X0), bar.Y1));
    }

    [Fact]
    public void A_value_seen_once_in_a_large_reference_keeps_its_bar()
    {
        Chart chart = Plot(PlotKind.Histogram, new() { Samples = [Of([0.5, 0.5, 2.5, 2.5]), Of([.. Enumerable.Repeat(0.5, 5000), 1.5, .. Enumerable.Repeat(2.5, 4999)], true)] });
        Assert.Equal([0.5, 0.0001, 0.4999], chart.Model.Series.OfType<RectangleBarSeries>().Last().Items.Select(bar => bar.Y1));
    }

    [Theory]
    [InlineData("kernel", double.NegativeInfinity)]
    [InlineData("mirrored", 0)]
    public void The_kernel_estimate_is_the_sum_of_normal_densities(string name, double bound)
    {
        KernelDensity estimate = DensityChart.Estimate(Of(X), new(bound, double.PositiveInfinity));
        Reference.AssertClose(R.Number("bandwidth"), estimate.Bandwidth, 1e-12);

        // Joining values within a sixteenth of a bandwidth moves each by at most that, which changes the sum by its square.
        AssertAll(name, R.Numbers("at").Select(estimate.At), 1.0 / 256);
    }

    [Fact]
    public void The_steps_are_those_of_ecdf()
    {
        List<DataPoint> steps = Plot(PlotKind.Cdf, new() { Samples = [Of(X)] }).Model.Series.OfType<LineSeries>().Single().Points;
        AssertAll("ecdf", X.Order().Select(x => steps.Last(point => point.X == x).Y));
        Assert.All(steps.Zip(steps.Skip(1)), pair => Assert.True(pair.First.X == pair.Second.X || pair.First.Y == pair.Second.Y));
    }

    [Fact]
    public void The_normal_plot_is_that_of_qqnorm_and_qqline()
    {
        Chart chart = Plot(PlotKind.QQ, new() { Samples = [Of(X)] });
        AssertAll("normalScores", Dots(chart).Select(dot => dot.X));
        Assert.Equal(X.Order(), Dots(chart).Select(dot => dot.Y));
        List<DataPoint> line = chart.Model.Series.OfType<LineSeries>().Single().Points;
        Reference.AssertClose(R.Number("slope"), (line[1].Y - line[0].Y) / (line[1].X - line[0].X), 1e-12);
        AssertAll("fewScores", Dots(Plot(PlotKind.QQ, new() { Samples = [Of([1, 2, 3, 4, 5, 6, 7, 8])] })).Select(dot => dot.X));
    }

    [Fact]
    public void The_band_comes_from_the_laws_of_the_order_statistics()
    {
        Chart chart = Plot(PlotKind.QQ, new() { Samples = [Of(X)], Distribution = Exponential });
        AreaSeries band = chart.Model.Series.OfType<AreaSeries>().Single();
        AssertAll("expScores", Dots(chart).Select(dot => dot.X));
        AssertAll("bandLow", band.Points.Select(point => point.Y), 1e-9);
        AssertAll("bandHigh", band.Points2.Select(point => point.Y), 1e-9);
    }

    [Fact]
    public void Two_samples_meet_at_equal_quantiles() =>
        AssertAll("yQuantiles", Dots(Plot(PlotKind.QQ, new() { Samples = [Of(X), Of(R.Numbers("y"), true)] })).Select(dot => dot.X));

    [Fact]
    public void Order_plots_follow_the_data_as_given()
    {
        PlotData data = new() { Samples = [Of(X)] };
        Assert.Equal(X.Zip(X.Skip(1)), Dots(Plot(PlotKind.Lag, data)).Select(dot => (dot.X, dot.Y)));
        AssertAll("acf", Bars(Plot(PlotKind.Acf, data)).Select(bar => bar.Y0 + bar.Y1), 1e-10);
        AssertAll("runningMean", Plot(PlotKind.Convergence, data).Model.Series.OfType<LineSeries>().Last().Points.Select(point => point.Y));
    }

    [Fact]
    public void Cells_count_each_value_across_and_the_next_one_up()
    {
        Chart chart = Plot(PlotKind.Lag, new() { Samples = [Of([.. Enumerable.Range(0, 30_001).Select(i => i % 3.0)])] });
        Assert.Equal([(2, 0), (0, 1), (1, 2)], Bars(chart).Select(cell => ((int)(cell.X0 + 0.5), (int)(cell.Y0 + 0.5))));
        Assert.Equal("\u2264 10,000", chart.Model.Series[^1].Title);
    }

    [Fact]
    public void Cells_of_rounded_values_show_no_stripes()
    {
        // Every pair of the tenths from 0 to 7.9 occurs equally often, which 50 equal cells would split unevenly.
        double[] values = [.. Enumerable.Range(0, 80 * 80).SelectMany(i => new[] { i / 80 / 10.0, i % 80 / 10.0, double.PositiveInfinity })];
        IList<RectangleBarItem> rows = Bars(Plot(PlotKind.Lag, new() { Samples = [Of(values)] }));
        Assert.Equal(40, rows.Count);
        Assert.All(rows, row => Assert.Equal(8, row.X1 - row.X0, 9));
    }

    [Fact]
    public void A_law_of_many_counts_is_binned_with_none_lost()
    {
        IList<RectangleBarItem> bars = Bars(Plot(PlotKind.Density, new() { Distribution = DistributionText.Parse("Integer(1, 600)") }));
        Assert.Equal((0.5, 600.5), (bars[0].X0, bars[^1].X1));
        Assert.All(bars, bar => Assert.Equal(1 / 60.0, bar.Y1, 1e-14));
    }

    [Fact]
    public void Boxes_and_whiskers_are_those_of_a_worked_example()
    {
        // The quartiles of type 7 are 3.25 and 7.75, so the upper fence is 7.75 + 1.5 * 4.5 = 14.5.
        Chart chart = Plot(PlotKind.Box, new() { Samples = [Of([15, 1, 2, 3, 4, 5, 6, 7, 8, 14])] });
        LineSeries[] lines = [.. chart.Model.Series.OfType<LineSeries>()];
        ScatterSeries[] marks = [.. chart.Model.Series.OfType<ScatterSeries>()];

        Assert.Equal((3.25, 7.75), (Bars(chart)[0].X0, Bars(chart)[0].X1));
        Assert.Equal([1, 14], lines[0].Points.Select(point => point.X));
        Assert.Equal([5.5, 5.5], lines[1].Points.Select(point => point.X));
        Assert.Equal(15, marks[0].Points.Single().X);
        Assert.Equal(14.55, marks[1].Points.Single().X, 1e-12);
    }

    [Fact]
    public void Dots_over_counts_stand_at_the_expected_counts()
    {
        // Of 8 values, two fair coins give 2, 4 and 2; coins with a chance of a quarter give 4.5, 3 and 0.5.
        Chart chart = Plot(PlotKind.Histogram, new()
        {
            Samples = [Of([0, 0, 0, 1, 1, 1, 2, 2])],
            Distribution = DistributionText.Parse("Binomial(2, 0.5)"),
            Rivals = [("Rival", DistributionText.Parse("Binomial(2, 0.25)"))],
        });
        IEnumerable<ScatterPoint> dots = chart.Model.Series.OfType<ScatterSeries>().SelectMany(series => series.Points);

        Assert.Equal([3, 3, 2], Bars(chart).Select(bar => bar.Y1));
        Assert.Equal([2, 4, 2, 4.5, 3, 0.5], dots.Select(dot => Math.Round(dot.Y, 10)));
    }

    [Fact]
    public void A_share_is_of_its_own_sample()
    {
        ShareTable table = ShareTable.OfValues(new() { Samples = [Of([1, 2]), Of([1, 1, 1, 2], true)] }, [1, 2]);
        Assert.Equal((0.5, 0.75), (table.Share(0, 0), table.Share(1, 0)));
    }

    [Fact]
    public void Numbers_are_status_codes_only_with_200_among_them_and_a_repeat()
    {
        Assert.Equal(new double[] { 200, 404 }, StatusCodes.In([200, 200, 404]));
        Assert.Null(StatusCodes.In([404, 410, 410]));
        Assert.Null(StatusCodes.In([200, 404]));
        Assert.Null(StatusCodes.In([200, 200, 250, 404]));
    }

    [Fact]
    public void A_driver_has_a_bar_from_zero_to_its_correlation()
    {
        Chart chart = DriverChart.Create(new() { Samples = [Of(X)], Drivers = [("Gain", 0.8), ("Cost", -0.4)] });
        IEnumerable<RectangleBarItem> bars = chart.Model.Series.OfType<RectangleBarSeries>().SelectMany(series => series.Items);
        Assert.Equal([(0, 0.8), (-0.4, 0)], bars.Select(bar => (bar.X0, bar.X1)));
    }

    [Fact]
    public void A_long_series_keeps_each_spike_at_its_position()
    {
        double[] values = new double[100_000];
        (values[12_344], values[99_999]) = (50, -7);
        Chart chart = Plot(PlotKind.Series, new() { Samples = [Of(values)] });
        List<DataPoint> line = chart.Model.Series.OfType<LineSeries>().Single().Points;

        Assert.Equal([new(12_345, 50), new(100_000, -7)], line.Where(point => point.Y != 0));
        Assert.InRange(line.Count, 2, 1200);
    }

    [Fact]
    public void On_a_logarithmic_axis_a_log_normal_is_a_normal()
    {
        LogOfDistribution logs = new(DistributionText.Parse("LogNormal(4, 0.6)"));
        NormalDistribution normal = new(4 / Math.Log(10), 0.6 / Math.Log(10));

        Assert.Equal(normal.Density(2), logs.Density(2), 1e-11);
        Assert.Equal(normal.Cdf(1.5), logs.Cdf(1.5), 1e-11);
        Assert.Equal(normal.Quantile(0.99), logs.Quantile(0.99), 1e-11);
        Assert.Equal(1 / 9.0, new LogOfDistribution(DistributionText.Parse("Integer(1, 9)")).Density(Math.Log10(7)), 1e-15);
    }

    [Theory]
    [InlineData(0, 3, 0.5, "1 10 100 1,000")]
    [InlineData(-1.1, 0.8, 0.25, "0.1 0.2 0.5 1 2 5")]
    [InlineData(-0.5, 12.5, 3.5, "1 10,000 1e8 1e12")]
    public void Logarithmic_ticks_are_round(double low, double high, double gap, string labels) =>
        Assert.Equal(labels, string.Join(' ', LogTicks.Choose(new(low, high), gap).Select(LogTicks.Label)));

    [Theory]
    [InlineData(0.30000000000000004, 0.1, 1, "0.3")]
    [InlineData(-1e-17, 0.1, 1, "0.0")]
    [InlineData(-20000, 10000, 50000, "\u221220,000")]
    [InlineData(1000000000.002, 0.002, 1000000000.004, "1,000,000,000.002")]
    [InlineData(2.5e-7, 5e-8, 4e-7, "2.5e\u22127")]
    [InlineData(4e9, 2e9, 1e10, "4e9")]
    public void Ticks_have_the_digits_that_tell_them_apart(double value, double step, double size, string label) => Assert.Equal(label, Markup.Tick(value, step, size));

    [Fact]
    public void Any_text_gives_a_well_formed_picture_with_no_new_elements()
    {
        Gen<string> text = Gen.OneOf(Gen.String[0, 4], Gen.OneOfConst("</svg>", "<script>", "]]>", "&", "\"", "^{", "_{", "}", "\0", "\n", "\uD83D", "\uD83D\uDE00")).Array[1, 8].Select(string.Concat);
        Properties.Hold(
            text,
            name =>
            {
                PlotData data = new() { Samples = [new(new SampleData(null, new([(name, 1)])))], Label = name };
                XElement svg = XElement.Parse(Figure.Svg(new SamplePlot(data, [], false).Charts, name));
                Assert.All(svg.Descendants(), element => Assert.Contains(element.Name.LocalName, new[] { "title", "rect", "text", "path", "svg" }));
            },
            300);
    }

    [Fact]
    public void Any_numbers_give_a_report_with_sound_coordinates_or_a_clear_error()
    {
        Gen<double> number = Gen.Frequency(
            (8, Gen.Double[-3, 3]),
            (8, Gen.Int[0, 3].Select(i => (double)i)),
            (1, Gen.OneOfConst(double.PositiveInfinity, double.NegativeInfinity, 1e15, -1e200, double.MaxValue, double.Epsilon)));
        Gen<double[]> numbers = Gen.Select(number.Array[1, 30], Gen.OneOfConst(1, 1, 1, 0, 1e-200, 1e-14, 1e250), Gen.OneOfConst(0, 0, 0, 1, 1e9, -4e15))
            .Select((values, scale, shift) => values.Select(x => double.IsFinite(x) ? shift + (scale * x) : x).ToArray());
        Gen<string?> distributions = Gen.OneOfConst(null, null, "Normal(0, 1)", "Normal(1, 0)", "Gamma(0.1)", "Poisson(2)", "Cauchy(0, 1)");

        Properties.Hold(
            Gen.Select(numbers, numbers, Gen.Int[0, 2], distributions),
            given =>
            {
                (double[] first, double[] second, int pick, string? distribution) = given;
                PlotData data = new() { Samples = pick == 0 ? [Of(first), Of(second, true)] : [Of(first)], Distribution = distribution is null ? null : DistributionText.Parse(distribution) };
                try
                {
                    string page = Report.Html([new(data, [], true, isLog: pick == 1 && distribution is null && first.All(x => x is > 0 and < 1e300))], null);
                    Assert.DoesNotMatch(@"NaN|Infinity|could not be drawn|[MLHV]-?\d{7}", page);
                    Assert.InRange(page.Length, 2000, 200_000);
                }
                catch (VariateException error) when (error.Id == ErrorId.LimitExceeded)
                {
                    Assert.Contains(first.Concat(second), x => Math.Abs(x) is (> 1e299 and <= double.MaxValue) or (> 0 and < 1e-299));
                }
            },
            250);
    }

    private static PlotSample Of(double[] values, bool isReference = false) => new(new SampleData(values, null), isReference);

    private static Chart Plot(PlotKind kind, PlotData data) => new SamplePlot(data, [kind], isReport: false).Charts[0];

    private static IList<RectangleBarItem> Bars(Chart chart) => chart.Model.Series.OfType<RectangleBarSeries>().First(series => series.Items.Count > 0).Items;

    private static List<ScatterPoint> Dots(Chart chart) => chart.Model.Series.OfType<ScatterSeries>().Single().Points;

    private static void AssertAll(string name, IEnumerable<double> actual, double relative = 1e-12)
    {
        double[] expected = R.Numbers(name);
        Assert.Equal(expected.Length, actual.Count());
        Assert.All(expected.Zip(actual), pair => Reference.AssertClose(pair.First, pair.Second, relative, name));
    }
}

using CsCheck;

namespace VariatePS.Tests;

public class StatisticsPropertyTests
{
    private const int Cases = 600;

    private static readonly Gen<double> Extreme = Gen.OneOfConst(
        0.0, -0.0, double.Epsilon, 1e-310, double.MaxValue, double.MinValue, double.PositiveInfinity, double.NegativeInfinity, 1e18, 4503599627370496.0);

    private static readonly Gen<double>[] Kinds =
    [
        Gen.Double[-1, 1],
        Gen.Int[-30, 300].Select(whole => (double)whole),
        Gen.Int[0, 50].Select(step => 1e9 + (step * 1.2e-7)),
        Gen.Int[0, 500].Select(step => 4e15 + step),
        Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(value => !double.IsNaN(value)),
        Extreme,
    ];

    /// <summary>Mostly of one kind, with a few values of another.</summary>
    private static readonly Gen<double[]> Samples = Gen.Select(Gen.Int[0, Kinds.Length - 1], Gen.Int[0, Kinds.Length - 1])
        .SelectMany((main, stray) => Gen.Select(Gen.OneOf(Kinds[main].Array[1, 5], Kinds[main].Array[1, 600]), Kinds[stray].Array[0, 2], (most, few) => most.Concat(few).ToArray()));

    [Fact]
    public void Sorting_agrees_with_the_runtime() => Properties.Hold(Samples, values => Assert.True(values.Order().SequenceEqual(Sorting.SortedCopy(values))), Cases);

    [Fact]
    public void A_histogram_holds_every_value_once_in_rows_that_ascend() => Properties.Hold(Gen.Select(Samples, Gen.Long[1, 50].Nullable(0.6)), given =>
    {
        HistogramRow[] rows = Histogram.Of(Sorting.SortedCopy(given.Item1), given.Item2, given.Item1.Length % 2 == 0 ? new NormalDistribution(0, 1) : null).Rows;
        Assert.Equal(given.Item1.Length, rows.Sum(row => row.Count));
        Assert.InRange(rows.Length, 1, (given.Item2 ?? Histogram.TerminalRows) + 4);
        HistogramBin[] bins = [.. rows.OfType<HistogramBin>()];
        Assert.All(bins, bin => Assert.True(bin.Lower < bin.Upper && bin.Density >= 0));
        Assert.True(bins.Length == 0 || bins.Any(bin => !bin.IsOverflow));
        Assert.Equal(bins.Skip(1).Select(bin => bin.Lower), bins.SkipLast(1).Select(bin => bin.Upper));
    }, Cases);

    [Fact]
    public void A_log_histogram_holds_every_value_once_in_bins_that_ascend() => Properties.Hold(Gen.Select(Samples, Gen.Long[1, 50].Nullable(0.6)), given =>
    {
        double[] sorted = Sorting.Sort([1, .. given.Item1.Select(Math.Abs)]);
        HistogramBin[] bins = [.. Histogram.Of(sorted, given.Item2, logScale: true).Rows.Cast<HistogramBin>()];
        Assert.Equal(sorted.Length, bins.Sum(bin => bin.Count));
        Assert.InRange(bins.Length, 1, (given.Item2 ?? Histogram.TerminalRows) + 4);
        Assert.All(bins, bin => Assert.True(bin.Lower < bin.Upper && (bin.IsOverflow || bin.Lower > 0)));
        Assert.Equal(bins.Skip(1).Select(bin => bin.Lower), bins.SkipLast(1).Select(bin => bin.Upper));
    }, Cases);

    /// <summary>Only the bins at the ends may hold fewer steps, and none more.</summary>
    [Fact]
    public void Evenly_spread_steps_give_a_flat_histogram() => Properties.Hold(
        Gen.Select(Gen.OneOfConst(0.01, 0.1, 0.25, 0.3, 1 / 3.0, 1 / 60.0, 3, 4, 7, 15, 1024), Gen.Int[-200, 2000], Gen.Int[25, 90]),
        given =>
        {
            (double step, int first, int levels) = given;
            double[] sorted = [.. Enumerable.Range(first, levels).SelectMany(i => Enumerable.Repeat(i * step, 200))];
            long[] counts = [.. Histogram.Of(sorted).Rows.Select(row => row.Count)];
            Assert.Equal(sorted.Length, counts.Sum());
            Assert.All(counts[1..^1], count => Assert.Equal(counts.Max(), count));
        },
        200);

    [Fact]
    public void Any_sample_gets_p_values_or_the_message_that_it_calls_for() => Properties.Hold(Samples, values =>
    {
        double[] sorted = Sorting.SortedCopy(values);
        (int n, double min, double max) = (sorted.Length, sorted[0], sorted[^1]);
        bool isWhole = sorted.All(value => double.IsInteger(value));
        ErrorId? TooFew(bool isSo) => isSo ? ErrorId.InsufficientData : null;
        bool isInside = min >= -1 && max <= 1;

        AssertSound(() => Uniformity.Test(sorted, -1, 1), TooFew(isInside && n < (isWhole ? 10 : 4)));
        AssertSound(() => GoodnessOfFit.Test(sorted, new NormalDistribution(0, 1)), TooFew(n < 4));
        AssertSound(() => GoodnessOfFit.Test(sorted, new UniformDistribution(-1, 1)), TooFew(isInside && n < 4));
        AssertSound(() => GoodnessOfFit.Test(sorted, new IntegerDistribution(-30, 300)), TooFew(isWhole && min >= -30 && max <= 300 && n < 10));
        AssertSound(() => GoodnessOfFit.Compare(sorted, [-1, 0, 0, 1]), TooFew(n < 4));
        AssertSound(() => Independence.Test(values), TooFew(n < 10 || min == max));
        if (!isWhole)
        {
            AssertSound(() => Uniformity.Test(sorted), min < 0 || max > 1 ? ErrorId.DataOutOfRange : TooFew(n < 4));
        }
        else if (Math.Max(-min, max) < DiscreteTests.LargestWhole)
        {
            AssertSound(() => Uniformity.Test(sorted), TooFew(n < 10 || min == max));
        }
    }, 200);

    [Fact]
    public void The_reading_of_cells_does_not_depend_on_their_order() => Properties.Hold(
        Gen.OneOfConst<object?>("1", "1,5", "2.5", "1,234", 2.5, 7, "a", "A", "b", 'b', "", "NA", null, DayOfWeek.Monday).Array[0, 8],
        cells => Assert.Equal(Read(cells), Read(Enumerable.Reverse(cells))),
        Cases);

    [Fact]
    public void Too_many_categories_are_refused_but_as_many_numbers_are_not()
    {
        IEnumerable<int> many = Enumerable.Range(0, CategoryCounts.MostCategories + 1);
        Assert.Equal("error", Read(many.Select(i => $"id{i}")));
        Assert.StartsWith("0 1 2", Read(many.Select(i => $"{i}")));
    }

    /// <summary>With D of 1 - 1 / n or more, all the values lie at one end, so p is 2 (1 - D)^n. One minus the CDF would give 0.</summary>
    [Fact]
    public void The_exact_Kolmogorov_tail_keeps_its_digits() =>
        Reference.AssertClose(2 * Math.Pow(0.01, 50), Kolmogorov.OneSample(0.99, 50, hasTies: false).PValue, 1e-10);

    [Theory]
    [InlineData(4)]
    [InlineData(100)]
    [InlineData(1_000_000)]
    public void The_Anderson_Darling_tail_falls_steadily_to_zero(int count)
    {
        double[] tails = [.. Enumerable.Range(0, 400).Select(i => AndersonDarling.Outcome(i / 10.0, count).PValue)];
        Assert.Equal(tails.OrderDescending(), tails);
        Assert.InRange(tails[^1], 1e-19, 1e-17);
    }

    private static void AssertSound(Func<TestResult> run, ErrorId? refusal)
    {
        if (refusal is not null)
        {
            Assert.Equal(refusal, Assert.Throws<VariateException>(run).Id);
            return;
        }

        TestResult result = run();
        Assert.NotEmpty(result.Tests);
        Assert.InRange(result.PValue, 0, 1);
        Assert.All(result.Tests, test => Assert.True(!double.IsNaN(test.Statistic) && test.PValue is >= 0 and <= 1));
    }

    private static string Read(IEnumerable<object?> cells)
    {
        try
        {
            RawColumn column = RawColumn.Of([.. cells]);
            FrameBuilder builder = new(new(new Selector("Property")) { Kind = DataKind.NumbersOrCategories });
            CellsBlock block = new(new(null, "cells"), ["Value"], [column.Cells], new long[column.Count], column.Count);
            builder.Append(new TypedRows(builder.Query, block).InOrder(builder.Read, () => []));
            builder.Finish(_ => { });
            SampleData data = FrameAssembly.Of(builder).Groups[0].Data;
            return data.Categories is { } categories ? string.Join(' ', categories.Names.Zip(categories.Counts)).ToUpperInvariant() : string.Join(' ', data.Numbers!.Order());
        }
        catch (VariateException)
        {
            return "error";
        }
    }
}

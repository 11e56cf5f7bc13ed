using CsCheck;

namespace VariatePS.Tests;

public class SynthesisTests
{
    private const int Count = 100_000;

    private static readonly DateTime Monday = new(2026, 1, 5, 0, 0, 0, DateTimeKind.Utc);

    // Spearman's estimate has a standard error of at most about (1 - rho^2) * 1.1 / sqrt(n). At 4.5 of them, a right copula fails a case 7 times in a million.
    // The last case is the copula that takes the rank correlation for Pearson's, and so delivers 0.683 for 0.7.
    [Theory]
    [InlineData(RandomEngine.R, 0.7, 0.7, true)]
    [InlineData(RandomEngine.Fast, 0.7, 0.7, true)]
    [InlineData(RandomEngine.Fast, -0.4, -0.4, true)]
    [InlineData(RandomEngine.Fast, 0, 0, true)]
    [InlineData(RandomEngine.Fast, 1, 1, true)]
    [InlineData(RandomEngine.Fast, -1, -1, true)]
    [InlineData(RandomEngine.Fast, 0.683, 0.7, false)]
    public void TheRankCorrelationAskedForIsDelivered(RandomEngine engine, double given, double wanted, bool fits)
    {
        double[][] table = Draw(engine, [("A,B", given)], Numbers("A", "Exp(2)"), Numbers("B", "Normal(5, 2)"));
        Assert.Equal(fits, Math.Abs(Spearman(table[0], table[1]) - wanted) <= 1e-12 + (4.5 * 1.1 * (1 - (wanted * wanted)) / Math.Sqrt(Count)));
    }

    // By the Dvoretzky-Kiefer-Wolfowitz inequality a right column is further than 2.5 / sqrt(n) from its CDF 7 times in a million.
    [Fact]
    public void CorrelatedColumnsKeepTheirDistributionsAndOtherPairsStayUncorrelated()
    {
        double[][] table = Draw(RandomEngine.Fast, [("c, a", 0.6), ("C,D", -0.5)], Numbers("A", "Exp(2)"), Numbers("B", "Uniform"), Numbers("C", "Uniform(0, 10)"), Numbers("D", "Exp(1)"));
        Assert.InRange(Distance(table[0], x => 1 - Math.Exp(-2 * x)), 0, 2.5);
        Assert.InRange(Distance(table[2], x => x / 10), 0, 2.5);
        Assert.InRange(Distance(table[0], x => 1 - Math.Exp(-2.1 * x)), 2.5, double.MaxValue);
        foreach ((int first, int second, double wanted) in new[] { (0, 2, 0.6), (2, 3, -0.5), (0, 3, 0), (1, 2, 0) })
        {
            Assert.Equal(wanted, Spearman(table[first], table[second]), 4.5 / Math.Sqrt(Count));
        }
    }

    // For two events, Spearman's correlation is phi, which fixes the share of rows that have both. At 4.5 standard errors of that count, a case fails 7 times in a million.
    [Theory]
    [InlineData(0.5, 0.7)]
    [InlineData(0.05, 0.7)]
    [InlineData(0.05, -0.04)]
    [InlineData(0.005, 0.9)]
    public void EventsCoincideAsOftenAsTheirCorrelationSays(double chance, double phi)
    {
        double[][] table = Draw(RandomEngine.Fast, [("A,B", phi)], Numbers("A", $"Bernoulli({Show.Number(chance)})"), new PickColumn("B", [1, 0], [chance, 1 - chance]));
        double expected = Count * ((chance * chance) + (phi * chance * (1 - chance)));
        Assert.Equal(expected, table[0].Zip(table[1], (a, b) => a * b).Sum(), 4.5 * Math.Sqrt(expected));
    }

    [Fact]
    public void AnyPairTextFindsItsColumnsOrIsRefused() => Properties.Hold(
        Gen.String[Gen.Char["ab, A"], 0, 7],
        text =>
        {
            RandomColumn[] columns = [Numbers("a", "Uniform"), Numbers("b", "Uniform"), Numbers("a,b", "Uniform")];
            Exception? error = Record.Exception(() => new TablePlan(columns, [(text, 0.5)], Source(RandomEngine.R)));
            bool isPair = System.Text.RegularExpressions.Regex.IsMatch(text.ToLowerInvariant(), "^ *(a *, *b|b *, *a|[ab] *, *a,b|a,b *, *[ab]) *$");
            Assert.Equal(isPair ? null : ErrorId.InvalidCorrelation, error is null ? null : (ErrorId?)Assert.IsType<VariateException>(error).Id);
        });

    // The integral of the rate turns the times into uniforms. False alarms: 7 in a million for the distance, and as many for the count.
    [Theory]
    [InlineData(RandomEngine.R, 1.0, true)]
    [InlineData(RandomEngine.Fast, 1.0, true)]
    [InlineData(RandomEngine.Fast, 0.93, false)]
    public void ThinnedArrivalsFollowTheirRate(RandomEngine engine, double power, bool fits)
    {
        ArrivalProcess process = new(new TimeWindow(Monday, Monday.AddDays(1)), TimeSpan.FromDays(1), 2 * Count, time => 2 * Count * Math.Pow((time - Monday).TotalDays, power));
        double[] days = [.. process.Arrivals(Source(engine)).Select(arrival => (arrival.Time - Monday).TotalDays)];
        Assert.Equal(fits, Distance(days, day => day * day) < 2.5);
        Assert.Equal(fits, Math.Abs(days.Length - Count) < 4.5 * Math.Sqrt(Count));
    }

    [Fact]
    public void RoundingToTicksDoesNotShiftTheFastestRate()
    {
        ArrivalProcess process = new(new TimeWindow(Monday, duration: new TimeSpan(Count)), TimeSpan.FromSeconds(1), TimeSpan.TicksPerSecond);
        Assert.Equal(Count, process.Arrivals(Source(RandomEngine.Fast)).Count(), 4.5 * Math.Sqrt(Count));
    }

    [Fact]
    public void ArrivalsStayInOrderAndInsideTheWindowAtAnyRate() => Properties.Hold(
        Gen.Select(Gen.OneOf(Gen.Double[-320, -12], Gen.Double[-12, 7]), Gen.Long[0, TimeWindow.LastTicks], Gen.Double[-18, 0]),
        given =>
        {
            (double logRate, long startTicks, double logShare) = given;
            DateTime previous = new(startTicks);
            DateTime end = previous.AddTicks((long)(0.999 * (TimeWindow.LastTicks - startTicks) * Math.Pow(10, logShare)));
            ArrivalProcess process = new(new TimeWindow(previous, end), TimeSpan.FromSeconds(1), Math.Pow(10, logRate));
            foreach ((DateTime time, TimeSpan gap) in process.Arrivals(Source(RandomEngine.Fast)).Take(50))
            {
                Assert.True(time >= previous && time < end && gap == time - previous);
                previous = time;
            }
        },
        count: 1000);

    [Fact]
    public void ARateThatStaysAtZeroIsAnErrorOnlyWithoutAnEnd()
    {
        int Arrivals(DateTime? end) => new ArrivalProcess(new TimeWindow(Monday, end), TimeSpan.FromDays(1), 1.1e6, _ => 0).Arrivals(Source(RandomEngine.Fast)).Count();
        Assert.Equal(ErrorId.LimitExceeded, Assert.Throws<VariateException>(() => Arrivals(null)).Id);
        Assert.Equal(0, Arrivals(Monday.AddDays(1)));
    }

    private static RandomSource Source(RandomEngine engine) => RandomGenerator.Create(1, engine).Source;

    private static DistributionColumn Numbers(string name, string text) => new(name, DistributionText.Parse(text));

    private static double[][] Draw(RandomEngine engine, (string, double)[] correlations, params RandomColumn[] columns)
    {
        TablePlan plan = new(columns, correlations, Source(engine));
        RowBlock block = plan.NewBlock(Count);
        plan.Draw(block, Count);
        plan.Finish(block);
        return [.. block.Columns.Select(cells => Enumerable.Range(0, Count).Select(row => cells[row].Real).ToArray())];
    }

    /// <summary>Kolmogorov's distance, times the root of the count.</summary>
    private static double Distance(double[] values, Func<double, double> cdf) =>
        Math.Sqrt(values.Length) * values.Order().Select((x, i) => Math.Abs(cdf(x) - ((i + 0.5) / values.Length))).Max();

    private static double Spearman(double[] first, double[] second)
    {
        (double[] a, double[] b) = (CentredRanks(first), CentredRanks(second));
        return a.Zip(b, (x, y) => x * y).Sum() / Math.Sqrt(a.Sum(x => x * x) * b.Sum(y => y * y));
    }

    private static double[] CentredRanks(double[] values)
    {
        double[] sorted = [.. values];
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, order);
        double[] ranks = new double[values.Length];
        for (int from = 0, to = 0; from < ranks.Length; from = to)
        {
            while (to < ranks.Length && sorted[to] == sorted[from])
            {
                to++;
            }

            for (int i = from; i < to; i++)
            {
                ranks[order[i]] = (from + to - ranks.Length) / 2.0;
            }
        }

        return ranks;
    }
}

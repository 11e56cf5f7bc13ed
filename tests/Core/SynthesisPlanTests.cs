namespace VariatePS.Tests;

public class SynthesisPlanTests
{
    private const int Count = 20_000;

    // A mean of n standard normals is further than 4.5 / sqrt(n) from its expectation 7 times in a million.
    // The same holds for a share and its standard error.
    private const double Errors = 4.5;

    public static TheoryData<object?[], object?[], object?[]> Rankings => new()
    {
        { ["30", "10", "", "20"], ["10", "20", "30"], [""] },
        { [30, null, 10.5, "NA", "-"], [10.5, 30], [null, "NA", "-"] },
        { ["No", "Yes", "Yes", "No", "Yes", "No"], ["No", "Yes"], [] },
        { ["Low", " ", "NA", "High", "Low"], ["Low", "NA", "High"], [" "] },
        { ["2026-03-01", "2025-12-31T23:00:00Z", "", "2026-01-15"], ["2025-12-31T23:00:00Z", "2026-01-15", "2026-03-01"], [""] },
        { ["$1,200.50", "$30.00", "", "($45.00)"], ["($45.00)", "$30.00", "$1,200.50"], [""] },
        { ["1.2 s", "18 ms", "900 ms"], ["18 ms", "900 ms", "1.2 s"], [] },
        { ["", "Error"], ["", "Error"], [] },
    };

    [Theory]
    [MemberData(nameof(Rankings))]
    public void CorrelatedPicksRankInOrderAndBlanksFallAtRandom(object?[] values, object?[] rising, object?[] blanks)
    {
        (double A, object? B)[] rows = WithNormal(new PickColumn("B", values), correlation: null);
        double[] BesideOf(object? value) => [.. rows.Where(row => Equals(row.B, value)).Select(row => row.A)];
        for (int i = 1; i < rising.Length; i++)
        {
            Assert.True(BesideOf(rising[i - 1]).Max() < BesideOf(rising[i]).Min() + 1e-6);
        }

        foreach (double[] beside in blanks.Select(BesideOf))
        {
            Assert.Equal(0, beside.Average(), Errors / Math.Sqrt(beside.Length));
            AssertShare(1.0 / values.Length, beside.Length);
        }
    }

    [Fact]
    public void CorrelatedPicksKeepTheirWeights()
    {
        object?[] values = [500, 200, "", 404, 418];
        double[] weights = [5, 60, 10, 25, 0];
        (double A, object? B)[] rows = WithNormal(new PickColumn("B", values, weights), 0.7);
        for (int i = 0; i < values.Length; i++)
        {
            AssertShare(weights[i] / 100, rows.Count(row => Equals(row.B, values[i])));
        }
    }

    [Theory]
    [InlineData(RandomEngine.R)]
    [InlineData(RandomEngine.Fast)]
    public void RowsDependNeitherOnBlocksNorOnWhenTheyAreFinished(RandomEngine engine)
    {
        const int Rows = 60;
        TablePlan NewPlan() => new(
            [
                Numbers("A", "Gamma(2, 3)"), new PickColumn("B", [3, null, 1, 2]), Numbers("C", "Poisson(4)"),
                new Sum("Pure", 0, Computing.Anywhere), new Sum("Drawing", 3, Computing.InOrder), new Sum("Last", 4, Computing.Anywhere),
            ],
            [("A,B", 0.5)],
            RandomGenerator.Create(1, engine).Source);

        TablePlan single = NewPlan();
        RowBlock one = single.NewBlock(1);
        List<object?> wanted = [];
        for (int row = 0; row < Rows; row++)
        {
            single.Fill(one, 1);
            wanted.AddRange(CellsOf(one));
        }

        TablePlan bulk = NewPlan();
        RowBlock[] blocks = [bulk.NewBlock(50), bulk.NewBlock(50)];
        bulk.Draw(blocks[0], 17);
        bulk.Draw(blocks[1], Rows - 17);
        bulk.Finish(blocks[1]);
        bulk.Finish(blocks[0]);
        Assert.Equal(wanted, blocks.SelectMany(CellsOf));
    }

    // 1.3 million candidates are refused in all, but never a million in a row.
    [Fact]
    public void OnlyRefusalsInARowEndAProcess()
    {
        int tried = 0;
        double RateAt(DateTime time) => ++tried % 650_000 == 0 ? 1 : 0;
        ArrivalProcess process = new(new TimeWindow(new DateTime(2026, 1, 5)), TimeSpan.FromSeconds(1), 1, RateAt);
        Assert.Equal(2, process.Arrivals(RandomGenerator.Create(1, RandomEngine.Fast).Source).Take(2).Count());
    }

    private static DistributionColumn Numbers(string name, string text) => new(name, DistributionText.Parse(text));

    private static void AssertShare(double share, int found) =>
        Assert.Equal(share * Count, found, Errors * Math.Sqrt(Count * share * (1 - share)));

    private static IEnumerable<object?> CellsOf(RowBlock block) =>
        Enumerable.Range(0, block.Count).SelectMany(row => block.Columns.Select(cells => cells.Box(row)));

    /// <summary>With no correlation given, it is the strongest that the picks allow.</summary>
    private static (double A, object? B)[] WithNormal(PickColumn picks, double? correlation)
    {
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        Column[] columns = [Numbers("A", "Normal(0, 1)"), picks];
        TablePlan plan = correlation is double asked ? new(columns, [("A,B", asked)], source) : new(columns, [], source, rules: new([(0, 1, 1)]));
        RowBlock block = plan.NewBlock(Count);
        plan.Fill(block, Count);
        return [.. Enumerable.Range(0, Count).Select(row => (block.Columns[0][row].Real, block.Columns[1].Box(row)))];
    }

    /// <summary>An earlier cell plus the row's number, and plus a uniform if it runs in order.</summary>
    private sealed class Sum(string name, int read, Computing computing) : Column(name)
    {
        public override CellMaker CreateMaker(ColumnPlace place) => new Maker(place, read, computing);

        private sealed class Maker(ColumnPlace place, int read, Computing computing) : CellMaker
        {
            public override Kinds Kinds => Kinds.Double;

            public override Computing Computing => computing;

            public override IReadOnlyList<int> Reads => [read];

            public override Cells NewCells(int capacity) => new RealCells(capacity);

            public override void Compute(RowBlock block, int row)
            {
                double noise = computing == Computing.InOrder ? place.Source.NextUniform() : 0;
                double sum = block.Columns[read][row].Real + (block.FirstRowNumber + row) + noise;
                ((RealCells)block.Columns[place.Index]).Values[row] = sum;
            }
        }
    }
}

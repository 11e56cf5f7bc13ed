using System.Text.Json;

namespace VariatePS.Tests;

public class SimulationTests
{
    private const int Runs = 500;
    private const int Trials = 1000;

    /// <summary>A and B are LogNormal(0, 0.5). X and Y are standard normals with rank correlation 0.6.</summary>
    private static readonly (string Name, double Mean, Func<Cell[], RandomSource, Cell> Compute)[] Results =
    [
        ("Product", Math.Exp(0.25), (row, _) => Cell.FromDouble(row[0].Real * row[1].Real)),
        ("Chance", 0.078649603525, (row, _) => Cell.FromBoolean(row[0].Real * row[1].Real > Math.E)),
        ("Correlated", 2 * Math.Sin(Math.PI / 10), (row, _) => Cell.FromDouble(row[2].Real * row[3].Real)),
        ("Picked", 2.4 * Math.Exp(0.125), (row, _) => Cell.FromDouble(row[4].Real * row[0].Real)),
        ("Drawing", Math.Exp(0.125) / 2, (row, source) => Cell.FromDouble(row[1].Real * source.NextUniform())),
        ("Blanks", Math.Exp(0.125), (row, _) => row[2].Real > 0.5 ? row[0] : Cell.Null),
    ];

    [Fact]
    public void SobolPointsAreSciPys()
    {
        JsonElement reference = Reference.Load("sobol");
        int bits = reference.GetProperty("bits").GetInt32();
        int[] Points(int dimension, int count)
        {
            SobolSequence sequence = new(dimension);
            return [.. Enumerable.Range(0, count).Select(_ => sequence.Next() >> (SobolSequence.Bits - bits))];
        }

        int[][] first = reference.GetProperty("first").Deserialize<int[][]>()!;
        Assert.Equal(first, first.Select((points, dimension) => Points(dimension, points.Length)));

        double[] sums = reference.Numbers("sums");
        Assert.Equal(SobolSequence.Dimensions, sums.Length);
        for (int dimension = 0; dimension < sums.Length; dimension += dimension < 32 ? 1 : 31)
        {
            int[] points = Points(dimension, 1 << bits);
            Assert.Equal(sums[dimension], Enumerable.Range(1, bits).Sum(k => points[(1 << k) - 1]));
        }
    }

    [Fact]
    public void ScrambledSobolHasOnePointInEveryBoxOfEveryShape()
    {
        const int Digits = 8;
        RandomSource source = RandomGenerator.Create(1).Source;
        int[] x = Slices(new ScrambledSobol(0), 1 << Digits, source);
        int[] y = Slices(new ScrambledSobol(1), 1 << Digits, source);
        for (int cut = 0; cut <= Digits; cut++)
        {
            Assert.Equal(x.Length, x.Zip(y, (a, b) => (a >> cut, b >> (Digits - cut))).Distinct().Count());
        }
    }

    [Fact]
    public void ALatinHypercubeTakesEverySliceOnce() => Assert.Equal(
        Enumerable.Range(0, 625), Slices(new ShuffledStrata(), 625, RandomGenerator.Create(1).Source).Order());

    // The SD of 500 means is off by 3.5% or so, and their mean by one part in 22 of that SD. The allowances are over
    // four times those, so right code would fail on about 1 seed in 1,000.
    [Theory]
    [InlineData("Random", 0.85, 1.15)]
    [InlineData("LatinHypercube", 2, 4)]
    [InlineData("Sobol", 2, 6)]
    public void TheStandardErrorIsTheSpreadOfRepeatedRuns(string design, double leastGain, double mostGain)
    {
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        SimulationDesign kind = Enum.Parse<SimulationDesign>(design);
        List<SimulationResult>[] runs = [.. Enumerable.Range(0, Runs).Select(_ => Run(kind, source))];
        double[] spreads = new double[Results.Length];
        for (int i = 0; i < Results.Length; i++)
        {
            (string name, double truth, _) = Results[i];
            SimulationResult[] results = Array.ConvertAll(runs, run => run[i]);
            Moments means = new(Array.ConvertAll(results, result => result.Mean!.Value));
            double stated = Math.Sqrt(results.Average(result => Math.Pow(result.StandardError!.Value, 2)));
            int covered = results.Count(result => Math.Abs(result.Mean!.Value - truth) <= result.Margin);
            spreads[i] = means.SD;
            Console.WriteLine($"{design} {name}: spread {means.SD:G3}, stated {stated:G3}, covered {covered}/{Runs}");

            Assert.InRange(stated / means.SD, 0.85, 1.15);
            Assert.Equal(truth, means.Mean, 4.5 * means.SD / Math.Sqrt(Runs));
            Assert.InRange(covered, 0.9 * Runs, 0.99 * Runs);
        }

        double spreadAtRandom = Math.Sqrt(Math.Exp(0.5) * (Math.Exp(0.5) - 1) / Trials);
        Assert.InRange(spreadAtRandom / spreads[0], leastGain, mostGain);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e9, 1e-3)]
    [InlineData(0, -1e150)]
    public void MomentsOnAllCoresAreTheUsualOnes(double offset, double scale)
    {
        RandomSource source = RandomGenerator.Create(1).Source;
        double[] values = [.. Enumerable.Range(0, 20_001).Select(_ => offset + (scale / source.NextUniform()))];
        SampleSummary usual = new(Sorting.Sort(values));
        SampleSummary split = new(values, onAllCores: true);
        Reference.AssertClose(usual.Mean!.Value, split.Mean!.Value, 1e-13);
        Reference.AssertClose(usual.SD!.Value, split.SD!.Value, 1e-12);
        Reference.AssertClose(usual.Skewness!.Value, split.Skewness!.Value, 1e-12);
        Reference.AssertClose(usual.Kurtosis!.Value, split.Kurtosis!.Value, 1e-12);
    }

    private static int[] Slices(IStrata strata, int points, RandomSource source)
    {
        strata.Restart(points, source);
        return [.. Enumerable.Range(0, points).Select(_ => strata.Next(source))];
    }

    private static List<SimulationResult> Run(SimulationDesign kind, RandomSource source)
    {
        Column[] columns =
        [
            new DistributionColumn("A", new LogNormalDistribution(0, 0.5)),
            new DistributionColumn("B", new LogNormalDistribution(0, 0.5)),
            new DistributionColumn("X", new NormalDistribution(0, 1)),
            new DistributionColumn("Y", new NormalDistribution(0, 1)),
            new PickColumn("P", [1, 2, 10], [4, 5, 1]),
            .. Results.Select(result => new ComputedColumn(result.Name, result.Compute)),
        ];
        EvenDesign? design = kind == SimulationDesign.Random ? null : new(kind, Trials);
        TablePlan plan = new(columns, [("X,Y", 0.6)], source, design);
        ModelColumn[] model = Array.ConvertAll(
            columns, column => new ModelColumn(column.Name, IsComputed: column is ComputedColumn, IsDrawn: false));
        return new Simulation(model, Trials).Run(plan, source, design?.Replicates, []);
    }

    private sealed class ComputedColumn(string name, Func<Cell[], RandomSource, Cell> compute) : Column(name)
    {
        public override CellMaker CreateMaker(ColumnPlace place) => new ComputedCells(place, compute);
    }

    private sealed class ComputedCells(ColumnPlace place, Func<Cell[], RandomSource, Cell> compute) : CellMaker
    {
        private readonly Cell[] _inputs = new Cell[5];

        public override Kinds Kinds => Kinds.Any;

        public override Computing Computing => Computing.InOrder;

        public override IReadOnlyList<int> Reads => [.. Enumerable.Range(0, _inputs.Length)];

        public override Cells NewCells(int capacity) => new MixedCells(capacity);

        public override void Compute(RowBlock block, int row)
        {
            for (int i = 0; i < _inputs.Length; i++)
            {
                _inputs[i] = block.Columns[i][row];
            }

            ((MixedCells)block.Columns[place.Index]).Values[row] = compute(_inputs, place.Source);
        }
    }
}

using System.Runtime.CompilerServices;
using System.Text.Json;
using CsCheck;
using MathNet.Numerics.Statistics;

namespace VariatePS.Tests;

// The seeds are fixed. A share or a correlation is allowed 4.5 standard errors, which right code passes in all but
// 7 of a million checks, and there are about 200.
public class LikenessTests
{
    private const int Count = 20_000;
    private static readonly double Allowance = 4.5 / Math.Sqrt(Count);
    private static readonly JsonElement FromR = Reference.Load("like");

    [Fact]
    public void The_correlation_of_tied_ranks_is_that_of_numerical_integration()
    {
        foreach (JsonElement row in FromR.GetProperty("ties").EnumerateArray())
        {
            RankLink link = new(TiesOf(row.Numbers("first")), TiesOf(row.Numbers("second")));
            double pearson = row.Number("pearson");
            double allowed = Math.Abs(pearson) < 0.99 ? 0.0005 : 0.01;
            Assert.Equal(row.Number("spearman"), link.Spearman(pearson), allowed);
        }
    }

    // Against a column with no ties, a Boolean that is true in a share p reaches sqrt(3 p (1 - p)). Two Booleans
    // reach the bounds of the phi coefficient.
    [Fact]
    public void The_range_is_that_of_the_closed_forms()
    {
        Assert.Equal(Math.Sqrt(3 * 0.1 * 0.9), new RankLink(null, TiesOf([0.9, 0.1])).Highest, 0.001);
        RankLink link = new(TiesOf([0.9, 0.1]), TiesOf([0.7, 0.3]));
        Assert.Equal(Math.Sqrt(0.1 * 0.7 / (0.9 * 0.3)), link.Highest, 0.001);
        Assert.Equal(-Math.Sqrt(0.1 * 0.3 / (0.9 * 0.7)), link.Lowest, 0.001);
    }

    [Theory]
    [InlineData("Bernoulli(0.3)", "Exp(1)", 0.7)]
    [InlineData("Poisson(0.7)", "Bernoulli(0.5)", -0.6)]
    [InlineData("Normal(0, 0.5) round 0", "Date(2026-01-01, 2026-01-03)", 0.6)]
    public void A_correlation_is_reached_in_spite_of_ties(string first, string second, double asked)
    {
        Column[] columns = [Define("A", first), Define("B", second)];
        double[][] exact = Draw(columns, [("A,B", asked)], new([]));
        Assert.Equal(asked, Spearman(exact[0], exact[1]), Allowance);
    }

    [Fact]
    public void Equal_picks_are_one_tie_and_blanks_do_not_count()
    {
        Column[] columns = [Define("A", "Uniform"), new PickColumn("B", [1, 2, null, 1, 1, 1, 2, 1.0])];
        double[][] table = Draw(columns, [("A,B", 0.7)], new([]));
        Assert.Equal(0.7, Spearman(table[0], table[1]), Allowance);
    }

    [Theory]
    [InlineData(0, "airquality")]
    [InlineData(1, "mtcars")]
    [InlineData(2, "iris")]
    public void Rows_like_the_data_of_R_keep_quartiles_blanks_and_rank_correlations(int index, string name)
    {
        JsonElement set = FromR.GetProperty("sets")[index];
        double[][] made = DrawLike(ReadCsv(name));
        for (int i = 0; i < made.Length; i++)
        {
            double[] filled = [.. made[i].Where(value => !double.IsNaN(value)).Order()];
            double blanks = set.Numbers("blanks")[i];
            Assert.Equal(blanks, 1 - ((double)filled.Length / Count), Allowance * Math.Sqrt(blanks * (1 - blanks)));

            // A quartile of the real rows is defined only to within one of them.
            double slack = (Allowance / 2) + (1 / (set.Number("rows") * (1 - blanks)));
            for (int quarter = 1; quarter <= 3; quarter++)
            {
                double quartile = set.GetProperty("quartiles")[i][quarter - 1].Number();
                Assert.InRange(quartile, At(filled, (quarter / 4.0) - slack), At(filled, (quarter / 4.0) + slack));
            }

            for (int j = 0; j < i; j++)
            {
                // Only mtcars has correlations that normal scores are far from meeting.
                double allowed = name == "mtcars" ? 0.07 : Allowance;
                Assert.Equal(set.GetProperty("spearman")[i][j].Number(), Spearman(made[i], made[j]), allowed);
            }
        }
    }

    [Fact]
    public void Categories_keep_a_link_that_neither_their_names_nor_their_first_rows_show()
    {
        // Sites a to e, of which c is the slowest and d the fastest.
        int[] delays = [20, 30, 40, 0, 10];
        object?[] sites = [.. Enumerable.Range(0, 200).Select(row => "abcde"[row % 5].ToString())];
        object?[] times = [.. Enumerable.Range(0, 200).Select(row => (object)(delays[row % 5] + (row * 7 % 13.5)))];
        double[][] made = DrawLike([("Site", sites), ("Time", times)]);

        double[] delayOfSite = Array.ConvertAll(made[0], letter => (double)delays[(int)letter - 'a']);
        Assert.InRange(Spearman(delayOfSite, made[1]), 0.93, 1);
    }

    [Fact]
    public void A_common_value_keeps_its_share_and_its_distance()
    {
        object?[] tips = [.. Enumerable.Range(0, 50).Select(row => (object)(row < 30 ? 0 : 100 + (row * row / 100.0)))];
        double[] made = DrawLike([("Tip", tips)])[0];

        Assert.Equal(0.6, made.Count(tip => tip == 0) / (double)Count, Allowance / 2);
        Assert.All(made.Where(tip => tip != 0).Distinct(), tip => Assert.InRange(tip, 109, 124.01));
        Assert.All(made.Distinct(), tip => Assert.Equal(Math.Round(tip, 2), tip));
        Assert.InRange(made.Distinct().Count(), 1000, Count);
    }

    [Fact]
    public void Any_cells_give_rows_and_never_a_NaN()
    {
        object?[][] pools =
        [
            [null, "", "NA", "1", "2,5", "1,234", "007", "-3.25", "5 ms", "$4", "x", "1e308", "-1e308", "Inf", "id7"],
            [null, 0, 1, 7, long.MaxValue, long.MinValue, 0.1, 1e-300, double.NaN, double.NegativeInfinity, 1.5f],
            [null, DateTime.MinValue, DateTime.MaxValue, "2026-01-05", "2026-01-05T09:00:00+02:00", "13/1/2026"],
            [null, true, "false", TimeSpan.MaxValue, TimeSpan.Zero, "01:02:03", decimal.MaxValue, 2.50m],
            [null, "-", "a@b.de", "Anna", "10.0.0.1", "::1", "\U0001F600", " x ", "+4930123456", Guid.Empty, 'c', "0"],
            [null, 1, 2, 3, 5, 1001, 1002, 202511, 1770000000, new object?[] { 1, null }, new JsonObject { new("k", 1) }],
        ];
        Gen<object?[]> Cells(int rows) =>
            Gen.OneOfConst(pools).SelectMany(pool => Gen.OneOfConst(pool).Array[1, 5]).SelectMany(some => Gen.OneOfConst(some).Array[rows]);
        int learned = 0;
        Properties.Hold(Gen.OneOfConst(1, 4, 12, 30).SelectMany(rows => Cells(rows).Array[4]), columns =>
        {
            TableLikeness likeness;
            try
            {
                likeness = Learn([("A", columns[0]), ("B", columns[1]), ("Status", columns[2]), ("User", columns[3])]);
            }
            catch (VariateException error) when (error.Id is ErrorId.AmbiguousNumber)
            {
                return;
            }

            learned++;
            RowBlock block = Fill([.. likeness.Columns], [], RulesOf(likeness), 40);
            Assert.DoesNotContain(double.NaN, block.Columns.SelectMany(made => Enumerable.Range(0, 40).Select(made.Box)));
        }, count: 300);
        Assert.InRange(learned, 200, 300);
    }

    private static RankSteps? TiesOf(double[] shares) =>
        new PickColumn("A", [.. Enumerable.Range(0, shares.Length).Cast<object>()], shares).FindTies();

    private static Column Define(string name, string text) => TestDataText.Parse(text) switch
    {
        TestData data => new TestDataColumn(name, data),
        Distribution distribution => new DistributionColumn(name, distribution),
    };

    private static double At(double[] sorted, double share) => sorted[(int)(share * sorted.Length)];

    private static (string, IReadOnlyList<object?>)[] ReadCsv(string name, [CallerFilePath] string here = "")
    {
        string path = Path.Combine(Path.GetDirectoryName(here)!, "..", "reference", $"like-{name}.csv");
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Replace("\"", "").Split(','))];
        IReadOnlyList<object?> CellsOf(int column) => [.. lines.Skip(1).Select(line => line[column])];
        return [.. lines[0].Select((header, column) => (header, CellsOf(column)))];
    }

    private static TableLikeness Learn((string Name, IReadOnlyList<object?> Cells)[] columns)
    {
        RealTable table = new();
        for (int row = 0; row < columns[0].Cells.Count; row++)
        {
            table.AddRow(columns.Select(column => KeyValuePair.Create(column.Name, column.Cells[row])));
        }

        return new(table, new((_, values) => values, _ => { }));
    }

    private static CorrelationRules RulesOf(TableLikeness likeness) => new(likeness.Correlations);

    private static double[][] DrawLike((string, IReadOnlyList<object?>)[] real)
    {
        TableLikeness likeness = Learn(real);
        return Draw([.. likeness.Columns], [], RulesOf(likeness))[..real.Length];
    }

    private static RowBlock Fill(Column[] columns, (string, double)[] asked, CorrelationRules rules, int count)
    {
        TablePlan plan = new(columns, asked, RandomGenerator.Create(1, RandomEngine.Fast).Source, rules: rules);
        RowBlock block = plan.NewBlock(count);
        plan.Fill(block, count);
        return block;
    }

    private static double[][] Draw(Column[] columns, (string, double)[] asked, CorrelationRules rules)
    {
        static double Number(object? cell) => cell switch
        {
            null => double.NaN,
            string { Length: 1 } letter => letter[0],
            string species => Array.IndexOf(["setosa", "versicolor", "virginica"], species) + 1,
            DateTime day => day.Ticks,
            _ => ((IConvertible)cell).ToDouble(null),
        };
        Cells[] made = Fill(columns, asked, rules, Count).Columns;
        return Array.ConvertAll(made, cells => Enumerable.Range(0, Count).Select(cells.Box).Select(Number).ToArray());
    }

    private static double Spearman(double[] first, double[] second)
    {
        int[] both = [.. Enumerable.Range(0, Count).Where(row => !double.IsNaN(first[row] + second[row]))];
        return Correlation.Spearman(both.Select(i => first[i]), both.Select(i => second[i]));
    }
}

using System.Text.Json;
using CsCheck;

namespace VariatePS.Tests;

/// <summary>
/// Each item's count of picks must lie within 5.5 standard errors of what its chance gives, which a right design misses
/// 4e-8 of the time. With under 750 such counts, the false-alarm rate is below 3e-5.
/// </summary>
public class SelectionDesignTests
{
    private const int Trials = 10_000;
    private const double MostStandardErrors = 5.5;

    private static readonly JsonElement R = Reference.Load("sample-designs");

    public static TheoryData<RandomEngine> Engines => [RandomEngine.R, RandomEngine.Fast];

    [Fact]
    public void Chances_equal_those_of_R()
    {
        foreach (JsonElement row in R.GetProperty("weighted").EnumerateArray())
        {
            double[] chances = SystematicIndexes.Chances(row.Numbers("weight"), (int)row.Number("size"));
            Assert.All(row.Numbers("chance"), (chance, item) => Reference.AssertClose(chance, chances[item], 1e-13));
        }
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void A_weighted_systematic_sample_gives_each_item_the_chance_that_R_gives(RandomEngine engine)
    {
        foreach (JsonElement row in R.GetProperty("weighted").EnumerateArray().Take(4))
        {
            double[] weights = row.Numbers("weight");
            SampleRequest request = new() { Count = (long)row.Number("size"), Method = SampleMethod.Systematic };
            AssertChances(row.Numbers("chance"), CountPicks(engine, request, new int[weights.Length], weights));
        }
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void An_even_step_gives_every_item_the_same_chance(RandomEngine engine)
    {
        SampleRequest request = new() { Count = 4, Method = SampleMethod.Systematic };
        AssertChances([.. Enumerable.Repeat(4 / 11.0, 11)], CountPicks(engine, request, new int[11]));
    }

    // Of 4 picks, groups of 6, 3 and 3 are due 2, 1 and 1. Of 6, they are due 3, 1.5 and 1.5, which is a tie.
    [Theory]
    [InlineData(RandomEngine.R, SampleMethod.Simple, 4)]
    [InlineData(RandomEngine.R, SampleMethod.Simple, 6)]
    [InlineData(RandomEngine.Fast, SampleMethod.Simple, 4)]
    [InlineData(RandomEngine.Fast, SampleMethod.Simple, 6)]
    [InlineData(RandomEngine.Fast, SampleMethod.Systematic, 6)]
    public void A_proportional_sample_gives_every_item_the_same_chance(
        RandomEngine engine, SampleMethod method, int size)
    {
        SampleRequest request = new() { Count = size, Allocation = SampleAllocation.Proportional, Method = method };
        int[] groups = [0, 1, 0, 2, 0, 1, 0, 2, 0, 1, 0, 2];
        AssertChances([.. groups.Select(_ => size / 12.0)], CountPicks(engine, request, groups));
    }

    // The largest remainders would never pick from the group of 1, and rounding each group alone would pick 3.
    [Theory]
    [InlineData(RandomEngine.R, SampleAllocation.Proportional)]
    [InlineData(RandomEngine.R, SampleAllocation.PerGroup)]
    [InlineData(RandomEngine.Fast, SampleAllocation.PerGroup)]
    public void Groups_that_need_rounding_leave_every_item_the_same_chance(
        RandomEngine engine, SampleAllocation allocation)
    {
        int[] groups = [0, 1, 1, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4, 4];
        int[] picks = CountPicks(engine, new() { Fraction = 0.2, Allocation = allocation }, groups);
        Assert.Equal(4 * Trials, picks.Sum());
        AssertChances([.. groups.Select(_ => 4 / 19.0)], picks);
    }

    [Fact]
    public void Any_two_groups_may_be_rounded_up_together()
    {
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        IEnumerable<string> outcomes = Enumerable.Range(0, 500)
            .Select(_ => string.Concat(RandomRounding.Apportion(source, 2, [4, 5, 5, 6], [0, 0, 0, 0])));
        Assert.Equal(["0011", "0101", "0110", "1001", "1010", "1100"], outcomes.Distinct().Order());
    }

    // Of 2,000 lists, a right check refuses one with a chance of at most 0.002.
    [Fact]
    public void Keys_that_no_split_chose_pass_however_few_they_are_and_however_they_repeat()
    {
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        for (int list = 0; list < 2000; list++)
        {
            double[] places = [.. Enumerable.Range(0, 1 + (list % 200)).Select(_ => source.NextUniform())];
            Assert.Null(Record.Exception(Spread([.. places, .. places, .. places]).Check));
        }
    }

    [Theory]
    [InlineData(70, 0.8, 1)]
    [InlineData(70, 0, 0.2)]
    [InlineData(25, 0.5, 1)]
    [InlineData(120, 0.4, 0.6)]
    [InlineData(5000, 0.99, 1)]
    public void Keys_that_leave_the_range_of_a_part_empty_are_refused(int count, double from, double to)
    {
        IEnumerable<double> even = Enumerable.Range(0, count).Select(i => (i + 0.5) / count * (1 - (to - from)));
        KeySpread spread = Spread(even.Select(place => place < from ? place : place + to - from));
        Assert.Contains("-Salt", Assert.Throws<VariateException>(spread.Check).Message);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Weights_hold_within_the_groups_of_a_proportional_sample(RandomEngine engine)
    {
        SampleRequest request = new() { Count = 2, Allocation = SampleAllocation.Proportional };
        int[] picks = CountPicks(engine, request, [0, 0, 0, 1, 1, 1, 1], [1, 2, 7, 5, 0, 3, 2]);
        AssertChances([0.1, 0.2, 0.7, 0.5, 0, 0.3, 0.2], picks);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void UpTo_takes_a_small_group_whole_and_samples_the_others(RandomEngine engine)
    {
        int[] picks = CountPicks(engine, new() { Count = 3, UpTo = true }, [0, 1, 1, 0, 1, 1, 1]);
        AssertChances([1, 0.6, 0.6, 1, 0.6, 0.6, 0.6], picks);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void A_split_gives_every_item_the_same_chance_of_a_part_whatever_its_group(RandomEngine engine)
    {
        int[] groups = [0, 1, 2, 2, 3, 3, 3, 4, 4, 4, 4, 4, 4];
        int[] sizes = [1, 4, 8];
        int[][] counts = [.. sizes.Select(_ => new int[groups.Length])];
        RandomSource source = RandomGenerator.Create(2021, engine).Source;
        for (int trial = 0; trial < Trials; trial++)
        {
            RandomSplit split = new(source, [10, 30, 60], [1, 1, 2, 3, 6]);
            for (int item = 0; item < groups.Length; item++)
            {
                counts[split.NextPart(groups[item])][item]++;
            }
        }

        Assert.All(sizes, (size, part) => AssertChances([.. groups.Select(_ => size / 13.0)], counts[part]));
    }

    [Fact]
    public void Shares_that_tie_as_written_tie_whatever_their_binary_digits()
    {
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        int Wins(double[] shares) =>
            Enumerable.Range(0, Trials).Count(_ => LargestRemainders.Apportion(source, 10, shares)[0] == 2);
        AssertChances([0.5, 0.5, 0.5], [Wins([0.15, 0.85]), Wins([1.5e307, 8.5e307]), Wins([1.5e-300, 8.5e-300])]);
    }

    [Fact]
    public void Rounding_a_table_keeps_every_sum_and_moves_no_cell_by_one()
    {
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        Properties.Hold(Gen.Select(Gen.Long[1, 12].Array[1, 30], Gen.Double[0.01, 1].Array[2, 7]), given =>
        {
            long[] rows = given.Item1;
            long[] columns = LargestRemainders.Apportion(source, rows.Sum(), given.Item2);
            long[,] cells = ControlledRounding.Round(source, rows, columns);
            Assert.Equal(rows, rows.Select((_, row) => columns.Select((_, column) => cells[row, column]).Sum()));
            Assert.Equal(columns, columns.Select((_, column) => rows.Select((_, row) => cells[row, column]).Sum()));
            Assert.All(rows, (size, row) => Assert.All(columns, (part, column) =>
                Assert.True(Math.Abs((cells[row, column] * rows.Sum()) - (size * part)) < rows.Sum())));
        }, count: 300);
    }

    [Fact]
    public void A_proportional_sample_has_its_size_and_no_group_too_few_or_more_than_it_has()
    {
        RandomSource source = RandomGenerator.Create(1, RandomEngine.Fast).Source;
        Properties.Hold(Gen.Select(Gen.Long[1, 60].Array[1, 9], Gen.Long[0, 6], Gen.Double[0, 1]), given =>
        {
            long[] groups = given.Item1;
            long[] least = [.. groups.Select(size => Math.Min(size, given.Item2))];
            long total = least.Sum() + (long)(Math.Pow(given.Item3, 3) * (groups.Sum() - least.Sum()));
            long[] sizes = RandomRounding.Apportion(source, total, groups, least);
            Assert.Equal(total, sizes.Sum());
            Assert.All(sizes, (size, group) => Assert.InRange(size, least[group], groups[group]));
        });
    }

    [Fact]
    public void A_systematic_sample_has_its_size_for_any_weights_and_start()
    {
        Gen<double> weight = Gen.OneOfConst(0, 1e-310, 1e-20, 0.1, 0.1, 0.1, 1, 3, 1e20, 1.7e308);
        Gen<double> start = Gen.OneOfConst(double.Epsilon, 0.5, Math.BitDecrement(1));
        Properties.Hold(Gen.Select(weight.Array[1, 30], Gen.Int[1, 30], start), given =>
        {
            double[] weights = [.. given.Item1, 0.1];
            int size = Math.Min(given.Item2, weights.Count(each => each > 0));
            long[] picks = SystematicIndexes.Walk(SystematicIndexes.Chances(weights, size), size, given.Item3);
            Assert.Equal(size, picks.Length);
            Assert.Equal(size, picks.Distinct().Count(pick => weights[pick] > 0));
        });
    }

    [Fact]
    public void Labels_of_any_size_come_back_in_order()
    {
        Gen<int> label = Gen.OneOf(Gen.Int[RowLabels.None, 300], Gen.Int[0, int.MaxValue - 1]);
        Properties.Hold(label.Array, given =>
        {
            RowLabels labels = new();
            Array.ForEach(given, labels.Add);
            Assert.Equal(given, Array.ConvertAll(given, _ => labels.Next()));
            Assert.Equal(RowLabels.None, labels.Next());
        });
    }

    [Fact]
    public void Keys_have_the_places_that_sha256sum_gives()
    {
        foreach (JsonElement row in R.GetProperty("keys").EnumerateArray())
        {
            KeySplit split = new([1, 1], row.GetProperty("salt").GetString()!);
            Assert.Equal(row.Number("place"), split.PlaceOf(row.GetProperty("key").GetString()!));
        }

        Assert.Equal(R.Number("beyondAscii"), new KeySplit([1, 1], "").PlaceOf("M\u00DCLLER"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Items_that_can_be_read_again_are_made_only_when_picked(int groups)
    {
        Numbers again = new(1000, groups);
        int[] picks = [.. SampleTwice(again, count: 5, groups).Cast<int>()];
        Assert.Equal(5 * groups, picks.Distinct().Count());
        Assert.Equal(5 * groups, again.Made);
    }

    [Theory]
    [InlineData(999, 1, 1, 1000)]
    [InlineData(999, 2, 2, 500)]
    [InlineData(1000, 2, 3, 500)]
    [InlineData(999, 1, 1, 5000)]
    [InlineData(1000, 2, 1, 5000)]
    public void Items_that_change_before_the_second_pass_are_an_error(int left, int groups, int groupsAfter, int count)
    {
        VariateException error =
            Assert.Throws<VariateException>(() => SampleTwice(new Numbers(left, groupsAfter), count, groups));
        Assert.Equal(ErrorId.ReadFailed, error.Id);
    }

    private static KeySpread Spread(IEnumerable<double> places)
    {
        KeySpread spread = new();
        places.ToList().ForEach(spread.Add);
        return spread;
    }

    private static object?[] SampleTwice(Numbers again, int count, int groups)
    {
        SampleRequest request = new() { Count = count, Replace = count > 1000 };
        GroupedSample sample = new(request, RandomGenerator.Create(1, RandomEngine.R).Source, () => again);
        for (int item = 0; item < 1000; item++)
        {
            sample.Add(item % groups, () => throw new InvalidOperationException("The first pass only counts."), 1);
        }

        return sample.Finish(Assert.Fail).ToArray();
    }

    private static int[] CountPicks(RandomEngine engine, SampleRequest request, int[] groups, double[]? weights = null)
    {
        RandomSource source = RandomGenerator.Create(2021, engine).Source;
        int[] counts = new int[groups.Length];
        for (int trial = 0; trial < Trials; trial++)
        {
            GroupedSample sample = new(request with { IsWeighted = weights is not null }, source);
            for (int item = 0; item < groups.Length; item++)
            {
                sample.Add(groups[item], () => item, weights?[item] ?? 1);
            }

            foreach (int pick in sample.Finish(Assert.Fail).Items.Cast<int>())
            {
                counts[pick]++;
            }
        }

        return counts;
    }

    private static void AssertChances(double[] chances, int[] counts) => Assert.All(chances, (chance, item) =>
    {
        double margin = MostStandardErrors * Math.Sqrt(Trials * chance * (1 - chance));
        Assert.InRange(counts[item], (Trials * chance) - margin, (Trials * chance) + margin);
    });

    private sealed class Numbers(int count, int groups) : IItemCursor
    {
        private long _current = -1;

        public int Made { get; private set; }

        public bool Advance(long skipped) => (_current += skipped + 1) < count;

        public int Group() => (int)(_current % groups);

        public object? Item()
        {
            Made++;
            return (int)_current;
        }
    }
}

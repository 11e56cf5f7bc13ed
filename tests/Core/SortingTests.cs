namespace VariatePS.Tests;

public class SortingTests
{
    [Fact]
    public void A_partial_sort_has_the_quantiles_of_a_whole_one()
    {
        Random random = new(1);
        double[] values = [.. Enumerable.Range(0, 300000).Select(_ => Math.Round(Math.Tan(3 * random.NextDouble()), 5))];
        double[] sorted = [.. values.Order()];
        double[] probabilities = [0, 0.001, 0.25, 0.5, 0.95, 1];
        Assert.Equal(sorted, Sorting.SortedCopy(values));
        Sorting.SortFor(values, probabilities);
        Assert.All(probabilities, p => Assert.Equal(Sorted.Quantile(sorted, p), Sorted.Quantile(values, p)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(49)]
    [InlineData(5000)]
    public void So_has_that_of_a_short_array_among_many(int length)
    {
        Random random = new(length);
        double[] values = [.. Enumerable.Range(0, length).Select(_ => Math.Tan(3 * random.NextDouble()))];
        double[] sorted = [.. values.Order()];
        double[] probabilities = [0.95, 0.25, 1, 0.5, 0.001, 0];
        Sorting.SortFor(values, probabilities, isOneOfMany: true);
        Assert.All(probabilities, p => Assert.Equal(Sorted.Quantile(sorted, p), Sorted.Quantile(values, p)));
    }

    [Fact]
    public void Many_numbers_reach_their_groups_in_order()
    {
        (ChunkedList<double> numbers, ChunkedList<int> groups) = (new(), new());
        double[] all = [.. Enumerable.Range(0, 1_200_001).Select(i => (double)i)];
        Array.ForEach(all, numbers.Add);
        Array.ForEach(all, value => groups.Add((int)value % 3));
        double[][] parts = GroupedNumbers.Split(numbers, groups, 4);
        Assert.All([0, 1, 2, 3], group => Assert.True(parts[group].SequenceEqual(all.Where(x => x % 3 == group))));
    }
}

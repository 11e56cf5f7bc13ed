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

    [Fact]
    public void Many_numbers_reach_their_groups_in_order()
    {
        (ChunkedList<double> numbers, ChunkedList<int> groups) = (new(), new());
        double[] all = [.. Enumerable.Range(0, 200001).Select(i => (double)i)];
        Array.ForEach(all, numbers.Add);
        Array.ForEach(all, value => groups.Add((int)value % 3));
        double[][] parts = GroupedNumbers.Split(numbers, groups, 4);
        Assert.All([0, 1, 2, 3], group => Assert.True(parts[group].SequenceEqual(all.Where(x => x % 3 == group))));
    }
}

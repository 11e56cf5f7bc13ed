using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>Draws a request from the numbers 1 to n, which are never held.</summary>
internal static class RangeSample
{
    public static Picks<long> Pick(
        SampleRequest request, RandomSource source, long population, double[]? weights, Action<string> warn)
    {
        Guard.AtLeast("PopulationSize", population, 0);
        GroupSize available = new(population, weights?.Count(weight => weight > 0) ?? population, weights?.Sum() ?? 0);
        long size = new SampleSizes(request, [available]).Choose(source, warn)[0];
        Picks<long> picks = new(size, request.Indexes(source, population, weights, size).Select(index => index + 1));
        if (!request.KeepOrder || request.Method == SampleMethod.Systematic)
        {
            return picks;
        }

        long[] numbers = picks.ToArray();
        Array.Sort(numbers);
        return new(size, numbers);
    }
}

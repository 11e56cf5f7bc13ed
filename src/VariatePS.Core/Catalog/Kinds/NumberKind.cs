using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>A distribution of numbers, as a kind that the modifiers can follow.</summary>
internal static class NumberKind
{
    /// <summary>Up to here a double holds every whole number.</summary>
    private const double LargestExact = 1L << 52;

    public static Kind Of(UnivariateDistribution numbers) =>
        numbers.IsCount ? new Draws<long>(numbers, value => (long)value) : new Draws<double>(numbers, value => value);

    private sealed class Draws<T>(UnivariateDistribution numbers, Func<double, T> convert) : Kind<T>
    {
        public override double Size =>
            numbers.IsCount || numbers.Min == numbers.Max ? numbers.Max - numbers.Min + 1 : base.Size;

        public override bool TakesMethod => true;

        public override Func<double, bool, T> InverseTail => (p, upper) => convert(numbers.InverseTail(p, upper));

        public override Func<long, T>? ValueAt =>
            numbers is IntegerDistribution { Min: >= -LargestExact, Max: <= LargestExact }
                ? index => convert(numbers.Min + index)
                : null;

        public override Func<RandomSource, T> Start(KindRun run) =>
            ((Sampler<T>)numbers.GetSampler(run.Engine, run.Method)).Next;
    }
}

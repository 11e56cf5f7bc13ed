using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Values in their order, and a statistic of them. The array is never changed.</summary>
internal sealed class Sample(Statistic statistic, double[] values)
{
    private double? _estimate;

    public double[] Values => values;

    public int Count => values.Length;

    public double[] Ascending => field ??= Sorting.SortedCopy(values);

    public Moments Moments => field ??= new(values);

    /// <summary>The statistic, as Measure-Sample gives it.</summary>
    public double Estimate => _estimate ??= statistic.Kind switch
    {
        StatisticKind.Mean => Moments.Mean,
        StatisticKind.SD => Moments.SD,
        StatisticKind.Percentile => Sorted.Quantile(Ascending, statistic.Share),
        StatisticKind.Proportion => statistic.OfResample(values),
        _ => statistic.OfResample((double[])values.Clone()),
    };

    /// <summary>Null if there are too few values to work it out.</summary>
    public double? EstimateIfAny => Count >= statistic.LeastForEstimate ? Estimate : null;

    /// <summary>The largest size of a value.</summary>
    public double Magnitude => Doubles.LargestSize(values);

    /// <summary>Whether the values never fall, or never rise.</summary>
    public bool IsSorted
    {
        get
        {
            (bool rises, bool falls) = (false, false);
            for (int i = 1; i < values.Length && !(rises && falls); i++)
            {
                rises |= values[i] > values[i - 1];
                falls |= values[i] < values[i - 1];
            }

            return !(rises && falls);
        }
    }

    public static bool IsYesOrNo(double[] values) => Array.TrueForAll(values, value => value is 0 or 1);

    public static double[] Subtract(double[] left, double[] right)
    {
        double[] differences = new double[left.Length];
        for (int i = 0; i < differences.Length; i++)
        {
            differences[i] = left[i] - right[i];
        }

        return differences;
    }

    /// <summary>Whether the values differ only by the round-off of arithmetic on numbers of this size.</summary>
    public bool IsConstant(double size) =>
        Array.TrueForAll(values, value => Math.Abs(value - values[0]) <= RoundOff.Near(size));

    /// <summary>
    /// A series whose mean varies as the statistic does: its influence function, but for a constant. That of a script
    /// block is not known, so the values stand in for it.
    /// </summary>
    public double[] Influence()
    {
        double estimate = Estimate;
        if (statistic.Kind == StatisticKind.Percentile)
        {
            return SidesOf(estimate);
        }

        if (statistic.Kind != StatisticKind.SD || estimate == 0)
        {
            return values;
        }

        double mean = Moments.Mean;
        return Array.ConvertAll(values, value => (value - mean) * ((value - mean) / estimate));
    }

    [MethodImpl(Jit.Hot)]
    private double[] SidesOf(double cut)
    {
        double[] sides = new double[values.Length];
        for (int i = 0; i < sides.Length; i++)
        {
            sides[i] = (values[i] > cut ? 1 : 0) - (values[i] < cut ? 1 : 0);
        }

        return sides;
    }
}

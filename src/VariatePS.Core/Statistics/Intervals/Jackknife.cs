using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>Finds how skewed a statistic is, by leaving out values in turn.</summary>
internal static class Jackknife
{
    /// <summary>Longer data are left out in groups. A prime keeps a cycle in the rows from filling one.</summary>
    private const int MostGroups = 499;

    /// <summary>How far each value, or group of values, pulls the statistic up.</summary>
    public static double[] Influence(Statistic statistic, double[] values)
    {
        int groups = Math.Min(values.Length, MostGroups);
        double[] without = new double[groups];
        for (int group = 0; group < groups; group++)
        {
            LongWork.Checkpoint();
            without[group] = statistic.OfResample(LeaveOut(values, group, groups));
        }

        double mean = new Moments(without).Mean;
        return Array.ConvertAll(without, value => (mean - value) * (groups - 1) / groups);
    }

    /// <summary>Efron's (1987) acceleration, or null if no value has any influence.</summary>
    public static double? Acceleration(double[] influence)
    {
        double largest = influence.Length == 0 ? 0 : influence.Max(Math.Abs);
        if (largest == 0)
        {
            return null;
        }

        double[] scaled = Array.ConvertAll(influence, value => value / largest);
        double squares = scaled.Sum(value => value * value);
        double cubes = scaled.Sum(value => value * value * value);
        return cubes / (6 * squares * Math.Sqrt(squares));
    }

    [MethodImpl(Jit.Hot)]
    private static double[] LeaveOut(double[] values, int group, int groups)
    {
        int leftOut = (values.Length - group + groups - 1) / groups;
        double[] kept = new double[values.Length - leftOut];
        for (int i = 0, filled = 0, next = group; i < values.Length; i++)
        {
            if (i == next)
            {
                next += groups;
            }
            else
            {
                kept[filled++] = values[i];
            }
        }

        return kept;
    }
}

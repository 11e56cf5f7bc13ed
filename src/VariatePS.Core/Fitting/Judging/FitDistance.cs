using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>How far a sample lies from a distribution that was fitted to it.</summary>
/// <param name="Statistic">Anderson and Darling's, with equal values spread evenly over their interval.</param>
/// <param name="LargestGap">The most by which the two differ on the share of values below any point.</param>
internal readonly record struct FitDistance(double Statistic, double LargestGap)
{
    /// <summary>A run of equal values is summed at this many places.</summary>
    private const int PlacesInRun = 4;

    /// <summary>
    /// Neighbours this many times nearer each other than to an end add almost the same, so one stands in.
    /// </summary>
    private const int Fineness = 1000;

    private const double NearlyOne = 1 - 1e-16;

    /// <summary>
    /// The statistic is a constant plus twice the sum, over the values, of the divergence between the sample's share
    /// below the value and the distribution's. In that form a run of ties costs no more than a few values do.
    /// </summary>
    /// <param name="levels">The sample.</param>
    /// <param name="step">The width of the interval that each value stands for.</param>
    /// <param name="member">The distribution.</param>
    [MethodImpl(Jit.Hot)]
    public static FitDistance Of(WeightedValues levels, double step, UnivariateDistribution member)
    {
        double n = levels.Total;
        (double sum, double gap, double below) = (0, 0, 0);
        for (int i = 0, next; i < levels.Length; i = next)
        {
            // Shares are counted from the nearer end, where they keep their digits.
            double count = levels.Weights[i];
            bool upper = below + (count / 2) > n / 2;
            double outside = (upper ? n - below - count : below) / n;
            (double outer, double inner) = Tails(member, levels.Values[i], step, upper, n);
            gap = Math.Max(gap, Math.Max(Math.Abs(outer - outside), Math.Abs(inner - outside - (count / n))));

            int places = (int)Math.Min(count, PlacesInRun);
            double divergence = 0;
            for (int place = 0; place < places; place++)
            {
                double part = (place + 0.5) / places;
                divergence += Divergence(outside + (part * count / n), outer + (part * (inner - outer))) / places;
            }

            next = i + 1 + (Math.Min(i, levels.Length - 1 - i) / Fineness);
            for (int j = i; j < next; j++)
            {
                sum += levels.Weights[j] * divergence;
                below += levels.Weights[j];
            }
        }

        return new((2 * sum) + OfPerfectFit(n), gap);
    }

    /// <summary>The statistic when every value lies at its own quantile, by the Euler-Maclaurin formula.</summary>
    private static double OfPerfectFit(double n) => ((Math.Log(n) / 6) + 0.381984) / n;

    /// <summary>The tail beyond a value's interval, and the tail that includes it.</summary>
    [MethodImpl(Jit.Hot)]
    private static (double Outer, double Inner) Tails(
        UnivariateDistribution member, double value, double step, bool upper, double n)
    {
        if (step > 0)
        {
            double outward = upper ? step / 2 : -step / 2;
            return (member.Tail(value + outward, upper), member.Tail(value - outward, upper));
        }

        // A fitted end lies on the last value, which says nothing against the fit.
        bool isEnd = value == (upper ? member.Max : member.Min);
        double tail = isEnd ? 0.5 / n : member.Tail(value, upper);
        return (tail, tail);
    }

    [MethodImpl(Jit.Inline)]
    private static double Divergence(double seen, double expected)
    {
        expected = Elementary.Clamp(expected, Elementary.Tiny, NearlyOne);
        return (seen * Math.Log(seen / expected)) + ((1 - seen) * Math.Log((1 - seen) / (1 - expected)));
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>
/// How the rank correlation of two columns follows from the Pearson correlation r of their normal scores. With ties it
/// is Mehler's series: the products of the columns' Hermite coefficients, times the powers of r.
/// </summary>
internal sealed class RankLink
{
    private const double NegligiblePower = 1e-9;
    private const int Halvings = 32;

    private readonly double[]? _first;
    private readonly double[]? _second;

    /// <param name="first">The ties of one column, or null if it has none.</param>
    /// <param name="second">Those of the other.</param>
    public RankLink(RankSteps? first, RankSteps? second)
    {
        if (first is null && second is null)
        {
            return;
        }

        first ??= RankSteps.Fine;
        second ??= RankSteps.Fine;
        (_first, _second) = (first.Coefficients, second.Coefficients);
        (Lowest, Highest) = (first.LowestWith(second), first.HighestWith(second));
    }

    public bool HasTies => _first is not null;

    public double Lowest { get; } = -1;

    public double Highest { get; } = 1;

    /// <summary>With no ties, Pearson's r gives Spearman's 6 / pi * asin(r / 2) (Kruskal 1958).</summary>
    private static double PearsonWithoutTies(double spearman) => 2 * Math.Sin(Math.PI * spearman / 6);

    public double Spearman(double pearson) => HasTies ? Series(pearson) : 6 / Math.PI * Math.Asin(pearson / 2);

    /// <summary>The r that gives this rank correlation, or comes nearest to it.</summary>
    public double Pearson(double spearman)
    {
        if (!HasTies || spearman == 0)
        {
            return PearsonWithoutTies(spearman);
        }

        if (spearman <= Lowest || spearman >= Highest)
        {
            return Math.Sign(spearman);
        }

        // Plain bisection ends on the same bits on every system.
        (double low, double high) = (-1, 1);
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = Series(middle) < spearman ? (middle, high) : (low, middle);
        }

        return high;
    }

    /// <summary>
    /// How much of the terms beyond the last is left at r. They fall as k^-1.5, which leaves
    /// r^K (1 - sqrt(pi x) exp(x) erfc(sqrt(x))) with x = K (1 - r). This fraction is within 0.01 of that bracket.
    /// </summary>
    private static double ShareOfRest(double size, double lastPower)
    {
        const double Fitted = 1.4;
        double x = RankSteps.Terms * Math.Max(1 - size, 0);
        return Math.Abs(lastPower) / (1 + Math.Sqrt(Math.PI * x) + (Fitted * x));
    }

    [MethodImpl(Jit.Hot)]
    private double Series(double r)
    {
        double sign = r < 0 ? -1 : 1;
        (double sum, double power) = (0, 1);
        (double sumAtEnd, double powerAtEnd) = (0, 1);
        for (int k = 0; k < RankSteps.Terms; k++)
        {
            double product = _first![k] * _second![k];
            power *= r;
            powerAtEnd *= sign;
            sum += product * power;
            sumAtEnd += product * powerAtEnd;
            if (Math.Abs(power) < NegligiblePower)
            {
                return sum;
            }
        }

        // The series is slow near -1 and 1, but its sums there are known.
        double rest = (r < 0 ? Lowest : Highest) - sumAtEnd;
        return sum + (rest * ShareOfRest(Math.Abs(r), power));
    }
}

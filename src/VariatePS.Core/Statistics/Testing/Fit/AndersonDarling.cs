namespace VariatePS.Statistics;

/// <summary>
/// The p-value of the Anderson-Darling statistic for a fully specified distribution, by the fitted formulas of
/// Marsaglia and Marsaglia (2004). Math.NET has no tests of fit.
/// </summary>
internal static class AndersonDarling
{
    /// <summary>
    /// Here p is about 0.0001. Beyond it the formulas level off at 0.0006 / n, but the true tail falls.
    /// </summary>
    private const double FarTail = 8;

    public static TestOutcome Outcome(double statistic, int count)
    {
        double pValue = statistic <= FarTail
            ? FittedTail(statistic, count)
            : Math.Min(FittedTail(FarTail, count), ExponentialTail(statistic, count));
        return new(TestName.AndersonDarling, statistic, pValue);
    }

    /// <summary>
    /// The tail tends to exp(-z) sqrt(3 / (pi z)) where n is far above z, and to exp(-z) sqrt(2 / (pi n)) where it
    /// is far below. This covers both.
    /// </summary>
    private static double ExponentialTail(double z, int count) =>
        Math.Exp(-z) * Math.Sqrt(((3 / z) + (2.0 / count)) / Math.PI);

    private static double FittedTail(double z, int count)
    {
        double limit = LimitCdf(z);
        return 1 - limit - SizeCorrection(limit, count);
    }

    private static double LimitCdf(double z)
    {
        const double Knot = 2;
        if (z <= 0)
        {
            return 0;
        }

        if (z < Knot)
        {
            double factor = Polynomial(z, 2.00012, 0.247105, -0.0649821, 0.0347962, -0.011672, 0.00168691);
            return Math.Exp(-1.2337141 / z) / Math.Sqrt(z) * factor;
        }

        return Math.Exp(-Math.Exp(Polynomial(z, 1.0776, -2.30695, 0.43424, -0.082433, 0.008056, -0.0003146)));
    }

    private static double SizeCorrection(double limit, double n)
    {
        const double UpperKnot = 0.8;
        double lowerKnot = 0.01265 + (0.1757 / n);
        if (limit < lowerKnot)
        {
            double t = limit / lowerKnot;
            return Math.Sqrt(t) * (1 - t) * ((49 * t) - 102) * Polynomial(1 / n, 0, 0.00006, 0.00078, 0.0037);
        }

        if (limit > UpperKnot)
        {
            return Polynomial(limit, -130.2137, 745.2337, -1705.091, 1950.646, -1116.360, 255.7844) / n;
        }

        double place = (limit - lowerKnot) / (UpperKnot - lowerKnot);
        double shape = Polynomial(place, -0.00022633, 6.54034, -14.6538, 14.458, -8.259, 1.91864);
        return shape * Polynomial(1 / n, 0, 0.04213, 0.01365);
    }

    private static double Polynomial(double x, params double[] coefficients) =>
        MathNet.Numerics.Polynomial.Evaluate(x, coefficients);
}

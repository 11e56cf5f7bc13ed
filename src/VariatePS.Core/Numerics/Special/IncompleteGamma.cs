namespace VariatePS.Numerics;

/// <summary>
/// The regularised incomplete gamma function, accurate in relative terms in both tails and of bounded cost.
/// The choice of series, fraction or expansion follows DiDonato and Morris (1986). Math.NET's has no expansion
/// for large shapes.
/// </summary>
internal static class IncompleteGamma
{
    /// <summary>A term below this share of a sum cannot change it.</summary>
    private const double Negligible = 1e-17;

    /// <summary>P(shape, x), or Q(shape, x) for the upper tail.</summary>
    public static double Tail(double shape, double x, bool upper)
    {
        if (x <= 0 || shape == 0 || double.IsPositiveInfinity(x))
        {
            bool allIsAbove = x <= 0 && shape > 0;
            return upper == allIsAbove ? 1 : 0;
        }

        if (NormalExpansion.Suits(shape, x - shape))
        {
            double deviance = SaddlePoint.Deviance(shape, x);
            return NormalExpansion.Tail(shape, double.PositiveInfinity, deviance, aboveMean: x > shape, upper);
        }

        bool above = x - shape > 1;
        if (!above && shape < 1)
        {
            return NearZero(shape, x, Math.Log(x), upper);
        }

        double logFactor = above
            ? Math.Log(shape) - Math.Log(UpperFraction(shape, x))
            : Math.Log(LowerSeries(shape, x));
        double outer = Math.Exp(SaddlePoint.LogPoisson(shape, x) + logFactor);
        return upper == above ? outer : 1 - outer;
    }

    /// <summary>
    /// The alternating series, for x below 2. It takes log x too, which is still known when x has underflowed.
    /// </summary>
    public static double NearZero(double shape, double x, double logX, bool upper)
    {
        double sum = 0;
        double term = -x;
        for (int n = 1; Math.Abs(term) > Negligible * Math.Abs(sum); n++)
        {
            sum += term / (shape + n);
            term *= -x / (n + 1);
        }

        double logLower = (shape * logX) - LogGamma.Factorial(shape) + Elementary.Log1p(shape * sum);
        return upper ? -Elementary.Expm1(logLower) : Math.Exp(logLower);
    }

    private static double LowerSeries(double shape, double x)
    {
        double sum = 1;
        double term = 1;
        for (int n = 1; term > Negligible * sum; n++)
        {
            term *= x / (shape + n);
            sum += term;
        }

        return sum;
    }

    /// <summary>Legendre's fraction for x^shape exp(-x) over the upper integral.</summary>
    private static double UpperFraction(double shape, double x)
    {
        // Dividing each level by the first keeps the terms from overflowing.
        double first = x - shape + 1;
        ContinuedFraction fraction = new(1);
        int n = 1;
        while (fraction.Add(n * ((shape - n) / first) / first, 1 + (2 * n / first)) && n < ContinuedFraction.MostTerms)
        {
            n++;
        }

        return first * fraction.Value;
    }
}

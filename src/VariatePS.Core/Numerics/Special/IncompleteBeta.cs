namespace VariatePS.Numerics;

/// <summary>
/// The regularised incomplete beta function, accurate in relative terms in both tails and of bounded cost.
/// The series and the fraction are those of DiDonato and Morris (1992). Math.NET's has no upper tail of its own.
/// </summary>
internal static class IncompleteBeta
{
    /// <summary>A term below this share of a sum cannot change it.</summary>
    private const double Negligible = 1e-17;

    /// <summary>
    /// I(x; a, b), or 1 minus it for the upper tail. The caller gives y = 1 - x too, since it may know y to more
    /// digits.
    /// </summary>
    public static double Tail(double a, double b, double x, double y, bool upper) =>
        Tail(a, b, x, y, SaddlePoint.Excess(a, b, x, y), upper);

    /// <summary>
    /// The same, for a caller that knows the excess, a - (a + b) x, to more digits than x would give.
    /// </summary>
    public static double Tail(double a, double b, double x, double y, double excess, bool upper)
    {
        if (x <= 0 || y <= 0 || a == 0 || b == 0)
        {
            bool allIsAbove = y > 0 && a > 0 && (x <= 0 || b == 0);
            return upper == allIsAbove ? 1 : 0;
        }

        if (NormalExpansion.Suits(Math.Min(a, b), excess))
        {
            return NormalExpansion.Tail(a, b, SaddlePoint.SplitDeviance(a, b, x, y, excess), excess < 0, upper);
        }

        // Both forms converge fast for x below about (a + 1) / (a + b + 2), and above it for the mirrored distribution.
        // Switching a little short of that point keeps the fraction's first term, excess + 1, away from 0.
        bool isBelowSwitch = excess > 0.9 * (x - y);
        return isBelowSwitch ? FromBelow(a, b, x, y, excess, upper) : FromBelow(b, a, y, x, -excess, !upper);
    }

    /// <summary>log(x^a y^b / B(a, b)), which is the log density of the log odds.</summary>
    public static double LogKernel(double a, double b, double x, double y, double excess) =>
        SaddlePoint.LogSplit(a, b, x, y, excess) + Math.Log(Math.Min(a, b)) + Math.Log(Math.Max(a, b) / (a + b));

    /// <summary>log(a B(a, b)), accurate in relative terms as a nears 0.</summary>
    public static double LogScaledBeta(double a, double b) => a <= Math.Max(b, 1)
        ? LogGamma.Factorial(a) - LogGamma.Rising(b, a)
        : LogGamma.Factorial(b) - LogGamma.Rising(a, b) + Math.Log(a) - Math.Log(b);

    /// <summary>
    /// The power series, for b x below 2 and x below 0.7. It takes log x too, which is still known when x has
    /// underflowed.
    /// </summary>
    public static double NearZero(double a, double b, double x, double logX, bool upper)
    {
        double sum = 0;
        double term = (1 - b) * x;
        for (int n = 1; Math.Abs(term) > Negligible * Math.Abs(sum); n++)
        {
            sum += term / (a + n);
            term *= (n + 1 - b) * x / (n + 1);
        }

        double logLower = (a * logX) - LogScaledBeta(a, b) + Elementary.Log1p(a * sum);
        return upper ? -Elementary.Expm1(logLower) : Math.Exp(logLower);
    }

    private static double FromBelow(double a, double b, double x, double y, double excess, bool upper)
    {
        if (a < 1)
        {
            return NearZero(a, b, x, Math.Log(x), upper);
        }

        double lower = Math.Exp(LogKernel(a, b, x, y, excess) - Math.Log(Fraction(a, b, x, y, excess)));
        return upper ? 1 - lower : lower;
    }

    /// <summary>
    /// The kernel over the lower tail. Written with the excess, its terms do not cancel when a is huge and x is near 1.
    /// </summary>
    private static double Fraction(double a, double b, double x, double y, double excess)
    {
        // Dividing each level by the first keeps the terms from overflowing.
        double first = a / (a + 1) * (excess + 1);
        ContinuedFraction fraction = new(1);
        for (int n = 1; n < ContinuedFraction.MostTerms; n++)
        {
            double width = a + (2 * n) - 1;
            double pull = (b - n) * x / first * n;
            double numerator = (a + n - 1) / width * ((a + b + n - 1) * x / width) * (pull / first);
            double push = (excess + 1 + (n * (1 + y))) / first;
            double denominator = (n / first) + (pull / width) + ((a + n) / (width + 2) * push);
            if (!fraction.Add(numerator, denominator))
            {
                break;
            }
        }

        return first * fraction.Value;
    }
}

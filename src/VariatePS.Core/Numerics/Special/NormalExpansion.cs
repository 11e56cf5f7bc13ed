namespace VariatePS.Numerics;

/// <summary>
/// Tails of the beta and gamma distributions with large shapes, by the change of variable of Temme (1979, 1987). With w
/// the signed root of twice the deviance and s the standardised offset from the mean, the density of w is the normal
/// density times w / s, up to a constant. That ratio is a power series in w, and each power has a closed-form tail.
/// </summary>
internal static class NormalExpansion
{
    private const double SmallestShape = 100;
    private const int MostTerms = 30;

    /// <summary>How far from the mean the series serves, as a share of the smaller shape.</summary>
    private const double Reach = 0.3;

    private const double Negligible = 1e-16;

    /// <summary>Whether the series converges fast here. Elsewhere the continued fractions do.</summary>
    public static bool Suits(double smallerShape, double excess) =>
        smallerShape >= SmallestShape && Math.Abs(excess) <= Reach * smallerShape;

    /// <param name="a">The first shape.</param>
    /// <param name="b">The second shape, which is infinite for the gamma distribution.</param>
    /// <param name="deviance">The deviance of the point from the mean.</param>
    /// <param name="aboveMean">The side of the mean that the point is on.</param>
    /// <param name="upper">The tail that is wanted.</param>
    public static double Tail(double a, double b, double deviance, bool aboveMean, bool upper)
    {
        // A lower tail is the upper tail of the mirrored distribution.
        double outer = aboveMean ? UpperTail(a, b, deviance) : UpperTail(b, a, deviance);
        return upper == aboveMean ? outer : 1 - outer;
    }

    private static unsafe double UpperTail(double a, double b, double deviance)
    {
        double w = Math.Sqrt(2 * deviance);
        double height = Math.Exp(-deviance - StandardNormal.LogSqrtTwoPi);
        if (height == 0)
        {
            return 0;
        }

        // s(w) solves s s' = w (1 + skew s - pinch s^2).
        // The three lists hold the series of s / w, of its square and of its reciprocal.
        double spread = Math.Sqrt(1 / ((1 / a) + (1 / b)));
        double skew = (spread / a) - (spread / b);
        double pinch = 1 / (a + b);
        double* offset = stackalloc double[MostTerms];
        double* square = stackalloc double[MostTerms];
        double* ratio = stackalloc double[MostTerms];
        offset[0] = square[0] = ratio[0] = 1;

        // The integrals of t^(k - 1) and t^k times the normal density, from w up.
        double earlierMoment = StandardNormal.Cdf(-w);
        double moment = height;
        double sum = earlierMoment;
        double lastTerm = sum;
        for (int k = 1; k < MostTerms; k++)
        {
            square[k] = 2 * ((skew * offset[k - 1]) - (k > 1 ? pinch * square[k - 2] : 0)) / (k + 2);
            double cross = 0;
            double carried = 0;
            for (int j = 1; j < k; j++)
            {
                cross += offset[j] * offset[k - j];
                carried += offset[j] * ratio[k - j];
            }

            offset[k] = (square[k] - cross) / 2;
            ratio[k] = -offset[k] - carried;
            double term = ratio[k] * moment;
            sum += term;

            // Two terms, because every other one is 0 when the shapes are equal.
            if (Math.Abs(term) + Math.Abs(lastTerm) <= Negligible * sum)
            {
                break;
            }

            height *= w;
            (lastTerm, earlierMoment, moment) = (term, moment, height + (k * earlierMoment));
        }

        return sum * Math.Exp(LogGamma.Remainder(a + b) - LogGamma.Remainder(a) - LogGamma.Remainder(b));
    }
}

namespace VariatePS.Numerics;

/// <summary>
/// Quantiles of distributions on the positive numbers, by Newton's method on the log of the tail against log x. On
/// those axes the gamma and beta families are nearly straight, so a few steps serve for any probability. A bracket
/// guards each step. Math.NET's root finders stop at an absolute tolerance, which a quantile near 0 cannot use.
/// </summary>
internal static class TailRoot
{
    /// <summary>A step from a residual this small leaves an error of about its square.</summary>
    private const double CloseEnough = 1e-9;

    /// <summary>After this many steps only the bracket is halved, which ends within 64 more.</summary>
    private const int MostNewtonSteps = 40;

    /// <summary>A step in log x this small cannot reach another double.</summary>
    private const double SmallestStep = 2e-16;

    /// <summary>The x at which a tail is p: 0 or infinity where that is beyond the range of a double.</summary>
    /// <param name="tail">The lower or upper tail at x.</param>
    /// <param name="logSlope">log(x f(x)), with f the density.</param>
    /// <param name="p">Strictly between 0 and 1.</param>
    /// <param name="upper">Which tail p is.</param>
    /// <param name="guess">Where to start.</param>
    /// <param name="high">A point known not to be below the answer.</param>
    public static double Find(
        Func<double, bool, double> tail,
        Func<double, double> logSlope,
        double p,
        bool upper,
        double guess,
        double high = double.PositiveInfinity)
    {
        (p, upper) = p > 0.5 ? (1 - p, !upper) : (p, upper);
        double low = 0;
        double x = guess;
        for (int steps = 0; ; steps++)
        {
            x = Elementary.Clamp(x, double.Epsilon, double.MaxValue);
            if (!(x > low && x < high) || steps > MostNewtonSteps)
            {
                x = Midway(low, high);
                if (x == low)
                {
                    return low == 0 ? 0 : high;
                }
            }

            double reached = tail(x, upper);
            bool isPast = (reached < p) == upper;
            (low, high) = isPast ? (low, x) : (x, high);
            double residual = Elementary.LogRatio(p, reached);
            double step = (upper ? -residual : residual) * Math.Exp(Math.Log(reached) - logSlope(x));
            x = Math.Abs(step) < 0.5 ? x + (x * Elementary.Expm1(step)) : Elementary.TimesExp(x, step);
            if ((Math.Abs(residual) < CloseEnough && !double.IsNaN(x)) || Math.Abs(step) < SmallestStep)
            {
                return Elementary.Clamp(x, low, high);
            }
        }
    }

    /// <summary>The double with as many others between it and each end.</summary>
    private static double Midway(double low, double high) =>
        Doubles.FromRank(Doubles.Rank(low) + (long)(Doubles.Steps(low, high) / 2));
}

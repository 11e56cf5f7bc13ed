namespace VariatePS.Numerics;

/// <summary>
/// Logarithms of the gamma function, in the forms whose digits a difference of two of them would lose.
/// </summary>
internal static class LogGamma
{
    /// <summary>From here on, Stirling's series is exact to the last digit.</summary>
    public const double SeriesStart = 10;

    /// <summary>Below this, log(1 + x) is x - x^2 / 2 to the last digit, and x itself may have underflowed.</summary>
    private const double TinyShare = 1e-17;

    /// <summary>
    /// The coefficients of 1/x, 1/x^3 and so on: B(2k) / (2k (2k - 1)), with B the Bernoulli numbers.
    /// </summary>
    private static readonly double[] Stirling =
        [1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156, -3617.0 / 122400];

    /// <summary>log Gamma(1 + x), accurate in relative terms as x nears 0.</summary>
    public static double Factorial(double x) => Rising(1, x);

    /// <summary>
    /// log Gamma(start + step) - log Gamma(start), accurate in relative terms as step nears 0. Start is above 0, and
    /// step is 0 or more.
    /// </summary>
    public static double Rising(double start, double step)
    {
        double shifted = 0;
        for (; start < SeriesStart; start++)
        {
            shifted += step < start ? Elementary.Log1p(step / start) : Math.Log(start + step) - Math.Log(start);
        }

        double share = step / start;
        double growth = share < TinyShare ? step - (share / 2) : (start - 0.5) * Elementary.Log1p(share);
        return growth + (step * (Math.Log(start + step) - 1)) + RemainderChange(start, step) - shifted;
    }

    /// <summary>What Stirling's formula leaves out of log Gamma(x), for x from <see cref="SeriesStart"/>.</summary>
    public static double Remainder(double x)
    {
        double square = 1 / (x * x);
        double sum = 0;
        for (int k = Stirling.Length - 1; k >= 0; k--)
        {
            sum = Stirling[k] + (sum * square);
        }

        return sum / x;
    }

    /// <summary>
    /// Remainder(start + step) - Remainder(start), with step factored out of each difference of powers.
    /// </summary>
    private static double RemainderChange(double start, double step)
    {
        double near = 1 / start;
        double far = 1 / (start + step);
        double quotient = 1;
        double power = near;
        double sum = 0;
        foreach (double coefficient in Stirling)
        {
            sum += coefficient * quotient;
            quotient = (quotient * far * far) + (power * (near + far));
            power *= near * near;
        }

        return -step * far * near * sum;
    }
}

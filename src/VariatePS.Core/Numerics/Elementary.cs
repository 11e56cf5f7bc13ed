using VariatePS.Foundation;

namespace VariatePS.Numerics;

/// <summary>
/// Functions that keep their digits near zero, where .NET's Log(1 + x) and Exp(x) - 1 lose them. Math.NET has Log1p
/// and Expm1 too, but their last bits differ, which would move seeded values, and plain draws would have to load it.
/// </summary>
internal static class Elementary
{
    public const double Ln2 = 0.6931471805599453;

    /// <summary>Below this a product or quotient may have lost digits to underflow.</summary>
    public const double Tiny = 1e-300;

    /// <summary>Within this distance of 0, exp(x) neither overflows nor loses digits to underflow.</summary>
    private const double SafeExponent = 700;

    /// <summary>
    /// log(1 + x). Dividing by the rounded increment cancels its rounding error (Goldberg 1991, theorem 4).
    /// </summary>
    public static double Log1p(double x)
    {
        double sum = 1 + x;
        return sum == 1 || double.IsPositiveInfinity(x) ? x : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>exp(x) - 1, by the same cancellation.</summary>
    public static double Expm1(double x)
    {
        double power = Math.Exp(x);
        if (Math.Abs(x) > 0.5)
        {
            return power - 1;
        }

        return power == 1 ? x : (power - 1) * (x / Math.Log(power));
    }

    /// <summary>log(top / bottom), also where the quotient is near 1 or beyond the range of a double.</summary>
    public static double LogRatio(double top, double bottom) => (top / bottom) switch
    {
        > 0.5 and < 2 => Log1p((top - bottom) / bottom),
        > Tiny and < 1 / Tiny and double ratio => Math.Log(ratio),
        _ => Math.Log(top) - Math.Log(bottom),
    };

    /// <summary>
    /// factor * exp(power) for a factor above 0, also where exp(power) alone is beyond the range of a double.
    /// </summary>
    public static double TimesExp(double factor, double power) =>
        Math.Abs(power) < SafeExponent ? factor * Math.Exp(power) : Math.Exp(Math.Log(factor) + power);

    /// <summary>1 / (1 + exp(-x)), the probability whose log odds are x.</summary>
    public static double Logistic(double x) => x > -SafeExponent ? 1 / (1 + Math.Exp(-x)) : Math.Exp(x);

    /// <summary>log(exp(first) + exp(second)), also where those are beyond the range of a double.</summary>
    public static double LogSum(double first, double second)
    {
        double larger = Math.Max(first, second);
        return double.IsInfinity(larger) ? larger : larger + Log1p(Math.Exp(Math.Min(first, second) - larger));
    }

    /// <summary>.NET Framework has no Math.Clamp. NaN stays NaN.</summary>
    [System.Runtime.CompilerServices.MethodImpl(Jit.Inline)]
    public static double Clamp(double x, double min, double max)
    {
        if (x < min)
        {
            return min;
        }

        return x > max ? max : x;
    }

    /// <summary>
    /// The exact product minus the rounded one (Dekker 1971). .NET Framework has no fused multiply-add.
    /// </summary>
    public static double ProductError(double x, double y)
    {
        double xHigh = HighHalf(x);
        double yHigh = HighHalf(y);
        double xLow = x - xHigh;
        double yLow = y - yHigh;
        return (xHigh * yHigh) - (x * y) + (xHigh * yLow) + (xLow * yHigh) + (xLow * yLow);
    }

    // Masking cannot overflow, as Dekker's multiplication would.
    private static double HighHalf(double x) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) & (-1L << 27));
}

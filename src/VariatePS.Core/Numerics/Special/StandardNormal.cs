using System.Runtime.CompilerServices;
using MathNet.Numerics;
using VariatePS.Foundation;

namespace VariatePS.Numerics;

/// <summary>
/// The standard normal distribution, accurate in relative terms far into the lower tail. For the upper tail, negate.
/// </summary>
internal static class StandardNormal
{
    public const double LogSqrtTwoPi = 0.9189385332046728;

    private const double CentralHalfWidth = 0.425;

    /// <summary>The root of -log p at which the near tail's formula gives way to the far tail's.</summary>
    private const double FarTailStart = 5;

    public static double LogDensity(double z) => (-0.5 * z * z) - LogSqrtTwoPi;

    public static double Cdf(double z) => 0.5 * SpecialFunctions.Erfc(-z / Math.Sqrt(2));

    /// <summary>
    /// Wichura (1988), Algorithm AS 241, for p strictly between 0 and 1. R's normal draws are this
    /// function of a uniform, and having it here keeps Math.NET from loading for a draw.
    /// </summary>
    [MethodImpl(Jit.Inline | Jit.Hot)]
    public static double Quantile(double p)
    {
        double offset = p - 0.5;
        if (Math.Abs(offset) <= CentralHalfWidth)
        {
            return Central(offset);
        }

        double distance = TailDistance(Math.Sqrt(-Math.Log(offset < 0 ? p : 1 - p)));
        return offset < 0 ? -distance : distance;
    }

    [MethodImpl(Jit.Inline)]
    private static double Central(double offset)
    {
        double t = 0.180625 - (offset * offset);
        double top = Polynomial(
            t, 3.3871328727963666080, 133.14166789178437745, 1971.5909503065514427, 13731.693765509461125,
            45921.953931549871457, 67265.770927008700853, 33430.575583588128105, 2509.0809287301226727);
        double bottom = Polynomial(
            t, 1, 42.313330701600911252, 687.18700749205790830, 5394.1960214247511077,
            21213.794301586595867, 39307.895800092710610, 28729.085735721942674, 5226.4952788528545610);
        return offset * top / bottom;
    }

    [MethodImpl(Jit.Rare)]
    private static double TailDistance(double rootLog) =>
        rootLog <= FarTailStart ? NearTail(rootLog - 1.6) : FarTail(rootLog - FarTailStart);

    [MethodImpl(Jit.Inline)]
    private static double NearTail(double t)
    {
        double top = Polynomial(
            t, 1.42343711074968357734, 4.63033784615654529590, 5.76949722146069140550, 3.64784832476320460504,
            1.27045825245236838258, 0.241780725177450611770, 2.27238449892691845833e-2, 7.74545014278341407640e-4);
        double bottom = Polynomial(
            t, 1, 2.05319162663775882187, 1.67638483018380384940, 0.689767334985100004550,
            0.148103976427480074590, 1.51986665636164571966e-2, 5.47593808499534494600e-4, 1.05075007164441684324e-9);
        return top / bottom;
    }

    private static double FarTail(double t)
    {
        double top = Polynomial(
            t, 6.65790464350110377720, 5.46378491116411436990, 1.78482653991729133580, 0.296560571828504891230,
            2.65321895265761230930e-2, 1.24266094738807843860e-3, 2.71155556874348757815e-5, 2.01033439929228813265e-7);
        double bottom = Polynomial(
            t, 1, 0.599832206555887937690, 0.136929880922735805310, 1.48753612908506148525e-2,
            7.86869131145613259100e-4, 1.84631831751005468180e-5, 1.42151175831644588870e-7,
            2.04426310338993978564e-15);
        return top / bottom;
    }

    [MethodImpl(Jit.Inline)]
    private static double Polynomial(
        double t, double c0, double c1, double c2, double c3, double c4, double c5, double c6, double c7) =>
        c0 + (t * (c1 + (t * (c2 + (t * (c3 + (t * (c4 + (t * (c5 + (t * (c6 + (t * c7)))))))))))));
}

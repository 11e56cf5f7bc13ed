namespace VariatePS.Distributions;

/// <summary>The end point of a density that starts as a multiple of x^(shape - 1).</summary>
internal static class PowerAtZero
{
    public static double LogDensity(double shape, double logAtShapeOne) => shape switch
    {
        < 1 => double.PositiveInfinity,
        1 => logAtShapeOne,
        _ => double.NegativeInfinity,
    };
}

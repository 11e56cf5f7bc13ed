namespace VariatePS.Numerics;

/// <summary>
/// Exp and Log from the four operations alone, for tables that must hold the same bits on every
/// system. Math.Exp and Math.Log come from the C library, whose last bit varies.
/// </summary>
internal static class PortableMath
{
    /// <summary>For x from -700 to 0.</summary>
    public static double Exp(double x)
    {
        int halvings = (int)(0.5 - (x / Elementary.Ln2));
        double rest = x + (halvings * Elementary.Ln2);
        double series = 1;
        for (int term = 16; term > 0; term--)
        {
            series = 1 + (series * rest / term);
        }

        return series * BitConverter.Int64BitsToDouble((1023L - halvings) << 52);
    }

    /// <summary>For x above 0, up to 1.</summary>
    public static double Log(double x)
    {
        int doublings = 0;
        for (; x < 0.7; doublings++)
        {
            x *= 2;
        }

        double ratio = (x - 1) / (x + 1);
        double series = 0;
        for (int power = 23; power > 0; power -= 2)
        {
            series = (1.0 / power) + (series * ratio * ratio);
        }

        return (2 * ratio * series) - (doublings * Elementary.Ln2);
    }
}

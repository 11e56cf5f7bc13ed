namespace VariatePS.Numerics;

/// <summary>Sums of k^-s over any run of whole numbers, accurate in relative terms and of bounded cost.</summary>
internal static class PowerSum
{
    /// <summary>The Bernoulli numbers B(2j) over (2j)!.</summary>
    private static readonly double[] Corrections =
        [1.0 / 12, -1.0 / 720, 1.0 / 30240, -1.0 / 1209600, 1.0 / 47900160, -691.0 / 1307674368000];

    /// <summary>For first of 1 or more and s of -2 or more. An empty run gives 0.</summary>
    public static double Of(double first, double last, double s)
    {
        // Term by term while neighbours differ much. With a large s they fall so fast that this is all there is.
        double sum = 0;
        double k = first;
        double smoothFrom = 20 + (2 * s);
        for (; k <= last && k < smoothFrom; k++)
        {
            double before = sum;
            sum += Math.Pow(k, -s);
            if (sum == before)
            {
                return sum;
            }
        }

        return k > last ? sum : sum + EulerMaclaurin(k, last, s);
    }

    private static double EulerMaclaurin(double first, double last, double s)
    {
        (double atFirst, double atLast) = (Math.Pow(first, -s), Math.Pow(last, -s));
        double logSpan = Elementary.Log1p((last - first) / first);
        double integral = Math.Pow(first, 1 - s) * (s == 1 ? logSpan : Elementary.Expm1((1 - s) * logSpan) / (1 - s));
        double sum = integral + (0.5 * (atFirst + atLast));
        foreach (double correction in Corrections)
        {
            // Each term takes the next odd derivative, less its sign.
            (atFirst, atLast) = (atFirst * s / first, atLast * s / last);
            sum += correction * (atFirst - atLast);
            (atFirst, atLast) = (atFirst * (s + 1) / first, atLast * (s + 1) / last);
            s += 2;
        }

        return sum;
    }
}

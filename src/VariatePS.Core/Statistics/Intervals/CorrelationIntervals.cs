using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Intervals on Fisher's z scale. Spearman's has the variance of Bonett and Wright (2000).</summary>
internal static class CorrelationIntervals
{
    public const int LeastForPearson = 4;
    public const int LeastForSpearman = 5;

    /// <summary>As from R's cor.test.</summary>
    public static Inference OfPearson(double r, int count, ConfidenceLevel level) =>
        Around(r, level.Z / Math.Sqrt(count - 3), IntervalMethod.Pearson);

    public static Inference OfSpearman(double r, int count, double designEffect, ConfidenceLevel level)
    {
        // Ranks that agree fully would leave no width, so they count as one swap of neighbours short of that.
        double most = 1 - (12 / (Math.Pow(count, 3) - count));
        double margin = level.Z * Math.Sqrt(designEffect * (1 + (r * r / 2)) / (count - 3));
        Inference found = Around(Elementary.Clamp(r, -most, most), margin, IntervalMethod.Spearman);
        return found.Joined(new(found.Method, r, r));
    }

    /// <summary>How each row pulls the correlation of two columns of centered ranks.</summary>
    public static double[] Influence(double[] x, double[] y, double r)
    {
        double[] influence = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            influence[i] = (x[i] * y[i]) - (r * ((x[i] * x[i]) + (y[i] * y[i])) / 2);
        }

        return influence;
    }

    private static Inference Around(double r, double margin, IntervalMethod method)
    {
        double z = Math.Log((1 + r) / (1 - r)) / 2;
        return new(method, Math.Tanh(z - margin), Math.Tanh(z + margin));
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>How closely a result follows a column in any way, rising or not.</summary>
internal static class CorrelationRatio
{
    /// <summary>Which of so many equal bands of the trials each centered rank lies in, from 0.</summary>
    [MethodImpl(Jit.Hot)]
    public static double[] Bands(double[] ranks, int count)
    {
        double[] bands = new double[ranks.Length];
        for (int i = 0; i < bands.Length; i++)
        {
            bands[i] = Math.Floor(count * ((ranks[i] / ranks.Length) + 0.5));
        }

        return bands;
    }

    /// <summary>
    /// The root of the share of the values' variance that lies between categories, less what chance alone would put
    /// there (Kelley 1935). For two categories it is close to the size of Spearman's. NaN if either is constant.
    /// </summary>
    /// <param name="codes">Each trial's category, as a small whole number.</param>
    /// <param name="values">Values or ranks whose mean is 0.</param>
    public static double Of(double[] codes, double[] values)
    {
        int length = (int)codes.DefaultIfEmpty().Max() + 1;
        double[] sums = new double[length];
        int[] counts = new int[length];
        for (int i = 0; i < codes.Length; i++)
        {
            sums[(int)codes[i]] += values[i];
            counts[(int)codes[i]]++;
        }

        int[] present = [.. Enumerable.Range(0, length).Where(code => counts[code] > 0)];
        if (present.Length < 2 || present.Length == codes.Length)
        {
            return double.NaN;
        }

        double total = CholeskyFactor.Dot(values, values, values.Length);
        double between = present.Sum(code => sums[code] * sums[code] / counts[code]) / total;
        double within = (1 - between) * (codes.Length - 1) / (codes.Length - present.Length);
        return Math.Sqrt(Elementary.Clamp(1 - within, 0, 1));
    }
}

namespace VariatePS.Statistics;

/// <summary>Numbers that repeat as categories do, such as status codes and ratings.</summary>
internal static class FewValues
{
    /// <summary>Up to so many different values, they are tested as categories alone.</summary>
    public const int MostAsCategories = 20;

    /// <summary>The different values in order, or null if they are more, or average under five of each.</summary>
    public static double[]? Of(int most, params double[][] samples)
    {
        HashSet<double> seen = [];
        long limit = Math.Min(most, samples.Sum(sample => (long)sample.Length) / ChiSquare.LeastExpected);
        foreach (double[] sample in samples)
        {
            // Adding 0.0 turns a negative zero into 0, which .NET Framework hashes differently.
            if (Array.Exists(sample, value => seen.Add(value + 0.0) && seen.Count > limit))
            {
                return null;
            }
        }

        return Sorting.Sort([.. seen]);
    }
}

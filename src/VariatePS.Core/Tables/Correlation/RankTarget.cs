namespace VariatePS.Tables;

/// <summary>A rank correlation that two columns should have.</summary>
/// <param name="First">One column's place among the correlated ones.</param>
/// <param name="Second">The other's.</param>
/// <param name="Spearman">The correlation.</param>
/// <param name="Link">What their ties do to it.</param>
/// <param name="IsAsked">Whether the user gave it. If not, it was seen in data.</param>
internal sealed record RankTarget(int First, int Second, double Spearman, RankLink Link, bool IsAsked)
{
    /// <summary>What the pair gets from scores with these Pearson correlations.</summary>
    public double Result(double[][] matrix) => Link.Spearman(matrix[First][Second]);

    public double Miss(double[][] matrix) => Math.Abs(Result(matrix) - Spearman);
}

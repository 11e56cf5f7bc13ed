using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>A column whose cells are drawn: on their own, or at a rank that the copula chooses.</summary>
internal abstract class RandomColumn(string name) : Column(name)
{
    /// <summary>What makes each cell from the row's score in <see cref="RowBlock.Scores"/>.</summary>
    /// <param name="place">Where the column stands.</param>
    /// <param name="scoreIndex">Which of the scores are its own.</param>
    public abstract CellMaker CreateRankedMaker(ColumnPlace place, int scoreIndex);

    /// <summary>Where its ranks are tied, blanks aside. Null if nowhere, or if it cannot be correlated.</summary>
    public abstract RankSteps? FindTies();

    /// <summary>The probability beyond a score in its nearer tail, so that none rounds to an infinite end.</summary>
    protected static (double P, bool Upper) NearerTail(double score) =>
        (StandardNormal.Cdf(-Math.Abs(score)), score > 0);

    protected VariateException CannotCorrelate(string reason) =>
        new(ErrorId.InvalidCorrelation, $"Correlation cannot apply to column {Show.Value(Name)}, {reason}", Name);

    protected VariateException IsConstant() => CannotCorrelate("which has the same value in every row.");
}

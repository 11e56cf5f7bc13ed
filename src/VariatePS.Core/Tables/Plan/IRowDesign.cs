using VariatePS.Engines;

namespace VariatePS.Tables;

/// <summary>Spreads a table's rows more evenly than independent draws would.</summary>
internal interface IRowDesign
{
    /// <summary>The scores to use in place of the copula's, with the same correlations.</summary>
    IRowScores Spread(IReadOnlyList<Column> columns, GaussianCopula? copula, RandomSource source);
}

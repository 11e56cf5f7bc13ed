using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>
/// Gives each drawn column whose values have an order a dimension of a Sobol sequence or a Latin hypercube. Other
/// columns, and the draws in blocks, stay random. That costs some of the gain, and biases nothing.
/// </summary>
/// <param name="kind">Sobol or LatinHypercube.</param>
/// <param name="rows">How many rows the table will have.</param>
internal sealed class EvenDesign(SimulationDesign kind, int rows) : IRowDesign
{
    public Replicates Replicates { get; } = new(rows);

    /// <summary>The names of the columns that it spreads, once a plan has been made with it.</summary>
    public IReadOnlyList<string> SpreadNames { get; private set; } = [];

    public IRowScores Spread(IReadOnlyList<Column> columns, GaussianCopula? copula, RandomSource source)
    {
        int[] correlated = copula?.Columns ?? [];
        bool IsSpread(int index) => correlated.Contains(index) || CanRank(columns[index], index, source);
        int[] spread = [.. Enumerable.Range(0, columns.Count).Where(IsSpread)];
        SpreadNames = Array.ConvertAll(spread, index => columns[index].Name);
        if (kind == SimulationDesign.Sobol)
        {
            Guard.Limit("With Design Sobol, the number of drawn columns", spread.Length, SobolSequence.Dimensions);
        }

        return new EvenScores(spread, copula, Replicates, NewStrata);
    }

    /// <summary>A column refuses ranks if it is constant, has no order or has no quantiles.</summary>
    private static bool CanRank(Column column, int index, RandomSource source)
    {
        try
        {
            ColumnPlace trial = new(index, source, []);
            return (column as RandomColumn)?.CreateRankedMaker(trial, scoreIndex: 0) is not null;
        }
        catch (VariateException)
        {
            return false;
        }
    }

    private IStrata NewStrata(int dimension) =>
        kind == SimulationDesign.Sobol ? new ScrambledSobol(dimension) : new ShuffledStrata();
}

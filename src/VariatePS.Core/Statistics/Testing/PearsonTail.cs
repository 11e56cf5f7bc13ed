using VariatePS.Distributions;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// P-values for Pearson's statistic that hold where the chi-square curve does not: exact for two cells, simulated
/// for a few or for sparse ones, and from three moments for many.
/// </summary>
internal static class PearsonTail
{
    private const int MostSimulatedCells = 30;

    /// <summary>Beyond this many, cells that are expected only once still add up to a smooth curve.</summary>
    private const int MostSimulatedSparseCells = 300;

    /// <summary>Below this roughness, the chi-square curve is right to a few percent of a p-value of 0.001.</summary>
    private const double NegligibleRoughness = 1e-3;

    /// <summary>For counts against their expected values, which are all above 0.</summary>
    public static PValueEstimate OfFit(TestOutcome test, long[] observed, double[] expected)
    {
        long total = observed.Sum();
        if (expected.Length == 2)
        {
            int rarer = expected[0] <= expected[1] ? 0 : 1;
            return AsFarFromMean(new BinomialDistribution(total, expected[rarer] / total), observed[rarer]);
        }

        return FromCurve(test, expected) ?? SimulateFit(test.Statistic, total, expected);
    }

    /// <summary>For one sample's counts, against all the ways to take as many from both samples' totals.</summary>
    public static PValueEstimate OfTwoSamples(TestOutcome test, long[] observed, long[] totals)
    {
        long taken = observed.Sum();
        long all = totals.Sum();
        if (totals.Length == 2)
        {
            return AsFarFromMean(new HypergeometricDistribution(totals[0], totals[1], taken), observed[0]);
        }

        double smallerShare = (double)Math.Min(taken, all - taken) / all;
        double[] expected = Array.ConvertAll(totals, total => total * smallerShare);
        return FromCurve(test, expected) ?? SimulateTwoSamples(test.Statistic, taken, totals);
    }

    /// <summary>For a two-way table, row after row, against all the tables with the same totals.</summary>
    public static PValueEstimate OfTable(TestOutcome test, long[] rowTotals, long[] columnTotals, double[] expected)
    {
        if (FromCurve(test, expected) is double pValue)
        {
            return pValue;
        }

        RandomTables tables = new(rowTotals, columnTotals);
        int trials = SimulatedPValue.TrialsFor(tables.StepsPerTable);
        return SimulatedPValue.Of(test.Statistic, trials, source => ChiSquare.Statistic(tables.Next(source), expected));
    }

    /// <summary>The p-value from a smooth curve, or null if the cells are too few or too sparse for one.</summary>
    public static double? FromCurve(TestOutcome test, double[] expected)
    {
        int df = test.DF!.Value;
        double sparseness = expected.Sum(count => 1 / count);
        if (sparseness / Math.Pow(df, 1.5) < NegligibleRoughness)
        {
            return test.PValue;
        }

        double leastExpected = expected.Length > MostSimulatedSparseCells ? 1 : ChiSquare.LeastExpected;
        bool isSmooth = expected.Length > MostSimulatedCells && expected.Min() >= leastExpected * ChiSquare.Slack;
        return isSmooth ? FromMoments(test.Statistic, df, expected, sparseness) : null;
    }

    /// <summary>
    /// A shifted gamma curve with the statistic's mean, variance and third cumulant. Of the terms in 1 / n, the small
    /// negative ones are dropped, which errs toward passing.
    /// </summary>
    private static double FromMoments(double statistic, int df, double[] expected, double sparseness)
    {
        double sparsenessIfEqual = (double)expected.Length * expected.Length / expected.Sum();
        double unevenness = sparseness - sparsenessIfEqual;
        double variance = (2 * df) + unevenness;
        double squaredSparseness = expected.Sum(count => 1 / (count * count));
        double third = (8 * df) + (22 * unevenness) + (4 * sparsenessIfEqual) + squaredSparseness;
        double scale = third / (2 * variance);
        double shape = variance / (scale * scale);

        // With equal cells, the statistic moves in steps of 2 / expected.
        double halfStep = 1 / expected.Max();
        double x = shape + ((statistic - halfStep - df) / scale);
        return x > 0 ? IncompleteGamma.Tail(shape, x, upper: true) : 1;
    }

    private static double AsFarFromMean(UnivariateDistribution counts, long observed)
    {
        const double Rounding = 1e-6;
        double distance = Math.Abs(observed - counts.Mean) - Rounding;
        return counts.Cdf(counts.Mean - distance) + counts.Tail(counts.Mean + distance, upper: true);
    }

    private static PValueEstimate SimulateFit(double statistic, long total, double[] expected)
    {
        double[] chances = CellDraws.ChancesInTurn(expected);
        long[] counts = new long[expected.Length];
        return SimulatedPValue.Of(statistic, CellDraws.TrialsFor(counts.Length), source =>
        {
            CellDraws.Scatter(source, total, chances, counts);
            return ChiSquare.Statistic(counts, expected);
        });
    }

    private static PValueEstimate SimulateTwoSamples(double statistic, long taken, long[] totals)
    {
        double share = (double)taken / totals.Sum();
        double[] expected = Array.ConvertAll(totals, total => total * share);
        CellDraws draws = new();
        long[] counts = new long[totals.Length];
        return SimulatedPValue.Of(statistic, CellDraws.TrialsFor(counts.Length), source =>
        {
            draws.Take(source, totals, taken, counts);

            // The other sample's cells are off by as much, so its terms are a fixed multiple of these.
            return ChiSquare.Statistic(counts, expected) / (1 - share);
        });
    }
}

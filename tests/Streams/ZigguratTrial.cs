namespace VariatePS.Streams;

/// <summary>
/// Counts 1e9 draws of each ziggurat in narrow bins, and compares them with the distribution by chi-square: all bins,
/// then those of the tail alone. Four checks at 1e-4 give a false alarm once in 2,500 runs.
/// </summary>
internal static class ZigguratTrial
{
    private const int Blocks = 1000;
    private const int BlockLength = 1_000_000;
    private const double Draws = (double)Blocks * BlockLength;
    private const int BinsPerUnit = 512;
    private const int Reach = 32;
    private const double LeastExpected = 50;
    private const double Alpha = 1e-4;

    public static int Run(long seed)
    {
        bool normal = Fits(new NormalDistribution(0, 1), NormalZiggurat.TailStart, seed);
        bool exponential = Fits(new ExponentialDistribution(1, null), ExponentialZiggurat.TailStart, seed);
        return normal && exponential ? 0 : 1;
    }

    private static bool Fits(UnivariateDistribution distribution, double tailStart, long seed)
    {
        RandomSource source = RandomGenerator.Create(seed, RandomEngine.Fast).Source;
        long[] counts = new long[2 * Reach * BinsPerUnit];
        double[] block = new double[BlockLength];
        for (int i = 0; i < Blocks; i++)
        {
            distribution.GetSampler(RandomEngine.Fast).FillAll(source, block);
            foreach (double x in block)
            {
                counts[(int)((x + Reach) * BinsPerUnit)]++;
            }
        }

        List<(double Middle, double Expected, long Count)> cells = Pool(distribution, counts);
        bool whole = Report($"{distribution}, all", cells, lostFreedom: 1);
        return Report($"{distribution}, beyond {tailStart:F2}", cells.FindAll(cell => Math.Abs(cell.Middle) > tailStart), lostFreedom: 0) && whole;
    }

    /// <summary>Joins neighbouring bins until each cell, and what remains after it, expects enough draws.</summary>
    private static List<(double Middle, double Expected, long Count)> Pool(UnivariateDistribution distribution, long[] counts)
    {
        List<(double, double, long)> cells = [];
        (double lower, long count) = (-Reach, 0);
        for (int bin = 0; bin < counts.Length; bin++)
        {
            count += counts[bin];
            double upper = ((bin + 1.0) / BinsPerUnit) - Reach;
            double expected = Draws * distribution.Between(lower, upper);
            if (upper == Reach || (expected >= LeastExpected && Draws * distribution.Tail(upper, upper: true) >= LeastExpected))
            {
                cells.Add(((Math.Max(lower, distribution.Min) + upper) / 2, expected, count));
                (lower, count) = (upper, 0);
            }
        }

        return cells;
    }

    private static bool Report(string name, List<(double Middle, double Expected, long Count)> cells, int lostFreedom)
    {
        double statistic = cells.Sum(cell => Math.Pow(cell.Count - cell.Expected, 2) / cell.Expected);
        double p = IncompleteGamma.Tail((cells.Count - lostFreedom) / 2.0, statistic / 2, upper: true);
        Console.WriteLine($"{name}: {cells.Sum(cell => cell.Count)} draws ({cells.Sum(cell => cell.Expected):F0} expected) in {cells.Count} cells, p = {p:F4}");
        return p > Alpha;
    }
}

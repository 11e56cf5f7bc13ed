namespace VariatePS.Tests;

/// <summary>Makes seeded samples and gives each verdict, for counting how often data fail.</summary>
internal sealed class FalseAlarmStudy(long seed)
{
    private readonly RandomSource _source = RandomGenerator.Create(seed, RandomEngine.Fast).Source;

    /// <summary>The largest count of alarms that a true rate of Alpha exceeds with a chance under 0.0001.</summary>
    public static int MostAlarms(int samples, double alpha) =>
        (int)new BinomialDistribution(samples, alpha).InverseTail(1e-4, upper: true);

    /// <summary>Counts the failures at each Alpha. Data too few for a verdict are no alarm, but most must get one.</summary>
    /// <param name="samples">How many to draw.</param>
    /// <param name="alphas">In descending order.</param>
    /// <param name="draw">Draws a sample, and gives its test.</param>
    /// <param name="mayRefuse">Whether any number of samples may get no verdict.</param>
    public static int[] Alarms(int samples, double[] alphas, Func<Func<double, TestResult>> draw, bool mayRefuse = false)
    {
        int[] alarms = new int[alphas.Length];
        int refusals = 0;
        for (int i = 0; i < samples; i++)
        {
            Func<double, TestResult> test = draw();
            try
            {
                TestResult result = test(alphas[0]);
                for (int level = 0; level < alphas.Length && Fails(result, test, alphas[level]); level++)
                {
                    alarms[level]++;
                }
            }
            catch (VariateException error) when (error.Id == ErrorId.InsufficientData)
            {
                refusals++;
            }
        }

        Assert.InRange(refusals, 0, mayRefuse ? samples : samples / 10);
        return alarms;
    }

    /// <summary>Gives a function that draws a good sample, and gives its test at any Alpha.</summary>
    /// <param name="test">Which test, on numbers or on categories.</param>
    /// <param name="text">The distribution of the data.</param>
    /// <param name="size">The size of each sample.</param>
    /// <param name="other">The size of the reference, or the number of lags.</param>
    public Func<Func<double, TestResult>> Trial(string test, string text, int size, int other)
    {
        UnivariateDistribution distribution = Parse(text);
        CategoryShares? table = test == "Table" ? Table(distribution) : null;
        return () =>
        {
            double[] data = test == "Independence" ? Draw(distribution, size) : DrawSorted(distribution, size);
            double[] reference = test is "TwoSamples" or "TwoTables" ? DrawSorted(distribution, other) : [];
            return alpha => test switch
            {
                "Uniformity" => Uniformity.Test(data, distribution.Min, distribution.Max, alpha),
                "ObservedRange" => Uniformity.Test(data, alpha: alpha),
                "EqualCategories" => Uniformity.Test(Categories(data), alpha: alpha),
                "Fit" => GoodnessOfFit.Test(data, distribution, alpha),
                "Table" => GoodnessOfFit.Test(Categories(data), table!, text, alpha),
                "TwoSamples" => GoodnessOfFit.Compare(data, reference, alpha),
                "TwoTables" => GoodnessOfFit.Compare(Categories(data), Categories(reference), alpha),
                "Independence" => Independence.Test(data, other > 0 ? other : null, alpha),
                _ => throw new ArgumentException($"There is no study of {test}.", nameof(test)),
            };
        };
    }

    public double[] Draw(UnivariateDistribution distribution, int size)
    {
        double[] values = new double[size];
        distribution.GetRealSampler(_source.Engine).Fill(_source, values, 0, size);
        return values;
    }

    public double[] DrawSorted(UnivariateDistribution distribution, int size) => Sorting.Sort(Draw(distribution, size));

    /// <summary>A smaller Alpha changes the p-value only where it brings in a follow-up test, which follows a lone test.</summary>
    private static bool Fails(TestResult result, Func<double, TestResult> test, double alpha) =>
        result.PValue <= alpha || (alpha < result.Alpha && result.Tests is [{ Name: "ChiSquare" }] && !test(alpha).Passed);

    private static CategoryCounts Categories(double[] sorted) =>
        new(Sorted.Distinct(sorted).Select(tie => ((object)Name(tie.Value), (long)tie.Count)));

    /// <summary>A plus sign mixes distributions in equal parts.</summary>
    private static UnivariateDistribution Parse(string text) => text.Contains('+')
        ? (UnivariateDistribution)MixtureDistribution.Create([.. text.Split('+').Select(DistributionText.Parse)], null)
        : DistributionText.Parse(text);

    private static string Name(double value) => $"k{value}";

    private static CategoryShares Table(UnivariateDistribution distribution)
    {
        double[] values = [.. Enumerable.Range((int)distribution.Min, (int)(distribution.Max - distribution.Min) + 1).Select(k => (double)k)];
        return new([.. values.Select(Name)], [.. values.Select(distribution.Density)]);
    }
}

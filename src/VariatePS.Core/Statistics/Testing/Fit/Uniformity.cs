using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>Tests whether reals, whole numbers or categories are equally likely.</summary>
internal static class Uniformity
{
    private const string Purpose = "A test of uniformity";

    /// <summary>The data are taken as whole numbers if they and the bounds all are.</summary>
    public static TestResult Test(
        double[] sorted, double? min = null, double? max = null, double alpha = Findings.DefaultAlpha)
    {
        CheckBounds(min, max);
        SampleSize.Require(Purpose, sorted.Length, 1);
        (double smallest, double largest) = (sorted[0], sorted[sorted.Length - 1]);
        (double low, double high) = (min ?? smallest, max ?? largest);
        bool hasWholeBounds = Guard.IsFinite(low) && Guard.IsFinite(high) && Sorted.AreWhole([low, high]);
        if (hasWholeBounds && Sorted.AreWhole(sorted))
        {
            return OfWholeNumbers(sorted, low, high, alpha);
        }

        RequireDefaultRange("Min", min, smallest);
        RequireDefaultRange("Max", max, largest);
        return OfReals(sorted, min ?? 0, max ?? 1, alpha);
    }

    /// <param name="categories">The data.</param>
    /// <param name="expected">The categories that can occur, or null for those that did.</param>
    /// <param name="alpha">The false-alarm rate.</param>
    public static TestResult Test(
        CategoryCounts categories, string[]? expected = null, double alpha = Findings.DefaultAlpha)
    {
        SampleSize.Require(Purpose, categories.Total, 1);
        string[] names = expected ?? categories.Names;
        if (names.Length < 2)
        {
            throw SampleSize.Constant(Purpose, categories.Names[0], " Give -Category to name those that could occur.");
        }

        // Names, or numbers with a unit, would otherwise pass with a perfect score.
        if (expected is null && names.Length == categories.Total)
        {
            throw new VariateException(
                ErrorId.InsufficientData,
                $"{Purpose} needs categories that repeat, but the values are text such as {Show.Value(names[0])} "
                + "and each occurs once.",
                names[0]);
        }

        Findings findings = new($"Equal shares of {Show.Number(names.Length)} categories", categories.Total, alpha);
        if (CategoryTests.Match(findings, categories, CategoryShares.Equal(names)) is { } counts)
        {
            ChiSquare.EqualShares(findings, counts);
        }

        return findings.ToResult();
    }

    /// <summary>Tests that each row's count is as likely as any other's.</summary>
    public static TestResult OfCounts(double[] counts, double alpha)
    {
        SampleSize.Require("A test of equal counts", counts.Length, 2);
        long[] whole = Array.ConvertAll(counts, count => (long)Domain.Size.Check("Frequency", count));
        Guard.Limit("The sum of Frequency", counts.Sum(), Domains.LargestSize);
        Findings findings = new($"Equal shares of {Show.Number(counts.Length)} rows", whole.Sum(), alpha);
        ChiSquare.EqualShares(findings, whole);
        return findings.ToResult();
    }

    public static void CheckBounds(double? min, double? max)
    {
        Guard.Finite("Min", min ?? 0);
        Guard.Finite("Max", max ?? 1);
        if (min >= max)
        {
            throw Guard.Broken("Max", $"above Min ({Show.Value(min)})", max);
        }
    }

    public static string[] CheckCategories(string[] names)
    {
        HashSet<string> seen = new(StringComparer.Ordinal);
        if (Array.Find(names, name => !seen.Add(name)) is { } repeated)
        {
            string message = $"Category must name each category once, but it repeats {Show.Value(repeated)}.";
            throw new VariateException(ErrorId.InvalidParameter, message, repeated);
        }

        if (names.Length < 2)
        {
            throw Guard.Broken("Category", "a list of two or more", names.FirstOrDefault());
        }

        return names;
    }

    /// <summary>A bound that the user did not choose is no ground for failing the data.</summary>
    private static void RequireDefaultRange(string name, double? given, double extreme)
    {
        if (given is null && extreme is < 0 or > 1)
        {
            throw new VariateException(
                ErrorId.DataOutOfRange,
                $"The value {Show.Number(extreme)} is outside 0 to 1, the default range, and {name} is not given. "
                + "Give -Min and -Max for the range that the values should cover.",
                extreme);
        }
    }

    private static long[] CountEach(double[] sorted, double min, double max)
    {
        long[] counts = new long[(int)(max - min) + 1];
        foreach ((double value, int count) in Sorted.Distinct(sorted))
        {
            counts[(int)(value - min)] = count;
        }

        return counts;
    }

    private static TestResult OfWholeNumbers(double[] sorted, double min, double max, double alpha)
    {
        int n = sorted.Length;
        if (!DiscreteTests.CheckResolution(min, max))
        {
            return OfReals(sorted, min, max, alpha);
        }

        string range = $"from {Show.Number(min)} to {Show.Number(max)}";
        Findings findings = new($"Equal shares of the whole numbers {range}", n, alpha);
        findings.RefuteOutside(sorted, min, max);
        if (findings.IsRefuted)
        {
            findings.Add(ChiSquare.Impossible);
        }
        else if (min == max)
        {
            SampleSize.Require(Purpose, n, 2);
            throw SampleSize.Constant(Purpose, min, " Give -Min and -Max for the range that they should cover.");
        }
        else if (max - min < n)
        {
            ChiSquare.EqualShares(findings, CountEach(sorted, min, max));
        }
        else
        {
            DiscreteTests.Run(findings, sorted, new IntegerDistribution((long)min, (long)max));
        }

        return findings.ToResult();
    }

    private static TestResult OfReals(double[] sorted, double min, double max, double alpha)
    {
        CheckBounds(min, max);
        int n = sorted.Length;
        long[] counts = new long[Math.Max(1, ChiSquare.CellsFor(n))];
        double stepsInCell = (max - min) / counts.Length / RoundingGrid.OfSample(sorted).Step;
        if (stepsInCell < Math.Sqrt(n) / 2)
        {
            // Cells would hold unequal numbers of steps, by more than chance hides.
            return ContinuousTests.Test(sorted, new UniformDistribution(min, max), alpha);
        }

        Findings findings = new($"Uniform({Show.Number(min)}, {Show.Number(max)})", n, alpha);
        findings.RefuteOutside(sorted, min, max);
        SampleSize.Require(Purpose, n, findings.IsRefuted ? 1 : Kolmogorov.LeastValues);

        (double distance, bool hasTies) = Scan(sorted, min, max, counts);
        findings.Add(Kolmogorov.OneSample(distance, n, hasTies));
        if (findings.IsRefuted)
        {
            findings.Add(ChiSquare.Impossible);
        }
        else if (n < ChiSquare.LeastValues)
        {
            findings.LeaveOut(TestName.ChiSquare, $"{ChiSquare.LeastValues} or more values");
        }
        else
        {
            ChiSquare.EqualShares(findings, counts);
        }

        return findings.ToResult();
    }

    /// <summary>Fills equal cells and finds the Kolmogorov-Smirnov distance. Halves keep the width finite.</summary>
    [MethodImpl(Jit.Hot)]
    private static (double Distance, bool HasTies) Scan(double[] sorted, double min, double max, long[] counts)
    {
        double n = sorted.Length;
        double halfWidth = (max / 2) - (min / 2);
        (double distance, bool hasTies) = (0, false);
        for (int i = 0; i < sorted.Length; i++)
        {
            double u = Elementary.Clamp(((sorted[i] / 2) - (min / 2)) / halfWidth, 0, 1);
            distance = Math.Max(distance, Math.Max(u - (i / n), ((i + 1) / n) - u));
            counts[Math.Min((int)(u * counts.Length), counts.Length - 1)]++;
            hasTies |= i > 0 && sorted[i] == sorted[i - 1];
            LongWork.Tick(i, n);
        }

        return (distance, hasTies);
    }
}

using System.Globalization;
using System.Text.RegularExpressions;
using Tally = VariatePS.Tests.CoverageStudy.Tally;

namespace VariatePS.Tests;

/// <summary>Each check of a count would fail for right code on at most 1 seed in 10,000.</summary>
public class CoverageTests
{
    private const string Bell = "Normal(100, 10)";
    private const string Skewed = "LogNormal(0, 1)";
    private const string Tied = "Geometric(0.25)";
    private const string Rare = "Bernoulli(0.1)";
    private const string StudyVariable = "VARIATEPS_COVERAGE";

    /// <summary>Without its correction for skew or dependence, each row with one would miss far more often.</summary>
    [Theory]
    [InlineData("One", "Mean", Bell, 5, 0, 1000, 0.05, 0.02)]
    [InlineData("One", "Mean", Skewed, 10, 0, 2000, 0.11, 0.05)]
    [InlineData("One", "Mean", Skewed, 30, 0, 2000, 0.07, 0.03)]
    [InlineData("One", "Mean", Bell, 64, 0.6, 300, 0.07, 0.02)]
    [InlineData("One", "Median", Skewed, 10, 0, 1000, 0.0215, 0.0215)]
    [InlineData("One", "Median", Tied, 30, 0, 500, 0.05, 0)]
    [InlineData("One", "Median", Skewed, 64, 0.6, 300, 0.06, 0.02)]
    [InlineData("One", "Median", Skewed, 1000, 0.9, 60, 0.07, 0)]
    [InlineData("One", "P95", Skewed, 100, 0, 300, 0.05, 0)]
    [InlineData("One", "P95", Bell, 200, 0.9, 150, 0.1, 0)]
    [InlineData("One", "Proportion", Rare, 30, 0, 500, 0.05, 0)]
    [InlineData("One", "Proportion", "Bernoulli(0.3)", 100, 0.8, 200, 0.07, 0)]
    [InlineData("One", "SD", Bell, 10, 0, 1000, 0.05, 0.02)]
    [InlineData("One", "SD", Skewed, 30, 0, 500, 0.1, 0)]
    [InlineData("One", "Block", Bell, 5, 0, 1000, 0.08, 0.03)]
    [InlineData("One", "Block", Bell, 64, 0.7, 150, 0.09, 0)]
    [InlineData("One", "Correlation", Skewed, 20, 0, 1000, 0.06, 0.03)]
    [InlineData("One", "Correlation", Skewed, 128, 0.8, 200, 0.08, 0)]
    [InlineData("Two", "Mean", Bell, 10, 0, 1000, 0.05, 0.02)]
    [InlineData("Two", "Median", Skewed, 6, 0, 1000, 0.05, 0.02)]
    [InlineData("Two", "P95", Skewed, 80, 0, 200, 0.05, 0)]
    [InlineData("Two", "Proportion", Rare, 6, 0, 1000, 0.05, 0)]
    [InlineData("Two", "SD", Bell, 10, 0, 500, 0.05, 0.01)]
    [InlineData("Unchanged", "Mean", Bell, 64, 0.8, 200, 0.06, 0)]
    [InlineData("Unchanged", "Median", Skewed, 64, 0.8, 200, 0.05, 0)]
    [InlineData("Unchanged", "Median", Tied, 10, 0, 500, 0.05, 0)]
    [InlineData("Unequal", "Mean", Skewed, 10, 0, 1000, 0.08, 0.02)]
    [InlineData("Paired", "Mean", Bell, 10, 0, 1000, 0.05, 0.02)]
    [InlineData("Paired", "Mean", Bell, 64, 0.8, 200, 0.06, 0)]
    [InlineData("Paired", "Median", Skewed, 10, 0, 300, 0.06, 0.01)]
    [InlineData("Paired", "Proportion", Rare, 6, 0, 1000, 0.05, 0)]
    [InlineData("Paired", "SD", Bell, 20, 0, 500, 0.06, 0.01)]
    public void Intervals_miss_the_true_value_as_seldom_as_documented(
        string design, string statistic, string shape, int size, double memory, int samples, double most, double least)
    {
        Tally tally = new CoverageStudy(design, statistic, shape, size, memory).Run(samples);

        Assert.InRange(tally.Misses, Fewest(samples, least), Most(samples, most));
        Assert.InRange(tally.Open, 0, (statistic, shape) is ("SD", Skewed) or ("P95", Bell) ? samples - 1 : samples / 10);
    }

    [Fact]
    public void Allowing_for_skew_and_order_costs_normal_data_little_width()
    {
        CoverageStudy Study(NamedMethod method) => new("One", "Mean", Bell, 30) { Method = method };

        Assert.InRange(Study(NamedMethod.Default).Run(1000).Width / Study(NamedMethod.TTest).Run(1000).Width, 1, 1.05);
    }

    /// <summary>With each gap's chance at its least favourable end, this would be 31%.</summary>
    [Fact]
    public void Medians_of_ten_values_show_a_shift_half_the_time() =>
        Assert.InRange(new CoverageStudy("Shifted", "Median", Bell, 10).Run(500).AboveZero, Fewest(500, 0.5), 500);

    [Fact]
    public void Fifty_groups_with_no_change_seldom_get_any_verdict() =>
        Assert.InRange(new CoverageStudy("Unchanged", "Mean", Bell, 8).FalseFamilies(200, 50), 0, Most(200, 0.05));

    /// <summary>
    /// Set the variable to the path of a file, to which it writes the figures of the docs in about three minutes.
    /// VARIATEPS_COVERAGE_ONLY narrows it to the designs that match a pattern.
    /// </summary>
    [OptIn]
    public void The_full_study_keeps_its_level_on_every_design()
    {
        string[] shapes = [Bell, Skewed, Tied, "Exponential(1)", "Laplace(0, 1)"];
        string[] designs = ["One", "Two", "Unequal", "Paired", "Shifted"];
        IEnumerable<CoverageStudy> studies =
        [
            .. from design in designs
               from name in (string[])["Mean", "Median", "SD"]
               where (design, name) is not ("Paired", "Median") and not ("Shifted" or "Unequal", "SD")
               from shape in design == "One" ? shapes : shapes[..3]
               from size in (int[])[10, 30, 100]
               select new CoverageStudy(design, name, shape, size),
            .. from design in (string[])["One", "Unchanged"]
               from name in (string[])["Mean", "Median", "P95"]
               from memory in (double[])[0, 0.3, 0.6, 0.9]
               from size in memory == 0.9 ? (int[])[200, 1000] : [200]
               select new CoverageStudy(design, name, Bell, size, memory),
            .. from name in (string[])["Proportion", "Correlation", "SD", "Block"]
               from memory in (double[])[0, 0.6, 0.9]
               select new CoverageStudy("One", name, name == "Proportion" ? Rare : Bell, 200, memory),
            .. from memory in (double[])[0, 0.6]
               select new CoverageStudy("Paired", "Median", Skewed, 50, memory),
        ];
        List<string> lines = ["Design | Held | No interval | Showed a rise | Width"];
        List<CoverageStudy> misfits = [];
        string only = Environment.GetEnvironmentVariable(StudyVariable + "_ONLY") ?? string.Empty;
        bool IsWanted(CoverageStudy study) => Regex.IsMatch($"{study}", only);
        foreach (CoverageStudy study in studies.Where(IsWanted))
        {
            Tally tally = study.Run(study.Size > 100 ? 1000 : 2000);
            double Percent(int count) => 100.0 * count / tally.Samples;
            lines.Add(string.Create(
                CultureInfo.InvariantCulture,
                $"{study} | {100 - Percent(tally.Misses):F1} | {Percent(tally.Open):F1} | {Percent(tally.AboveZero):F0} | {tally.Width:G4}"));
            misfits.AddRange(tally.Misses > Most(tally.Samples, DocumentedMissRate(study)) ? [study] : []);
        }

        CoverageStudy[] grouped =
            [new("Unchanged", "Mean", Skewed, 30), new("Unchanged", "Median", Skewed, 30), new("Unchanged", "Median", Bell, 60, 0.6)];
        foreach (CoverageStudy study in grouped.Where(IsWanted))
        {
            int families = study.FalseFamilies(400, 50);
            lines.Add($"{study}, 50 groups | any false verdict in {families} of 400");
            misfits.AddRange(families > Most(400, 0.05) ? [study] : []);
        }

        File.WriteAllLines(Environment.GetEnvironmentVariable(StudyVariable)!, lines);
        Assert.Empty(misfits);
    }

    private static double DocumentedMissRate(CoverageStudy study) => study switch
    {
        { Name: "SD", Shape: Skewed } => 0.16,
        { Memory: > 0.6, Size: < 1000 } => 0.12,
        { Name: "Mean", Size: 10 } => 0.11,
        _ => 0.07,
    };

    private static int Fewest(int samples, double rate) =>
        (int)new BinomialDistribution(samples, rate).InverseTail(5e-5, upper: false);

    private static int Most(int samples, double rate) =>
        (int)new BinomialDistribution(samples, rate).InverseTail(5e-5, upper: true);

    private sealed class OptInAttribute : FactAttribute
    {
        public OptInAttribute() =>
            Skip = Environment.GetEnvironmentVariable(StudyVariable) is null ? $"Set {StudyVariable} to run it." : null;
    }
}

namespace VariatePS.Tests;

/// <summary>What is read from a family's description: members from numbers and figures, and draws with changing parameters.</summary>
public class FamilyDescriptionTests
{
    public static TheoryData<string> Families => FamilyContractTests.Families;

    public static TheoryData<string> OfTwoParameters =>
    [
        .. FamilyCatalog.Families
            .Where(family => !family.IsCount && family.Parameters.Count(parameter => !parameter.ByNameOnly) == 2)
            .Select(family => family.Name),
    ];

    [Fact]
    public void Every_named_distribution_is_in_the_catalog_under_its_own_names()
    {
        int types = typeof(Family).Assembly.GetTypes().Count(type => type.IsSubclassOf(typeof(NamedDistribution)) && !type.IsAbstract);
        Assert.Equal(types, FamilyCatalog.Families.Count);
        Assert.All(FamilyCatalog.Families, family =>
            Assert.All(family.Aliases.Append(family.Name), name => Assert.Same(family, FamilyCatalog.Find(name))));
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void A_member_is_made_again_from_its_numbers(string name)
    {
        foreach (NamedDistribution member in Members(name))
        {
            (Family family, double[] values) = member.Parameters;
            Assert.Equal((name, member.IsDiscrete), (family.Name, family.IsCount));
            Assert.Equal(values, family.Of(values).Parameters.Values, (x, y) => x == y || Math.Abs((x / y) - 1) < 1e-15);
            Reference.AssertClose(member.Quantile(0.3), family.Of(values).Quantile(0.3), 1e-12, member.ToString());
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void The_manual_gives_its_names_parameters_defaults_and_rules(string name)
    {
        static string Describe(FamilyParameter parameter) =>
            (parameter.ByNameOnly ? "or " : string.Empty) + parameter.Name
            + (parameter.Default is double value ? $" = {Show.Number(value)}" : string.Empty)
            + (parameter.Domain == Domain.Finite ? string.Empty : $" ({RuleOf(parameter.Domain)})");

        Family family = FamilyCatalog.Find(name);
        string names = string.Join(", ", family.Aliases.Prepend(name).Select(known => $"`{known}`"));
        string row = $"| {names} | {string.Join(", ", family.Parameters.Select(Describe))} |";
        Assert.True(File.ReadAllText(ManualPath()).Contains(row, StringComparison.Ordinal), $"Expected the row {row}");
    }

    /// <summary>The rule in the words of the manual.</summary>
    private static string RuleOf(Domain domain) => domain switch
    {
        Domain.Finite => "any",
        Domain.Positive or Domain.Shape or Domain.Rate or Domain.PositiveScale => "above 0",
        Domain.NotNegative or Domain.ShapeOrZero or Domain.Scale => "0 or more",
        Domain.ShapeOrInfinite => "above 0, or Inf",
        Domain.Probability => "0 to 1",
        Domain.AwaitedProbability => "above 0, to 1",
        Domain.Whole => "whole",
        Domain.Size => "whole, 0 or more",
        _ => "whole, 1 or more",
    };

    // The percentiles are R's, so this finds R's parameters from R's quantiles.
    [Theory]
    [MemberData(nameof(OfTwoParameters))]
    public void Two_percentiles_give_the_member_that_has_them(string name)
    {
        FamilyRow[] rows = [.. Rows(name).Where(IsOrdinary)];
        Assert.NotEmpty(rows);
        foreach (FamilyRow row in rows)
        {
            int level = Array.IndexOf(row.Values.Numbers("levels"), 0.0137);
            double low = row.Values.Numbers("lowerQuantiles")[level];
            double high = row.Values.Numbers("upperQuantiles")[level + 1];
            string text = $"{name}(P52.87={Show.Number(high)}, P1.37={Show.Number(low)})";
            UnivariateDistribution found = DistributionText.Parse(text);
            Reference.AssertClose(low, found.Quantile(0.0137), 1e-9, text);
            Reference.AssertClose(high, found.Quantile(0.5287), 1e-9, text);
            Reference.AssertClose(row.Values.Numbers("upperQuantiles")[level], found.Quantile(0.9863), 1e-6, text);
        }
    }

    [Theory]
    [InlineData("LogNormal")]
    [InlineData("Gamma")]
    [InlineData("Beta")]
    [InlineData("Weibull")]
    public void A_mean_and_an_SD_give_the_member_that_has_them(string name)
    {
        foreach (FamilyRow row in Rows(name))
        {
            double sd = Math.Sqrt(row.Values.Number("variance"));
            string text = $"{name}(Mean={Show.Number(row.Values.Number("mean"))}, SD={Show.Number(sd)})";
            double[] found = ((NamedDistribution)DistributionText.Parse(text)).Parameters.Values;
            double[] expected = ((NamedDistribution)row.Distribution).Parameters.Values;
            Assert.Equal(expected, found, (x, y) => Math.Abs(x - y) <= (1e-8 * Math.Abs(x)) + 1e-15);
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void A_draw_with_changing_parameters_is_that_of_each_distribution(string name)
    {
        NamedDistribution[] members = [.. Members(name)];
        foreach (RandomEngine engine in FamilyDraws.SeededEngines)
        {
            (RandomSource changing, RandomSource plain) = (FamilyDraws.Source(engine, 5), FamilyDraws.Source(engine, 5));
            NamedDraw draw = new(FamilyCatalog.Find(name));
            for (int i = 0; i < 20 * members.Length; i++)
            {
                (Family family, double[] values) = members[i / 2 % members.Length].Parameters;
                Set(draw, values);
                Assert.Equal(family.Of(values).GetRealSampler(engine).Next(plain), Next(draw, changing));
            }

            Assert.Equal(plain.NextWord(), changing.NextWord());
        }
    }

    // Each Poisson mean is split in another way: no table, an eighth and a rest, a whole number and a rest. For a right
    // sampler the mean of 200,000 draws is within 4.5 standard errors but for once in 150,000 seeds.
    [Theory]
    [InlineData(0.12)]
    [InlineData(0.37)]
    [InlineData(63.99)]
    [InlineData(64.9)]
    [InlineData(624.9)]
    public void A_list_of_Poisson_means_loses_no_part_of_a_mean(double mean)
    {
        const int Count = 200_000;
        ParameterLists lists = new(PoissonDistribution.Family, [Enumerable.Repeat(mean, Count).ToArray()]);
        Sampler sampler = lists.CreateSampler(RandomEngine.Fast, DrawMethod.Default, Count);
        double[] draws = FamilyDraws.Draw(sampler, FamilyDraws.Source(RandomEngine.Fast, 1), Count);
        Assert.Equal(mean, draws.Average(), 4.5 * Math.Sqrt(mean / Count));
    }

    [Theory]
    [InlineData("Laplace(1, 2)")]
    [InlineData("GEV(1, 2, 0.2)")]
    [InlineData("LogLogistic(3, 2)")]
    public void The_form_for_large_fills_gives_the_same_values_but_for_their_last_digits(string text)
    {
        Sampler usual = DistributionText.Parse(text).GetSampler(RandomEngine.Fast);
        double[] expected = FamilyDraws.Draw(usual, FamilyDraws.Source(RandomEngine.Fast, 1), 5000);
        double[] bulk = FamilyDraws.Draw(usual.ForSplitFill()!, FamilyDraws.Source(RandomEngine.Fast, 1), 5000);
        Assert.Equal(expected, bulk, (x, y) => Math.Abs(x - y) <= 1e-12 * (1 + Math.Abs(x)));
    }

    // Counts in lists have algorithms of their own on Fast. FamilyRow.Misfit gives the false-alarm rate.
    [Fact]
    public void Counts_that_are_drawn_without_a_table_fit()
    {
        foreach (FamilyRow row in FamilyRow.All.Where(row => row.IsCount))
        {
            (Family family, double[] values) = ((NamedDistribution)row.Distribution).Parameters;
            if (family.Of(values).ToString() == row.Text)
            {
                NamedDraw draw = new(family, likeCmdlet: false);
                Set(draw, values);
                RandomSource source = FamilyDraws.Source(RandomEngine.Fast, 1);
                double[] sample = [.. Enumerable.Range(0, 20_000).Select(_ => Next(draw, source))];
                Assert.True(row.Misfit(sample, RandomEngine.Fast) <= 1, row.Text);
            }
        }
    }

    [Theory]
    [InlineData("Normal", 0, -1)]
    [InlineData("Normal", double.PositiveInfinity, 1)]
    [InlineData("LogNormal", 710, 1)]
    [InlineData("Uniform", 3, 2)]
    [InlineData("Gamma", 2, 0)]
    [InlineData("Binomial", 3, 1.5)]
    [InlineData("Binomial", -3, 0.5)]
    public void A_bad_value_after_good_ones_is_refused_before_the_source_is_used(string name, double first, double second)
    {
        NamedDraw draw = new(FamilyCatalog.Find(name));
        Set(draw, Members(name).First().Parameters.Values);
        Next(draw, FamilyDraws.Source(RandomEngine.R, 1));
        Set(draw, [first, second]);
        RandomSource untouchable = new(RandomEngine.R, _ => Assert.Fail("The source was used."));
        string expected = Assert.Throws<VariateException>(() => FamilyCatalog.Find(name).Of(first, second)).Message;
        Assert.Equal(expected, Assert.Throws<VariateException>(() => Next(draw, untouchable)).Message);
    }

    private static string ManualPath([System.Runtime.CompilerServices.CallerFilePath] string thisFile = "") =>
        Path.GetFullPath(Path.Combine(thisFile, "../../../docs/distributions.md"));

    private static IEnumerable<FamilyRow> Rows(string name) => FamilyRow.All.Where(row => row.FamilyName == name);

    /// <summary>Those that a position can give: a negative binomial by its mean has more digits than its Prob holds.</summary>
    private static IEnumerable<NamedDistribution> Members(string name) =>
        Rows(name).Where(row => !row.Text.Contains("Mu=", StringComparison.Ordinal)).Select(row => (NamedDistribution)row.Distribution);

    /// <summary>At an extreme, the reference's 13 digits of two quantiles no longer settle the parameters.</summary>
    private static bool IsOrdinary(FamilyRow row) =>
        Array.TrueForAll(((NamedDistribution)row.Distribution).Parameters.Values, value => value == 0 || Math.Abs(value) is > 0.1 and < 1e4);

    private static void Set(NamedDraw draw, double[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            draw.Arguments.Set(i, values[i]);
        }
    }

    private static double Next(NamedDraw draw, RandomSource source) =>
        draw.Arguments.Family.IsCount ? draw.NextCount(source) : draw.NextReal(source);
}

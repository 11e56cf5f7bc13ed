using System.Text.Json;

namespace VariatePS.Tests;

/// <summary>Sample sizes against R's exact searches and power.t.test.</summary>
public class SampleSizeTests
{
    private static readonly JsonElement R = Reference.Load("sample-size");

    [Fact]
    public void An_audit_equals_the_search_through_every_count() => Assert.All(Rows("audits"), row =>
    {
        SamplePlan plan = SamplePlanner.ForAudit(row.Number("tolerable"), row.Number("expected"), Population(row), Level(row));
        Assert.Equal((row.Number("count"), row.Number("allowed")), (plan.Count, plan.AllowedFailures!.Value));
    });

    [Fact]
    public void A_share_equals_the_formula() => Assert.All(Rows("shares"), row => Assert.Equal(
        row.Number("count"),
        SamplePlanner.ForShare(row.Number("margin"), row.Number("expected"), Population(row), Level(row)).Count));

    [Fact]
    public void A_comparison_equals_power_t_test() => Assert.All(Rows("changes"), row =>
    {
        (double change, double sd) = (row.Number("change"), new Moments(R.Numbers("pilot")).SD);
        long count = SamplePlanner.ForChange(change, sd, null, row.Number("power"), Level(row)).Count;

        Assert.Equal(row.Number("count"), count);
        Assert.Equal(row.Number("reached"), SamplePlanner.TTestPower(count, change / sd, Level(row).Alpha), 1e-8);
    });

    private static JsonElement[] Rows(string name) => [.. R.GetProperty(name).EnumerateArray()];

    private static long? Population(JsonElement row) => row.Number("population") is > 0 and double size ? (long)size : null;

    private static ConfidenceLevel Level(JsonElement row) => new(row.Number("level"));
}

using System.Text.Json;

namespace VariatePS.Tests;

/// <summary>One row of families-continuous.json or families-counts.json, with the settings of its file.</summary>
internal sealed record FamilyRow(JsonElement File, JsonElement Values)
{
    public static readonly IReadOnlyList<FamilyRow> All =
        [.. new[] { "families-continuous", "families-counts" }.Select(Reference.Load).SelectMany(file => file.GetProperty("distributions").EnumerateArray().Select(row => new FamilyRow(file, row)))];

    public string Text => Values.GetProperty("text").GetString()!;

    public string FamilyName => FamilyCatalog.Find(Text.Split('(')[0]).Name;

    public bool IsCount => File.GetProperty("counts").GetBoolean();

    public UnivariateDistribution Distribution => DistributionText.Parse(Text);

    public IEnumerable<DrawMethod> Methods => Values.GetProperty("methods").EnumerateArray().Select(method => Enum.Parse<DrawMethod>(method.GetString()!));

    public static FamilyRow Of(string text) => All.First(row => row.Text == text);

    /// <summary>
    /// The G statistic of a sample against R's probabilities, over its critical value: above 1 is a misfit. That happens by chance
    /// once in 1e5 seeded samples, and about once in 1e12 of the Secure engine's. Cells that expect under 50 are pooled.
    /// </summary>
    public double Misfit(double[] sample, RandomEngine engine)
    {
        const double FewestExpected = 50;
        double[] cuts = Values.Numbers("cuts");
        double[] below = [.. Values.Numbers("below"), 1];
        int[] observed = new int[below.Length];
        foreach (double x in sample)
        {
            int found = Array.BinarySearch(cuts, x);
            observed[found < 0 ? ~found : found]++;
        }

        (double statistic, double closed, int seen, int cells) = (0, 0, 0, 0);
        for (int i = 0; i < below.Length; i++)
        {
            seen += observed[i];
            double expected = (below[i] - closed) * sample.Length;
            if (i == below.Length - 1 || Math.Min(expected, (1 - below[i]) * sample.Length) >= FewestExpected)
            {
                statistic += seen == 0 ? 0 : 2 * seen * Math.Log(seen / expected);
                (closed, seen, cells) = (below[i], 0, cells + 1);
            }
        }

        // A distribution with nearly all its probability on one value: the values beside it must be as rare as the pooling says.
        return cells == 1
            ? (sample.Length - observed.Max()) / (6 * FewestExpected)
            : statistic / File.Numbers(engine == RandomEngine.Secure ? "secureCritical" : "seededCritical")[cells - 2];
    }
}

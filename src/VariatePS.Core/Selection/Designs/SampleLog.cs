using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>Says what an auditor must record of a sample, as each fact becomes known.</summary>
/// <param name="write">Takes one line.</param>
internal sealed class SampleLog(Action<string> write)
{
    /// <summary>The groups that are yet to be picked from, each as the end of a heading.</summary>
    private readonly Queue<string> _groupsAhead = [];

    /// <summary>What the items are, such as "rows of 'staff.csv'".</summary>
    public string Items { get; init; } = "items";

    public void Sizes(SampleRequest request, GroupSize[] groups, long[] sizes, Func<int, string>? nameOf)
    {
        string inGroups = nameOf is null ? "" : $", in {Show.Number(groups.Length)} groups";
        string weight = request.IsWeighted ? $", of total weight {Rounded(groups.Sum(group => group.Weight))}" : "";
        write($"Population: {Show.Number(groups.Sum(group => group.Population))} {Items}{inGroups}{weight}.");
        write($"Method: {MethodOf(request)}, of {Show.Number(sizes.Sum(size => (double)size))} picks.");
        for (int group = 0; group < groups.Length; group++)
        {
            string name = nameOf is null ? "" : Show.Value(nameOf(group));
            if (nameOf is not null)
            {
                write($"Group {name}: {Show.Number(sizes[group])} of {Show.Number(groups[group].Population)}.");
            }

            if (sizes[group] > 0)
            {
                _groupsAhead.Enqueue(nameOf is null ? "" : $" in group {name}");
            }
        }
    }

    public void EvenSteps(double start, double interval) => write(
        $"Start{_groupsAhead.Dequeue()}: {Show.Number(start)}. Interval: {Show.Number(interval)}. "
            + "Each point picks the first item whose number is above it.");

    /// <param name="start">The first point, on the running total of the weights that are not certain.</param>
    /// <param name="interval">The step between points, or NaN if every pick is certain.</param>
    /// <param name="certain">How many items are picked whatever the start.</param>
    public void WeightedSteps(double start, double interval, int certain)
    {
        string heading = $"Start{_groupsAhead.Dequeue()}";
        write(double.IsNaN(interval)
            ? $"{heading}: none, since all {Show.Number(certain)} picks are certain."
            : $"{heading}: {Rounded(start)}. Interval: {Rounded(interval)}. Items that weigh at least that, and so are "
                + $"certain: {Show.Number(certain)}. The interval is the others' weight over the picks that remain, "
                + "and each point picks the first of them whose running total of weights is above it.");
    }

    private static string MethodOf(SampleRequest request) => request switch
    {
        { Method: SampleMethod.Systematic, IsWeighted: true } => "a systematic sample with chances by weight",
        { Method: SampleMethod.Systematic } => "a systematic sample",
        { IsWeighted: true, Replace: true } => "a weighted random sample with replacement",
        { IsWeighted: true } => "a weighted random sample without replacement",
        { Replace: true } => "a simple random sample with replacement",
        _ => "a simple random sample without replacement",
    };

    /// <summary>The last digits of a sum of amounts are rounding error.</summary>
    private static string Rounded(double value) =>
        value.ToString("G13", System.Globalization.CultureInfo.InvariantCulture);
}

using System.Globalization;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS;

/// <summary>
/// How the time of a block differs from that of a reference, in milliseconds. Reference is the reference's median, and
/// Value is that times the median ratio of the pairs.
/// </summary>
public sealed class ScriptComparison : SampleComparison
{
    /// <summary>From this ratio on, a statement says how many times as long or as fast.</summary>
    private const double LargeRatio = 2;

    private static readonly (string Symbol, double PerMs)[] Units = [("s", 1e-3), ("ms", 1), ("\u00B5s", 1e3)];

    internal ScriptComparison(Comparison comparison, string name, string referenceName, Timing[] timings)
        : base(comparison, Statement(comparison, name, referenceName)) =>
        (Name, ReferenceName, Timings, Unit) = (name, referenceName, timings, comparison.Unit!);

    /// <summary>The block's key in the dictionary, or else its text.</summary>
    public string Name { get; }

    public string ReferenceName { get; }

    /// <summary>The block's time over the reference's: the median of the pairs.</summary>
    public double Ratio => 1 + Change!.Value;

    public long Pairs => Count;

    public string Unit { get; }

    /// <summary>Both times of each pair.</summary>
    public IReadOnlyList<Timing> Timings { get; }

    private static string Statement(Comparison comparison, string name, string referenceName)
    {
        (double value, double reference) = (comparison.Data.Value!.Value, comparison.Reference.Value!.Value);
        (string block, string other) = (Quoted(name), Quoted(referenceName));
        Figures figures = FiguresFor(reference);
        string finding = comparison.Verdict switch
        {
            Statistics.Verdict.Higher => $"{block} is slower than {other}",
            Statistics.Verdict.Lower => $"{block} is faster than {other}",
            Statistics.Verdict.Same =>
                $"{block} is as fast as {other}, within the tolerance of {comparison.Limit(figures)}",
            _ => $"The timings do not show whether {block} is slower or faster than {other}",
        };
        string?[] sentences =
        [
            $"{finding}: {FiguresFor(value).Value(value)} against {figures.Value(reference)}.",
            comparison.Found.IsBounded ? $"With {comparison.Confidence}, {Range(comparison.Found, reference)}." : null,
            comparison.Consequence(figures),
            comparison.Found.Note,
        ];
        return string.Join(" ", sentences.OfType<string>());
    }

    /// <summary>A block's text has its braces, and needs no quotes.</summary>
    internal static string Quoted(string name) => name is ['{', ..] ? Show.Value(name).Trim('\'') : Show.Value(name);

    private static Figures FiguresFor(double ms)
    {
        (string symbol, double perMs) = Units.Where(unit => ms * unit.PerMs >= 1).Append(("ns", 1e6)).First();
        return new(Statistics.Statistic.Median, symbol, Inference.None(string.Empty), perMs);
    }

    private static string Range(Inference found, double reference)
    {
        static string Times(double ratio) => Show.Rounded(ratio, 3);
        static string Percent(double ratio) => (ratio - 1).ToString("+0.0%;-0.0%;0%", CultureInfo.InvariantCulture);
        (double low, double high) = (1 + (found.Lower / reference), 1 + (found.Upper / reference));
        return (low, high) switch
        {
            ( >= LargeRatio, _) => $"it takes {Times(low)} to {Times(high)} times as long",
            (_, <= 1 / LargeRatio) => $"it is {Times(1 / high)} to {Times(1 / low)} times as fast",
            _ => $"its time differs by {Percent(low)} to {Percent(high)}",
        };
    }
}

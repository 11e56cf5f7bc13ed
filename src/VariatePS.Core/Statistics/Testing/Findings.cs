namespace VariatePS;

/// <summary>Collects what the tests of one hypothesis find.</summary>
internal sealed class Findings(string hypothesis, long count, double alpha)
{
    public const double DefaultAlpha = 0.05;

    private readonly double _alpha = CheckAlpha(alpha);
    private readonly List<TestOutcome> _tests = [];
    private readonly List<string> _caveats = [];
    private string? _reason;

    /// <summary>Whether some value is impossible under the hypothesis, which settles the verdict however few values there are.</summary>
    public bool IsRefuted => _reason is not null;

    public static double CheckAlpha(double alpha) => alpha is > 0 and < 1 ? alpha : throw Guard.Broken("Alpha", "above 0 and below 1", alpha);

    public void Add(TestOutcome test) => _tests.Add(test);

    public void Caution(string caveat) => _caveats.Add(caveat);

    public void LeaveOut(TestName name, string need) => Caution($"The {name} test was left out: it needs {need}.");

    public void Refute(long impossible, object example, string where) => _reason = impossible == 1
        ? $"The value {Show.Value(example)} is {where}."
        : $"{Show.Number(impossible)} values, such as {Show.Value(example)}, are {where}.";

    public void RefuteOutside(double[] sorted, double min, double max)
    {
        int below = Sorted.CountBelow(sorted, min);
        int above = sorted.Length - Sorted.CountAtMost(sorted, max);
        if (below + above > 0)
        {
            Refute(below + above, sorted[below > 0 ? 0 : sorted.Length - 1], $"outside the range from {Show.Number(min)} to {Show.Number(max)}");
        }
    }

    public TestResult ToResult() => new(hypothesis, count, _alpha, [.. _tests], _reason, [.. _caveats]);
}

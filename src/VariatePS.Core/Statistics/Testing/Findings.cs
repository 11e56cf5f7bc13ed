namespace VariatePS;

/// <summary>Collects what the tests of one hypothesis find.</summary>
internal sealed class Findings(string hypothesis, long count, double alpha)
{
    public const double DefaultAlpha = 0.05;

    private readonly List<TestOutcome> _tests = [];
    private readonly List<string> _caveats = [];
    private double _smallestPValue = 1;
    private string? _reason;

    public double Alpha { get; } = CheckAlpha(alpha);

    /// <summary>Whether some value is impossible under the hypothesis, which settles the verdict however few values there are.</summary>
    public bool IsRefuted => _reason is not null;

    public static double CheckAlpha(double alpha) => alpha is > 0 and < 1 ? alpha : throw Guard.Broken("Alpha", "above 0 and below 1", alpha);

    public void Add(TestOutcome test) => Add(test, test.PValue);

    /// <summary>For a test whose own p-value is in doubt, so that the verdict must rest on a safer one.</summary>
    public void Add(TestOutcome test, double safePValue)
    {
        _tests.Add(test);
        _smallestPValue = Math.Min(_smallestPValue, safePValue);
    }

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

    /// <summary>The overall p-value is Bonferroni's bound, which holds however the tests depend on each other.</summary>
    public TestResult ToResult() =>
        new(hypothesis, count, Alpha, IsRefuted ? 0 : Math.Min(1, _tests.Count * _smallestPValue), [.. _tests], _reason, [.. _caveats]);
}

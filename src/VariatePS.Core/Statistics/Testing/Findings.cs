using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>
/// Collects what the tests of one hypothesis find, and gives the verdict. The overall p-value is Bonferroni's
/// bound, which holds however the tests depend on each other.
/// </summary>
internal sealed class Findings(string hypothesis, long count, double alpha)
{
    public const double DefaultAlpha = 0.05;

    /// <summary>Above this and above Alpha, an overall p-value fails nobody, so its approximations may stand.</summary>
    private const double CheckLevel = 0.1;

    /// <summary>The part of Alpha that is set aside for a follow-up test.</summary>
    private const double FollowUpShare = 0.1;

    private readonly List<Evidence> _tests = [];
    private readonly List<string> _caveats = [];
    private Func<Evidence?>? _followUp;
    private string? _reason;

    public double Alpha { get; } = CheckAlpha(alpha);

    /// <summary>Whether some value is impossible, which settles the verdict however few values there are.</summary>
    public bool IsRefuted => _reason is not null;

    public static double CheckAlpha(double alpha) =>
        alpha is > 0 and < 1 ? alpha : throw Guard.Broken("Alpha", "above 0 and below 1", alpha);

    /// <summary>Adds a test whose p-value is exact, or errs toward passing.</summary>
    public void Add(TestOutcome test) => Add(new Evidence(test));

    public void Add(Evidence test) => _tests.Add(test);

    /// <summary>
    /// Sets a test for what pooling hides from the others. It runs only if they pass the data, and is listed
    /// only if it fails them.
    /// </summary>
    public void SetFollowUp(Func<Evidence?> followUp) => _followUp = followUp;

    public void Caution(string caveat) => _caveats.Add(caveat);

    public void LeaveOut(TestName name, string need) => Caution($"The {name} test was left out: it needs {need}.");

    public void Refute(long impossible, object example, string where) => _reason = impossible == 1
        ? $"The value {Show.Value(example)} is {where}."
        : $"{Show.Number(impossible)} values, such as {Show.Value(example)}, are {where}.";

    public void RefuteOutside(double[] sorted, double min, double max, double margin = 0)
    {
        int below = Sorted.CountBelow(sorted, min - margin);
        int above = sorted.Length - Sorted.CountAtMost(sorted, max + margin);
        if (below + above > 0)
        {
            double example = below > 0 ? sorted[0] : sorted[sorted.Length - 1];
            Refute(below + above, example, $"outside the range from {Show.Number(min)} to {Show.Number(max)}");
        }
    }

    public TestResult ToResult()
    {
        List<TestOutcome> rows = [.. _tests.Select(test => test.Outcome)];
        PValueEstimate pValue = IsRefuted ? 0 : OverallPValue().RequireReach(Alpha);
        if (pValue.Value > Alpha && _followUp?.Invoke() is { } followUp)
        {
            PValueEstimate hidden = followUp.SafePValue(FollowUpShare * Alpha).Times(1 / FollowUpShare);
            if (hidden.RequireReach(Alpha).Value <= Alpha)
            {
                rows.Add(followUp.Outcome);
                pValue = hidden;
            }
        }

        return new(hypothesis, count, Alpha, pValue, [.. rows], _reason, [.. _caveats]);
    }

    private PValueEstimate OverallPValue()
    {
        double level = Math.Max(CheckLevel, Alpha);
        PValueEstimate smallest = 1;
        foreach (Evidence test in _tests.OrderBy(test => test.Outcome.PValue))
        {
            // A check can only raise a p-value, so one that is not the smallest now never will be.
            if (test.Outcome.PValue < smallest.Value)
            {
                PValueEstimate safe = test.SafePValue(level / _tests.Count);
                smallest = safe.Value < smallest.Value ? safe : smallest;
            }
        }

        PValueEstimate overall = smallest.Times(_tests.Count);
        bool sharesAlpha = _followUp is not null && overall.Value <= level;
        return sharesAlpha ? overall.Times(1 / (1 - FollowUpShare)) : overall;
    }
}

namespace VariatePS.Statistics;

/// <summary>A test's outcome as R gives it, and a way to check a p-value that is only an approximation.</summary>
/// <param name="Outcome">The row that users see.</param>
/// <param name="Check">Works out the exact p-value, or simulates it.</param>
internal sealed record Evidence(TestOutcome Outcome, Func<PValueEstimate>? Check = null)
{
    /// <summary>A p-value that is not too small, wherever it is at most the level.</summary>
    public PValueEstimate SafePValue(double level)
    {
        if (Check is null || Outcome.PValue > level)
        {
            return Outcome.PValue;
        }

        PValueEstimate exact = Check();
        return exact.Value > Outcome.PValue ? exact : Outcome.PValue;
    }
}

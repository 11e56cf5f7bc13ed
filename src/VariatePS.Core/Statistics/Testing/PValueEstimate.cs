using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>A p-value, and how far it can be taken at its word.</summary>
/// <param name="Value">The p-value.</param>
/// <param name="IsBound">Whether the true one may be far smaller.</param>
/// <param name="IsBeyondTrials">Whether it was simulated, and no trial was as extreme as the data.</param>
internal readonly record struct PValueEstimate(double Value, bool IsBound = false, bool IsBeyondTrials = false)
{
    public static implicit operator PValueEstimate(double exact) => new(exact);

    public PValueEstimate Times(double factor) => this with { Value = Math.Min(1, factor * Value) };

    /// <summary>Refuses to pass data only because a simulation cannot reach so small an Alpha.</summary>
    public PValueEstimate RequireReach(double alpha)
    {
        if (IsBeyondTrials && Value > alpha)
        {
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"Alpha {Show.Number(alpha)} is too small to fail these data, although no simulated sample was as far "
                    + $"off. Give an Alpha of {Show.Number(Math.Pow(10, Math.Ceiling(Math.Log10(Value))))} or more.",
                alpha);
        }

        return this;
    }
}

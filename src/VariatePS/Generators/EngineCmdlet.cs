using VariatePS.Commands.Binding;

namespace VariatePS.Commands;

/// <summary>The parameters that go with a seed.</summary>
public abstract class EngineCmdlet : VariateCmdlet
{
    private protected EngineCmdlet()
    {
    }

    /// <summary>
    /// R gives the values that R gives after set.seed. Fast is the quickest. Secure uses the operating
    /// system's cryptographic source, and takes no seed. The default is R with a seed, and Fast without.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(RandomEngine.R), nameof(RandomEngine.Fast), nameof(RandomEngine.Secure))]
    public RandomEngine? Engine { get; set; }

    /// <summary>
    /// Which independent stream of the seed to use, from 0. Give each parallel block, job or machine its
    /// own. It implies the Fast engine.
    /// </summary>
    [Parameter]
    [Whole]
    public long? Stream { get; set; }
}

using VariatePS.Commands.Binding;
using VariatePS.Commands.Generators;

namespace VariatePS.Commands;

/// <summary>
/// A cmdlet that analyses data and may draw. A class has one base, so it repeats the parameters of
/// <see cref="RandomCmdlet"/>.
/// </summary>
public abstract class RandomDataCmdlet : DataCmdlet, ISeedParameters
{
    private protected RandomDataCmdlet()
    {
    }

    /// <summary>Makes what this call draws repeatable. No other call is affected.</summary>
    [Parameter]
    [Whole]
    public long? Seed { get; set; }

    /// <summary>The engine to draw from. The default is R with a seed, and Fast without.</summary>
    [Parameter]
    [ValidateSet(nameof(RandomEngine.R), nameof(RandomEngine.Fast), nameof(RandomEngine.Secure))]
    public RandomEngine? Engine { get; set; }

    /// <summary>Which independent stream of the seed to use, from 0. It implies the Fast engine.</summary>
    [Parameter]
    [Whole]
    public long? Stream { get; set; }

    /// <summary>A generator from New-RandomGenerator to draw from. It advances.</summary>
    [Parameter]
    [GeneratorArgument]
    [ValidateNotNull]
    public RandomGenerator? Generator { get; set; }

    bool ISeedParameters.IsPastBegin => IsPastBegin;
}

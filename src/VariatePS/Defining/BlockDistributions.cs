using VariatePS.Commands.Scripting;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Commands.Defining;

/// <summary>
/// Makes distributions from the user's script blocks. Each block is named for the parameter that gave it.
/// </summary>
/// <param name="owner">The running cmdlet.</param>
/// <param name="min">The lower bound, which may be infinite.</param>
/// <param name="max">The upper bound.</param>
/// <param name="centers">The places of peaks that the user named.</param>
internal sealed class BlockDistributions(PSCmdlet owner, double min, double max, double[] centers)
{
    public const string Inversion = nameof(Inversion);
    public const string Rejection = nameof(Rejection);

    /// <param name="block">The density.</param>
    /// <param name="method">Inversion, Rejection, or null to let the other two decide.</param>
    /// <param name="proposal">For accept-reject.</param>
    /// <param name="bound">For accept-reject.</param>
    public Distribution FromDensity(ScriptBlock block, string? method, Distribution? proposal, double? bound)
    {
        bool Is(string name) => name.Equals(method, StringComparison.OrdinalIgnoreCase);
        bool hasEnvelope = proposal is not null || bound is not null;
        Guard.NotBoth("-Method Inversion", Is(Inversion), proposal is null ? "-Bound" : "-Proposal", hasEnvelope);
        DensityFunction density = WithHints(block, "Density");
        return hasEnvelope || Is(Rejection)
            ? new RejectionDistribution(density, proposal, bound)
            : new DensityDistribution(density);
    }

    public Distribution FromMass(ScriptBlock block, bool hasMin)
    {
        if (!hasMin)
        {
            throw new VariateException(
                ErrorId.MissingParameter, "Mass needs -Min, the first whole number that it applies to.");
        }

        return new MassDistribution(WithHints(block, "Mass"));
    }

    public Distribution FromCdf(ScriptBlock block)
    {
        Func<double, double> cdf = ScriptFunction.Create(block, "Cdf", owner, out bool isCompiled);
        return new CdfDistribution(cdf, min, max, isShareable: isCompiled);
    }

    public Distribution FromQuantile(ScriptBlock block)
    {
        Func<double, double> quantile = ScriptFunction.Create(block, "Quantile", owner, out bool isCompiled);
        return Truncation.Of(new QuantileDistribution(quantile, isShareable: isCompiled), min, max);
    }

    private DensityFunction WithHints(ScriptBlock block, string parameter)
    {
        foreach (double center in centers)
        {
            Guard.Finite("Center", center);
            Guard.Between("Center", center, min, max);
        }

        Func<double, double> function = ScriptFunction.Create(block, parameter, owner, out bool isCompiled);
        double[] hints = BlockHints.Of(new CapturedBlock(block, parameter, owner), centers);
        return new DensityFunction(parameter, function, min, max, hints) { IsShareable = isCompiled };
    }
}

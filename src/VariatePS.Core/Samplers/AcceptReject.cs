using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>Accept-reject (von Neumann 1951). Each try draws the candidate, then the uniform.</summary>
/// <param name="proposal">Draws the candidates.</param>
/// <param name="chance">The chance of accepting a candidate.</param>
internal sealed class AcceptReject(Sampler<double> proposal, Func<double, double> chance) : Sampler<double>
{
    public override double Next(RandomSource source)
    {
        for (long tries = 0; ; tries++)
        {
            double candidate = proposal.Next(source);
            if (source.NextUniform() <= chance(candidate))
            {
                return candidate;
            }

            LongWork.Tick(tries);
        }
    }
}

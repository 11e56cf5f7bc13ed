using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>Inversion for a small mean: one uniform, less each mass from 0 upward until it is used up.</summary>
internal sealed class SequentialSearch(MassRatio ratio, double massAtZero) : PureSampler<long>
{
    /// <summary>Far below the spacing of uniforms: one that gets this far was left over by rounding.</summary>
    public const double NegligibleMass = 1e-20;

    [MethodImpl(Jit.Hot)]
    public static long Draw(RandomSource source, in MassRatio ratio, double massAtZero)
    {
        double left = source.NextUniform();
        double k = 0;
        for (double mass = massAtZero; left > mass; k++)
        {
            left -= mass;
            mass *= ratio.Up(k);
            if (mass < NegligibleMass)
            {
                break;
            }
        }

        return (long)k;
    }

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source) => Draw(source, ratio, massAtZero);
}

using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// R's gamma for a shape below 1: Ahrens and Dieter (1974), algorithm GS. The envelope is x^(shape - 1)
/// up to 1 and exp(-x) beyond, and an exponential draw decides on the factor that each piece leaves out.
/// </summary>
internal sealed class AhrensDieterSmallGamma(double shape, double scale) : Sampler<double>
{
    private readonly double _envelopeArea = 1 + (shape * (1 / Math.E));

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source) => scale * Standard(source, out _);

    /// <summary>The logarithm of a draw at scale 1, which is right even where the draw underflows.</summary>
    public double NextLog(RandomSource source)
    {
        Standard(source, out double logX);
        return logX;
    }

    [MethodImpl(Jit.Hot)]
    private double Standard(RandomSource source, out double logX)
    {
        while (true)
        {
            double area = _envelopeArea * source.NextUniform();
            double x;
            if (area < 1)
            {
                logX = Math.Log(area) / shape;
                x = Math.Exp(logX);
            }
            else
            {
                x = -Math.Log((_envelopeArea - area) / shape);
                logX = Math.Log(x);
            }

            double minusLogChance = area < 1 ? x : (1 - shape) * logX;
            if (AhrensDieterExponential.Standard(source) >= minusLogChance)
            {
                return x;
            }
        }
    }
}

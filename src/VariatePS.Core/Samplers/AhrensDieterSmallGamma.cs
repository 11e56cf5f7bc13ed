using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>
/// R's gamma for a shape below 1: Ahrens and Dieter (1974), algorithm GS. The envelope is x^(shape - 1)
/// up to 1 and exp(-x) beyond, and an exponential draw decides on the factor that each piece leaves out.
/// </summary>
internal sealed class AhrensDieterSmallGamma(double shape, double scale) : Sampler<double>
{
    private readonly double _envelopeArea = 1 + (shape * (1 / Math.E));

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source)
    {
        while (true)
        {
            double area = _envelopeArea * source.NextUniform();
            double x = area < 1 ? Math.Exp(Math.Log(area) / shape) : -Math.Log((_envelopeArea - area) / shape);
            if (AhrensDieterExponential.Standard(source) >= (area < 1 ? x : (1 - shape) * Math.Log(x)))
            {
                return scale * x;
            }
        }
    }
}

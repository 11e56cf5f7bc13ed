using VariatePS.Engines;

namespace VariatePS.Samplers;

/// <summary>Twelve uniforms on -0.5..0.5 sum to a variance of 1: roughly normal, but never beyond 6.</summary>
internal sealed class SumOfUniforms(double mean, double sd) : Sampler<double>
{
    private const int Terms = 12;

    public override double Next(RandomSource source)
    {
        double sum = 0;
        for (int i = 0; i < Terms; i++)
        {
            sum += source.NextUniform() - 0.5;
        }

        return mean + (sd * sum);
    }
}

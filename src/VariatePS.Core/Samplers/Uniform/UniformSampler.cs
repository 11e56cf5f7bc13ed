using VariatePS.Engines;

namespace VariatePS.Samplers;

/// <summary>min + width * u.</summary>
internal sealed class UniformSampler(double min, double width) : PureSampler<double>
{
    public override double Next(RandomSource source) => min + (source.NextUniform() * width);

    public override void Fill(RandomSource source, double[] buffer, int offset, int count) =>
        source.FillUniform(buffer, offset, count, min, width);
}

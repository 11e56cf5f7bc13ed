using VariatePS.Engines;

namespace VariatePS.Samplers;

/// <summary>Box and Muller (1958): a radius and an angle give two normals, the cosine first.</summary>
internal sealed class BoxMuller(double mean, double sd) : Sampler<double>
{
    public override double Next(RandomSource source)
    {
        if (source.SpareNormal is double spare)
        {
            source.SpareNormal = null;
            return mean + (sd * spare);
        }

        double radius = Math.Sqrt(-2 * Math.Log(source.NextUniform()));
        double angle = 2 * Math.PI * source.NextUniform();
        source.SpareNormal = radius * Math.Sin(angle);
        return mean + (sd * (radius * Math.Cos(angle)));
    }
}

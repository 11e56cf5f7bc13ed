using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>A formula that turns a draw of one law into a draw of another.</summary>
internal interface ITransform
{
    double Apply(double draw);
}

/// <summary>Transforms another sampler's draws in place. The formula is a struct so that the loop is compiled for it.</summary>
internal sealed class TransformSampler<TTransform>(Sampler<double> inner, TTransform transform) : Sampler<double>
    where TTransform : struct, ITransform
{
    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source) => transform.Apply(inner.Next(source));

    [MethodImpl(Jit.Hot)]
    public override void Fill(RandomSource source, double[] buffer, int offset, int count)
    {
        inner.Fill(source, buffer, offset, count);
        TTransform local = transform;
        for (int i = offset; i < offset + count; i++)
        {
            buffer[i] = local.Apply(buffer[i]);
        }
    }
}

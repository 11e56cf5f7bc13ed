using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>A formula, perhaps a user's, that turns a draw of one distribution into a draw of another.</summary>
internal interface ITransform
{
    double Apply(double draw);
}

/// <summary>
/// A transform that any thread may run, with a second form on <see cref="BulkMath"/> for fills that promise no
/// last bits.
/// </summary>
internal interface IBulkTransform : ITransform
{
    void ApplyToAll(ArraySegment<double> draws);
}

/// <summary>Transforms another sampler's draws. The formula is a struct so that the loop is compiled for it.</summary>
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

    public override Sampler? ForSplitFill() =>
        transform is IBulkTransform bulk && inner.ForSplitFill() is Sampler<double> splitInner
            ? new BulkTransformSampler(splitInner, bulk)
            : null;
}

/// <summary>Transforms a batch of draws at a time, while they are still in the nearest cache.</summary>
internal sealed class BulkTransformSampler(Sampler<double> inner, IBulkTransform transform) : PureSampler<double>
{
    private const int Batch = 2048;

    public override double Next(RandomSource source) => transform.Apply(inner.Next(source));

    public override void Fill(RandomSource source, double[] buffer, int offset, int count)
    {
        for (int done = 0; done < count; done += Batch)
        {
            ArraySegment<double> batch = new(buffer, offset + done, Math.Min(Batch, count - done));
            inner.Fill(source, buffer, batch.Offset, batch.Count);
            transform.ApplyToAll(batch);
        }
    }
}

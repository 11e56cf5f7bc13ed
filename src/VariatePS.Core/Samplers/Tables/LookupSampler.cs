using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>The value at a drawn index.</summary>
internal sealed class LookupSampler<T>(T[] values, Sampler<long> index) : Sampler<T>
{
    [MethodImpl(Jit.Hot)]
    public override T Next(RandomSource source) => values[index.Next(source)];

    public override Sampler? ForSplitFill() => index.ForSplitFill() is null ? null : this;
}

/// <summary>For numbers of mixed types: a single draw is the very object given, and an array holds doubles.</summary>
internal sealed class MixedNumberSampler(object?[] given, double[] numbers, Sampler<long> index) : Sampler
{
    public Sampler<double> Numbers { get; } = new LookupSampler<double>(numbers, index);

    public override Array NewBuffer(int length) => Numbers.NewBuffer(length);

    public override Sampler? ForSplitFill() => Numbers.ForSplitFill();

    public override object? Draw(RandomSource source)
    {
        lock (source)
        {
            return given[index.Next(source)];
        }
    }

    protected override void FillPart(RandomSource source, Array buffer, int offset, int count) =>
        Numbers.Fill(source, (double[])buffer, offset, count);
}

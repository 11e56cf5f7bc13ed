using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
#endif
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>The triangular distribution by inversion. Vectors avoid a branch that no processor can predict.</summary>
/// <param name="min">The lower end.</param>
/// <param name="max">The upper end, a finite distance away.</param>
/// <param name="left">The chance of falling below the mode.</param>
/// <param name="right">The chance of falling above it.</param>
internal sealed class TriangleSampler(double min, double max, double left, double right) : PureSampler<double>
{
    public override double Next(RandomSource source) => Invert(source.NextUniform());

    [MethodImpl(Jit.Hot)]
    public override void Fill(RandomSource source, double[] buffer, int offset, int count)
    {
        source.FillUniform(buffer, offset, count);
        int end = offset + count;
#if NET
        for (; Vector.IsHardwareAccelerated && offset <= end - Vector<double>.Count; offset += Vector<double>.Count)
        {
            Invert(new Vector<double>(buffer, offset)).CopyTo(buffer, offset);
        }
#endif
        for (; offset < end; offset++)
        {
            buffer[offset] = Invert(buffer[offset]);
        }
    }

    [MethodImpl(Jit.Hot)]
    private double Invert(double u)
    {
        double x = u <= left
            ? min + ((max - min) * Math.Sqrt(u * left))
            : max - ((max - min) * Math.Sqrt((1 - u) * right));
        return Elementary.Clamp(x, min, max);
    }

#if NET
    /// <summary>The same steps, each exactly rounded, so that the values are the same to the last bit.</summary>
    [MethodImpl(Jit.Inline)]
    private Vector<double> Invert(Vector<double> u)
    {
        Vector<double> mins = new(min);
        Vector<double> maxes = new(max);
        Vector<long> isLeft = Vector.LessThanOrEqual(u, new Vector<double>(left));
        Vector<double> area = Vector.ConditionalSelect(isLeft, u * left, (Vector<double>.One - u) * right);
        Vector<double> fromEnd = Vector.SquareRoot(area) * (max - min);
        Vector<double> x = Vector.ConditionalSelect(isLeft, mins + fromEnd, maxes - fromEnd);
        x = Vector.ConditionalSelect(Vector.LessThan(x, mins), mins, x);
        return Vector.ConditionalSelect(Vector.GreaterThan(x, maxes), maxes, x);
    }
#endif
}

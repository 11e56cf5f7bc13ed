using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// Marsaglia and Tsang (2000), for a shape of 1 or more: d (1 + t)^3 with d = shape - 1/3 and t = z / sqrt(9 d) for a
/// normal z. A try is kept with chance exp(-3 d I), where I is the integral of s^3 / (1 + s) from 0 to t.
/// </summary>
internal readonly struct MarsagliaTsangGamma : IShortcut
{
    /// <summary>The squeeze's 3 / 2, for a uniform that is counted in steps.</summary>
    private const double SqueezeFactor = 1.5 / ZigguratTable.Step;

    private readonly double _d;
    private readonly double _step;
    private readonly double _factor;

    public MarsagliaTsangGamma(double shape, double scale)
    {
        _d = shape - (1.0 / 3);
        _step = 1 / (3 * Math.Sqrt(_d));
        _factor = _d * scale;
    }

    public int Words => 2;

    [MethodImpl(Jit.Inline)]
    public double Next(RandomSource source)
    {
        while (true)
        {
            double t = _step * NormalZiggurat.Standard(source);
            long steps = Steps(source.NextWord());
            if (IsSqueezed(t, steps) || (t > -1 && IsKept(t, steps)))
            {
                return Value(t);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public unsafe bool TryFirst(ulong* words, double* normalEdges, out double value)
    {
        bool inside = NormalZiggurat.TryInside(words[0], normalEdges, out double z);
        double t = _step * z;
        value = Value(t);
        return inside && IsSqueezed(t, Steps(words[1]));
    }

    /// <summary>A uniform, in units of 2^-53.</summary>
    [MethodImpl(Jit.Inline)]
    private static long Steps(ulong word) => (long)(word >> 11);

    [MethodImpl(Jit.Inline)]
    private double Value(double t) => _factor * ((1 + t) * (1 + t) * (1 + t));

    /// <summary>
    /// Keeps most tries without a logarithm: the chance of a refusal is at most 3 d I, and I is at most
    /// t^4 / (4 min(1, 1 + t)). Unlike the paper's squeeze, this one tightens as the shape grows.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private bool IsSqueezed(double t, long steps)
    {
        // 2 min(1, 1 + t), without a branch.
        double twiceLeast = 2 + t - Math.Abs(t);
        double square = t * t;
        return steps * twiceLeast > _d * square * (square * SqueezeFactor);
    }

    [MethodImpl(Jit.Inline)]
    private bool IsKept(double t, long steps)
    {
        double cubic = t * (1 - (t * (0.5 - (t / 3))));
        double minusIntegral = Math.Log(1 + t) - cubic;
        double uniform = steps * ZigguratTable.Step;
        return 1 - uniform < Math.Exp(3 * _d * minusIntegral);
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// R's beta when a shape is 1 or less: Cheng (1978), algorithm BC. The log odds are proposed from a logistic
/// distribution, and two bounds reject most bad tries before any logarithm. The constants have the paper's digits.
/// </summary>
internal sealed class ChengSmallBeta : Sampler<double>
{
    /// <summary>Below this, exp(-shift) may overflow.</summary>
    private const double LowestPlainShift = -700;

    private readonly double _smaller;
    private readonly double _larger;
    private readonly bool _mirrored;
    private readonly double _spread;
    private readonly double _lowerHalfBound;
    private readonly double _upperHalfBound;

    public ChengSmallBeta(double a, double b)
    {
        (_smaller, _larger, _mirrored) = (Math.Min(a, b), Math.Max(a, b), a <= b);
        _spread = 1 / _smaller;
        double gap = 1 + _larger - _smaller;
        _lowerHalfBound = gap * (0.0138889 + (0.0416667 * _smaller)) / ((_larger * _spread) - 0.777778);
        _upperHalfBound = 0.25 + ((0.5 + (0.25 / gap)) * _smaller);
    }

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source)
    {
        while (true)
        {
            double u = source.NextUniform();
            double v = source.NextUniform();
            double height = u * u * v;
            if (IsSurelyRefused(u, v, height))
            {
                continue;
            }

            double shift = _spread * Math.Log(u / (1 - u));
            double weight = Math.Min(_larger * Math.Exp(shift), double.MaxValue);
            bool isSurelyKept = u >= 0.5 && height <= 0.25;
            if (isSurelyKept || LogCeiling(shift, weight) >= Math.Log(height))
            {
                return (_mirrored ? _smaller : weight) / (_smaller + weight);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private bool IsSurelyRefused(double u, double v, double height) => u < 0.5
        ? (0.25 * v) + height - (u * v) >= _lowerHalfBound
        : height > 0.25 && height >= _upperHalfBound;

    /// <summary>The logarithm of the greatest height that the paper's last test accepts.</summary>
    [MethodImpl(Jit.Inline)]
    private double LogCeiling(double shift, double weight)
    {
        double sum = _smaller + _larger;
        double ratio = sum / (_smaller + weight);
        bool isInRange = ratio is > Elementary.Tiny and < 1 / Elementary.Tiny && weight < double.MaxValue;
        bool keepsDigits = isInRange && _larger <= ChengBeta.LargestPlainShape;
        double logRatio = keepsDigits ? Math.Log(ratio) + shift : CarefulLogRatio(sum, shift);
        return (sum * logRatio) - ChengBeta.Log4;
    }

    /// <summary>For when the weight has overflowed or the logarithms would cancel.</summary>
    private double CarefulLogRatio(double sum, double shift)
    {
        return shift > LowestPlainShift
            ? -Elementary.Log1p(_smaller * Elementary.Expm1(-shift) / sum)
            : Elementary.LogRatio(sum, _smaller + Elementary.TimesExp(_larger, shift)) + shift;
    }
}

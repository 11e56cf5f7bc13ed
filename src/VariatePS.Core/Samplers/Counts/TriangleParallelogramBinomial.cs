using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// R's binomial for a probability up to 0.5 and a mean of 30 or more: Kachitvichyanukul and Schmeiser (1988), algorithm
/// BTPE. The hat is a triangle that lies under the masses, a parallelogram on each side, and two exponential tails.
/// </summary>
internal sealed class TriangleParallelogramBinomial : Sampler<long>
{
    public const double LeastMean = 30;

    /// <summary>This near the mode, the mass is found step by step.</summary>
    private const int MostSteps = 20;

    private readonly long _size;
    private readonly double _prob;
    private readonly double _variance;
    private readonly long _mode;
    private readonly double _halfWidth;
    private readonly double _bandHeight;
    private readonly ExponentialTail _left;
    private readonly ExponentialTail _right;

    // The areas of the parts, each added to those before it. The triangle's is the half width.
    private readonly double _throughBands;
    private readonly double _throughLeft;
    private readonly double _area;

    [MethodImpl(Jit.Hot)]
    public TriangleParallelogramBinomial(long size, double prob)
    {
        (_size, _prob) = (size, prob);
        double peak = (size * prob) + prob;
        _variance = size * prob * (1 - prob);
        _mode = (long)peak;
        _halfWidth = Math.Floor((2.195 * Math.Sqrt(_variance)) - (4.6 * (1 - prob))) + 0.5;
        _bandHeight = 0.134 + (20.5 / (15.3 + _mode));

        (double low, double high) = (Centre - _halfWidth, Centre + _halfWidth);
        _left = new(low, TailRate((peak - low) / (peak - (low * prob))), _bandHeight);
        _right = new(high, -TailRate((high - peak) / (high * (1 - prob))), _bandHeight);
        _throughBands = _halfWidth * (1 + (2 * _bandHeight));
        _throughLeft = _throughBands + _left.Area;
        _area = _throughLeft + _right.Area;
    }

    private double Centre => _mode + 0.5;

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source)
    {
        while (true)
        {
            double place = source.NextUniform() * _area;
            double uniform = source.NextUniform();
            if (place <= _halfWidth)
            {
                return (long)(Centre - (_halfWidth * uniform) + place);
            }

            (double x, double height) = OutsideTriangle(place, uniform);
            if (x >= 0 && x < _size + 1 && height <= 1 && IsUnderMass((long)x, height))
            {
                return (long)x;
            }
        }
    }

    private static double TailRate(double fall) => fall * (1 + (0.5 * fall));

    [MethodImpl(Jit.Inline)]
    private (double X, double Height) OutsideTriangle(double place, double uniform)
    {
        if (place <= _throughBands)
        {
            return InBands(place - _halfWidth, uniform);
        }

        return place <= _throughLeft
            ? _left.Point(place - _throughBands, uniform)
            : _right.Point(place - _throughLeft, uniform);
    }

    [MethodImpl(Jit.Inline)]
    private (double X, double Height) InBands(double place, double uniform)
    {
        double x = Centre - _halfWidth + (place / _bandHeight);
        return (x, (uniform * _bandHeight) + 1 - (Math.Abs(Centre - x) / _halfWidth));
    }

    /// <summary>Heights are relative to the mass at the mode.</summary>
    [MethodImpl(Jit.Hot)]
    private bool IsUnderMass(long k, double height)
    {
        // A double, because its square can pass 2^31. R's draws are too widely spread where it does.
        double distance = Math.Abs(k - _mode);
        if (distance <= MostSteps || distance >= (_variance / 2) - 1)
        {
            return height <= MassRatio.Binomial(_size, _prob).Across(_mode, k);
        }

        double logHeight = Math.Log(height);
        double aboveNormal = logHeight + (distance * distance / (2 * _variance));
        double quadratic = (distance * ((distance / 3) + 0.625)) + (1.0 / 6);
        double normalError = distance / _variance * ((quadratic / _variance) + 0.5);
        return Math.Abs(aboveNormal) > normalError ? aboveNormal < 0 : logHeight <= LogMassByStirling(k);
    }

    /// <summary>
    /// As published, and as R's draws show: all four remainders are added, though the two for k belong with a minus.
    /// </summary>
    [MethodImpl(Jit.Rare)]
    private double LogMassByStirling(long k)
    {
        (double hitsAtMode, double missesAtMode) = (_mode + 1, _size - _mode + 1);
        (double hits, double misses) = (k + 1, _size - k + 1);
        return (Centre * Math.Log(hitsAtMode / hits))
            + ((missesAtMode - 0.5) * Math.Log(missesAtMode / misses))
            + ((k - _mode) * Math.Log(misses * _prob / (hits * (1 - _prob))))
            + SaddlePoint.StirlingError(hitsAtMode) + SaddlePoint.StirlingError(missesAtMode)
            + SaddlePoint.StirlingError(hits) + SaddlePoint.StirlingError(misses);
    }
}

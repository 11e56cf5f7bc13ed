using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// R's hypergeometric for a mode of 10 or more: Kachitvichyanukul and Schmeiser (1985), algorithm H2PE. The hat is a
/// rectangle with two exponential tails. The successes and the draws must each be at most half the population.
/// </summary>
internal sealed class RectangleHypergeometric : Sampler<long>
{
    public const long LeastMode = 10;

    /// <summary>How far the rectangle reaches on each side of the mode.</summary>
    private const double RectangleSDs = 1.5;

    // The mass is found step by step where the mode or the candidate is this small.
    private const int LargestSteppedMode = 99;
    private const int LargestSteppedValue = 50;

    private readonly Urn _urn;
    private readonly MassRatio _ratio;
    private readonly long _mode;
    private readonly double _modeFactorials;
    private readonly double _low;
    private readonly double _width;
    private readonly ExponentialTail _left;
    private readonly ExponentialTail _right;
    private readonly double _throughLeft;
    private readonly double _area;

    public RectangleHypergeometric(Urn urn)
    {
        (_urn, _mode) = (urn, urn.Mode);
        _ratio = MassRatio.Hypergeometric(urn.Successes, urn.Failures, urn.Draws);
        _modeFactorials = LogFactorial(_mode)
            + LogFactorial(urn.Successes - _mode)
            + LogFactorial(urn.Draws - _mode)
            + LogFactorial(urn.Failures - urn.Draws + _mode);
        long reach = (long)(RectangleSDs * Math.Sqrt(urn.Variance));
        (long first, long last) = (_mode - reach, _mode + reach);
        (_low, _width) = (first, last - first + 1);
        _left = new(first, -Math.Log(_ratio.Down(first)), ByFactorials(first));
        _right = new(last + 1, Math.Log(_ratio.Up(last)), ByFactorials(last));
        _throughLeft = _width + _left.Area;
        _area = _throughLeft + _right.Area;
    }

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source)
    {
        while (true)
        {
            double place = source.NextUniform() * _area;
            (double x, double height) = PointUnderHat(place, source.NextUniform());
            if (x >= 0 && x < _urn.Max + 1 && height <= RelativeMass((long)x))
            {
                return (long)x;
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private (double X, double Height) PointUnderHat(double place, double uniform)
    {
        if (place < _width)
        {
            return (_low + place, uniform);
        }

        return place <= _throughLeft
            ? _left.Point(place - _width, uniform)
            : _right.Point(place - _throughLeft, uniform);
    }

    [MethodImpl(Jit.Hot)]
    private double RelativeMass(long k) =>
        _mode <= LargestSteppedMode || k <= LargestSteppedValue ? _ratio.Across(_mode, k) : ByFactorials(k);

    /// <summary>
    /// The mass at k over that at the mode, in the paper's form. It keeps only five digits for the largest populations,
    /// but <see cref="Urn.LogMass"/>, which keeps them all, would there move one draw in some hundreds away from R's.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private double ByFactorials(long k) => Math.Exp(
        _modeFactorials
        - LogFactorial(k)
        - LogFactorial(_urn.Successes - k)
        - LogFactorial(_urn.Draws - k)
        - LogFactorial(_urn.Failures - _urn.Draws + k));

    [MethodImpl(Jit.Inline)]
    private static double LogFactorial(double n) =>
        n == 0 ? 0 : StandardNormal.LogSqrtTwoPi + ((n + 0.5) * Math.Log(n)) - n + SaddlePoint.StirlingError(n);
}

using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// R's gamma for a shape of 1 or more: Ahrens and Dieter (1982), algorithm GD. A gamma value is (root + t / 2)^2 for a
/// t that is nearly normal. A normal t is kept where its density is the lower of the two, and the rest of the
/// distribution is drawn from under a Laplace hat. The constants are the paper's.
/// </summary>
internal sealed class AhrensDieterGamma : Sampler<double>
{
    /// <summary>Below this t, the normal density is the higher for every shape.</summary>
    private const double LowestCrossing = -0.71874483771719;

    /// <summary>Within this distance of 0, a polynomial stands in for a logarithm.</summary>
    private const double SeriesReach = 0.25;

    // The hat has one fit for small shapes, one for middling ones, and one for the rest.
    private const double LargestSmallShape = 3.686;
    private const double LargestMiddlingShape = 13.022;

    private readonly double _scale;
    private readonly double _rootSquared;
    private readonly double _root;
    private readonly double _squeeze;
    private readonly double _logQuotientAtZero;
    private readonly Hat _hat;

    public AhrensDieterGamma(double shape, double scale)
    {
        _scale = scale;
        _rootSquared = shape - 0.5;
        _root = Math.Sqrt(_rootSquared);
        _squeeze = 5.656854 - (12 * _root);
        _logQuotientAtZero =
            Series(1 / shape, 0.04166669, 0.02083148, 0.00801191, 0.00144121, -0.00007388, 0.00024511, 0.00024240);
        _hat = shape switch
        {
            <= LargestSmallShape => new(
                Center: 0.463 + _root + (0.178 * _rootSquared),
                Width: 1.235,
                Height: (0.195 / _root) - 0.079 + (0.16 * _root)),
            <= LargestMiddlingShape => new(
                Center: 1.654 + (0.0076 * _rootSquared),
                Width: (1.68 / _root) + 0.275,
                Height: (0.062 / _root) + 0.024),
            _ => new(Center: 1.77, Width: 0.75, Height: 0.1515 / _root),
        };
    }

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source)
    {
        double t = NormalInversion.Standard(source);
        if (t < 0 && !Keeps(t, source.NextUniform()))
        {
            t = FromHat(source);
        }

        double x = _root + (0.5 * t);
        return _scale * (x * x);
    }

    /// <summary>c1 x + c2 x^2 + ... + c7 x^7.</summary>
    [MethodImpl(Jit.Inline)]
    private static double Series(
        double x, double c1, double c2, double c3, double c4, double c5, double c6, double c7) =>
        x * (c1 + (x * (c2 + (x * (c3 + (x * (c4 + (x * (c5 + (x * (c6 + (x * c7))))))))))));

    [MethodImpl(Jit.Inline)]
    private bool Keeps(double t, double uniform)
    {
        if (_squeeze * uniform <= t * t * t)
        {
            return true;
        }

        return _root + (0.5 * t) > 0 && Math.Log(1 - uniform) <= LogQuotient(t);
    }

    /// <summary>The logarithm of the density of t over the normal density.</summary>
    [MethodImpl(Jit.Hot)]
    private double LogQuotient(double t)
    {
        double v = t / (2 * _root);
        if (Math.Abs(v) > SeriesReach)
        {
            return _logQuotientAtZero - (_root * t) + (0.25 * t * t) + (2 * _rootSquared * Math.Log(1 + v));
        }

        double series = Series(v, 0.3333333, -0.2500030, 0.2000062, -0.1662921, 0.1423657, -0.1367177, 0.1233795);
        return _logQuotientAtZero + (0.5 * t * t * series);
    }

    [MethodImpl(Jit.Rare)]
    private double FromHat(RandomSource source)
    {
        while (true)
        {
            double distance = AhrensDieterExponential.Standard(source);
            double signed = (2 * source.NextUniform()) - 1;
            double t = _hat.Center + ((signed < 0 ? -_hat.Width : _hat.Width) * distance);
            if (t < LowestCrossing)
            {
                continue;
            }

            double surplus = LogQuotient(t);
            double height = _hat.Height * Math.Abs(signed);
            if (surplus > 0 && height <= Elementary.Expm1(surplus) * Math.Exp(distance - (0.5 * t * t)))
            {
                return t;
            }
        }
    }

    private readonly record struct Hat(double Center, double Width, double Height);
}

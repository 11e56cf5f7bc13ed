using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// x = location + scale (exp(shape y) - 1) / shape, which makes a standard Gumbel y into a GEV value and a standard
/// exponential y into a generalised Pareto value. Unless the shape is 0, x has an end on one side.
/// </summary>
internal readonly struct ExtremeValueAxis
{
    /// <summary>Far beyond any data: at a shape of 100, one value in 1,200 is already too large for a double.</summary>
    private const double LargestShape = 100;

    /// <summary>A smaller shape changes no digit, and its square would underflow.</summary>
    private const double NegligibleShape = 1e-100;

    /// <summary>Below this, exp(t) - 1 and log(1 + t) are t to the last digit.</summary>
    private const double LinearReach = 1e-17;

    /// <summary>From the location to <see cref="End"/>, with a sign.</summary>
    private readonly double _reach;

    public ExtremeValueAxis(Family family, double location, double scale, double shape)
    {
        Location = family.Check("Location", location);
        Scale = family.Check("Scale", scale);
        Guard.Limit("The size of Shape", Math.Abs(Guard.Finite("Shape", shape)), LargestShape);
        Shape = Math.Abs(shape) < NegligibleShape ? 0 : shape;
        _reach = scale / Shape;
    }

    public double Location { get; }

    public double Scale { get; }

    public double Shape { get; }

    /// <summary>The lower end for a positive shape, and the upper end for a negative one.</summary>
    public double End => Location - _reach;

    [MethodImpl(Jit.Inline)]
    public double ToValue(double y)
    {
        double power = Shape * y;
        if (Math.Abs(power) < LinearReach)
        {
            return Location + (Scale * y);
        }

        // Far from the location, measuring from the end keeps the digits of a value near it, and cannot overflow early.
        return Math.Abs(power) > Elementary.Ln2 && Guard.IsFinite(End)
            ? End + (Math.Sign(Shape) * Elementary.TimesExp(Math.Abs(_reach), power))
            : Location + (Scale * (Elementary.Expm1(power) / Shape));
    }

    /// <summary>The inverse of <see cref="ToValue"/>.</summary>
    public double ToStandard(double x)
    {
        // In halves, because the distance between two doubles can overflow.
        double halfOffset = (x / 2) - (Location / 2);
        double z = halfOffset / (Scale / 2);
        double growth = Shape * z;
        if (Shape == 0 || Math.Abs(growth) < LinearReach)
        {
            return z;
        }

        if (growth < -0.5 && Guard.IsFinite(End))
        {
            return Elementary.LogRatio(Math.Abs(x - End), Math.Abs(_reach)) / Shape;
        }

        return double.IsPositiveInfinity(growth)
            ? (Math.Log(Math.Abs(Shape)) + Elementary.LogRatio(Math.Abs(halfOffset), Scale / 2)) / Shape
            : Elementary.Log1p(Math.Max(growth, -1)) / Shape;
    }

    /// <summary>The logarithm of the density of x, where that of y is exp(-y).</summary>
    public double LogExponentialDensity(double y) => (Shape == -1 ? 0 : -(1 + Shape) * y) - Math.Log(Scale);
}

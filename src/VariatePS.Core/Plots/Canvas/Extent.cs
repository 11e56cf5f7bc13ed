using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Plots;

/// <summary>The stretch of an axis from Low to High.</summary>
internal readonly record struct Extent(double Low, double High)
{
    private const double LargestSize = 1e300;
    private const double SmallestWidth = 1e-300;

    /// <summary>Half the least width, as a share of its distance from zero, that leaves digits for ticks.</summary>
    private const double LeastRelativeMargin = 1e-13;

    public static Extent Everything => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Width => High - Low;

    public double Middle => Low + (Width / 2);

    public double Size => Math.Max(Math.Abs(Low), Math.Abs(High));

    /// <summary>The range of the finite values, of which there must be one.</summary>
    public static Extent Of(IEnumerable<double> values)
    {
        List<double> finite = [.. values.Where(Guard.IsFinite)];
        if (finite.Count == 0)
        {
            throw new VariateException(ErrorId.InvalidData, "A plot needs a finite value, but there is none.");
        }

        return new(finite.Min(), finite.Max());
    }

    /// <summary>The least that holds them all.</summary>
    public static Extent Around(IEnumerable<Extent> parts) => parts.Aggregate((all, part) => all.Join(part));

    /// <summary>From zero to a value of either sign.</summary>
    public static Extent FromZero(double value) => new(Math.Min(0, value), Math.Max(0, value));

    public static Extent At(double middle, double width) => new Extent(middle, middle).Widened(width / 2);

    public bool Contains(double x) => x >= Low && x <= High;

    public double Clamp(double x) => Elementary.Clamp(x, Low, High);

    public Extent Clamp(Extent other) => new(Clamp(other.Low), Clamp(other.High));

    public Extent Join(Extent? other) =>
        other is var (low, high) ? new(Math.Min(Low, low), Math.Max(High, high)) : this;

    /// <summary>Wider by a share of its width at each end. One too narrow to draw becomes wide enough.</summary>
    public Extent Padded(double share = 0.03) => Widened(Size > LargestSize ? 0 : Margin(share)).Drawable();

    public Extent Widened(double margin) => new(Low - margin, High + margin);

    /// <summary>Itself, unless the arithmetic of drawing it would overflow.</summary>
    public Extent Drawable()
    {
        if (Size <= LargestSize && Width >= SmallestWidth)
        {
            return this;
        }

        throw new VariateException(
            ErrorId.LimitExceeded,
            $"An axis must lie within {Show.Number(LargestSize)} of 0 and be at least {Show.Number(SmallestWidth)} "
                + $"long (a limit of VariatePS), but this one runs from {Show.Number(Low)} to {Show.Number(High)}. "
                + "Rescale the values.");
    }

    /// <summary>Both ends and the points that cut it into equal steps.</summary>
    public IEnumerable<double> Grid(int steps)
    {
        Extent copy = this;
        return Enumerable.Range(0, steps).Select(i => copy.Low + (copy.Width / steps * i)).Append(High);
    }

    private double Margin(double share)
    {
        if (Width == 0)
        {
            return Size == 0 ? 1 : Size / 10;
        }

        return Math.Max(share * Width, (Size * LeastRelativeMargin) - (Width / 2));
    }
}

/// <summary>A rectangle, in the units of the axes.</summary>
internal readonly record struct Box(Extent X, Extent Y);

using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>A finite range whose width may be beyond the largest double. If so, its formulas work in halves.</summary>
internal readonly struct Interval
{
    private readonly double _unit;
    private readonly double _width;

    public Interval(double min, double max)
    {
        Min = Guard.Finite("Min", min);
        Max = Guard.Finite("Max", max);
        Guard.Ordered("Min", min, "Max", max);
        _unit = Guard.IsFinite(max - min) ? 1 : 2;
        _width = (max / _unit) - (min / _unit);
    }

    public double Min { get; }

    public double Max { get; }

    public double Middle => Guard.IsFinite(Min + Max) ? (Min + Max) / 2 : (Min / 2) + (Max / 2);

    public double LogWidth => Math.Log(_width) + Math.Log(_unit);

    /// <summary>The error for a three-point estimate whose last two numbers are in another family's order.</summary>
    public static VariateException MisplacedMode(double min, double max, double mode, string place, Distribution meant)
    {
        string rule = $"from {Show.Number(min)} to {Show.Number(max)}";
        string fault = Guard.Broken("Mode", rule, mode).Message;
        return new(ErrorId.InvalidParameter, $"{fault} The mode comes {place}: did you mean {meant}?", mode);
    }

    /// <summary>The shares of the width on each side of a point.</summary>
    public (double Left, double Right) Sides(double x) => Min < Max ? (Share(Min, x), Share(x, Max)) : (0.5, 0.5);

    /// <summary>The distance between two points, over the width.</summary>
    public double Share(double from, double to) => ((to / _unit) - (from / _unit)) / _width;

    /// <summary>A share of the width.</summary>
    public double Length(double share) => _unit * (share * _width);

    /// <summary>The point that is a share of the width in from one end.</summary>
    public double Inward(double share, bool fromMax) =>
        _unit * (fromMax ? (Max / _unit) - (share * _width) : (Min / _unit) + (share * _width));
}

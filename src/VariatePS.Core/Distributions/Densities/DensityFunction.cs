using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>A user's density on its bounds, which is trusted for nothing.</summary>
/// <param name="Name">The parameter that gave it, for messages.</param>
/// <param name="Raw">It need not be normalised.</param>
/// <param name="Min">The lower bound, which may be infinite.</param>
/// <param name="Max">The upper bound.</param>
/// <param name="Hints">Places where something may happen, such as the numbers that its formula holds.</param>
internal sealed record DensityFunction(string Name, Func<double, double> Raw, double Min, double Max, double[] Hints)
{
    /// <summary>A value this far below zero, relative to the peak, is rounding.</summary>
    public const double Rounding = 1e-14;

    // A point that must be avoided is left by these shares of the way to the next one, at first and at most.
    private const double FirstNudge = 1.0 / (1L << 40);
    private const double LastNudge = 1.0 / (1 << 20);
    private const double NudgeGrowth = 1024;

    /// <summary>Whether any thread may call it.</summary>
    public bool IsShareable { get; init; }

    /// <summary>Values are divided by this, so that their sums neither overflow nor underflow.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>The point next to x on the way to another.</summary>
    public static double Beside(double x, double toward)
    {
        if (x == 0 && toward * FirstNudge != 0)
        {
            return toward * FirstNudge;
        }

        return toward > x ? Doubles.After(x) : Doubles.Before(x);
    }

    /// <summary>The scaled value, unchecked.</summary>
    public double Scaled(double x) => Raw(x) / Unit;

    /// <summary>
    /// The scaled value at x. At a pole, or a lone NaN such as sin(0) / 0, it moves a little toward another point.
    /// </summary>
    public Probe Near(double x, double toward)
    {
        Probe first = new(x, Raw(x)), at = first;
        for (double step = Beside(x, toward) - x; !Guard.IsFinite(at.Y / Unit); step *= NudgeGrowth)
        {
            if (at.X != x && !(Math.Abs(step) < Math.Abs(toward - x) * LastNudge))
            {
                throw Invalid(first);
            }

            at = new Probe(x + step, Raw(x + step));
        }

        return at.Y / Unit >= -Rounding ? at with { Y = Math.Max(0, at.Y / Unit) } : throw Invalid(at);
    }

    public VariateException Invalid(Probe at)
    {
        const string IfOverflow = "If only its formula overflows there, pass -Min and -Max or work in logarithms.";
        if (at.Y > 0)
        {
            return FunctionMessages.BadValue(Name, "finite, with a finite total", at, IfOverflow);
        }

        string advice = FunctionMessages.PassBounds;
        if (double.IsNaN(at.Y))
        {
            advice += " If its formula overflows there, work in logarithms.";
        }

        return FunctionMessages.BadValue(Name, "a number, 0 or more", at, advice);
    }

    public VariateException NotIntegrable(double x, string reason) => new(
        ErrorId.InvalidFunction,
        $"{Name} must have a finite total, but {reason}: at x = {Show.Number(x)} it is {Show.Number(Raw(x))}. "
        + "Pass -Min and -Max to leave that part out.",
        x);

    public VariateException TooRough(double x, double allowedError) => new(
        ErrorId.NotConverged,
        $"{Name} cannot be integrated within {Show.Number(allowedError)}: it is too rough or too narrow near "
        + $"x = {Show.Number(x)}, where it is {Show.Number(Raw(x))}. Pass -Min and -Max to leave that part out.",
        x);

    public VariateException Empty() => new(
        ErrorId.NoProbability,
        $"{Name} is 0, or too small for a double, at every x tried from {Show.Number(Min)} to {Show.Number(Max)}. "
        + "If its mass lies in a narrow stretch, pass -Center, or closer -Min and -Max.");
}

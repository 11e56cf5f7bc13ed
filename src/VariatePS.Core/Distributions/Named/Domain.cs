using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>The values that a parameter may have.</summary>
internal enum Domain
{
    Finite,
    Positive,
    NotNegative,

    /// <summary>Above 0, within limits that keep sums and reciprocals finite.</summary>
    Shape,

    /// <summary>For a distribution that is a constant at 0.</summary>
    ShapeOrZero,

    /// <summary>For a distribution that has a limit as the value grows.</summary>
    ShapeOrInfinite,

    /// <summary>Above 0, with a finite reciprocal.</summary>
    Rate,

    /// <summary>0 or more, with room for the tail, so that draws stay finite.</summary>
    Scale,

    /// <summary>The same, above 0 and with a finite reciprocal.</summary>
    PositiveScale,

    Probability,

    /// <summary>The chance of a success that is waited for, which cannot be 0.</summary>
    AwaitedProbability,

    /// <summary>Any Int64.</summary>
    Whole,

    /// <summary>A number of trials or of items.</summary>
    Size,

    /// <summary>A size from 1.</summary>
    PositiveSize,
}

/// <summary>The rule of each <see cref="Domain"/>.</summary>
internal static class Domains
{
    /// <summary>A double holds every whole number up to a little beyond it.</summary>
    public const double LargestSize = 9e15;

    private const double Smallest = 1e-300;
    private const double Largest = 1e300;

    /// <summary>An Int64 holds 92 times the mean wait at this chance, which no sampler can reach.</summary>
    private const double LeastAwaited = 1e-17;

    public static bool IsWhole(this Domain domain) => domain is Domain.Whole or Domain.Size or Domain.PositiveSize;

    /// <summary>Whether a value may be written as '5%'.</summary>
    public static bool IsShare(this Domain domain) => domain is Domain.Probability or Domain.AwaitedProbability;

    /// <summary>Returns the value if it lies in a domain of real numbers.</summary>
    public static double Check(this Domain domain, string name, double value) => domain switch
    {
        Domain.Finite => Guard.Finite(name, value),
        Domain.Positive => Guard.Positive(name, value),
        Domain.NotNegative => Guard.NotNegative(name, value),
        Domain.Shape or Domain.PositiveScale => Shape(name, value),
        Domain.ShapeOrZero => Guard.NotNegative(name, value) == 0 ? 0 : Shape(name, value),
        Domain.ShapeOrInfinite => ShapeOrInfinite(name, value),
        Domain.Rate => Invertible(name, value),
        Domain.Scale => Guard.Limit(name, Guard.NotNegative(name, value), Largest),
        Domain.Probability => Guard.Probability(name, value),
        Domain.AwaitedProbability => Awaited(name, value),
        _ => domain.Check(name, NumberReader.Whole(name, value)),
    };

    /// <summary>Returns the value if it lies in a domain of whole numbers.</summary>
    public static long Check(this Domain domain, string name, long value)
    {
        if (domain == Domain.Whole)
        {
            return value;
        }

        Guard.AtLeast(name, value, domain == Domain.PositiveSize ? 1 : 0);
        return value <= (long)LargestSize
            ? value
            : throw BeyondLimit(name, $"at most {Show.Number(LargestSize)}", value);
    }

    private static double Shape(string name, double value) => Guard.Limit(name, Invertible(name, value), Largest);

    private static double Invertible(string name, double value) => Guard.Positive(name, value) >= Smallest
        ? value
        : throw BeyondLimit(name, $"at least {Show.Number(Smallest)}", value);

    private static double ShapeOrInfinite(string name, double value)
    {
        if (!(value > 0))
        {
            throw Guard.Broken(name, "above 0", value);
        }

        return double.IsPositiveInfinity(value) ? value : Shape(name, value);
    }

    private static double Awaited(string name, double value)
    {
        if (value is not (> 0 and <= 1))
        {
            throw Guard.Broken(name, "above 0 and at most 1", value);
        }

        return value >= LeastAwaited
            ? value
            : throw BeyondLimit(name, $"at least {Show.Number(LeastAwaited)} for the draws to fit in an Int64", value);
    }

    private static VariateException BeyondLimit(string name, string rule, object value) =>
        Guard.Broken(name, $"{rule} (a limit of VariatePS)", value, ErrorId.LimitExceeded);
}

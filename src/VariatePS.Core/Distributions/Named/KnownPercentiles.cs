using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>A percentile as the user knows it, such as P95=50.</summary>
/// <param name="Name">Such as "P95".</param>
/// <param name="P">Such as 0.95.</param>
/// <param name="Value">Such as 50.</param>
internal sealed record KnownPercentile(string Name, double P, double Value)
{
    /// <summary>The relative error within which a member counts as having a figure.</summary>
    public const double Tolerance = 1e-6;

    public KnownPercentile InLogs() => this with { Value = Math.Log(Value) };

    public bool IsMetBy(UnivariateDistribution distribution) =>
        Math.Abs(distribution.Cdf(Value) - P) <= Tolerance * Math.Min(P, 1 - P);
}

/// <summary>
/// Two percentiles, the second above the first, and the ways in which a family finds the member that has them.
/// </summary>
internal sealed record KnownPercentiles(KnownPercentile Low, KnownPercentile High)
{
    // A search for a shape spans these. At the largest, the spread is down to the last digits of a double.
    private const double LeastShape = 1e-8;
    private const double LargestShape = 1e30;

    /// <summary>The shape at which a function of it, which never falls, reaches 0.</summary>
    public static double FindShape(Func<double, double> rising) =>
        Math.Exp(Search.FirstRoot(log => rising(Math.Exp(log)), Math.Log(LeastShape), Math.Log(LargestShape)));

    /// <summary>The line that takes a standard member's quantiles to the two values.</summary>
    public (double Location, double Scale) Line(Func<double, double> standardQuantile)
    {
        double atLow = standardQuantile(Low.P);
        double atHigh = standardQuantile(High.P);
        double scale = (High.Value - Low.Value) / (atHigh - atLow);

        // From the nearer of the two, so that a median that is given is the location exactly.
        return Math.Abs(atLow) < Math.Abs(atHigh)
            ? (Low.Value - (scale * atLow), scale)
            : (High.Value - (scale * atHigh), scale);
    }

    /// <summary>The line that takes a standard member's quantiles to the logarithms of the two values.</summary>
    public (double Location, double Scale) LineOfLogs(Func<double, double> standardQuantile)
    {
        RequirePositive();
        return new KnownPercentiles(Low.InLogs(), High.InLogs()).Line(standardQuantile);
    }

    /// <summary>For a family of a location and a scale.</summary>
    public NamedDistribution ShiftAndStretch(Family family)
    {
        (double location, double scale) = Line(family.Of(0, 1).Quantile);
        return family.Of(location, scale);
    }

    /// <summary>For a family of a shape and a scale, whose values are scale * y^(1 / shape).</summary>
    public NamedDistribution PowerAndStretch(Family family)
    {
        NamedDistribution standard = family.Of(1, 1);
        (double logScale, double power) = LineOfLogs(p => Math.Log(standard.Quantile(p)));
        return family.Of(1 / power, Math.Exp(logScale));
    }

    /// <summary>For a family in which the ratio of two quantiles falls as the shape grows.</summary>
    /// <param name="ofShape">The member with a shape and a scale of 1.</param>
    public (double Shape, double Scale) ShapeAndScale(Func<double, NamedDistribution> ofShape)
    {
        double LogRatio(double shape)
        {
            NamedDistribution member = ofShape(shape);
            double log = Elementary.LogRatio(member.Quantile(High.P), member.Quantile(Low.P));

            // With a tiny shape both quantiles can be beyond the range of a double.
            return double.IsNaN(log) ? double.PositiveInfinity : log;
        }

        RequirePositive();
        double wanted = Elementary.LogRatio(High.Value, Low.Value);
        double widest = LogRatio(LeastShape);
        if (wanted > widest)
        {
            string rule = $"below about {Show.Number(Math.Round(Math.Exp(widest), 2))} times {Low.Name}";
            throw Guard.Broken(High.Name, rule, High.Value);
        }

        double shape = FindShape(shape => wanted - LogRatio(shape));
        return (shape, High.Value / ofShape(shape).Quantile(High.P));
    }

    public void RequirePositive() => Guard.Positive(Low.Name, Low.Value);
}

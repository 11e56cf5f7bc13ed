using System.Globalization;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>
/// Makes a distribution from what people know of it: "LogNormal(P5=10, P95=50)" or "Gamma(Mean=8, SD=2)".
/// </summary>
internal static class KnownFigures
{
    /// <summary>
    /// Whether the name of an argument, which is none of the family's parameters, is that of a figure.
    /// </summary>
    public static bool IsFigure(Family family, string name) => Percent(name) is not null
        ? family.FromPercentiles is not null
        : family.FromMoments is not null && (IsMean(name) || IsSD(name));

    /// <summary>
    /// Sentences on the family's other forms, to follow its signature in a message about the named argument.
    /// </summary>
    public static string Advice(Family family, string name)
    {
        if (family.FromPercentiles is null)
        {
            const string Rule = " Only continuous families of two parameters take percentiles.";
            return Percent(name) is null ? string.Empty : Rule;
        }

        string moments = family.FromMoments is null ? string.Empty : "Mean= and SD=, or ";
        return $" It also takes {moments}two percentiles such as P5= and P95=.";
    }

    /// <summary>For a call in which some argument <see cref="IsFigure"/>.</summary>
    public static NamedDistribution Create(Family family, CallText call)
    {
        if (call.Arguments is [{ Name: string firstName } first, { Name: string secondName } second])
        {
            if (Percent(firstName) is not null && Percent(secondName) is not null)
            {
                return FromPercentiles(family, ReadPercentile(first), ReadPercentile(second));
            }

            (ArgumentText mean, ArgumentText sd) = IsMean(firstName) ? (first, second) : (second, first);
            if (IsMean(mean.Name!) && IsSD(sd.Name!))
            {
                return FromMoments(family, NumberReader.Real("Mean", mean.Value), NumberReader.Real("SD", sd.Value));
            }
        }

        string moments = family.FromMoments is null ? string.Empty : $", {family.Name}(Mean=, SD=)";
        string rule = $"in one of the forms {family.Signature}{moments} or {family.Name}(P5=, P95=), with no mixing";
        throw CallText.Malformed(call.Source, rule);
    }

    private static NamedDistribution FromMoments(Family family, double mean, double sd)
    {
        try
        {
            NamedDistribution member = family.FromMoments!(Guard.Positive("Mean", mean), Guard.Positive("SD", sd));
            double miss = Math.Abs((member.Mean / mean) - 1) + Math.Abs((member.SD / sd) - 1);
            return miss <= KnownPercentile.Tolerance ? member : throw BeyondDoubles(sd);
        }
        catch (VariateException reason)
        {
            throw NoMember(family, $"Mean={Show.Number(mean)} and SD={Show.Number(sd)}", reason);
        }
    }

    private static NamedDistribution FromPercentiles(Family family, KnownPercentile first, KnownPercentile second)
    {
        (KnownPercentile low, KnownPercentile high) = first.P <= second.P ? (first, second) : (second, first);
        try
        {
            return Solve(family, low, high);
        }
        catch (VariateException reason)
        {
            string figures = $"{low.Name}={Show.Number(low.Value)} and {high.Name}={Show.Number(high.Value)}";
            throw NoMember(family, figures, reason);
        }
    }

    private static NamedDistribution Solve(Family family, KnownPercentile low, KnownPercentile high)
    {
        if (low.P == high.P)
        {
            throw new VariateException(ErrorId.InvalidParameter, "Give two different percentiles.", high.Name);
        }

        if (high.Value <= low.Value)
        {
            throw Guard.Broken(high.Name, $"above {low.Name}", high.Value);
        }

        NamedDistribution member = family.FromPercentiles!(new(low, high));
        return low.IsMetBy(member) && high.IsMetBy(member) ? member : throw BeyondDoubles(high.Value);
    }

    private static VariateException BeyondDoubles(double figure) =>
        new(ErrorId.LimitExceeded, "The spread is too narrow or too wide for the digits of a double.", figure);

    private static VariateException NoMember(Family family, string figures, VariateException reason) =>
        new(reason.Id, $"No {family.Name} distribution has {figures}. {reason.Message}", reason.Target);

    private static KnownPercentile ReadPercentile(ArgumentText argument)
    {
        double percent = Percent(argument.Name!)!.Value;
        string name = "P" + Show.Number(percent);
        if (percent is not (> 0 and < 100))
        {
            throw Guard.Broken("A percentile", "above P0 and below P100", argument.Name);
        }

        return new(name, percent / 100, Guard.Finite(name, NumberReader.Real(name, argument.Value)));
    }

    /// <summary>99.9 for "P99.9", and null for a name that is no percentile's.</summary>
    private static double? Percent(string name)
    {
        if (Spelling.IsOneOf(name, "Median", []))
        {
            return 50;
        }

        const NumberStyles Plain = NumberStyles.AllowDecimalPoint;
        return name is ['P' or 'p', >= '0' and <= '9', ..]
            && DoubleText.TryParse(name.Remove(0, 1), Plain, out double percent)
            ? percent
            : null;
    }

    private static bool IsMean(string name) => Spelling.IsOneOf(name, "Mean", ["Average"]);

    private static bool IsSD(string name) => Spelling.IsOneOf(name, "SD", ["StandardDeviation"]);
}

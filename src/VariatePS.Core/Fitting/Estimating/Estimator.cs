using VariatePS.Distributions;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>How one family is fitted by maximum likelihood. Parameters go by their places in its description.</summary>
/// <param name="Family">The family.</param>
/// <param name="Support">The data that it can take.</param>
/// <param name="Estimate">The best parameters for exact values, or a start for those that are searched.</param>
/// <param name="Searched">The names of those. For coarsely rounded values, all are.</param>
internal sealed record Estimator(
    Family Family, Support Support, Func<WeightedValues, double[]> Estimate, params string[] Searched)
{
    /// <summary>Whether to try it when the user names no family.</summary>
    public Func<Observations, bool> IsOffered { get; init; } = _ => true;

    /// <summary>More starts, for a likelihood with several peaks.</summary>
    public Func<WeightedValues, double[][]> OtherStarts { get; init; } = _ => [];

    /// <summary>
    /// Makes a member in place of <see cref="Family.Of"/>, or gives null for parameters to keep out of.
    /// </summary>
    public Func<double[], NamedDistribution?>? Make { get; init; }

    /// <summary>Whether a search has only run up against what <see cref="Make"/> keeps out of.</summary>
    public Func<double[], bool> IsOnBoundary { get; init; } = _ => false;

    /// <summary>For a family whose first parameter is a number of trials: the estimate for a given number.</summary>
    public Func<WeightedValues, double, double[]>? EstimateForSize { get; init; }

    /// <summary>How many of its parameters the smallest or the largest value sets.</summary>
    public Func<WeightedValues, int> Extremes { get; init; } = _ => 0;

    public int ParameterCount => Family.Parameters.Count(parameter => !parameter.ByNameOnly);

    /// <summary>A value of the data that no member can give, or null.</summary>
    public double? FindImpossibleValue(Observations data)
    {
        double[] values = data.Levels.Values;
        int fraction = Family.IsCount ? Array.FindIndex(values, value => value != Math.Floor(value)) : -1;
        return fraction >= 0 ? values[fraction] : Support.FindImpossibleValue(data);
    }

    /// <summary>Whether each value is taken as the interval that rounds to it.</summary>
    public bool UsesIntervals(Observations data) => !Family.IsCount && (data.IsCoarse || Support.IsTouchedBy(data));

    public double LogLikelihood(Observations data, UnivariateDistribution member) =>
        new Likelihood(data.Levels, UsesIntervals(data) ? data.Grid.Step : 0).LogOf(member);

    /// <summary>The best member that was found, if any, and whether it is truly the best.</summary>
    public (NamedDistribution? Member, bool HasConverged) Fit(Observations data, SearchSettings settings)
    {
        bool usesIntervals = UsesIntervals(data);
        if (!usesIntervals && Searched.Length == 0 && EstimateForSize is null)
        {
            return (TryMake(Estimate(data.Levels)), true);
        }

        WeightedValues points = data.Levels.Length > settings.MostLevels
            ? data.Levels.Condense(settings.Fineness, keepsWhole: Family.IsCount)
            : data.Levels;
        Optimum optimum = EstimateForSize is null
            ? MaximizeFromStarts(new(points, usesIntervals ? data.Grid.Step : 0), settings)
            : MaximizeOverSizes(points, settings);
        return (TryMake(optimum.Values), optimum.HasConverged);
    }

    public NamedDistribution? TryMake(double[] values)
    {
        try
        {
            return Make is null ? Family.Of(values) : Make(values);
        }
        catch (VariateException)
        {
            return null;
        }
    }

    private Optimum MaximizeOverSizes(WeightedValues counts, SearchSettings settings)
    {
        double enough = Searched.Length > 0 ? settings.SizeReach * Math.Max(1, counts.Max) : double.PositiveInfinity;
        Optimum ForSize(double size) => Maximize(new(counts), EstimateForSize!(counts, size), settings);
        return SizeSearch.Best(counts, settings, enough, ForSize);
    }

    private Optimum MaximizeFromStarts(Likelihood likelihood, SearchSettings settings)
    {
        WeightedValues exact =
            likelihood.Step > 0 ? Support.Unround(likelihood.Points, likelihood.Step) : likelihood.Points;
        Optimum best = Maximize(likelihood, Estimate(exact), settings);
        foreach (double[] start in OtherStarts(exact))
        {
            Optimum other = Maximize(likelihood, start, settings);
            bool isBetter = other.HasConverged == best.HasConverged
                ? other.LogLikelihood > best.LogLikelihood
                : other.HasConverged;
            best = isBetter ? other : best;
        }

        return best;
    }

    private Optimum Maximize(Likelihood likelihood, double[] start, SearchSettings settings)
    {
        int[] searched = likelihood.Step > 0
            ? [.. Enumerable.Range(0, start.Length)]
            : Array.ConvertAll(Searched, Family.IndexOf);

        // An infinite parameter is the family's limit, which the estimate has found to be best.
        if (searched.Length == 0 || Array.Exists(start, double.IsPositiveInfinity))
        {
            double height = TryMake(start) is { } member ? likelihood.LogOf(member) : double.NegativeInfinity;
            return new(start, height, HasConverged: true);
        }

        Optimum optimum = LikelihoodSearch.Maximize(this, likelihood, start, searched, settings);
        return IsOnBoundary(optimum.Values) ? optimum with { HasConverged = false } : optimum;
    }
}

using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>Finds a number of trials. Math.NET's solvers do not keep to whole numbers.</summary>
internal static class SizeSearch
{
    /// <summary>A doubling that gains less log-likelihood than this has reached the family's limit.</summary>
    private const double LeastGain = 1e-4;

    /// <summary>Doubles the size from the largest count while that helps, then narrows in on the peak.</summary>
    /// <param name="counts">The data.</param>
    /// <param name="settings">How hard to try.</param>
    /// <param name="enough">A size at which to stop doubling and take what there is.</param>
    /// <param name="fitForSize">Fits the other parameters.</param>
    public static Optimum Best(
        WeightedValues counts, SearchSettings settings, double enough, Func<double, Optimum> fitForSize)
    {
        Dictionary<double, Optimum> known = [];
        Optimum At(double size) =>
            known.TryGetValue(size, out Optimum? optimum) ? optimum : known[size] = fitForSize(size);

        double leastGain = Math.Max(LeastGain, settings.Tolerance);
        double low = Math.Max(1, counts.Max);
        double best = low;
        while (At(2 * best).LogLikelihood > At(best).LogLikelihood + leastGain)
        {
            (low, best) = (best, 2 * best);
            if (best >= enough)
            {
                return At(best);
            }
        }

        double high = 2 * best;
        bool IsLevelWith(double size) => At(best).LogLikelihood - At(size).LogLikelihood < settings.Tolerance;
        bool HasUntriedSizes() => best - low > 1 || high - best > 1;
        bool IsFlat() => low < best && IsLevelWith(low) && IsLevelWith(high);
        while (HasUntriedSizes() && !IsFlat())
        {
            bool probesBelow = best - low > high - best;
            double probe = best + Math.Truncate(((probesBelow ? low : high) - best) / 2);
            if (At(probe).LogLikelihood > At(best).LogLikelihood)
            {
                (low, best, high) = probesBelow ? (low, probe, best) : (best, probe, high);
            }
            else
            {
                (low, high) = probesBelow ? (probe, high) : (low, probe);
            }
        }

        return At(best);
    }
}

using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>
/// Estimates that take more than a line. Each works on ratios, so that the data's scale does not matter.
/// </summary>
internal static class Estimates
{
    private const double RootAccuracy = 1e-12;
    private const int MostRootSteps = 200;

    /// <summary>
    /// Below this gap, log(shape) - digamma(shape) cancels, and the start of its series is exact enough.
    /// </summary>
    private const double SmallGap = 1e-5;

    /// <summary>For a start: what the spread of shares is taken to be when their moments give none.</summary>
    private const double LeastConcentration = 0.1;
    private const double MostTrialConcentration = 1000;

    public static double[] LogNormal(WeightedValues data)
    {
        double median = data.Median;
        WeightedValues logs = data.Map(x => Elementary.LogRatio(x, median));
        return [Math.Log(median) + logs.Mean, logs.SD];
    }

    /// <summary>The shape solves log(shape) - digamma(shape) = gap, and lies from 1 / (2 gap) to 1 / gap.</summary>
    public static double[] Gamma(WeightedValues data)
    {
        double mean = data.Mean;
        double gap = data.Average(x => ((x - mean) / mean) - Elementary.LogRatio(x, mean));
        double Excess(double t) => ((Math.Log(t / gap) - SpecialFunctions.DiGamma(t / gap)) / gap) - 1;
        double shape = gap >= SmallGap ? Root(Excess, 0.5, 1) / gap : (0.5 / gap) + (1.0 / 6);
        return [shape, shape / mean];
    }

    /// <summary>The scale is the mean less a mean that is weighted by exp(-x / scale).</summary>
    public static double[] Gumbel(WeightedValues data)
    {
        (double min, double unit) = (data.Min, data.Mean - data.Min);
        WeightedValues scaled = data.Map(x => (x - min) / unit);
        double MeanWeight(double scale) => scaled.Average(z => Math.Exp(-z / scale));
        double Excess(double scale) => scale - 1 + (scaled.Average(z => z * Math.Exp(-z / scale)) / MeanWeight(scale));
        double best = Root(Excess, RootAccuracy, 1);
        return [min - (unit * best * Math.Log(MeanWeight(best))), unit * best];
    }

    /// <summary>Minus the logarithm of a Weibull value is a Gumbel value.</summary>
    public static double[] Weibull(WeightedValues data)
    {
        double median = data.Median;
        double[] gumbel = Gumbel(data.Map(x => -Elementary.LogRatio(x, median)));
        return [1 / gumbel[1], Elementary.TimesExp(median, -gumbel[0])];
    }

    public static double[] InverseGaussian(WeightedValues data)
    {
        double mean = data.Mean;
        return [mean, mean / data.Average(x => (x - mean) / mean * ((x - mean) / x))];
    }

    public static double[] Laplace(WeightedValues data)
    {
        double median = data.Median;
        return [median, data.Average(x => Math.Abs(x - median))];
    }

    public static double[] Pareto(WeightedValues data) =>
        [1 / data.Average(x => Elementary.LogRatio(x, data.Min)), data.Min];

    public static double[] LogLogisticStart(WeightedValues data)
    {
        double median = data.Median;
        return [2 / data.Map(x => Elementary.LogRatio(x, median)).Spread, median];
    }

    public static double[] BetaStart(WeightedValues data)
    {
        double concentration = Math.Max(LeastConcentration, (data.Mean / data.SD * ((1 - data.Mean) / data.SD)) - 1);
        return [data.Mean * concentration, (1 - data.Mean) * concentration];
    }

    /// <summary>A heavy tail, with the lower end below the data.</summary>
    public static double[] HeavyGevStart(WeightedValues data)
    {
        const double Shape = 0.5;
        double location = data.Quantile(1 / Math.E);
        return [location, (Shape * (location - data.Min)) + (data.Spread / 4), Shape];
    }

    /// <summary>A mode at a share of the data, and ends a little beyond them unless the mode lies there.</summary>
    public static (double Min, double Mode, double Max) PeakStart(WeightedValues data, double share)
    {
        double margin = (data.Max - data.Min) / (2 * Math.Sqrt(data.Total));
        return (data.Min - (share > 0 ? margin : 0), data.Quantile(share), data.Max + (share < 1 ? margin : 0));
    }

    /// <summary>Size and Mu. Counts that vary no more than Poisson's are fitted best by that limit.</summary>
    public static double[] NegativeBinomialStart(WeightedValues data)
    {
        double excess = (data.SD * data.SD) - data.Mean;
        return [excess > 0 ? data.Mean * data.Mean / excess : double.PositiveInfinity, data.Mean];
    }

    public static double[] BetaBinomialStart(WeightedValues data, double size)
    {
        double share = data.Mean / size;
        double inflation = data.SD * data.SD / (data.Mean * (1 - share));
        double concentration = inflation > 1 ? (size - inflation) / (inflation - 1) : MostTrialConcentration * size;
        concentration = Math.Max(LeastConcentration, concentration);
        return [size, share * concentration, (1 - share) * concentration];
    }

    /// <summary>
    /// The root is known to lie between the bounds. So the solver reports failure only when round-off stops it short of
    /// the accuracy, and its last point is then as near as can be.
    /// </summary>
    private static double Root(Func<double, double> function, double low, double high)
    {
        if (double.IsNaN(function(high)))
        {
            return double.NaN;
        }

        _ = Brent.TryFindRoot(function, low, high, RootAccuracy, MostRootSteps, out double root);
        return root;
    }
}

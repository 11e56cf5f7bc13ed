using OxyPlot;
using VariatePS.Foundation;

namespace VariatePS.Plots;

/// <summary>Where a distribution lies, and the points at which to draw it.</summary>
internal static class DistributionShape
{
    /// <summary>Enough for a step of a pixel or two.</summary>
    public const int Steps = 400;

    private const double MiddleTail = 0.05;

    /// <summary>How far a tail is followed, in widths of the middle.</summary>
    private const double TailReach = 1.5;

    /// <summary>How near a bound must be to be included, in widths of the range.</summary>
    private const double BoundReach = 0.15;

    private const int TrialBars = 40;

    public static Extent Middle(UnivariateDistribution distribution) => WithoutTails(distribution, MiddleTail);

    /// <summary>All but a small tail at each end. Heavy tails are cut sooner, and a near bound is included.</summary>
    public static Extent Range(UnivariateDistribution distribution, double tail = 0.001)
    {
        Extent middle = Middle(distribution);
        Extent wide = WithoutTails(distribution, tail);
        if (middle.Width > 0)
        {
            wide = middle.Widened(TailReach * middle.Width).Clamp(wide);
        }

        Extent near = wide.Widened(wide.Width > 0 ? BoundReach * wide.Width : 1);
        (double min, double max) = (distribution.Min, distribution.Max);
        return new(near.Contains(min) ? min : wide.Low, near.Contains(max) ? max : wide.High);
    }

    /// <summary>The different quantiles at even steps of probability, which find narrow peaks and atoms.</summary>
    public static IEnumerable<double> Quantiles(UnivariateDistribution distribution)
    {
        double AtStep(int step)
        {
            LongWork.Checkpoint();
            return distribution.Quantile((step + 0.5) / Steps);
        }

        return Enumerable.Range(0, Steps).Select(AtStep).Distinct();
    }

    /// <summary>The density across a range. At an end of the support it drops straight to zero, and stops.</summary>
    public static List<DataPoint> Density(UnivariateDistribution distribution, Extent range)
    {
        Extent inside = range.Clamp(new Extent(distribution.Min, distribution.Max));
        IEnumerable<double> wherePeaksAre = Quantiles(distribution).Where((x, i) => i % 2 == 0 && inside.Contains(x));
        IEnumerable<double> places = inside.Grid(Steps).Concat(wherePeaksAre).OrderBy(x => x);
        List<DataPoint> curve = [.. places.Select(x => new DataPoint(x, distribution.Density(x)))];
        if (inside.Low == distribution.Min && Guard.IsFinite(curve[0].Y))
        {
            curve.Insert(0, new(inside.Low, 0));
        }

        if (inside.High == distribution.Max && Guard.IsFinite(curve[curve.Count - 1].Y))
        {
            curve.Add(new(inside.High, 0));
        }

        return curve;
    }

    /// <summary>The height that shows a density: its peak, unless that soars at an end and flattens the rest.</summary>
    public static double Height(UnivariateDistribution distribution, List<DataPoint> curve)
    {
        DataPoint peak = curve.OrderByDescending(point => point.Y).First();
        Extent range = new(curve[0].X, curve[curve.Count - 1].X);
        double step = range.Width / TrialBars;
        bool isAwayFromEnds = peak.X > range.Low + (step / 10) && peak.X < range.High - (step / 10);
        if (Guard.IsFinite(peak.Y) && isAwayFromEnds)
        {
            return peak.Y;
        }

        double tallestBar = step > 0 ? range.Grid(TrialBars).Max(x => distribution.Between(x - step, x)) / step : 0;
        return tallestBar > 0 ? Math.Min(peak.Y, 1.5 * tallestBar) : 0;
    }

    private static Extent WithoutTails(UnivariateDistribution distribution, double tail) =>
        new(distribution.Quantile(tail), distribution.Quantile(1 - tail));
}

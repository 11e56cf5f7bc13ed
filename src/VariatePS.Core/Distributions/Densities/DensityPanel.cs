using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>A formula that stands in for a density from Low to High, and whose integral is known.</summary>
/// <param name="low">The lower end.</param>
/// <param name="high">The upper end.</param>
/// <param name="nodes">The density at the Chebyshev points.</param>
internal abstract class DensityPanel(double low, double high, Probe[] nodes)
{
    /// <summary>A panel of fewer doubles than this has no room for its nodes.</summary>
    protected const int FewestDoubles = 256;

    /// <summary>The relative error of a formula that is right to rounding.</summary>
    protected const double ValueRounding = 1e-15;

    /// <summary>A split leaves more doubles than this on either side.</summary>
    private const int NarrowestPart = FewestDoubles / 4;

    /// <summary>A peak whose sides reach this share of its top is smooth.</summary>
    private const double SmoothTop = 0.999;

    /// <summary>A peak that falls below this share of its top within a few doubles is a pole.</summary>
    private const double SharpDrop = 0.99;

    public double Low => low;

    public double High => high;

    public double Width => high - low;

    public Probe[] Nodes => nodes;

    public double Mass { get; protected init; }

    /// <summary>An estimate of the error in the mass of any part of the panel.</summary>
    public double Error { get; protected init; }

    /// <summary>Whether the error is down to rounding, so that splitting cannot help.</summary>
    public bool IsSettled { get; protected init; }

    /// <summary>
    /// Fits a polynomial, or a power law where that does better at a pole: a point of infinite density.
    /// </summary>
    /// <param name="scan">The density and its known values. A fit that misses one of those has a large error.</param>
    /// <param name="low">The lower end.</param>
    /// <param name="high">The upper end.</param>
    public static DensityPanel Fit(DensityScan scan, double low, double high)
    {
        LongWork.Checkpoint();
        DensityFunction density = scan.Density;
        Probe[] checks = scan.Between(low, high);
        Probe[] nodes = ReadNodes(density, low, high);
        DensityPanel polynomial = new PolynomialPanel(low, high, nodes, checks);
        DensityPanel? pole = PolePanel.TryFit(density, low, high, nodes, checks);
        return pole?.Error < polynomial.Error ? pole : polynomial;
    }

    public abstract double MassBelow(double x);

    public virtual double MassAbove(double x) => Mass - MassBelow(x);

    /// <summary>The integrals of d and d squared times the density over a total, where d is x - center.</summary>
    public abstract (double First, double Second) MomentsAbout(double center, double total);

    /// <summary>Where to split: on a pole or a jump if there is one, since halving would only creep up on it.</summary>
    public double SplitPoint(DensityFunction density)
    {
        double? feature = FindPole(density) ?? FindJump(density);
        return feature is double x && LeavesRoom(x) ? x : Doubles.Middle(low, high);
    }

    /// <summary>The ends are read from just inside, so a jump or a pole on an end does no harm.</summary>
    private static Probe[] ReadNodes(DensityFunction density, double low, double high)
    {
        Probe[] nodes = new Probe[Chebyshev.Degree + 1];
        double first = DensityFunction.Beside(low, high);
        double last = DensityFunction.Beside(high, low);
        for (int j = 0; j < nodes.Length; j++)
        {
            double x = j switch
            {
                0 => first,
                Chebyshev.Degree => last,
                _ => low + ((high - low) * Chebyshev.Nodes[j]),
            };
            nodes[j] = density.Near(Math.Min(Math.Max(x, first), last), toward: j < nodes.Length / 2 ? high : low);
        }

        return nodes;
    }

    private bool LeavesRoom(double x) =>
        x > low && x < high && Math.Min(Doubles.Steps(low, x), Doubles.Steps(x, high)) > NarrowestPart;

    private double? FindPole(DensityFunction density)
    {
        int top = 0;
        for (int j = 1; j < nodes.Length; j++)
        {
            top = nodes[j].Y > nodes[top].Y ? j : top;
        }

        if (top is 0 or Chebyshev.Degree)
        {
            return null;
        }

        Probe peak = Search.Climb(density.Scaled, nodes[top - 1], nodes[top], nodes[top + 1], SmoothTop);
        double step = NarrowestPart * Doubles.Spacing(peak.X);
        bool DropsAt(double x) => x > low && x < high && density.Scaled(x) < SharpDrop * peak.Y;
        return DropsAt(peak.X - step) || DropsAt(peak.X + step) ? peak.X : null;
    }

    /// <summary>Bisects the largest step between nodes. A steep slope gives itself away by shrinking.</summary>
    private double? FindJump(DensityFunction density)
    {
        (Probe left, Probe right, double size, double variation) = (nodes[0], nodes[0], 0, 0);
        for (int j = 1; j < nodes.Length; j++)
        {
            double step = Math.Abs(nodes[j].Y - nodes[j - 1].Y);
            variation += step;
            if (step > size)
            {
                (left, right, size) = (nodes[j - 1], nodes[j], step);
            }
        }

        while (size > variation / 4 && Math.Abs(right.Y - left.Y) > size / 2)
        {
            if (Doubles.Steps(left.X, right.X) <= 1)
            {
                return left.Y < right.Y ? left.X : right.X;
            }

            double x = Doubles.Middle(left.X, right.X);
            Probe middle = new(x, density.Scaled(x));
            if (!Guard.IsFinite(middle.Y))
            {
                return x;
            }

            bool isOnLeft = Math.Abs(middle.Y - left.Y) > Math.Abs(right.Y - middle.Y);
            (left, right) = isOnLeft ? (left, middle) : (middle, right);
        }

        return null;
    }
}

using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>Covers a density with panels, and splits the worst until their errors add up to little.</summary>
internal sealed class DensityFitter
{
    private const double Tolerance = InversionTable.PromisedError / 20;
    private const int MostPanels = 20_000;

    /// <summary>One round splits the panels whose error is within this factor of the worst.</summary>
    private const double NearWorst = 16;

    /// <summary>
    /// Endless tails are followed, and kept accurate in relative terms, down to this share of the mass.
    /// </summary>
    private const double FarTail = 1e-20;

    /// <summary>A panel with less than this share of the mass beyond it is in a tail.</summary>
    private const double TailStart = 0.01;

    private const double TailTolerance = 1e-8;
    private const int MostTailPasses = 8;
    private const int MostTailPanels = 200;
    private const double Farthest = 1e300;
    private const long ExponentBits = 0x7FF0_0000_0000_0000;

    /// <summary>
    /// A tail that ends at a value above this was ended by its formula, not by the range of a double.
    /// </summary>
    private const double FarAboveUnderflow = 1e-280;

    /// <summary>A tail whose mass shrinks by this factor with each doubling of x has a finite total.</summary>
    private const double ClearFall = 0.99;

    private readonly DensityScan _scan;
    private readonly DensityFunction _density;

    public DensityFitter(DensityScan scan)
    {
        (_scan, _density) = (scan, scan.Density);
        int first = Array.FindIndex(scan.Values, value => value > 0);
        int last = Array.FindLastIndex(scan.Values, value => value > 0);
        int end = scan.Places.Length - 1;
        bool endlessBelow = first == 0 && double.IsInfinity(scan.Low);
        bool endlessAbove = last == end && double.IsInfinity(scan.High);

        double from = first > 0 || endlessBelow ? scan.Places[Math.Max(0, first - 1)] : scan.Low;
        double to = last < end || endlessAbove ? scan.Places[Math.Min(end, last + 1)] : scan.High;
        Cover(from, to);
        Refine();
        if (!(Total > 0))
        {
            throw _density.Empty();
        }

        if (double.IsInfinity(Total))
        {
            throw _density.NotIntegrable(scan.Places[last], "its total overflows");
        }

        if (endlessBelow)
        {
            Follow(Panels[0].Low);
        }

        if (endlessAbove)
        {
            Follow(Panels[Panels.Count - 1].High);
        }

        Refine();
        SharpenTail(upper: false, scan.Density.Min);
        SharpenTail(upper: true, scan.Density.Max);
    }

    /// <summary>The panels, end to end.</summary>
    public List<DensityPanel> Panels { get; private set; } = [];

    public List<EndlessTail> Tails { get; } = [];

    private double Total => Panels.Sum(panel => panel.Mass);

    public CumulativeShares Shares()
    {
        double[] masses = new double[Panels.Count];
        for (int i = 0; i < masses.Length; i++)
        {
            masses[i] = Panels[i].Mass;
        }

        return new CumulativeShares(masses);
    }

    /// <summary>The largest of 0, 1, 2, 4, ... and their negatives that is at most x.</summary>
    private static double BreakAtMost(double x)
    {
        if (x is >= -1 and < 1)
        {
            return x >= 0 ? 0 : -1;
        }

        double power = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) & ExponentBits);
        if (x > 0)
        {
            return power;
        }

        return x == -power ? x : Doubles.Finite(-2 * power);
    }

    /// <summary>The smallest of those numbers that is above x. Subtracting from 0 avoids a negative zero.</summary>
    private static double BreakAbove(double x) => 0 - BreakAtMost(Doubles.Before(-x));

    /// <summary>The first panels double in width away from 0, which suits a power law and any scale.</summary>
    private void Cover(double from, double to)
    {
        for (double low = Math.Max(_scan.Low, BreakAtMost(from)); low < to;)
        {
            double high = Math.Min(_scan.High, BreakAbove(low));
            Panels.Add(Fit(low, high));
            low = high;
        }
    }

    private DensityPanel Fit(double low, double high)
    {
        DensityPanel panel = DensityPanel.Fit(_scan, low, high);
        return Guard.IsFinite(panel.Mass)
            ? panel
            : throw _density.NotIntegrable(Doubles.Middle(low, high), "its total overflows");
    }

    private void Refine()
    {
        while (Panels.Count < MostPanels)
        {
            (double sum, double worst, double allowed) = (0, 0, Tolerance * Total);
            foreach (DensityPanel panel in Panels)
            {
                if (!panel.IsSettled)
                {
                    sum += panel.Error;
                    worst = Math.Max(worst, panel.Error);
                }
            }

            double least = Math.Max(worst / NearWorst, allowed / Panels.Count);
            if (sum <= allowed || !Split(index => Panels[index].Error >= least))
            {
                return;
            }
        }
    }

    /// <summary>Splits the chosen panels, and tells whether there were any.</summary>
    private bool Split(Func<int, bool> isChosen)
    {
        List<DensityPanel> next = new(Panels.Count + 8);
        for (int i = 0; i < Panels.Count; i++)
        {
            DensityPanel panel = Panels[i];
            if (panel.IsSettled || !isChosen(i))
            {
                next.Add(panel);
                continue;
            }

            double middle = panel.SplitPoint(_density);
            next.Add(Fit(panel.Low, middle));
            next.Add(Fit(middle, panel.High));
        }

        bool any = next.Count > Panels.Count;
        Panels = next;
        return any;
    }

    /// <summary>Adds panels outward from an edge until the tail has died away or shown its power law.</summary>
    private void Follow(double edge)
    {
        DensityPanel Doubling(double from) => Fit(Math.Min(from, 2 * from), Math.Max(from, 2 * from));
        double total = Total;
        DensityPanel outermost = Doubling(edge / 2);
        EndlessTail tail = new(outermost, outermost.Mass / Doubling(edge / 4).Mass, IsSteady: false);
        bool HasDigitsAt(double x) => _density.Raw(x) is >= DensityScan.SmallestValue and <= double.MaxValue;
        for (; Math.Abs(edge) < Farthest && HasDigitsAt(2 * edge); edge *= 2)
        {
            DensityPanel next = Doubling(edge);
            Panels.Insert(edge < 0 ? 0 : Panels.Count, next);
            total += next.Mass;
            tail = tail.Then(next);
            if (next.Mass == 0 || (tail.IsSteady && next.Mass * tail.Rest(0) <= FarTail * total))
            {
                break;
            }
        }

        if (tail.Last.Mass == 0)
        {
            return;
        }

        if (!(tail.Last.Mass * tail.Rest(0) <= Tolerance * Doubles.Finite(total)))
        {
            bool endsEarly = Math.Abs(edge) < Farthest && _density.Raw(edge) > FarAboveUnderflow;
            string reason = endsEarly && tail.Ratio < ClearFall
                ? "its formula overflows while the tail still counts (work in logarithms)"
                : "it falls too slowly for that, or for its draws to fit in a double";
            throw _density.NotIntegrable(edge, reason);
        }

        Tails.Add(tail);
    }

    /// <summary>Makes small tail probabilities accurate in relative terms.</summary>
    private void SharpenTail(bool upper, double bound)
    {
        if (!double.IsInfinity(bound))
        {
            return;
        }

        int mostPanels = Panels.Count + MostTailPanels;
        for (int pass = 0; pass < MostTailPasses && Panels.Count < mostPanels; pass++)
        {
            CumulativeShares shares = Shares();
            int added = 0;
            if (!Split(index => IsBlunt(index, shares, upper) && added++ < MostTailPanels))
            {
                return;
            }
        }
    }

    /// <summary>Whether a panel lies in a tail, and its error is large beside the mass beyond it.</summary>
    private bool IsBlunt(int index, CumulativeShares shares, bool upper)
    {
        double beyond = shares.Tail(upper ? index : index - 1, upper);
        bool isInTail = beyond < TailStart && beyond + shares[index] > FarTail;
        return isInTail && Panels[index].Error > TailTolerance * Math.Max(beyond, FarTail) * shares.Total;
    }
}

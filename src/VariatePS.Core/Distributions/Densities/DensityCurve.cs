using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// A density as panels that can be integrated exactly. Once it is made, its CDF and moments call the user's function no
/// more.
/// </summary>
internal sealed class DensityCurve
{
    /// <summary>
    /// A panel of fewer doubles than this could not be resolved, so its error counts even though it is down to
    /// rounding.
    /// </summary>
    private const int CrampedPanel = 4096;

    /// <summary>A moment is unknown if more than this share of it is uncertain.</summary>
    private const double MomentTolerance = 0.01;

    private readonly DensityPanel[] _panels;
    private readonly double[] _edges;
    private readonly CumulativeShares _shares;
    private readonly List<EndlessTail> _tails;
    private InversionTable? _table;

    /// <param name="density">The density.</param>
    /// <param name="worstError">The error, as a share of the mass, beyond which it is refused.</param>
    /// <param name="massElsewhere">The rest of the distribution's mass, if the curve is only a part of it.</param>
    public DensityCurve(
        DensityFunction density, double worstError = InversionTable.WorstError, double massElsewhere = 0)
    {
        Scan = new DensityScan(density);
        DensityFitter fitter = new(Scan);
        (_panels, _tails) = ([.. fitter.Panels], fitter.Tails);
        _shares = fitter.Shares();
        _edges = new double[_panels.Length + 1];
        double worst = -1;
        for (int i = 0; i < _panels.Length; i++)
        {
            DensityPanel panel = _panels[i];
            (_edges[i], _edges[i + 1]) = (panel.Low, panel.High);
            bool isResolved = panel.IsSettled && Doubles.Steps(panel.Low, panel.High) > CrampedPanel;
            double error = isResolved ? 0 : panel.Error / Total;
            Error += error;
            if (error > worst)
            {
                (worst, Roughest) = (error, panel.Nodes[Chebyshev.Degree / 2].X);
            }
        }

        double wholeOverCurve = 1 + (massElsewhere / Scan.Density.Unit / Total);
        if (!(Error <= worstError * wholeOverCurve))
        {
            throw density.TooRough(Roughest, worstError);
        }
    }

    public DensityScan Scan { get; }

    public IReadOnlyList<DensityPanel> Panels => _panels;

    /// <summary>The integral, in the scan's unit.</summary>
    public double Total => _shares.Total;

    /// <summary>The integral of the density as it was given.</summary>
    public double RawTotal => Total * Scan.Density.Unit;

    /// <summary>Where the panels begin.</summary>
    public double Low => _edges[0];

    /// <summary>Where the panels end.</summary>
    public double High => _edges[_panels.Length];

    /// <summary>An estimate of the largest error in the CDF.</summary>
    public double Error { get; }

    /// <summary>Where most of that error comes from.</summary>
    public double Roughest { get; }

    public InversionTable Table => _table ??= InversionTableBuilder.Build(x => Tail(x, upper: false), _edges);

    public double Tail(double x, bool upper)
    {
        int index = Search.LastAtMost(_edges, x);
        if (index < 0 || index == _panels.Length)
        {
            return _shares.Tail(Math.Min(index, _panels.Length - 1), upper);
        }

        return upper
            ? _shares.Tail(index, upper) + (_panels[index].MassAbove(x) / Total)
            : Math.Min(1, _shares.Tail(index - 1, upper) + (_panels[index].MassBelow(x) / Total));
    }

    public double InverseTail(double p, bool upper)
    {
        (p, upper) = p > 0.5 ? (1 - p, !upper) : (p, upper);
        DensityPanel panel = _panels[_shares.InverseTail(p, upper)];
        return Search.FirstRoot(x => upper ? p - Tail(x, upper) : Tail(x, upper) - p, panel.Low, panel.High);
    }

    public (double Mean, double Variance) FindMoments()
    {
        double median = InverseTail(0.5, upper: false);
        (double first, double second, double size, double firstError, double secondError) = (0, 0, 0, 0, 0);
        foreach (DensityPanel panel in _panels)
        {
            (double part, double square) = panel.MomentsAbout(median, Total);
            double error = panel.IsSettled || panel.Mass == 0 ? 0 : Math.Min(1, panel.Error / panel.Mass);
            first += part;
            second += square;
            size += Math.Abs(part);
            firstError += error * Math.Abs(part);
            secondError += error * square;
        }

        // A moment that rests on a tail too rough to follow, as that of (sin(x) / x)^2 is, stays unknown.
        first = firstError > MomentTolerance * size ? double.NaN : first;
        second = secondError > MomentTolerance * second ? double.NaN : second;
        foreach (EndlessTail tail in _tails)
        {
            (double part, double square) = tail.Last.MomentsAbout(median, Total);
            first += part * tail.Rest(1);
            second += square * tail.Rest(2);
        }

        return QuantileMoments.FromSums(median, first, second);
    }
}

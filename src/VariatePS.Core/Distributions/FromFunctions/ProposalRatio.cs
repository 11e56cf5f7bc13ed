using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>A density over that of its proposal: the ratio on which accept-reject needs a ceiling.</summary>
/// <param name="target">The density, normalised.</param>
/// <param name="curve">Its fit.</param>
/// <param name="proposal">Null for a uniform, whose density counts as 1.</param>
internal sealed class ProposalRatio(UnivariateDistribution target, DensityCurve curve, UnivariateDistribution? proposal)
{
    private const int MostClimbs = 20;
    private const double FlatTop = 1 - 1e-12;

    /// <summary>The proposal's quantiles are tried in so many equal steps.</summary>
    private const int QuantileSteps = 200;

    /// <summary>How far to either side of a proposal's bound to look, relative to its size.</summary>
    private const double BesideBound = 1e-9;

    /// <summary>A tail with less than this share shows where the ratio is heading.</summary>
    private const double FarTail = 1e-15;

    /// <summary>So does this share of the panel at a pole.</summary>
    private const double BesidePole = 1e-6;

    /// <summary>A ratio that gains more than this factor in such places is still climbing.</summary>
    private const double MostGain = 1.5;

    /// <summary>A ratio this many times the density's integral shows trouble wherever it is.</summary>
    private const double Absurd = 1e15;

    /// <summary>What messages call it.</summary>
    public string Name => proposal is null ? "Density" : "Density over the proposal's density";

    public double At(double x)
    {
        bool isInside = x >= target.Min && x <= target.Max;
        double height = isInside ? target.Density(x) * curve.Total * curve.Scan.Density.Unit : 0;
        if (proposal is null || height == 0)
        {
            return height;
        }

        // Where both are infinite, the one point does not matter.
        double proposed = proposal.Density(x);
        if (double.IsInfinity(proposed))
        {
            return 0;
        }

        return proposed > DensityScan.SmallestValue
            ? height / proposed
            : Math.Exp(Math.Log(height) - proposal.LogDensity(x));
    }

    /// <summary>Tries every place that is known, then climbs the best peaks. Refuses a ratio with no ceiling.</summary>
    public Probe FindHighest()
    {
        Probe[] ratios = Array.ConvertAll(KnownPlaces(), x => new Probe(x, Trusted(x)));
        Probe Before(int i) => ratios[Math.Max(0, i - 1)];
        Probe After(int i) => ratios[Math.Min(i + 1, ratios.Length - 1)];
        bool IsPeak(int i) => ratios[i].Y >= Math.Max(Before(i).Y, After(i).Y);

        IEnumerable<int> peaks = Enumerable.Range(0, ratios.Length).Where(IsPeak);
        Probe highest = new(double.NaN, double.NegativeInfinity);
        foreach (int i in peaks.OrderByDescending(i => ratios[i].Y).Take(MostClimbs))
        {
            Probe top = Search.Climb(Trusted, Before(i), ratios[i], After(i), FlatTop);
            highest = top.Y > highest.Y ? top : highest;
        }

        CheckCeilingExists(highest, ratios);
        return highest;
    }

    /// <summary>Every point that the fit has seen, and the proposal's own landmarks, rising.</summary>
    private double[] KnownPlaces()
    {
        List<double> places = [.. curve.Scan.Places];
        foreach (DensityPanel panel in curve.Panels)
        {
            places.AddRange(panel.Nodes.Select(node => node.X));
        }

        places.AddRange(Landmarks().Where(x => x > target.Min && x < target.Max));
        return [.. places.Distinct().OrderBy(x => x)];
    }

    private IEnumerable<double> Landmarks()
    {
        if (proposal is null)
        {
            yield break;
        }

        for (int i = 1; i < QuantileSteps; i++)
        {
            yield return proposal.Quantile((double)i / QuantileSteps);
        }

        foreach (double bound in new[] { proposal.Min, proposal.Max }.Where(Guard.IsFinite))
        {
            double step = BesideBound * (1 + Math.Abs(bound));
            yield return bound - step;
            yield return bound + step;
        }
    }

    /// <summary>The ratio, or 0 where the density has begun to underflow and has too few digits to divide.</summary>
    private double Trusted(double x)
    {
        LongWork.Checkpoint();
        DensityScan scan = curve.Scan;
        return scan.Density.Raw(x) >= DensityScan.SmallestValue && x >= scan.Low && x <= scan.High ? At(x) : 0;
    }

    /// <summary>
    /// Refuses a ratio that is still climbing where the search has to stop: far out in a tail, or at a pole.
    /// </summary>
    private void CheckCeilingExists(Probe highest, Probe[] ratios)
    {
        PolePanel[] poles = [.. curve.Panels.OfType<PolePanel>()];
        bool IsAtPole(double x) => Array.Exists(poles, panel => Math.Abs(x - panel.Pole) < BesidePole * panel.Width);
        bool IsOrdinary(Probe ratio) => !IsFarOut(ratio.X) && !IsAtPole(ratio.X);

        Probe[] ordinary = Array.FindAll(ratios, IsOrdinary);
        double usual = ordinary.Length == 0 ? 0 : ordinary.Max(ratio => ratio.Y);
        bool hasLevelledOff = highest.Y <= MostGain * usual || IsOrdinary(highest);
        if (Guard.IsFinite(highest.Y) && hasLevelledOff)
        {
            return;
        }

        // The message is clearest at the likeliest x that shows the trouble.
        Probe[] absurd = Array.FindAll(ordinary, ratio => ratio.Y > Absurd * curve.RawTotal);
        Probe[] climbing = [.. ratios.Where(ratio => ratio.Y > MostGain * usual), highest];
        Probe shown = absurd.Length > 0
            ? absurd.OrderByDescending(ratio => target.Density(ratio.X)).First()
            : climbing.OrderBy(ratio => ratio.Y).First();
        throw NoCeiling(shown);
    }

    private bool IsFarOut(double x) =>
        (double.IsInfinity(target.Min) && curve.Tail(x, upper: false) < FarTail)
        || (double.IsInfinity(target.Max) && curve.Tail(x, upper: true) < FarTail);

    private VariateException NoCeiling(Probe at) => new(
        ErrorId.InvalidBound,
        $"{Name} must have a ceiling, but it grows without one: at x = {Show.Number(at.X)} it is {Show.Number(at.Y)}. "
        + "Give a -Proposal that covers the whole density, with tails and peaks at least as heavy, or use inversion.",
        at.X);
}

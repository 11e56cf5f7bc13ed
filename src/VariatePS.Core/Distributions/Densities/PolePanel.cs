using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// The density next to a pole, as height * t^power * exp(slope * t), where t runs from 0 at the pole to 1 at the
/// other end. It supplies the mass that lies closer to the pole than any double does.
/// </summary>
internal sealed class PolePanel : DensityPanel
{
    private const int SeriesTerms = 20;

    /// <summary>A fit whose logarithm is off by more than this is not of a pole.</summary>
    private const double LargestMisfit = 1e-3;

    /// <summary>A pole at 0 may yet level off, until the panel is as narrow as this.</summary>
    private const double ConclusiveWidth = 1e-40;

    /// <summary>A misfit or a difference of powers below this is rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The density rises by at least this factor between the last two nodes before a pole.</summary>
    private const double LeastRise = 1.1;

    private const int FewestDoublesAtPole = 16 * FewestDoubles;

    /// <summary>Keeps the exponential of a misfit finite.</summary>
    private const double MisfitCap = 50;

    // With the far end, these nodes fix the three coefficients. They are counted from the pole.
    private const int NearNode = 2;
    private const int MiddleNode = 6;

    private readonly bool _atLow;
    private readonly double _logHeight;
    private readonly double _power;
    private readonly double _slope;

    private PolePanel(DensityFunction density, double low, double high, Probe[] nodes, bool atLow, Probe[] checks)
        : base(low, high, nodes)
    {
        _atLow = atLow;
        (_logHeight, _power, _slope) = Solve();
        double misfit = 0;
        for (int j = 1; j < Chebyshev.Degree; j++)
        {
            misfit = Math.Max(misfit, Misfit(FromPole(j)));
        }

        bool fits = misfit <= LargestMisfit && Math.Abs(_slope) <= 1 && _power < 0;
        bool isIntegrable = _power > -1 + Rounding;
        bool isConclusive = misfit < Rounding && Misfit(FromPole(0)) < 1 && (Pole != 0 || Width < ConclusiveWidth);
        if (fits && !isIntegrable && isConclusive)
        {
            throw density.NotIntegrable(FromPole(0).X, $"it grows too fast toward x = {Show.Number(Pole)}");
        }

        Mass = Integral(1, 0);
        Error = fits && isIntegrable
            ? (Mass * misfit / (1 + _power)) + checks.Append(FromPole(0)).Max(UncertainMass)
            : double.PositiveInfinity;
        IsSettled = Error == 0;
    }

    public double Pole => _atLow ? Low : High;

    /// <summary>The fit, if the density rises toward one end as it does at a pole.</summary>
    public static PolePanel? TryFit(DensityFunction density, double low, double high, Probe[] nodes, Probe[] checks)
    {
        bool Soars(int end, int inward) =>
            nodes[end].Y > LeastRise * nodes[end + inward].Y && nodes[end + inward].Y > nodes[end + (2 * inward)].Y;

        bool atLow = Soars(0, 1);
        if (!atLow && !Soars(Chebyshev.Degree, -1))
        {
            return null;
        }

        bool canFit = Doubles.Steps(low, high) > FewestDoublesAtPole && Array.TrueForAll(nodes, node => node.Y > 0);
        return canFit ? new PolePanel(density, low, high, nodes, atLow, checks) : null;
    }

    public override double MassBelow(double x) => _atLow ? Integral(Place(x), 0) : Mass - Integral(Place(x), 0);

    public override double MassAbove(double x) => _atLow ? Mass - Integral(Place(x), 0) : Integral(Place(x), 0);

    public override (double First, double Second) MomentsAbout(double center, double total)
    {
        double offset = Pole - center;
        double firstAboutPole = (_atLow ? Width : -Width) * Integral(1, 1);
        double secondAboutPole = Width * Width * Integral(1, 2);
        double first = (offset * Mass) + firstAboutPole;
        double second = (offset * ((offset * Mass) + (2 * firstAboutPole))) + secondAboutPole;
        return (first / total, second / total);
    }

    private Probe FromPole(int node) => Nodes[_atLow ? node : Chebyshev.Degree - node];

    private double Place(double x) => Math.Abs(x - Pole) / Width;

    /// <summary>The logarithm of the formula is linear in its coefficients, so three nodes give them.</summary>
    private (double LogHeight, double Power, double Slope) Solve()
    {
        Probe end = FromPole(Chebyshev.Degree);
        double endPlace = Place(end.X);
        (double Log, double Linear, double Rise) Terms(Probe node) =>
            (Math.Log(Place(node.X) / endPlace), Place(node.X) - endPlace, Math.Log(node.Y / end.Y));

        var near = Terms(FromPole(NearNode));
        var middle = Terms(FromPole(MiddleNode));
        double determinant = (near.Log * middle.Linear) - (middle.Log * near.Linear);
        double power = ((near.Rise * middle.Linear) - (middle.Rise * near.Linear)) / determinant;
        double slope = ((near.Log * middle.Rise) - (middle.Log * near.Rise)) / determinant;
        return (Math.Log(end.Y) - (power * Math.Log(endPlace)) - (slope * endPlace), power, slope);
    }

    /// <summary>
    /// By how much the mass from the pole to a point may be off, if the fit is as far off as it is there.
    /// </summary>
    private double UncertainMass(Probe point) =>
        Integral(Place(point.X), 0) * Elementary.Expm1(Math.Min(MisfitCap, Misfit(point)));

    /// <summary>
    /// How far the fit's logarithm is off, beyond what rounding in a term such as 1 - x * x explains.
    /// </summary>
    private double Misfit(Probe point)
    {
        double t = Place(point.X);
        double logValue = Math.Log(point.Y);
        double roundingOfX = 4 * Doubles.Spacing(point.X) / Math.Abs(point.X - Pole);
        double rounding = roundingOfX + (ValueRounding * (1 + Math.Abs(logValue)));
        return Math.Max(0, Math.Abs(logValue - _logHeight - (_power * Math.Log(t)) - (_slope * t)) - rounding);
    }

    /// <summary>The integral of t^moment times the density, from the pole to t.</summary>
    private double Integral(double t, int moment)
    {
        double exponent = _power + 1 + moment;
        (double sum, double term) = (0, 1);
        for (int j = 0; j < SeriesTerms; j++)
        {
            sum += term / (exponent + j);
            term *= _slope * t / (j + 1);
        }

        return Math.Exp(_logHeight) * Width * Math.Pow(t, exponent) * sum;
    }
}

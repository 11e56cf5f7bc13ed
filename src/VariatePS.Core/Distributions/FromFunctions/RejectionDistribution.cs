using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>A density that is drawn by accept-reject. The bound is checked at set-up and on every try.</summary>
internal sealed class RejectionDistribution : DensityDistribution
{
    private const double LowestAcceptance = 1e-6;

    /// <summary>Raises a bound that was found, and forgives a given one that was rounded to seven digits.</summary>
    private const double Margin = 5e-7;

    /// <summary>The draws do not depend on the integral, so a rough one will do.</summary>
    private const double WorstIntegralError = 1e-3;

    private readonly UnivariateDistribution? _proposal;
    private readonly ProposalRatio _ratio;
    private readonly double _bound;

    /// <param name="density">The target.</param>
    /// <param name="proposal">Null for a uniform on the density's bounds.</param>
    /// <param name="bound">A ceiling on the density, over the proposal's if there is one. Null to find it.</param>
    public RejectionDistribution(DensityFunction density, Distribution? proposal, double? bound)
        : base(Checked(density, proposal, bound), WorstIntegralError)
    {
        _proposal = (UnivariateDistribution?)proposal;
        _ratio = new ProposalRatio(this, Curve, _proposal);
        Probe highest = _ratio.FindHighest();
        _bound = bound ?? highest.Y * (1 + Margin);
        CheckBound(highest);

        double proposalTotal = proposal is null ? Max - Min : 1;
        double rate = Math.Min(1, Curve.Total * (Curve.Scan.Density.Unit / _bound) / proposalTotal);
        AcceptanceRate = rate >= LowestAcceptance ? rate : throw TooFewAccepted(rate, highest.X);
    }

    public override double? Bound => _bound;

    public override double? AcceptanceRate { get; }

    public override double? InversionError => null;

    internal override string? Caveat => ShapeWarning;

    public override string ToString() => $"{base.ToString()} by rejection from {_proposal?.ToString() ?? "a uniform"}";

    private protected override Sampler DefaultSampler(RandomEngine engine)
    {
        UnivariateDistribution candidates = _proposal ?? new UniformDistribution(Min, Max);
        return new AcceptReject(candidates.GetRealSampler(engine), ChanceToAccept);
    }

    private static DensityFunction Checked(DensityFunction density, Distribution? proposal, double? bound)
    {
        Guard.Positive("Bound", bound ?? 1);
        if (proposal is not (null or UnivariateDistribution { HasAtoms: false }))
        {
            const string Rule = "a continuous distribution of single numbers";
            throw Guard.Broken("Proposal", Rule, proposal, ErrorId.UnsupportedDistribution);
        }

        if (proposal is null && !Guard.IsFinite(density.Max - density.Min))
        {
            throw new VariateException(
                ErrorId.MissingParameter,
                "Rejection from a uniform needs a finite -Min and -Max. For an endless range, give a -Proposal.");
        }

        return density;
    }

    private double ChanceToAccept(double x)
    {
        Probe ratio = new(x, _ratio.At(x));
        CheckBound(ratio);
        return ratio.Y / _bound;
    }

    private void CheckBound(Probe ratio)
    {
        if (!(ratio.Y <= _bound * (1 + Margin)))
        {
            throw BoundTooLow(ratio);
        }
    }

    private VariateException BoundTooLow(Probe ratio) => new(
        ErrorId.InvalidBound,
        $"Bound must be a ceiling on {_ratio.Name}, but it is {Show.Number(_bound)}, and at x = {Show.Number(ratio.X)} "
        + $"that is {Show.Number(ratio.Y)}. Give a higher -Bound.",
        ratio.X);

    private VariateException TooFewAccepted(double rate, double peak) => new(
        ErrorId.LimitExceeded,
        $"The acceptance rate must be at least {Show.Number(LowestAcceptance)} (a limit of VariatePS), but it is "
        + $"{Show.Number(rate)}: the bound is {Show.Number(_bound)}, and {_ratio.Name} is highest at "
        + $"x = {Show.Number(peak)}. Give a closer -Proposal or -Bound, or use inversion.",
        rate);
}

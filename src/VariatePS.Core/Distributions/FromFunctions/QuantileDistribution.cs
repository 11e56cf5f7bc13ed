using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>The inverse transform by the user's formula: a draw is the formula at one uniform.</summary>
internal sealed class QuantileDistribution : CustomDistribution, IRestrictable
{
    private const string Name = "Quantile";

    /// <summary>The smallest u for which 1 - u differs from 1.</summary>
    private const double SmallestU = 1.0 / (1L << 53);

    /// <summary>A formula may fall by this share of its size, through rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The narrowest range of u that has the digits to be a distribution of its own, or an atom.</summary>
    private const double SmallestShare = 1e-10;

    /// <summary>A formula may also fall by this much, as one does that cancels to 0.</summary>
    private const double RoundingNearZero = 1e-15;

    // Atoms are looked for at so many values of u, each off any round number, as a stretch this wide that is flat.
    private const int AtomProbes = 64;
    private const double AtomProbeOffset = 0.382;
    private const double AtomWidth = 1e-7;

    // The density is a slope over a step in this range, which must agree this well with that over half the step.
    private const double LongestStep = 1e-4;
    private const double ShortestStep = 1e-12;
    private const double SlopeAgreement = 1e-7;

    // The formula jumps if it rises this many times as much over one tiny step as over those beside it.
    private const double JumpStep = 1e-13;
    private const double JumpRatio = 1000;

    private readonly Func<double, double> _formula;

    // Truncation keeps only this range of u.
    private readonly double _from;
    private readonly double _share;

    public QuantileDistribution(Func<double, double> formula, bool isShareable = false)
    {
        (_formula, _from, _share, IsShareable) = (formula, 0, 1, isShareable);
        CheckRising();
        (Min, Max) = (End(0, inward: 1), End(1, inward: -1));
        double[] places = [.. Enumerable.Range(0, AtomProbes).Select(i => (i + AtomProbeOffset) / AtomProbes)];
        IsDiscrete = Array.TrueForAll(places, IsFlat);
        HasAtoms = Array.Exists(places, IsFlat);
    }

    private QuantileDistribution(QuantileDistribution whole, double from, double share, double min, double max)
    {
        (_formula, _from, _share) = (whole._formula, whole._from + (from * whole._share), share * whole._share);
        (Min, Max) = (min, max);
        (IsDiscrete, HasAtoms, IsShareable) = (whole.IsDiscrete, whole.HasAtoms, whole.IsShareable);
    }

    public override double Min { get; }

    public override double Max { get; }

    public override bool IsDiscrete { get; }

    internal override bool HasAtoms { get; }

    internal override bool IsShareable { get; }

    public override string ToString() => "Quantile formula";

    internal override double PointMass(double x)
    {
        double mass = HasAtoms && Guard.IsFinite(x) ? Cdf(x) - Cdf(Doubles.Before(x)) : 0;
        return mass > SmallestShare ? mass : 0;
    }

    public UnivariateDistribution? Restrict(double min, double max)
    {
        double from = double.IsInfinity(min) ? 0 : Cdf(Doubles.Before(min));
        double share = Cdf(max) - from;
        return share * _share >= SmallestShare ? new QuantileDistribution(this, from, share, min, max) : null;
    }

    protected override (double Mean, double Variance) FindMoments() => QuantileMoments.Of(this, SmallestU / _share);

    private protected override double DensityAt(double x)
    {
        if (IsDiscrete)
        {
            return PointMass(x);
        }

        double u = Cdf(x);
        if (JumpsOver(u, x))
        {
            return 0;
        }

        // The longest step that a shorter one agrees with suffers least from rounding.
        double Disagreement(double step) => Math.Abs((Slope(Value, u, step / 2) / Slope(Value, u, step)) - 1);
        double step = u < 0.5 ? LongestStep : -LongestStep;
        while (Math.Abs(step) > ShortestStep && Disagreement(step) > SlopeAgreement)
        {
            step /= 10;
        }

        return 1 / Slope(Value, u, step);
    }

    private protected override double TailAt(double x, bool upper)
    {
        double next = Doubles.After(x);
        double below = Value(1) <= x ? 1 : Search.FirstRoot(u => Value(u) - next, SmallestU, 1);
        below = below == SmallestU ? 0 : below;
        return upper ? 1 - below : below;
    }

    private protected override double InverseTailAt(double p, bool upper) => Value(upper ? 1 - p : p);

    private protected override Sampler InversionSampler() =>
        new TransformSampler<AtUniform>(new UniformSampler(0, 1), new(this));

    private static VariateException NotFinite(double u, double x) => FunctionMessages.BadValue(
        Name, "a finite number for every u between 0 and 1", new Probe(u, x), argument: "u");

    [MethodImpl(Jit.Inline)]
    private double Value(double p)
    {
        double u = Elementary.Clamp(_from + (p * _share), SmallestU, 1 - SmallestU);
        return Elementary.Clamp(At(u), Min, Max);
    }

    [MethodImpl(Jit.Inline)]
    private double At(double u)
    {
        double x = _formula(u);
        return Guard.IsFinite(x) ? x : throw NotFinite(u, x);
    }

    private bool IsFlat(double u)
    {
        double x = At(u);
        return x == At(u + AtomWidth) || x == At(u - AtomWidth);
    }

    /// <summary>Whether x lies in a gap, which the formula crosses at u.</summary>
    private bool JumpsOver(double u, double x)
    {
        double Rise(int from, int to) => Value(u + (to * JumpStep)) - Value(u + (from * JumpStep));
        double beside = Rise(1, 2) + Rise(-2, -1);
        return Rise(-1, 1) > JumpRatio * (beside + Doubles.Spacing(x));
    }

    private void CheckRising()
    {
        const int EvenPoints = 256;
        double[] middle = [.. Enumerable.Range(1, EvenPoints - 1).Select(i => (double)i / EvenPoints)];
        double[] tails = [.. Enumerable.Range(9, 32).Select(halvings => 1.0 / (1L << halvings))];

        // The middle comes first, where a message is easiest to read.
        CheckRisingAt(middle);
        CheckRisingAt([.. Enumerable.Reverse(tails), middle[0]]);
        CheckRisingAt([1 - middle[0], .. tails.Select(tail => 1 - tail)]);
    }

    private void CheckRisingAt(double[] places)
    {
        Probe[] run = Array.ConvertAll(places, u => new Probe(u, At(u)));
        double allowed = Rounding * Math.Abs(run[run.Length - 1].Y - run[0].Y);
        for (int i = 1; i < run.Length; i++)
        {
            if (run[i].Y < run[i - 1].Y - allowed - (4 * Doubles.Spacing(run[i].Y)) - RoundingNearZero)
            {
                const string Advice = "If it falls throughout, put 1 - u in place of u.";
                throw FunctionMessages.Falls(Name, run[i - 1], run[i], Advice, argument: "u");
            }
        }
    }

    /// <summary>
    /// The formula at 0 or 1, unless it only stops short of infinity there by rounding, as tan(pi / 2) does.
    /// </summary>
    private double End(double u, int inward)
    {
        double near = At(u + (inward * Math.Pow(2, -40)));
        double far = At(u + (inward * Math.Pow(2, -20)));
        double end = AtEnd(u);
        if (near == far && !double.IsInfinity(end))
        {
            return near;
        }

        bool settles = Math.Abs(end - near) <= Math.Abs(near - far);
        if (!settles)
        {
            return inward * double.NegativeInfinity;
        }

        return inward > 0 ? Math.Min(end, near) : Math.Max(end, near);
    }

    /// <summary>The formula need only work between 0 and 1.</summary>
    private double AtEnd(double u)
    {
        try
        {
            return _formula(u);
        }
        catch (VariateException)
        {
            return double.NaN;
        }
    }

    private readonly struct AtUniform(QuantileDistribution distribution) : ITransform
    {
        [MethodImpl(Jit.Inline)]
        public double Apply(double draw) => distribution.Value(draw);
    }
}

using VariatePS.Distributions;
using VariatePS.Numerics;
using VariatePS.Samplers;

[assembly: InCatalog(typeof(ZipfDistribution))]

namespace VariatePS.Distributions;

/// <summary>
/// Ranks from 1 to a size, with chances in proportion to rank^-exponent. R lacks it, so every engine draws by <see
/// cref="StaircaseZipf"/>.
/// </summary>
internal sealed class ZipfDistribution : CountDistribution
{
    public static readonly Family Family = new(
        "Zipf",
        ["Zipfian"],
        [new("Size", Domain.PositiveSize), new("Exponent", Domain.NotNegative, Default: 1)],
        given => new ZipfDistribution(given.Whole("Size"), given.Real("Exponent")))
    {
        IsCount = true,
    };

    /// <summary>With an exponent this near 1, the integral of the power is a logarithm.</summary>
    private const double NearlyHarmonic = 1e-9;

    private readonly long _size;
    private readonly double _exponent;

    // Drawing needs neither.
    private readonly Lazy<double> _total;
    private readonly Lazy<double> _variance;

    public ZipfDistribution(long size, double exponent)
    {
        _size = Family.Check("Size", size);
        _exponent = Family.Check("Exponent", exponent);
        _total = new(() => PowerSum.Of(1, size, exponent));
        _variance = new(FindVariance);
    }

    public override double Mean => 1 + MomentBeyondFirst(1) - MomentBeyondFirst(0);

    public override double Variance => _variance.Value;

    public override double Min => 1;

    public override double Max => _size;

    private double Total => _total.Value;

    internal override (Family Family, double[] Values) Parameters => (Family, [_size, _exponent]);

    private protected override double DensityAt(double x) => Math.Pow(x, -_exponent) / Total;

    private protected override double LogDensityAt(double x) => (-_exponent * Math.Log(x)) - Math.Log(Total);

    private protected override double TailAt(double x, bool upper)
    {
        double beyond = PowerSum.Of(x + 1, _size, _exponent) / Total;
        if (upper)
        {
            return beyond;
        }

        return beyond < 0.5 ? 1 - beyond : PowerSum.Of(1, x, _exponent) / Total;
    }

    /// <summary>
    /// Inverts the integral of the power from half a step beyond the rank to half a step beyond the size.
    /// </summary>
    private protected override double GuessQuantile(double p, bool upper)
    {
        double beyond = (upper ? p : 1 - p) * Total;
        double end = _size + 0.5;
        double rise = 1 - _exponent;
        return Math.Abs(rise) < NearlyHarmonic
            ? end * Math.Exp(-beyond)
            : Math.Pow(Math.Max(Math.Pow(end, rise) - (rise * beyond), 0), 1 / rise);
    }

    private protected override Sampler<long> DefaultSampler(RandomEngine engine) =>
        _size == 1 ? new FormulaSampler<long>(_ => 1) : new StaircaseZipf(_size, _exponent);

    /// <summary>Rank 1 is left out, because with a large exponent it would round the rest away.</summary>
    private double MomentBeyondFirst(int order) => PowerSum.Of(2, _size, _exponent - order) / Total;

    private double FindVariance()
    {
        double share = MomentBeyondFirst(0);
        double first = MomentBeyondFirst(1);
        double second = MomentBeyondFirst(2);
        return second - (2 * first) + share - ((first - share) * (first - share));
    }
}

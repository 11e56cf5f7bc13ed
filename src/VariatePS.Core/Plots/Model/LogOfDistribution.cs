using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Plots;

/// <summary>A distribution as a logarithmic axis sees it. Values of 0 or less lie at minus infinity.</summary>
internal sealed class LogOfDistribution(UnivariateDistribution distribution) : UnivariateDistribution
{
    private const int DigitsAfterTrip = 13;

    private static readonly double LogOfLogOfTen = Math.Log(Math.Log(10));

    /// <summary>No plot on a logarithmic axis shows moments.</summary>
    public override double Mean => double.NaN;

    public override double Variance => double.NaN;

    public override double Min => Place(distribution.Min);

    public override double Max => Place(distribution.Max);

    public override bool IsDiscrete => distribution.IsDiscrete;

    internal override bool HasAtoms => distribution.HasAtoms;

    private UnivariateDistribution OfValues => distribution;

    /// <summary>The distribution of the values themselves, whether or not this one is of their logarithms.</summary>
    public static UnivariateDistribution Plain(UnivariateDistribution shown) =>
        shown is LogOfDistribution logs ? logs.OfValues : shown;

    public static double Place(double value) => value > 0 ? Math.Log10(value) : double.NegativeInfinity;

    /// <summary>The value at a place, without the rounding of the trip, so that 7 is 7 again.</summary>
    public static double ValueAt(double place) => DoubleText.Round(Math.Pow(10, place), DigitsAfterTrip);

    public override string ToString() => distribution.ToString();

    private protected override double LogDensityAt(double x)
    {
        double logSlope = IsDiscrete ? 0 : (x * Math.Log(10)) + LogOfLogOfTen;
        return distribution.LogDensity(ValueAt(x)) + logSlope;
    }

    private protected override double TailAt(double x, bool upper) => distribution.Tail(ValueAt(x), upper);

    // A finite stand-in for minus infinity keeps the ranges of plots drawable.
    private protected override double InverseTailAt(double p, bool upper)
    {
        double value = distribution.InverseTail(p, upper);
        return Place(value > 0 ? value : distribution.Quantile(Math.Min(1, distribution.Cdf(0) + 0.001)));
    }

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method) =>
        throw Unsupported(method);
}

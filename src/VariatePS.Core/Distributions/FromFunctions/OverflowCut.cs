using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// Notices a tail that a formula has cut off by accident. In x^49 / (1 + 100 x)^50.5 the divisor overflows at
/// x = 12,700, and the quotient is 0 from there on. Three signs tell that from an end that was meant: the drop is
/// abrupt, the block does not name its place, and further out the formula is NaN, since the dividend overflows too.
/// </summary>
/// <param name="function">The formula as it was given.</param>
/// <param name="isMass">Whether it is defined on whole numbers alone.</param>
/// <param name="total">Its sum or integral, as far as that was found.</param>
/// <param name="quantile">The quantiles that were found.</param>
internal sealed class OverflowCut(DensityFunction function, bool isMass, double total, Func<double, double> quantile)
{
    /// <summary>A lost tail matters if it would add this share of the squared spread to the variance.</summary>
    private const double VarianceAllowance = 1e-6;

    /// <summary>The NaN is looked for up to so many doublings beyond the drop.</summary>
    private const int MostDoublings = 20;

    /// <summary>
    /// A formula need not work outside its bounds, so a NaN there counts only after a value as small as this.
    /// </summary>
    private const double SmallQuotient = 1e-6;

    /// <summary>A drop this close to a number of the block, relative to its size, is at that number.</summary>
    private const double SamePlace = 1e-9;

    /// <summary>The tail's steepness is measured over this share of x.</summary>
    private const double SlopeSpan = 0.05;

    /// <summary>Refuses a density that is cut off at either end.</summary>
    public static void Check(DensityCurve curve)
    {
        double Quantile(double p) => curve.InverseTail(p, upper: false);
        OverflowCut cut = new(curve.Scan.Density, isMass: false, curve.RawTotal, Quantile);
        cut.CheckEnds(curve.Scan);
    }

    /// <summary>Checks the two places at which a scan last found mass.</summary>
    public void CheckEnds(DensityScan scan)
    {
        int last = Array.FindLastIndex(scan.Values, value => value > 0);
        if (last + 1 < scan.Places.Length)
        {
            CheckBetween(scan.Places[last], scan.Places[last + 1]);
        }

        int first = Array.FindIndex(scan.Values, value => value > 0);
        if (first > 0)
        {
            CheckBetween(scan.Places[first], scan.Places[first - 1]);
        }
    }

    /// <summary>Checks a drop that lies between a place with mass and one without.</summary>
    public void CheckBetween(double inside, double outside)
    {
        (inside, outside) = (Snap(inside), Snap(outside));
        double reach = Math.Max(Math.Abs(inside), Math.Abs(outside));
        bool isInBounds = outside >= function.Min && outside <= function.Max;
        if (!isInBounds || !Matters(Value(inside) * reach / total, outside) || Value(outside) != 0)
        {
            return;
        }

        int outward = outside > inside ? 1 : -1;
        Probe edge = FindEdge(inside, outside);
        double lost = edge.Y * TailLength(edge, outward) / total;
        if (Matters(lost, edge.X) && !IsNamed(edge.X) && TurnsNaN(edge, outward))
        {
            throw new VariateException(ErrorId.InvalidFunction, Describe(edge, outward), edge.X);
        }
    }

    private double Snap(double x) => isMass ? Math.Round(x) : x;

    /// <summary>A formula that fails, as a factorial does that outgrows its type, has not silently given 0.</summary>
    private double Value(double x)
    {
        try
        {
            return function.Raw(x);
        }
        catch (VariateException error) when (error.Id == ErrorId.InvalidFunction)
        {
            return -1;
        }
    }

    /// <summary>Whether this share of the probability, at x, would show in the draws or in the variance.</summary>
    private bool Matters(double share, double x)
    {
        if (!(share > 0))
        {
            return false;
        }

        double spread = Math.Max(quantile(0.75) - quantile(0.25), isMass ? 1 : 0);
        double distance = (x - quantile(0.5)) / spread;
        return share > InversionTable.PromisedError || share * distance * distance > VarianceAllowance;
    }

    /// <summary>The last point with mass, by bisection.</summary>
    private Probe FindEdge(double inside, double outside)
    {
        while (true)
        {
            double middle = Snap(Doubles.FromRank((Doubles.Rank(inside) / 2) + (Doubles.Rank(outside) / 2)));
            if (middle <= Math.Min(inside, outside) || middle >= Math.Max(inside, outside))
            {
                return new Probe(inside, Value(inside));
            }

            (inside, outside) = Value(middle) > 0 ? (middle, outside) : (inside, middle);
        }
    }

    /// <summary>
    /// The distance over which the lost tail would fall by a factor of e, but no more than x is from 0.
    /// </summary>
    private double TailLength(Probe edge, int outward)
    {
        double size = Math.Abs(edge.X);
        double span = isMass ? Math.Ceiling(SlopeSpan * size) : SlopeSpan * size;
        double before = edge.X - (outward * span);
        double fall = before > function.Min && before < function.Max ? Math.Log(Value(before) / edge.Y) : 0;
        return fall > 0 ? Math.Min(size, span / fall) : size;
    }

    private bool IsNamed(double x)
    {
        double allowance = isMass ? 1 : SamePlace * Math.Abs(x);
        return function.Hints.Any(hint => Math.Abs(Math.Abs(hint) - Math.Abs(x)) <= allowance);
    }

    /// <summary>
    /// Whether the zeros beyond the edge give way to NaN. Toward 0, it is small numbers that overflow a formula.
    /// </summary>
    private bool TurnsNaN(Probe edge, int outward)
    {
        double factor = outward * edge.X > 0 ? 2 : 0.5;
        double x = edge.X;
        for (int i = 0; i < MostDoublings; i++)
        {
            x *= factor;
            if ((x < function.Min || x > function.Max) && edge.Y > SmallQuotient)
            {
                return false;
            }

            double value = Value(Snap(x));
            if (value != 0)
            {
                return double.IsNaN(value);
            }
        }

        return false;
    }

    private string Describe(Probe edge, int outward) =>
        $"{function.Name} is cut off at x = {Show.Number(edge.X)}, where it drops from "
        + $"{FunctionMessages.Roughly(edge.Y)} to 0 because a part of its formula overflows or underflows. "
        + "Work in logarithms, as in "
        + "[math]::Exp($a * [math]::Log($_) - $b * [math]::Log(1 + $_)). "
        + $"If it is meant to end there, pass that x as {(outward > 0 ? "-Max" : "-Min")}.";
}

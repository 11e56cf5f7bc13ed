using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// A smooth quantile function as polynomials, for an array so long that fitting them costs less than a search for each
/// value. Each halving of a tail's probability is cut into 16 pieces, so the leading bits of a probability name its
/// piece. A piece gets a polynomial only if many values fall in it and the fit is right to rounding. Any other value is
/// searched for, as a single one is.
/// </summary>
internal sealed class QuantileCurve
{
    /// <summary>A shorter array fills too few pieces to gain.</summary>
    public const int FewestValues = 1 << 13;

    /// <summary>A fit costs 17 searches.</summary>
    private const int FewestInPiece = 48;

    /// <summary>The largest error of a fit, relative to the smallest quantile in its piece.</summary>
    private const double Tolerance = 1e-14;

    /// <summary>A last term below this share of the quantile is left out.</summary>
    private const double Negligible = 2e-16;

    /// <summary>A double's bits below these many say where it lies within its piece.</summary>
    private const int PlaceBits = 48;

    private const long PlaceMask = (1L << PlaceBits) - 1;

    /// <summary>The pieces from 0 up to one half: 16 for each of 1,022 exponents.</summary>
    private const int PiecesInTail = 1022 * 16;

    private const int NoPiece = 2 * PiecesInTail;

    private readonly UnivariateDistribution _distribution;
    private readonly bool _upper;

    // The pieces of probabilities below one half, then those of 1 - p for the others.
    private readonly double[]?[] _series = new double[NoPiece + 1][];

    /// <param name="distribution">It is called from several threads.</param>
    /// <param name="probabilities">Those that will be asked for.</param>
    /// <param name="upper">Which tail they are.</param>
    public QuantileCurve(UnivariateDistribution distribution, double[] probabilities, bool upper)
    {
        (_distribution, _upper) = (distribution, upper);
        List<int> crowded = CrowdedPieces(probabilities);
        Cores.For(crowded.Count, i => _series[crowded[i]] = TryFit(crowded[i]));
    }

    [MethodImpl(Jit.Hot)]
    public void Fill(double[] probabilities, double[] quantiles, int start, int end)
    {
        (double min, double max) = (_distribution.Min, _distribution.Max);
        for (int i = start; i < end; i++)
        {
            double p = probabilities[i];
            quantiles[i] = _series[PieceOf(p, out double place)] is { } series
                ? Elementary.Clamp(Chebyshev.Evaluate(series, place), min, max)
                : _distribution.InverseTail(p, _upper);
        }
    }

    /// <param name="p">Any number.</param>
    /// <param name="place">Where it lies within its piece, from 0 to 1.</param>
    [MethodImpl(Jit.Inline)]
    private static int PieceOf(double p, out double place)
    {
        double tail = Math.Min(p, 1 - p);
        long bits = BitConverter.DoubleToInt64Bits(tail);
        place = (bits & PlaceMask) * (1.0 / (1L << PlaceBits));
        int firstOfSide = (p > 0.5 ? 1 : 0) * PiecesInTail;
        return tail is > Elementary.Tiny and < 0.5 ? firstOfSide + (int)(bits >> PlaceBits) : NoPiece;
    }

    [MethodImpl(Jit.Hot)]
    private static List<int> CrowdedPieces(double[] probabilities)
    {
        int[] counts = new int[NoPiece + 1];
        foreach (double p in probabilities)
        {
            counts[PieceOf(p, out _)]++;
        }

        List<int> crowded = [];
        for (int piece = 0; piece < NoPiece; piece++)
        {
            if (counts[piece] >= FewestInPiece)
            {
                crowded.Add(piece);
            }
        }

        return crowded;
    }

    private double[]? TryFit(int piece)
    {
        bool upper = piece < PiecesInTail ? _upper : !_upper;
        long bits = (long)(piece % PiecesInTail) << PlaceBits;
        double from = BitConverter.Int64BitsToDouble(bits);
        double to = BitConverter.Int64BitsToDouble(bits + PlaceMask + 1);
        double[] values = Chebyshev.Sample(tail => _distribution.InverseTail(tail, upper), from, to);
        (double first, double last) = (values[0], values[Chebyshev.Degree]);
        double smallest = Math.Min(Math.Abs(first), Math.Abs(last));
        if (!(smallest > Elementary.Tiny) || Math.Sign(first) != Math.Sign(last))
        {
            return null;
        }

        // Differences from one value are small, and so is the rounding in their fit.
        double[] series = Chebyshev.Fit(Array.ConvertAll(values, value => value - first));
        series[0] += first;
        if (!(Chebyshev.Error(series) <= Tolerance * smallest))
        {
            return null;
        }

        Array.Resize(ref series, Array.FindLastIndex(series, term => Math.Abs(term) > Negligible * smallest) + 1);
        return series;
    }
}

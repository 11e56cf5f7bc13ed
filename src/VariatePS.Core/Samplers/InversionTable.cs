using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>
/// A quantile function as polynomials of degree 5 in u, so that a draw is one uniform, one look-up and five
/// multiplications (Derflinger, Hoermann and Leydold 2010). <see cref="InversionTableBuilder"/> makes it.
/// </summary>
internal sealed class InversionTable : Sampler<double>
{
    /// <summary>A row is its first u, 1 / its share of u, and six coefficients.</summary>
    public const int RowLength = 8;

    /// <summary>The |F(x) - u| that a table meets unless the function or the spacing of doubles forbids it.</summary>
    public const double PromisedError = 1e-10;

    /// <summary>An error beyond which a function is refused.</summary>
    public const double WorstError = 1e-6;

    // Uniforms are turned into draws while they are still in the nearest cache.
    private const int Batch = 1024;

    private readonly GuideTable _guide;
    private readonly double[] _rows;
    private readonly double _min;
    private readonly double _max;

    /// <param name="ends">The last u of each row.</param>
    /// <param name="rows">The rows, end to end.</param>
    /// <param name="edges">The values of x between which the rows were fitted.</param>
    /// <param name="jumps">Where the CDF rises by a noticeable amount from one double to the next.</param>
    /// <param name="error">The largest |F(x) - u| found, jumps apart.</param>
    public InversionTable(double[] ends, double[] rows, double[] edges, Probe[] jumps, double error)
    {
        (_guide, _rows, _min, _max) = (new GuideTable(ends), rows, edges[0], edges[edges.Length - 1]);
        (Edges, Jumps, Error) = (edges, jumps, error);
    }

    /// <summary>Rising values of x, with the CDF smooth between each two.</summary>
    public double[] Edges { get; }

    public Probe[] Jumps { get; }

    public double Error { get; }

    /// <summary>The error for a law without atoms, whose jumps come from the spacing of doubles.</summary>
    public double ErrorWithJumps => Jumps.Length == 0 ? Error : Math.Max(Error, Jumps.Max(jump => jump.Y));

    /// <summary>A row's polynomial at t from 0 to 1.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe double Evaluate(double* row, double t) =>
        row[2] + (t * (row[3] + (t * (row[4] + (t * (row[5] + (t * (row[6] + (t * row[7])))))))));

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source) => At(source.NextUniform());

    /// <summary>The quantile of a u above 0 and below 1.</summary>
    [MethodImpl(Jit.Hot)]
    public unsafe double At(double u)
    {
        fixed (double* rows = _rows)
        {
            return Invert(rows + (RowLength * _guide.Find(u)), u, _min, _max);
        }
    }

    [MethodImpl(Jit.Hot)]
    public override unsafe void Fill(RandomSource source, double[] buffer, int offset, int count)
    {
        (GuideTable guide, double min, double max) = (_guide, _min, _max);
        fixed (double* rows = _rows, values = buffer)
        {
            for (int end = offset + count; offset < end; offset += Batch)
            {
                int run = Math.Min(Batch, end - offset);
                source.FillUniform(buffer, offset, run);
                for (double* value = values + offset, last = value + run; value < last; value++)
                {
                    *value = Invert(rows + (RowLength * guide.Find(*value)), *value, min, max);
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static unsafe double Invert(double* row, double u, double min, double max)
    {
        double x = Evaluate(row, (u - row[0]) * row[1]);
        return x < min ? min : x > max ? max : x;
    }
}

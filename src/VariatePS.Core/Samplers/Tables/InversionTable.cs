using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// A quantile function as polynomials of degree 5 in u, so that a draw is one uniform, one look-up and five
/// multiplications (Derflinger, Hoermann and Leydold 2010). <see cref="InversionTableBuilder"/> makes it.
/// </summary>
internal sealed class InversionTable : PureSampler<double>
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
        _guide = new GuideTable(ends);
        _rows = rows;
        (_min, _max) = (edges[0], edges[edges.Length - 1]);
        (Edges, Jumps, Error) = (edges, jumps, error);
    }

    /// <summary>Rising values of x, with the CDF smooth between each two.</summary>
    public double[] Edges { get; }

    public Probe[] Jumps { get; }

    public double Error { get; }

    /// <summary>The error for a continuous distribution, whose jumps come from the spacing of doubles.</summary>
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
        int* found = stackalloc int[Batch];
        fixed (double* values = buffer)
        {
            for (int end = offset + count; offset < end; offset += Batch)
            {
                int run = Math.Min(Batch, end - offset);
                source.FillUniform(buffer, offset, run);
                _guide.FindAll(values + offset, found, run);
                InvertAll(values + offset, found, run);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static unsafe double Invert(double* row, double u, double min, double max)
    {
        double x = Evaluate(row, (u - row[0]) * row[1]);
        if (x < min)
        {
            return min;
        }

        return x > max ? max : x;
    }

#if NET
    /// <summary>The steps of <see cref="Evaluate"/> in the same order, so that the last bits are the same.</summary>
    [MethodImpl(Jit.Inline)]
    private static unsafe Vector256<double> InvertFour(double* rows, int* found, Vector256<double> u)
    {
        double* a = rows + (RowLength * found[0]);
        double* b = rows + (RowLength * found[1]);
        double* c = rows + (RowLength * found[2]);
        double* d = rows + (RowLength * found[3]);
        var (first, perShare) = Columns(a, b, c, d, 0);
        var (c0, c1) = Columns(a, b, c, d, 2);
        var (c2, c3) = Columns(a, b, c, d, 4);
        var (c4, c5) = Columns(a, b, c, d, 6);
        Vector256<double> t = (u - first) * perShare;
        return c0 + (t * (c1 + (t * (c2 + (t * (c3 + (t * (c4 + (t * c5)))))))));
    }

    /// <summary>Two neighbouring columns of four rows.</summary>
    [MethodImpl(Jit.Inline)]
    private static unsafe (Vector256<double>, Vector256<double>) Columns(
        double* a, double* b, double* c, double* d, int column)
    {
        Vector256<double> ac = Vector256.Create(Vector128.Load(a + column), Vector128.Load(c + column));
        Vector256<double> bd = Vector256.Create(Vector128.Load(b + column), Vector128.Load(d + column));
        return (Avx.UnpackLow(ac, bd), Avx.UnpackHigh(ac, bd));
    }
#endif

    [MethodImpl(Jit.Rare)]
    private unsafe void InvertAll(double* uniforms, int* found, int count)
    {
        (double min, double max) = (_min, _max);
        fixed (double* rows = _rows)
        {
            int i = 0;
#if NET
            for (; Avx.IsSupported && i <= count - 4; i += 4)
            {
                Vector256<double> x = InvertFour(rows, found + i, Vector256.Load(uniforms + i));
                Avx.Min(Vector256.Create(max), Avx.Max(Vector256.Create(min), x)).Store(uniforms + i);
            }
#endif
            for (; i < count; i++)
            {
                uniforms[i] = Invert(rows + (RowLength * found[i]), uniforms[i], min, max);
            }
        }
    }
}

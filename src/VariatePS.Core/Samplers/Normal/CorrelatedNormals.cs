using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>The mean plus a Cholesky factor times independent normals, one for each unit of rank.</summary>
internal sealed class CorrelatedNormals(double[] mean, CholeskyFactor factor, Sampler<double> standardNormal)
    : Sampler<double[]>
{
    private const int BytesPerArray = 32;

    public override double BytesPerValue => BytesPerArray + (sizeof(double) * mean.Length);

    public override Sampler? ForSplitFill() => standardNormal.ForSplitFill() is null ? null : this;

    [MethodImpl(Jit.Hot)]
    public override double[] Next(RandomSource source)
    {
        double[] draw = new double[mean.Length];
        NextInto(source, draw);
        return draw;
    }

    [MethodImpl(Jit.Hot)]
    public void NextInto(RandomSource source, double[] draw)
    {
        int[] order = factor.Order;
        for (int place = 0; place < factor.Rank; place++)
        {
            draw[order[place]] = standardNormal.Next(source);
        }

        // From the last row up, so that each result overwrites a normal that is no longer needed.
        for (int place = order.Length - 1; place >= 0; place--)
        {
            double[] row = factor.Rows[place];
            double sum = 0;
            for (int i = 0; i < row.Length; i++)
            {
                sum += row[i] * draw[order[i]];
            }

            draw[order[place]] = mean[order[place]] + sum;
        }
    }
}

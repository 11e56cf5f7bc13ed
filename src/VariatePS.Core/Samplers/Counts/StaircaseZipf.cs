using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// Zipf ranks by rejection from a staircase (the table method of Devroye 1986, chapter VIII). Ranks 1 to 15 have a
/// step each, and every doubling after them has eight. The rank is made in whole numbers, so none is ever skipped.
/// </summary>
internal sealed class StaircaseZipf : PureSampler<long>
{
    private const int StepsPerDoubling = 8;
    private const int SingleRanks = (2 * StepsPerDoubling) - 1;

    private readonly long _size;
    private readonly double _exponent;
    private readonly AliasTable _steps;

    [MethodImpl(Jit.Hot)]
    public StaircaseZipf(long size, double exponent)
    {
        (_size, _exponent) = (size, exponent);
        int count = 1;
        while (FirstRank(count) <= size)
        {
            count++;
        }

        double[] weights = new double[count];
        double fallPerDoubling = Math.Pow(2, -exponent);
        for (int step = 0; step < count; step++)
        {
            if (step < SingleRanks)
            {
                weights[step] = Math.Pow(step + 1, -exponent);
                continue;
            }

            int doublingBefore = step - StepsPerDoubling;
            double widening = (double)Width(step) / Width(doublingBefore);
            weights[step] = weights[doublingBefore] * fallPerDoubling * widening;
        }

        _steps = new AliasTable(weights);
    }

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source)
    {
        while (true)
        {
            int step = _steps.Pick(source.NextFullWord());
            if (step < SingleRanks)
            {
                return step + 1;
            }

            long first = FirstRank(step);
            long place = UniformIndex.Below(source, Width(step));
            double growth = (double)place / first;
            double uniform = source.NextUniform();

            // The tangent lies under the curve, and saves most of the powers.
            if (uniform <= 1 - (_exponent * growth) || uniform <= Math.Pow(1 + growth, -_exponent))
            {
                return first + place;
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static long FirstRank(int step)
    {
        if (step < SingleRanks)
        {
            return step + 1;
        }

        long leadingBits = StepsPerDoubling + ((step + 1) % StepsPerDoubling);
        int doublings = ((step + 1) / StepsPerDoubling) - 1;
        return leadingBits << doublings;
    }

    [MethodImpl(Jit.Inline)]
    private long Width(int step) => Math.Min(FirstRank(step + 1), _size + 1) - FirstRank(step);
}

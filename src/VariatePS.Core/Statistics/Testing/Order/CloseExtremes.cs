using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Statistics;

/// <summary>
/// Stands in for shuffling a long series, in a time that does not grow with it. A correlation is a sum of products.
/// Those of two extreme values are few and large, and are drawn one by one. All the others add up to a normal value.
/// </summary>
internal sealed class CloseExtremes
{
    /// <summary>
    /// With this many times sqrt(n) extremes, its square is how many pairs of them lie a given lag apart.
    /// </summary>
    private const double ExtremesPerRoot = 5;

    /// <summary>
    /// The lags' squared correlations rise and fall together a little. A common factor with a variance of 4 / n gives
    /// their sum its variance. Twice that also covers its skewness.
    /// </summary>
    private const double CommonVariance = 8;

    private const int StepsPerPair = 6;

    private readonly Sampler<double> _normal = NormalSampler.Create(RandomEngine.Fast);
    private readonly Sampler<long> _pairs;
    private readonly double[] _extremes;
    private readonly int _lags;
    private readonly int _count;
    private readonly double _meanOfPairs;
    private readonly double _sdOfOthers;

    /// <param name="sorted">The series' values, more than 25 of them.</param>
    /// <param name="score">Gives them a mean of 0, and squares that add up to 1.</param>
    /// <param name="lags">How many lags the statistic covers.</param>
    public CloseExtremes(double[] sorted, Func<double, double> score, int lags)
    {
        (_count, _lags) = (sorted.Length, lags);
        _extremes = Farthest(sorted, score, (int)(ExtremesPerRoot * Math.Sqrt(_count)));
        double meanPairs = _extremes.Length * (_extremes.Length - 1.0) / _count;
        _pairs = (Sampler<long>)new PoissonDistribution(meanPairs).GetSampler(RandomEngine.Fast);

        double sum = _extremes.Sum();
        double squares = _extremes.Sum(value => value * value);
        _meanOfPairs = ((sum * sum) - squares) / _count;
        _sdOfOthers = Math.Sqrt(Math.Max(0, 1 - (squares * squares)) / _count);
    }

    public double StepsPerTrial => _lags * ExtremesPerRoot * ExtremesPerRoot * StepsPerPair;

    /// <summary>The Ljung-Box statistic of one random order.</summary>
    [MethodImpl(Jit.Hot)]
    public double NextStatistic(RandomSource source)
    {
        double sum = 0;
        for (int lag = 0; lag < _lags; lag++)
        {
            double correlation = (_sdOfOthers * _normal.Next(source)) - _meanOfPairs;
            for (long pairs = _pairs.Next(source); pairs > 0; pairs--)
            {
                long one = UniformIndex.Below(source, _extremes.Length);
                long other = UniformIndex.Below(source, _extremes.Length - 1);
                correlation += _extremes[one] * _extremes[other < one ? other : other + 1];
            }

            sum += correlation * correlation;
        }

        double common = Math.Exp(Math.Sqrt(CommonVariance / _count) * _normal.Next(source));
        return common * _count * sum;
    }

    private static double[] Farthest(double[] sorted, Func<double, double> score, int count)
    {
        double[] extremes = new double[count];
        (int low, int high) = (0, sorted.Length - 1);
        for (int i = 0; i < count; i++)
        {
            bool lowIsFarther = -score(sorted[low]) > score(sorted[high]);
            extremes[i] = score(lowIsFarther ? sorted[low++] : sorted[high--]);
        }

        return extremes;
    }
}

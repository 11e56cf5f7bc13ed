using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Statistics;

/// <summary>
/// What the order of a series costs in precision. The long-run variance is the equal-weighted cosine estimate (Lazarus,
/// Lewis, Stock and Watson 2018), prewhitened. The choice of its bandwidth and the tests around it are ours.
/// </summary>
/// <param name="IsEvident">Whether the series shows dependence. If not, it is better taken as independent.</param>
/// <param name="VarianceRatio">The long-run variance over the plain one.</param>
/// <param name="DF">The degrees of freedom of that estimate.</param>
internal sealed record SerialDependence(bool IsEvident, double VarianceRatio, double DF)
{
    public const int LeastCount = 16;

    public static readonly SerialDependence None = new(false, 1, double.PositiveInfinity);

    /// <summary>Longer series are summed in batches, which keeps the long-run variance and makes time linear.</summary>
    private const int MostBatches = 512;

    private const int SlowestSwings = 4;
    private const double MostCorrelation = 0.97;
    private const double UsualCorrelation = 0.6;
    private const double MostSlowShare = 2.0 / 3;

    /// <summary>Memory that fits into the series fewer times than this cannot be told from drift.</summary>
    private const double LeastMemories = 20;

    /// <summary>From this length, finding dependence that is not there costs little, so the tests are bolder.</summary>
    private const int LongSeries = 64;

    // The sizes of the tests. Together they find dependence in 3% of short independent samples, and 6% of long ones.
    private const double RankAlpha = 0.015;
    private const double InfluenceAlpha = 0.005;
    private const double BandAlpha = 0.05;
    private const double WanderAlpha = 0.2;
    private const double DriftAlpha = 0.005;

    /// <summary>The share of the ranks' variance in the slowest swings, or 0 if those do not stand out.</summary>
    public double SlowShare { get; private init; }

    /// <summary>The long-run variance of the ranks over their plain one.</summary>
    public double RankVarianceRatio { get; private init; } = 1;

    /// <summary>Whether the slowest swings stand out beyond what short memory explains.</summary>
    public bool Drifts { get; private init; }

    /// <param name="values">The series.</param>
    /// <param name="influence">How each value pulls the statistic.</param>
    public static SerialDependence Of(double[] values, double[] influence)
    {
        if (values.Length < LeastCount || new Moments(influence) is not { SD: > 0 } moments)
        {
            return None;
        }

        double[] batches = Batches(influence, moments);
        CosineSpectrum spectrum = CosineSpectrum.Of(batches);

        // Ranks are not swayed by a few slow runs, and a short series has too few values beyond a P95 to judge by.
        double[] ranks = Ranks.Centered(batches.Length < values.Length ? batches : values);
        CosineSpectrum ofRanks = CosineSpectrum.Of(ranks);
        double alpha = values.Length < LongSeries ? RankAlpha : 2 * RankAlpha;
        bool isEvident = NeighboursAlike(ranks, 0) < alpha
            || ofRanks.SlowExcess(Math.Max(SlowestSwings, ranks.Length / 16), ofRanks.Count) < alpha
            || NeighboursAlike(influence, moments.Mean) < InfluenceAlpha
            || BatchesVary(spectrum) < InfluenceAlpha;

        CosineSpectrum flattened = spectrum.Prewhitened(MostCorrelation);
        int bandwidth = Bandwidth(flattened);
        return new(isEvident, flattened.Mean(bandwidth), bandwidth)
        {
            RankVarianceRatio = ofRanks.Prewhitened(MostCorrelation).Mean(bandwidth) / ofRanks.Mean(ofRanks.Count),
            SlowShare = SlowShareOf(ofRanks),
            Drifts = ShowsDrift(ofRanks),
        };
    }

    /// <summary>
    /// By how much to divide the count, for a method that has no degrees of freedom of its own. It includes the doubt
    /// about the variance (Korn and Graubard 1998).
    /// </summary>
    public double DesignEffect(ConfidenceLevel level)
    {
        double widening = this == None || level.Z == 0 ? 1 : level.T(DF) / level.Z;
        return Math.Max(1, VarianceRatio * widening * widening);
    }

    /// <summary>
    /// For a percentile. A sample that happens to lack long runs beyond it shows too little dependence there, just when
    /// its estimate is too low. In an autoregression, a P95 has over a third of the ranks' excess variance.
    /// </summary>
    public SerialDependence AtLeastShareOfRanks() => RankVarianceRatio > 1
        ? this with { VarianceRatio = Math.Max(VarianceRatio, 1 + ((RankVarianceRatio - 1) / 3)) }
        : this;

    /// <summary>Sums of neighbours, scaled to have a variance of 1 if the values are independent.</summary>
    [MethodImpl(Jit.Hot)]
    private static double[] Batches(double[] series, Moments moments)
    {
        int size = Cores.PartsOf(series.Length, MostBatches);
        double[] batches = new double[series.Length / size];
        (double mean, double scale) = (moments.Mean, moments.SD * Math.Sqrt(size));
        for (int batch = 0; batch < batches.Length; batch++)
        {
            double sum = 0;
            for (int i = batch * size; i < (batch + 1) * size; i++)
            {
                sum += series[i] - mean;
            }

            batches[batch] = sum / scale;
        }

        return batches;
    }

    private static double NeighboursAlike(double[] series, double mean)
    {
        double excess = CosineSpectrum.LagOne(series, mean) + (1.0 / series.Length);
        return StandardNormal.Cdf(-excess * Math.Sqrt(series.Length));
    }

    private static double BatchesVary(CosineSpectrum spectrum) =>
        new ChiSquareDistribution(spectrum.Count).Tail(spectrum.Count * spectrum.Mean(spectrum.Count), upper: true);

    /// <summary>How many swings to average: up to a quarter of all, but only so far as the spectrum is flat.</summary>
    private static int Bandwidth(CosineSpectrum spectrum)
    {
        int most = (spectrum.Count + 1) / 4;
        for (int count = SlowestSwings; count <= most; count *= 2)
        {
            if (spectrum.SlowExcess(count, Math.Min(8 * count, spectrum.Count)) < BandAlpha)
            {
                return Math.Max(SlowestSwings, count / 2);
            }
        }

        return most;
    }

    private static bool ShowsDrift(CosineSpectrum ranks)
    {
        // A steep trend makes neighbours so alike that prewhitening would explain it away.
        bool isMostlySlow = SlowShareOf(ranks) > MostSlowShare;
        double shortMemory = Elementary.Clamp(1 - (LeastMemories / ranks.Count), UsualCorrelation, MostCorrelation);
        CosineSpectrum unexplained = isMostlySlow ? ranks : ranks.Prewhitened(shortMemory);
        return unexplained.SlowExcess(SlowestSwings, ranks.Count) < DriftAlpha;
    }

    private static double SlowShareOf(CosineSpectrum spectrum) =>
        spectrum.SlowExcess(SlowestSwings, spectrum.Count) < WanderAlpha
            ? SlowestSwings * spectrum.Mean(SlowestSwings) / (spectrum.Count * spectrum.Mean(spectrum.Count))
            : 0;
}

namespace VariatePS;

/// <summary>A law on the whole numbers, whose draws are counts.</summary>
internal abstract class CountDistribution : UnivariateDistribution
{
    /// <summary>The limit on sizes and on Lambda. A double holds every whole number up to a little beyond it.</summary>
    public const double LargestSize = 9e15;

    public sealed override bool IsDiscrete => true;

    internal sealed override bool IsCount => true;

    /// <summary>It only improves <see cref="GuessQuantile"/>.</summary>
    private protected virtual double Skewness => 0;

    /// <summary>Checks a number of trials or of items.</summary>
    public static long CheckSize(string name, long size, long least = 0) =>
        Guard.AtLeast(name, size, least) <= (long)LargestSize
            ? size
            : throw Guard.Broken(name, $"at most {Show.Number(LargestSize)} (a limit of VariatePS)", size, ErrorId.LimitExceeded);

    /// <summary>Steps away from a guess in doubling strides until the answer is bracketed, then halves the bracket.</summary>
    private protected override double InverseTailAt(double p, bool upper)
    {
        // A p that misses a step of the CDF only by rounding belongs to that step. Wide laws have small steps, and get less.
        double allowance = Math.Min(p, 1 - p) * (SD > 1e6 ? 1e-6 / SD : 1e-12);
        bool Reaches(double k) => upper ? Tail(k, upper) <= p + allowance : Tail(k, upper) >= p - allowance;

        double near = Elementary.Clamp(Math.Round(GuessQuantile(p, upper)), Min, Max);
        bool reached = Reaches(near);
        double stride = (reached ? -1 : 1) * Math.Ceiling((1 + Math.Abs(near)) / LargestSize);
        double far = near + stride;
        while (Reaches(far) == reached)
        {
            stride *= 2;
            (near, far) = (far, far + stride);
        }

        (double low, double high) = reached ? (far, near) : (near, far);
        while (low + Math.Floor((high - low) / 2) is double middle && middle > low && middle < high)
        {
            (low, high) = Reaches(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }

    /// <summary>Where the search starts: by default, the expansion of Cornish and Fisher. Any finite value gives the same answer.</summary>
    private protected virtual double GuessQuantile(double p, bool upper)
    {
        double z = (upper ? -1 : 1) * StandardNormal.Quantile(p);
        double correction = Skewness * ((z * z) - 1) / 6;
        return Mean + (SD * (Math.Abs(correction) < 1 + Math.Abs(z) ? z + correction : z));
    }

    private protected sealed override Sampler CreateSampler(RandomEngine engine, DrawMethod method) => method switch
    {
        DrawMethod.Default => DefaultSampler(engine),
        DrawMethod.Inversion => InversionSampler(),
        _ => TeachingSampler(engine, method) ?? throw Unsupported(method),
    };

    private protected virtual Sampler<long> DefaultSampler(RandomEngine engine) => InversionSampler();

    private protected virtual Sampler<long> InversionSampler() => new FormulaSampler<long>(source => (long)Quantile(source.NextUniform()));

    /// <summary>What R falls back on for sizes beyond its 32-bit integers.</summary>
    private protected Sampler<long> UpperInversionSampler() => new FormulaSampler<long>(source => (long)InverseTail(source.NextUniform(), upper: true));

    /// <summary>The sampler for any other method, or null if the law lacks it.</summary>
    private protected virtual Sampler<long>? TeachingSampler(RandomEngine engine, DrawMethod method) => null;
}

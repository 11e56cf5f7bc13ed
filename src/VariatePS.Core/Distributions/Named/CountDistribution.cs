using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>A distribution on the whole numbers, whose draws are counts.</summary>
internal abstract class CountDistribution : NamedDistribution
{
    /// <summary>The limit on sizes and on Lambda. A double holds every whole number up to a little beyond it.</summary>
    public const double LargestSize = Domains.LargestSize;

    // A p that misses a step of the CDF by this share belongs to that step. Past WideSD the steps shrink, and so does
    // it.
    private const double RoundingAllowance = 1e-12;
    private const double WideSD = 1e6;

    private TailMemo? _lowerTails;
    private TailMemo? _upperTails;

    public sealed override bool IsDiscrete => true;

    internal sealed override bool IsCount => true;

    /// <summary>It only improves <see cref="GuessQuantile"/>.</summary>
    private protected virtual double Skewness => 0;

    /// <summary>For parameters that are used once, and so cannot pay for a table. On R it draws as R does.</summary>
    internal virtual Sampler<long> LightSampler(RandomEngine engine) => DefaultSampler(engine);

    /// <summary>
    /// Steps away from a guess in doubling strides until the answer is bracketed, then halves the bracket.
    /// </summary>
    private protected override double InverseTailAt(double p, bool upper)
    {
        double allowance = Math.Min(p, 1 - p) * RoundingAllowance * (SD > WideSD ? WideSD / SD : 1);
        TailMemo tails = upper ? _upperTails ??= new(this, upper) : _lowerTails ??= new(this, upper);
        bool Reaches(double k) => upper ? tails.At(k) <= p + allowance : tails.At(k) >= p - allowance;

        double guess = Elementary.Clamp(Math.Round(GuessQuantile(p, upper)), Min, Max);
        (double low, double high) = Bracket(guess);
        while (low + Math.Floor((high - low) / 2) is double middle && middle > low && middle < high)
        {
            (low, high) = Reaches(middle) ? (low, middle) : (middle, high);
        }

        return high;

        (double Low, double High) Bracket(double near)
        {
            bool reached = Reaches(near);

            // Beyond 2^53 a stride of 1 would not move.
            double stride = (reached ? -1 : 1) * Math.Ceiling((1 + Math.Abs(near)) / LargestSize);
            double far = near + stride;
            while (Reaches(far) == reached)
            {
                stride *= 2;
                (near, far) = (far, far + stride);
            }

            return reached ? (far, near) : (near, far);
        }
    }

    /// <summary>
    /// Where the search starts: by default, the expansion of Cornish and Fisher. Any finite value gives the same
    /// answer.
    /// </summary>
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

    private protected virtual Sampler<long> InversionSampler() =>
        new FormulaSampler<long>(source => (long)Quantile(source.NextUniform()));

    /// <summary>What R falls back on for sizes beyond its 32-bit integers.</summary>
    private protected Sampler<long> UpperInversionSampler() =>
        new FormulaSampler<long>(source => (long)InverseTail(source.NextUniform(), upper: true));

    /// <summary>The sampler for any other method, or null if the distribution lacks it.</summary>
    private protected virtual Sampler<long>? TeachingSampler(RandomEngine engine, DrawMethod method) => null;

    /// <summary>
    /// Remembers the tails around the median, which draws by inversion ask for again and again. Threads that race store
    /// the same value.
    /// </summary>
    private sealed class TailMemo(CountDistribution counts, bool upper)
    {
        private const int Length = 256;

        private readonly double[] _known = new double[Length];
        private readonly double _first =
            Math.Max(counts.Min, Math.Floor(counts.GuessQuantile(0.5, upper)) - (Length / 2));

        public double At(double k)
        {
            if (!(k - _first is >= 0 and < Length))
            {
                return counts.Tail(k, upper);
            }

            ref double slot = ref _known[(int)(k - _first)];
            double tail = Volatile.Read(ref slot);
            if (tail == 0)
            {
                tail = counts.Tail(k, upper);
                Volatile.Write(ref slot, tail);
            }

            return tail;
        }
    }
}

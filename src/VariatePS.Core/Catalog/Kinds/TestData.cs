using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>A kind with its modifiers: what text such as "Email unique null 5%" stands for.</summary>
/// <param name="text">That text.</param>
/// <param name="kind">The values, rounded if the text says so.</param>
/// <param name="blankShare">The chance that a value is null.</param>
/// <param name="isUnique">Whether no value but null may come twice.</param>
internal sealed class TestData(string text, Kind kind, double blankShare, bool isUnique) : Distribution
{
    internal Kind Kind => kind;

    internal double BlankShare => blankShare;

    internal bool IsUnique => isUnique;

    public override string ToString() => text;

    /// <summary>What gives the values that are not blank in one run.</summary>
    internal Func<RandomSource, T> Start<T>(Kind<T> values, KindRun run)
    {
        Func<RandomSource, T> next = isUnique ? values.StartUnique(run, text) : values.Start(run);
        return values.MayBeSecret ? source => next(source.ForSecrets) : next;
    }

    internal bool DrawBlank(RandomSource source) => blankShare > 0 && source.NextUniform() < blankShare;

    /// <summary>A sampler that may remember its values, and so serves one call alone.</summary>
    internal Sampler SamplerForOneCall(RandomEngine engine, DrawMethod method)
    {
        if (kind.NeedsEarlierRows)
        {
            throw NeedsTable();
        }

        if (method != DrawMethod.Default && !kind.TakesMethod)
        {
            throw Unsupported(method);
        }

        KindRun run = new(engine, method);
        return kind switch
        {
            Kind<double> reals => SamplerOf(reals, run, value => value),
            Kind<long> counts => SamplerOf(counts, run, Boxed.Count),
            Kind<DateTime> times => SamplerOf(times, run, value => value),
            Kind<bool> truths => SamplerOf(truths, run, value => value),
            Kind<Guid> ids => SamplerOf(ids, run, value => value),
            _ => SamplerOf((Kind<string>)kind, run, value => value),
        };
    }

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method) =>
        isUnique ? throw NeedsTable() : SamplerForOneCall(engine, method);

    private Sampler SamplerOf<T>(Kind<T> values, KindRun run, Func<T, object?> box)
    {
        Func<RandomSource, T> next = Start(values, run);
        if (blankShare == 0)
        {
            return new RowSampler<T>(run, next);
        }

        return new RowSampler<object?>(run, source => DrawBlank(source) ? null : box(next(source)));
    }

    private VariateException NeedsTable() => new(
        ErrorId.UnsupportedDistribution,
        $"{Show.Value(text)} depends on the rows before it. Give it to Get-RandomRecord as a column of its own.",
        text);

    /// <summary>Makes each draw a row of its own.</summary>
    private sealed class RowSampler<T>(KindRun run, Func<RandomSource, T> next) : Sampler<T>
    {
        private const double BytesPerObject = 64;

        public override double BytesPerValue => typeof(T) == typeof(double) ? sizeof(double) : BytesPerObject;

        public override T Next(RandomSource source)
        {
            // Threads with sources of their own may share a sampler.
            lock (run)
            {
                run.Row++;
                return next(source);
            }
        }
    }
}

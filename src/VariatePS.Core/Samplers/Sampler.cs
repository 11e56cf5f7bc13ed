using System.Diagnostics;
using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// One algorithm, set up for its parameters. It keeps no state between draws, so threads can share
/// it, and n draws use a seeded source exactly as n single draws would.
/// </summary>
internal abstract class Sampler
{
    /// <summary>A shorter fill is over before another core could help.</summary>
    public const int LeastSplitLength = 2 * PartLength;

    /// <summary>As many numbers as fill a huge page of memory.</summary>
    private const int PartLength = 1 << 18;

    private const int FirstBlock = 16;
    private const int LargestBlock = 1 << 16;

    /// <summary>About how much memory one value takes in an array.</summary>
    public virtual double BytesPerValue => sizeof(double);

    public abstract Array NewBuffer(int length);

    /// <summary>One value as PowerShell should see it, drawn under the source's lock.</summary>
    public abstract object? Draw(RandomSource source);

    /// <summary>
    /// The sampler that every core runs in a large unseeded fill: this one, or a quicker one for the same distribution.
    /// Null keeps the fill on the calling thread, as a sampler that may call a user's script block needs.
    /// </summary>
    public virtual Sampler? ForSplitFill() => null;

    /// <summary>Fills a whole buffer, taking the source's lock, with a checkpoint about every millisecond.</summary>
    public void FillAll(RandomSource source, Array buffer)
    {
        if (buffer.Length < LeastSplitLength)
        {
            FillRange(source, buffer, 0, buffer.Length);
        }
        else
        {
            FillLarge(source, buffer);
        }
    }

    protected abstract void FillPart(RandomSource source, Array buffer, int offset, int count);

    private void FillLarge(RandomSource source, Array buffer)
    {
        using PageFetcher pages = new(buffer);
        if (!source.CanSplit || ForSplitFill() is not Sampler sampler)
        {
            FillRange(source, buffer, 0, buffer.Length);
            return;
        }

        SplitSources sources = new(source, Cores.PartsOf(buffer.Length, PartLength));
        Cores.ForRanges(
            buffer.Length,
            PartLength,
            (offset, count) => sampler.FillRange(sources.Open(offset / PartLength), buffer, offset, count));
    }

    private void FillRange(RandomSource source, Array buffer, int offset, int length)
    {
        long ticksPerMillisecond = Stopwatch.Frequency / 1000;
        for (int done = 0, block = FirstBlock; done < length;)
        {
            int count = Math.Min(block, length - done);
            long started = Stopwatch.GetTimestamp();
            lock (source)
            {
                FillPart(source, buffer, offset + done, count);
            }

            done += count;
            if (block < LargestBlock && Stopwatch.GetTimestamp() - started < ticksPerMillisecond)
            {
                block *= 2;
            }

            LongWork.Checkpoint((double)done / length);
        }
    }
}

/// <typeparam name="T">double for reals, long for counts, an array for vectors, object for anything else.</typeparam>
internal abstract class Sampler<T> : Sampler
{
    public abstract T Next(RandomSource source);

    /// <summary>Override it only to go faster: the values must be those of <see cref="Next"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public virtual void Fill(RandomSource source, T[] buffer, int offset, int count)
    {
        for (int i = offset; i < offset + count; i++)
        {
            buffer[i] = Next(source);
        }
    }

    public sealed override Array NewBuffer(int length) => BulkArray.New<T>(length);

    /// <summary>One value, drawn under the source's lock.</summary>
    [MethodImpl(Jit.Hot)]
    public T DrawOne(RandomSource source)
    {
        lock (source)
        {
            return Next(source);
        }
    }

    [MethodImpl(Jit.Hot)]
    public sealed override object? Draw(RandomSource source)
    {
        T value = DrawOne(source);
        return value is long count ? Boxed.Count(count) : value;
    }

    protected sealed override void FillPart(RandomSource source, Array buffer, int offset, int count) =>
        Fill(source, (T[])buffer, offset, count);
}

/// <summary>A sampler that does arithmetic and nothing else, so that any thread may run it.</summary>
internal abstract class PureSampler<T> : Sampler<T>
{
    public sealed override Sampler ForSplitFill() => this;
}

using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
#endif
using VariatePS.Foundation;

namespace VariatePS.Engines;

/// <summary>
/// An engine's stream of words, made a block at a time and handed out in order. Not thread-safe:
/// whoever draws holds its lock.
/// </summary>
/// <param name="engine">Decides how many bits of a word are random, and how whole numbers are made.</param>
/// <param name="refill">Writes the next <see cref="BlockLength"/> words.</param>
/// <param name="canSplit">Whether it promises no particular values, so that other sources may stand in for it.</param>
internal sealed class RandomSource(RandomEngine engine, Action<ulong[]> refill, bool canSplit = false)
{
    /// <summary>The Mersenne Twister's state length, and a multiple of the eight xoshiro lanes.</summary>
    public const int BlockLength = 624;

    /// <summary>A double has room for 53 of a word's 64 bits.</summary>
    private const int UnusedBits = 11;

    private const double UniformStep = 1.0 / (1L << 53);

    private readonly ulong[] _words = new ulong[BlockLength];

    // Half a step stands in for zero, so that the logarithm of a uniform is always finite.
    private readonly double _smallestUniform = engine == RandomEngine.R ? 0.5 / uint.MaxValue : UniformStep / 2;

    private int _position = BlockLength;
    private RandomSource? _system;

    public RandomEngine Engine => engine;

    public bool CanSplit => canSplit;

    /// <summary>Whether the system chose where it starts, so that nobody expects its values again.</summary>
    public bool IsUnseeded { get; set; }

    /// <summary>The operating system's source if there is no seed: an engine's output gives away its state.</summary>
    public RandomSource ForSecrets => IsUnseeded ? _system ??= new(RandomEngine.Secure, SystemEntropy.Fill) : this;

    /// <summary>The unused half of a Box-Muller pair. It waits here so that two calls equal one call of two.</summary>
    public double? SpareNormal { get; set; }

    /// <summary>The words that the engine has made and nobody has taken yet.</summary>
    public ArraySegment<ulong> UnreadWords => new(_words, _position, BlockLength - _position);

    /// <summary>Puts back the <see cref="UnreadWords"/> of a saved source.</summary>
    public void Resume(ulong[] unreadWords)
    {
        _position = BlockLength - unreadWords.Length;
        unreadWords.CopyTo(_words, _position);
    }

    /// <summary>The next word. On the R engine only its top 32 bits are random.</summary>
    [MethodImpl(Jit.Inline)]
    public ulong NextWord()
    {
        int position = _position;
        if (position == BlockLength)
        {
            Refill();
            position = 0;
        }

        _position = position + 1;
        return _words[position];
    }

    /// <summary>64 random bits on any engine.</summary>
    public ulong NextFullWord() => engine == RandomEngine.R ? NextWord() | (NextWord() >> 32) : NextWord();

    /// <summary>A uniform strictly between 0 and 1: 53 bits, or R's 32.</summary>
    [MethodImpl(Jit.Inline)]
    public double NextUniform() => ToUniform(NextWord());

    /// <summary>The block's next words, from one up to the given number. Follow with <see cref="Consume"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public ArraySegment<ulong> Peek(int most)
    {
        if (_position == BlockLength)
        {
            Refill();
        }

        return new ArraySegment<ulong>(_words, _position, Math.Min(most, BlockLength - _position));
    }

    [MethodImpl(Jit.Inline)]
    public void Consume(int count) => _position += count;

    /// <summary>Writes min + width * u for the next uniforms u.</summary>
    [MethodImpl(Jit.Hot)]
    public unsafe void FillUniform(double[] buffer, int offset, int count, double min = 0, double width = 1)
    {
        for (int end = offset + count; offset < end;)
        {
            int run = Peek(end - offset).Count;
            fixed (ulong* words = &_words[_position])
            fixed (double* output = &buffer[offset])
            {
                for (int i = FillVectors(words, output, run, min, width, _smallestUniform); i < run; i++)
                {
                    output[i] = min + (ToUniform(words[i]) * width);
                }
            }

            Consume(run);
            offset += run;
        }
    }

    /// <summary>Converts as many words as make whole vectors, and returns how many that was.</summary>
    [MethodImpl(Jit.Hot)]
    private static unsafe int FillVectors(
        ulong* words, double* output, int count, double min, double width, double smallestUniform)
    {
        int done = 0;
#if NET
        Vector<double> smallest = new(smallestUniform);
        Vector<double> mins = new(min);
        Vector<double> widths = new(width);
        for (; Vector.IsHardwareAccelerated && done <= count - Vector<ulong>.Count; done += Vector<ulong>.Count)
        {
            Vector<long> steps = Vector.AsVectorInt64(Vector.Load(words + done) >>> UnusedBits);
            Vector<long> isZero = Vector.Equals(steps, Vector<long>.Zero);
            Vector<double> scaled = Vector.ConvertToDouble(steps) * UniformStep;
            Vector<double> uniforms = Vector.ConditionalSelect(isZero, smallest, scaled);
            (mins + (uniforms * widths)).Store(output + done);
            BulkArray.Prefetch(output + done + BlockLength);
        }
#endif
        return done;
    }

    [MethodImpl(Jit.Inline)]
    private double ToUniform(ulong word)
    {
        long steps = (long)(word >> UnusedBits);
        return steps == 0 ? _smallestUniform : steps * UniformStep;
    }

    [MethodImpl(Jit.Rare)]
    private void Refill()
    {
        refill(_words);
        _position = 0;
    }
}

using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif
using VariatePS.Foundation;

namespace VariatePS.Engines;

/// <summary>
/// The Fast engine: eight xoshiro256++ generators, 2^128 steps apart, that take turns giving a word.
/// Stream k starts k * 2^192 steps on, so no two streams of a seed can overlap. The number of lanes
/// is fixed, which is why every vector width gives the same words.
/// </summary>
internal sealed class XoshiroLanes : IRepeatableEngine
{
    public const int StateLength = 4 * Lanes;

    private const int Lanes = 8;

    private readonly ulong[] _a = new ulong[Lanes];
    private readonly ulong[] _b = new ulong[Lanes];
    private readonly ulong[] _c = new ulong[Lanes];
    private readonly ulong[] _d = new ulong[Lanes];

    public XoshiroLanes(XoshiroState start, long stream = 0)
    {
        XoshiroState state = stream == 0 ? start : start.After(JumpPolynomial.Stream.Repeated(stream));
        for (int lane = 0; lane < Lanes; lane++, state = state.After(JumpPolynomial.Lane))
        {
            (_a[lane], _b[lane], _c[lane], _d[lane]) = (state.A, state.B, state.C, state.D);
        }
    }

    /// <summary>Starts from what <see cref="CopyState"/> gave, or from any words that are random.</summary>
    public XoshiroLanes(ulong[] state)
    {
        Array.Copy(state, 0, _a, 0, Lanes);
        Array.Copy(state, Lanes, _b, 0, Lanes);
        Array.Copy(state, 2 * Lanes, _c, 0, Lanes);
        Array.Copy(state, 3 * Lanes, _d, 0, Lanes);
    }

    public ulong[] CopyState() => [.. _a, .. _b, .. _c, .. _d];

    /// <summary>Fills an array whose length is a multiple of eight.</summary>
    public void Fill(ulong[] words)
    {
#if NET
        if (Vector512.IsHardwareAccelerated)
        {
            Fill512(words);
            return;
        }

        if (Vector.IsHardwareAccelerated)
        {
            FillVectors(words);
            return;
        }
#endif
        FillScalar(words);
    }

    [MethodImpl(Jit.Hot)]
    public void FillScalar(ulong[] words)
    {
        for (int lane = 0; lane < Lanes; lane++)
        {
            XoshiroState state = new(_a[lane], _b[lane], _c[lane], _d[lane]);
            for (int i = lane; i < words.Length; i += Lanes)
            {
                words[i] = state.Next();
            }

            (_a[lane], _b[lane], _c[lane], _d[lane]) = (state.A, state.B, state.C, state.D);
        }
    }

#if NET
    /// <summary>256 or 128 bits at a time, as the processor has.</summary>
    [MethodImpl(Jit.Hot)]
    public void FillVectors(ulong[] words)
    {
        for (int lane = 0; lane < Lanes; lane += Vector<ulong>.Count)
        {
            Vector<ulong> a = new(_a, lane), b = new(_b, lane), c = new(_c, lane), d = new(_d, lane);
            for (int i = lane; i < words.Length; i += Lanes)
            {
                Vector<ulong> sum = a + d, mixed = b ^ d;
                (((sum << 23) | (sum >>> 41)) + a).CopyTo(words, i);
                (a, b, c, d) = (a ^ mixed, a ^ b ^ c, a ^ c ^ (b << 17), (mixed << 45) | (mixed >>> 19));
            }

            a.CopyTo(_a, lane);
            b.CopyTo(_b, lane);
            c.CopyTo(_c, lane);
            d.CopyTo(_d, lane);
        }
    }

    /// <summary>A method of its own, because .NET keeps Vector&lt;T&gt; at 256 bits on AVX-512.</summary>
    [MethodImpl(Jit.Hot)]
    public void Fill512(ulong[] words)
    {
        Vector512<ulong> a = Vector512.Create(_a);
        Vector512<ulong> b = Vector512.Create(_b);
        Vector512<ulong> c = Vector512.Create(_c);
        Vector512<ulong> d = Vector512.Create(_d);
        for (int i = 0; i < words.Length; i += Lanes)
        {
            Vector512<ulong> sum = a + d, mixed = b ^ d;
            (((sum << 23) | (sum >>> 41)) + a).CopyTo(words, i);
            (a, b, c, d) = (a ^ mixed, a ^ b ^ c, a ^ c ^ (b << 17), (mixed << 45) | (mixed >>> 19));
        }

        a.CopyTo(_a);
        b.CopyTo(_b);
        c.CopyTo(_c);
        d.CopyTo(_d);
    }
#endif
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Engines;

/// <summary>One xoshiro256++ generator (Blackman and Vigna 2021).</summary>
internal struct XoshiroState(ulong a, ulong b, ulong c, ulong d)
{
    public ulong A = a;
    public ulong B = b;
    public ulong C = c;
    public ulong D = d;

    /// <summary>Spreads a seed over the state with SplitMix64, so that near seeds are unrelated.</summary>
    public static XoshiroState FromSeed(long seed)
    {
        const ulong GoldenStep = 0x9E3779B97F4A7C15;
        ulong counter = (ulong)seed;
        ulong NextWord() => Scramble(counter += GoldenStep);
        return new XoshiroState(NextWord(), NextWord(), NextWord(), NextWord());
    }

    /// <summary>SplitMix64's one-to-one mixing of a word's bits (Steele, Lea and Flood 2014).</summary>
    public static ulong Scramble(ulong word)
    {
        word = (word ^ (word >> 30)) * 0xBF58476D1CE4E5B9;
        word = (word ^ (word >> 27)) * 0x94D049BB133111EB;
        return word ^ (word >> 31);
    }

    [MethodImpl(Jit.Inline)]
    public ulong Next()
    {
        ulong output = RotateLeft(A + D, 23) + A;
        (A, B, C, D) = (A ^ B ^ D, A ^ B ^ C, A ^ C ^ (B << 17), RotateLeft(B ^ D, 45));
        return output;
    }

    /// <summary>The state that lies the given distance ahead.</summary>
    public readonly XoshiroState After(JumpPolynomial jump)
    {
        XoshiroState walker = this;
        XoshiroState sum = default;
        for (int power = 0; power < JumpPolynomial.Degree; power++)
        {
            if (jump.Has(power))
            {
                sum = new XoshiroState(sum.A ^ walker.A, sum.B ^ walker.B, sum.C ^ walker.C, sum.D ^ walker.D);
            }

            walker.Next();
        }

        return sum;
    }

    [MethodImpl(Jit.Inline)]
    private static ulong RotateLeft(ulong word, int bits) => (word << bits) | (word >> (64 - bits));
}

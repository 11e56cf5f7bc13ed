using System.Numerics;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>Passwords with a minimum from each class of characters, all equally likely.</summary>
/// <remarks>
/// Placing the required characters first would favour passwords with many of them, and drawing again until the rules
/// are met would never end for tight rules. So each class's count is drawn by the number of passwords that have it.
/// </remarks>
internal sealed class PasswordKind : Kind<string>
{
    public const int UsualLength = 20;

    private const int MostLength = 256;

    private readonly int _length;
    private readonly CharacterClass[] _classes;

    /// <summary>[c][n][k] is the number of ways to fill n places from classes c and up, with at most k of c.</summary>
    private readonly BigInteger[][][] _ways;

    public PasswordKind(long length, CharacterClass[] classes)
    {
        _length = (int)Guard.Limit("Length", Guard.AtLeast("Length", length, 1), MostLength);
        _classes = classes;
        double required = classes.Sum(one => (double)one.Minimum);
        if (length < required)
        {
            string rule = $"at least {Show.Number(required)}, the sum of the minimums of each sort of character";
            throw Guard.Broken("Length", rule, length, ErrorId.ConflictingParameters);
        }

        if (Array.TrueForAll(classes, one => one.Characters.Length == 0))
        {
            throw new VariateException(ErrorId.ConflictingParameters, "Exclude must leave a character to draw.");
        }

        _ways = new BigInteger[classes.Length][][];
        for (int c = classes.Length - 1; c >= 0; c--)
        {
            _ways[c] = [.. Enumerable.Range(0, _length + 1).Select(places => CountWays(c, places))];
        }
    }

    public override bool MayBeSecret => true;

    public override Func<RandomSource, string> Start(KindRun run) => source => new string(Next(source));

    public char[] Next(RandomSource source)
    {
        char[] password = new char[_length];
        int filled = 0;
        for (int c = 0; c < _classes.Length; c++)
        {
            BigInteger[] ways = _ways[c][_length - filled];
            BigInteger chosen = Below(ways[ways.Length - 1], source);
            for (int end = filled + Array.FindIndex(ways, atMost => chosen < atMost); filled < end; filled++)
            {
                // The inside-out shuffle of Fisher and Yates.
                long place = UniformIndex.Below(source, filled + 1);
                password[filled] = password[place];
                password[place] = Alphabets.Pick(_classes[c].Characters, source);
            }
        }

        return password;
    }

    /// <summary>The top byte is at most that of the bound, so at least half of the tries are below it.</summary>
    private static BigInteger Below(BigInteger bound, RandomSource source)
    {
        byte[] bytes = bound.ToByteArray();
        int top = bytes.Length - 1;
        int topChoices = bytes[top] + 1;
        while (true)
        {
            for (int i = 0; i < top; i++)
            {
                bytes[i] = (byte)(source.NextWord() >> 56);
            }

            bytes[top] = (byte)UniformIndex.Below(source, topChoices);
            BigInteger drawn = new(bytes);
            if (drawn < bound)
            {
                return drawn;
            }
        }
    }

    private BigInteger[] CountWays(int c, int places)
    {
        BigInteger[] atMost = new BigInteger[places + 1];
        BigInteger sum = 0;

        // The choices of k places, times those of a character for each.
        BigInteger own = 1;
        for (int k = 0; k <= places; k++)
        {
            sum += k < _classes[c].Minimum ? 0 : own * Total(c + 1, places - k);
            atMost[k] = sum;
            own = own * (places - k) * _classes[c].Characters.Length / (k + 1);
        }

        return atMost;
    }

    private BigInteger Total(int c, int places) =>
        c < _classes.Length ? _ways[c][places][places] : places == 0 ? 1 : 0;
}

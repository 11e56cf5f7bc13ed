using System.Security.Cryptography;
using System.Text;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>
/// Gives each key a part that depends on nothing else. Other tools repeat this rule and users' rings rest on it, so it
/// must never change.
/// </summary>
internal sealed class KeySplit
{
    private const double TwoToThe64 = 18446744073709551616.0;

    /// <summary>Setting one up costs more than a hash does.</summary>
    [ThreadStatic]
    private static SHA256? t_hash;

    private readonly string _salt;

    /// <summary>Where the range of each part ends. The ranges follow each other from 0.</summary>
    private readonly double[] _ends;

    /// <param name="shares">Checked by <see cref="Guard.Weights"/>.</param>
    /// <param name="salt">Any text. Another salt gives unrelated parts.</param>
    public KeySplit(double[] shares, string salt)
    {
        _salt = salt;
        _ends = Shares.Of(shares);
        for (int part = 1; part < _ends.Length; part++)
        {
            _ends[part] += _ends[part - 1];
        }

        // Rounding must not leave a gap below 1.
        _ends[Array.FindLastIndex(shares, share => share > 0)] = double.PositiveInfinity;
    }

    /// <summary>From 0 to 1: the first 8 bytes, big-endian, of the SHA-256 of "salt:key" in UTF-8, over 2^64.</summary>
    public double PlaceOf(string key)
    {
        byte[] text = Encoding.UTF8.GetBytes($"{_salt}:{key.Trim().ToLowerInvariant()}");
        byte[] digest = (t_hash ??= SHA256.Create()).ComputeHash(text);
        ulong first = 0;
        for (int i = 0; i < sizeof(ulong); i++)
        {
            first = (first << 8) | digest[i];
        }

        return first / TwoToThe64;
    }

    /// <summary>The part whose range holds a place.</summary>
    public int PartAt(double place)
    {
        int part = 0;
        while (place >= _ends[part])
        {
            part++;
        }

        return part;
    }
}

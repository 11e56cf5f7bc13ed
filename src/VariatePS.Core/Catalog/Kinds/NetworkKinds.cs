using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>IPv6 and hardware addresses.</summary>
internal static class NetworkKinds
{
    /// <summary>RFC 3849 keeps it for documentation.</summary>
    private const string ReservedNetwork = "2001:db8::/32";

    /// <summary>It marks an address as locally administered, so no maker's card has one.</summary>
    private const string LocalPrefix = "02";
    private const int MacBytes = 6;
    private const int IPv6Bits = 128;

    public static Kind<string> IPv6(string? network)
    {
        (byte[] prefix, int prefixBits) = ReadNetwork(network ?? ReservedNetwork);
        string Next(RandomSource source)
        {
            byte[] bytes = (byte[])prefix.Clone();
            for (int i = prefixBits / 8; i < bytes.Length; i++)
            {
                int free = byte.MaxValue >> Math.Max(prefixBits - (8 * i), 0);
                bytes[i] = (byte)((bytes[i] & ~free) | ((int)(source.NextWord() >> 56) & free));
            }

            return new IPAddress(bytes).ToString();
        }

        return new TextKind(Next, Math.Pow(2, IPv6Bits - prefixBits));
    }

    /// <summary>The rest of the address has the prefix's separator.</summary>
    public static Kind Mac(string? prefix)
    {
        string start = prefix?.ToUpperInvariant() ?? LocalPrefix;
        if (!Regex.IsMatch(start, "^[0-9A-F]{2}((:[0-9A-F]{2}){0,4}|(-[0-9A-F]{2}){1,4})$"))
        {
            throw Guard.Broken("Prefix", "one to five bytes, such as 00:15:5D or 00-15-5D", prefix);
        }

        string[] randomByte = [start.Contains('-') ? "-" : ":", Alphabets.UpperHex, Alphabets.UpperHex];
        IEnumerable<string[]> rest = Enumerable.Repeat(randomByte, MacBytes - start.Split(':', '-').Length);
        return new PatternKind([.. start.Select(char.ToString), .. rest.SelectMany(places => places)]);
    }

    private static (byte[] Prefix, int Bits) ReadNetwork(string network)
    {
        if (network.Split('/') is [string start, string length]
            && IPAddress.TryParse(start, out IPAddress? address)
            && address.AddressFamily == AddressFamily.InterNetworkV6
            && byte.TryParse(length, NumberStyles.None, CultureInfo.InvariantCulture, out byte bits)
            && bits <= IPv6Bits)
        {
            return (address.GetAddressBytes(), bits);
        }

        throw Guard.Broken("Network", "an IPv6 address and the length of its prefix, such as fd00::/8", network);
    }
}

using System.Globalization;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>The IPv4 addresses of the hosts in some networks, all equally likely.</summary>
internal sealed class AddressKind : Kind<string>
{
    private const int AddressBits = 32;

    /// <summary>The networks that RFC 5737 keeps for documentation.</summary>
    private static readonly string[] Reserved = ["192.0.2.0/24", "198.51.100.0/24", "203.0.113.0/24"];

    private readonly List<(long First, long Count)> _ranges = [];
    private readonly long _count;

    /// <param name="networks">Such as 10.0.0.0/8. With none, those kept for documentation.</param>
    public AddressKind(string[] networks)
    {
        foreach (string network in networks.Length == 0 ? Reserved : networks)
        {
            (long first, long count) = Hosts(network);
            if (_ranges.Exists(other => first < other.First + other.Count && other.First < first + count))
            {
                throw Guard.Broken("Network", "apart from the networks before it", network);
            }

            _ranges.Add((first, count));
            _count += count;
        }
    }

    public override double Size => _count;

    public override Func<long, string> ValueAt => At;

    public override Func<RandomSource, string> Start(KindRun run) => source => At(UniformIndex.Below(source, _count));

    private static (long First, long Count) Hosts(string network)
    {
        if (network.Split('/') is not [string address, string prefix] || address.Split('.') is not [_, _, _, _] octets)
        {
            throw NotNetwork(network);
        }

        long given = octets.Aggregate(0L, (bits, octet) => (bits << 8) + Number(octet, byte.MaxValue, network));
        long size = 1L << (AddressBits - Number(prefix, AddressBits, network));
        long first = given - (given % size);

        // The first address names the network and the last is for broadcasts, except in /31 and /32 (RFC 3021).
        return size <= 2 ? (first, size) : (first + 1, size - 2);
    }

    /// <summary>IPAddress.Parse would read 010 as 8, and 10.1 as 10.0.0.1.</summary>
    private static int Number(string digits, int most, string network)
    {
        bool isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return isNumber && number <= most && Show.Number(number) == digits ? number : throw NotNetwork(network);
    }

    private static VariateException NotNetwork(string text) =>
        Guard.Broken("Network", "an address and the length of its prefix, such as 10.0.0.0/8", text);

    private string At(long index)
    {
        int range = 0;
        while (index >= _ranges[range].Count)
        {
            index -= _ranges[range++].Count;
        }

        long address = _ranges[range].First + index;
        string Octet(int shift) => Show.Number((address >> shift) & byte.MaxValue);
        return $"{Octet(24)}.{Octet(16)}.{Octet(8)}.{Octet(0)}";
    }
}

using VariatePS.Foundation;

namespace VariatePS.Engines;

/// <summary>A seeded generator's place in its sequence, as text. Users store it: every version must open.</summary>
/// <remarks>
/// Version 1 is "1:" and then, in Base64, little-endian 64-bit words: the engine (0 for R, 1 for Fast), the seed, the
/// stream or -1, the bits of the spare normal or -1, the engine's state, the words of the current block that are still
/// unread, and a checksum of all those.
/// </remarks>
internal static class GeneratorText
{
    private const int Version = 1;
    private const int HeaderLength = 4;

    /// <summary>No stream has this number, and as a double it is a NaN.</summary>
    private const long Absent = -1;

    public static string Write(RandomGenerator generator)
    {
        RandomSource source = generator.Source;
        List<ulong> words = [(ulong)generator.Engine, (ulong)generator.Seed!, (ulong)(generator.Stream ?? Absent)];
        lock (source)
        {
            words.Add((ulong)(source.SpareNormal is double spare ? BitConverter.DoubleToInt64Bits(spare) : Absent));
            words.AddRange(generator.Repeatable!.CopyState());
            words.AddRange(source.UnreadWords);
        }

        words.Add(Checksum(words));
        return $"{Version}:{Encode(words)}";
    }

    public static RandomGenerator Read(string text)
    {
        List<ulong> words = CheckedWords(Body(text));
        RandomEngine engine = (RandomEngine)words[0];
        (long seed, long stream, long spare) = ((long)words[1], (long)words[2], (long)words[3]);
        int stateLength = engine == RandomEngine.R ? MersenneTwister.StateLength : XoshiroLanes.StateLength;
        ulong[] state = [.. words.Skip(HeaderLength).Take(stateLength)];
        ulong[] unread = [.. words.Skip(HeaderLength + stateLength)];

        // A state of zeros gives zeros for ever.
        bool hasState = state.Length == stateLength && Array.Exists(state, word => word != 0);
        bool hasEngine = engine is RandomEngine.R or RandomEngine.Fast;
        if (!hasEngine || !hasState || unread.Length > RandomSource.BlockLength)
        {
            throw Damaged();
        }

        IRepeatableEngine repeatable = engine == RandomEngine.R ? new MersenneTwister(state) : new XoshiroLanes(state);
        RandomGenerator generator = new(engine, seed, stream == Absent ? null : stream, repeatable);
        generator.Source.Resume(unread);
        generator.Source.SpareNormal = spare == Absent ? null : BitConverter.Int64BitsToDouble(spare);
        return generator;
    }

    public static VariateException Damaged() => new(
        ErrorId.InvalidGenerator,
        "Generator must be exactly as it was saved, but this copy is damaged or was edited. " +
        "Use another copy, or start again with New-RandomGenerator.");

    /// <summary>What follows the version.</summary>
    private static string Body(string text)
    {
        string[] parts = text.Split(':');
        if (parts.Length != 2 || !byte.TryParse(parts[0], out byte version) || version < Version)
        {
            throw Damaged();
        }

        if (version > Version)
        {
            throw new VariateException(
                ErrorId.InvalidGenerator,
                $"Generator must be saved in format {Version}, but it has format {version}, from a later VariatePS. " +
                "Update the module here.");
        }

        return parts[1];
    }

    /// <summary>The words without their checksum: a header at least.</summary>
    private static List<ulong> CheckedWords(string body)
    {
        List<ulong> words = Decode(body);
        if (words.Count <= HeaderLength)
        {
            throw Damaged();
        }

        ulong checksum = words[words.Count - 1];
        words.RemoveAt(words.Count - 1);
        return checksum == Checksum(words) ? words : throw Damaged();
    }

    /// <summary>Each step can be undone, so a change to one word always shows. It finds damage, not forgery.</summary>
    private static ulong Checksum(List<ulong> words) =>
        words.Aggregate((ulong)words.Count, (sum, word) => XoshiroState.Scramble(sum + word));

    private static string Encode(List<ulong> words)
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        words.ForEach(writer.Write);
        return Convert.ToBase64String(bytes.ToArray());
    }

    private static List<ulong> Decode(string body)
    {
        try
        {
            using BinaryReader reader = new(new MemoryStream(Convert.FromBase64String(body)));
            List<ulong> words = [];
            while (reader.BaseStream.Position < reader.BaseStream.Length)
            {
                words.Add(reader.ReadUInt64());
            }

            return words;
        }
        catch (Exception error) when (error is FormatException or EndOfStreamException)
        {
            throw Damaged();
        }
    }
}

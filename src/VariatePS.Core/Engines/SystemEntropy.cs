using System.Security.Cryptography;

namespace VariatePS.Engines;

/// <summary>Words from the operating system's cryptographic source.</summary>
internal static class SystemEntropy
{
    public static void Fill(ulong[] words)
    {
        byte[] bytes = new byte[words.Length * sizeof(ulong)];
        using RandomNumberGenerator system = RandomNumberGenerator.Create();
        system.GetBytes(bytes);
        Buffer.BlockCopy(bytes, 0, words, 0, bytes.Length);
    }

    /// <summary>
    /// A state for an unseeded generator. A new GUID has 122 bits from the same source, and getting
    /// one does not load the cryptography libraries, which would be most of a first draw's cost.
    /// </summary>
    public static XoshiroState NewState()
    {
        byte[] bytes = Guid.NewGuid().ToByteArray();
        XoshiroState first = XoshiroState.FromSeed(BitConverter.ToInt64(bytes, 0));
        XoshiroState second = XoshiroState.FromSeed(BitConverter.ToInt64(bytes, sizeof(long)));
        return new XoshiroState(first.A, second.B, first.C, second.D);
    }
}

using VariatePS.Engines;

namespace VariatePS.Catalog;

/// <summary>Version 4 GUIDs (RFC 9562): 122 random bits, and six that mark the version and the variant.</summary>
internal sealed class GuidKind : Kind<Guid>
{
    public override bool MayBeSecret => true;

    public override Func<RandomSource, Guid> Start(KindRun run) => Next;

    /// <summary>A billion GUIDs hold a repeat with a chance of 1e-19, so none is remembered.</summary>
    public override Func<RandomSource, Guid> StartUnique(KindRun run, string subject) => Next;

    private static Guid Next(RandomSource source)
    {
        ulong high = (source.NextFullWord() & ~0xF000UL) | 0x4000UL;
        ulong low = (source.NextFullWord() >> 2) | (1UL << 63);
        byte Low(int index) => (byte)(low >> (56 - (8 * index)));
        return new Guid(
            (uint)(high >> 32), (ushort)(high >> 16), (ushort)high,
            Low(0), Low(1), Low(2), Low(3), Low(4), Low(5), Low(6), Low(7));
    }
}

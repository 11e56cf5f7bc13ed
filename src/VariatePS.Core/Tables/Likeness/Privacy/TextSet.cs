using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>
/// Texts in any letter case, held as hashes to save memory. Two that share a hash only cost one of them another draw.
/// </summary>
internal sealed class TextSet
{
    // Those of FNV-1a, which unlike the runtime's hash is the same in every process.
    private const ulong OffsetBasis = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    private readonly HashSet<ulong> _hashes = [];

    public bool Contains(string text) => _hashes.Contains(Hash(text, 0, text.Length));

    public bool Add(string text) => _hashes.Add(Hash(text, 0, text.Length));

    /// <summary>Adds a stretch of the text, unless it is empty, as it is between each two digits of an id.</summary>
    [MethodImpl(Jit.Inline)]
    public bool Add(string text, int start, int end) => start < end && _hashes.Add(Hash(text, start, end));

    public void Clear() => _hashes.Clear();

    /// <summary>Adds each run of letters.</summary>
    [MethodImpl(Jit.Hot)]
    public void AddWords(string text)
    {
        for (int start = 0, end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || !char.IsLetter(text[end]))
            {
                Add(text, start, end);
                start = end + 1;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private static ulong Hash(string text, int start, int end)
    {
        ulong hash = OffsetBasis;
        for (int i = start; i < end; i++)
        {
            hash = (hash ^ char.ToUpperInvariant(text[i])) * Prime;
        }

        return hash;
    }
}

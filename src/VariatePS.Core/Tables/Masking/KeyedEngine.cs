using System.Security.Cryptography;
using System.Text;
using VariatePS.Engines;

namespace VariatePS.Tables;

/// <summary>Starts afresh for each cell, from the hashes of its row's key and of its column's definition.</summary>
internal sealed class KeyedEngine : IRepeatableEngine
{
    /// <summary>Most cells need no more, and a whole block of words would take much longer than they do.</summary>
    private const int FirstWords = 8;

    private readonly ulong[] _first = new ulong[FirstWords];
    private XoshiroState _state;
    private KeyHashes _keys = null!;
    private long _firstRowNumber;

    /// <summary>It has a seed so that its values count as promised, and none comes from the operating system.</summary>
    public KeyedEngine() => Generator = new(RandomEngine.Fast, seed: 0, stream: null, this);

    public RandomGenerator Generator { get; }

    public static byte[] HashOf(string definition)
    {
        byte[] text = Encoding.UTF8.GetBytes(definition);
#if NET
        return SHA256.HashData(text);
#else
        using SHA256 hash = SHA256.Create();
        return hash.ComputeHash(text);
#endif
    }

    /// <summary>Takes the keys of the table's next rows.</summary>
    public void Read(KeyHashes keys, long firstRowNumber) => (_keys, _firstRowNumber) = (keys, firstRowNumber);

    /// <summary>The hash of a row's key, or null if that is blank.</summary>
    public byte[]? KeyOf(long rowNumber) => _keys[(int)(rowNumber - _firstRowNumber)];

    public void Restart(byte[] key, byte[] definition)
    {
        static ulong WordOf(byte[] hash, int index) => BitConverter.ToUInt64(hash, index * sizeof(ulong));
        ulong Word(int index) => XoshiroState.Scramble(WordOf(key, index) ^ WordOf(definition, index));

        _state = new(Word(0), Word(1), Word(2), Word(3));
        Fill(_first);
        Generator.Source.Resume(_first);
        Generator.Source.SpareNormal = null;
    }

    public void Fill(ulong[] words)
    {
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = _state.Next();
        }
    }

    public ulong[] CopyState() => [_state.A, _state.B, _state.C, _state.D];
}

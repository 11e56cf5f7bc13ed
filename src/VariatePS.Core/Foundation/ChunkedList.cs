using System.Runtime.CompilerServices;

namespace VariatePS.Foundation;

/// <summary>A list that grows without copying, so that collecting n values into an array peaks at 2n.</summary>
internal sealed class ChunkedList<T>
{
    private const int ChunkBits = 14;
    private const int ChunkLength = 1 << ChunkBits;

    private readonly List<T[]> _chunks = [new T[4]];
    private T[] _current = [];

    public int Count { get; private set; }

    public ref T this[int index] => ref _chunks[index >> ChunkBits][index & (ChunkLength - 1)];

    [MethodImpl(Jit.Inline)]
    public void Add(T value)
    {
        int place = Count & (ChunkLength - 1);
        if (place == 0 || place == _current.Length)
        {
            MakeRoom();
        }

        _current[place] = value;
        Count++;
    }

    [MethodImpl(Jit.Hot)]
    public void AddRange(T[] values, int count)
    {
        for (int done = 0; done < count;)
        {
            // Adding one makes room, and the rest of that room is filled in a single copy.
            Add(values[done++]);
            int place = ((Count - 1) & (ChunkLength - 1)) + 1;
            int length = Math.Min(count - done, _current.Length - place);
            Array.Copy(values, done, _current, place, length);
            done += length;
            Count += length;
        }
    }

    public T[] ToArray()
    {
        T[] all = BulkArray.New<T>(Count);
        for (int start = 0; start < Count; start += ChunkLength)
        {
            Array.Copy(_chunks[start >> ChunkBits], 0, all, start, Math.Min(ChunkLength, Count - start));
        }

        return all;
    }

    private void MakeRoom()
    {
        // The first chunk doubles up to full length, which keeps short lists small.
        if (Count < ChunkLength && Count == _chunks[0].Length)
        {
            T[] first = _chunks[0];
            Array.Resize(ref first, 2 * Count);
            _chunks[0] = first;
        }
        else if (Count >> ChunkBits == _chunks.Count)
        {
            Guard.ArrayLength("The number of values", (long)Count + ChunkLength);
            _chunks.Add(new T[ChunkLength]);
        }

        _current = _chunks[Count >> ChunkBits];
    }
}

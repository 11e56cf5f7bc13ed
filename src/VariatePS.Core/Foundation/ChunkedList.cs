using System.Runtime.CompilerServices;

namespace VariatePS.Foundation;

/// <summary>A list that grows without copying, so that collecting n values into an array peaks at 2n.</summary>
internal sealed class ChunkedList<T>
{
    /// <summary>Long enough for huge pages, and for the garbage collector never to move a chunk.</summary>
    private const int ChunkBits = 20;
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

    /// <summary>The values from an index up to an end, or as many of them as lie in one chunk.</summary>
    public ArraySegment<T> Run(int start, int end)
    {
        int place = start & (ChunkLength - 1);
        return new(_chunks[start >> ChunkBits], place, Math.Min(end - start, ChunkLength - place));
    }

    public T[] ToArray()
    {
        T[] all = BulkArray.New<T>(Count);
        void Copy(int start, int count) => Array.Copy(_chunks[start >> ChunkBits], 0, all, start, count);
        if (Count <= ChunkLength)
        {
            Copy(0, Count);
        }
        else
        {
            Cores.ForRanges(Count, ChunkLength, Copy);
        }

        return all;
    }

    private void MakeRoom()
    {
        // The first chunk doubles up to full length, which keeps short lists small.
        if (Count < ChunkLength && Count == _chunks[0].Length)
        {
            T[] first = BulkArray.New<T>(2 * Count);
            Array.Copy(_chunks[0], first, Count);
            _chunks[0] = first;
        }
        else if (Count >> ChunkBits == _chunks.Count)
        {
            Guard.ArrayLength("The number of values", (long)Count + ChunkLength);
            _chunks.Add(BulkArray.New<T>(ChunkLength));
        }

        _current = _chunks[Count >> ChunkBits];
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Selection;

namespace VariatePS.Commands.Picking;

/// <summary>Counts the items of a split as they pass, and then gives each its part.</summary>
/// <param name="shares">Those of the parts.</param>
/// <param name="keys">Null for a split at random.</param>
/// <param name="holdsItems">False if the items will be read again.</param>
internal sealed class SplitFeed(double[] shares, KeySplit? keys, bool holdsItems)
{
    private readonly KeySpread? _spread = keys is null ? null : new();
    private readonly List<long> _groupSizes = [0];

    /// <summary>Each row's group, or with a key its part. Null while all are in one group.</summary>
    private RowLabels? _labels;
    private RandomSplit? _split;
    private long _unlabelledLeft;

    /// <summary>Those that -Where kept, if they are held.</summary>
    public ChunkedList<object?> Items { get; } = new();

    /// <summary>How many items each part has been given.</summary>
    public long[] PartSizes { get; } = new long[shares.Length];

    /// <summary>Takes an object from which nothing is read.</summary>
    public void Add(object? item)
    {
        LongWork.Tick(_groupSizes[0]++);
        Items.Add(item);
    }

    [MethodImpl(Jit.Hot)]
    public void Add(ItemBlock block)
    {
        (SourceBlock rows, int[]? groups, double[]? places) = block;
        int count = rows.Count;
        for (int row = 0; holdsItems && row < count; row++)
        {
            if (groups?[row] != RowLabels.None)
            {
                Items.Add(ItemQuery.ItemAt(rows, row));
            }
        }

        if (groups is null && places is null)
        {
            _groupSizes[0] += count;
            return;
        }

        _labels ??= new();
        for (int row = 0; row < count; row++)
        {
            int group = groups is null ? 0 : groups[row];
            if (group != RowLabels.None)
            {
                _labels.Add(places is null ? Counted(group) : PartOfKey(places[row]));
            }
            else if (!holdsItems)
            {
                _labels.Add(group);
            }
        }
    }

    /// <summary>Ends the items, and deals them unless keys have decided.</summary>
    public void Finish(Func<RandomSource> random)
    {
        _spread?.Check();
        _split = keys is null ? new(random(), shares, [.. _groupSizes]) : null;
        _unlabelledLeft = _groupSizes[0];
    }

    /// <summary>The part of the next item that is held, or else of the next row: None if that was left out.</summary>
    [MethodImpl(Jit.Inline)]
    public int NextPart()
    {
        int label = _labels?.Next() ?? (_unlabelledLeft-- > 0 ? 0 : RowLabels.None);
        if (label == RowLabels.None)
        {
            return label;
        }

        int part = _split?.NextPart(label) ?? label;
        PartSizes[part]++;
        return part;
    }

    /// <summary>Refuses a second pass that has found too few rows.</summary>
    public void CheckAllGiven()
    {
        if (PartSizes.Sum() != _groupSizes.Sum())
        {
            throw SecondPass.Changed();
        }
    }

    private int Counted(int group)
    {
        if (group == _groupSizes.Count)
        {
            _groupSizes.Add(0);
        }

        _groupSizes[group]++;
        return group;
    }

    private int PartOfKey(double place)
    {
        _groupSizes[0]++;
        _spread!.Add(place);
        return keys!.PartAt(place);
    }
}

using System.Collections;
using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>Draws the request from each group, in order of first appearance. With no groups, all are in one.</summary>
internal sealed class GroupedSample
{
    private readonly SampleRequest _request;
    private readonly RandomSource _source;
    private readonly Func<IItemCursor>? _readAgain;
    private readonly List<Picker> _pickers = [];
    private long _added;

    /// <param name="request">Already checked.</param>
    /// <param name="source">The random numbers.</param>
    /// <param name="readAgain">Goes through the items again, where that is possible, so none need be held.</param>
    public GroupedSample(SampleRequest request, RandomSource source, Func<IItemCursor>? readAgain = null)
    {
        _request = request;
        _source = source;
        bool wantsAll = request.Count is null && request.Fraction is null;
        _readAgain = wantsAll || request.FitsReservoir(source.Engine) ? null : readAgain;
        _pickers.Add(NewPicker());
    }

    /// <summary>Whether the items are only counted at first, and the picks fetched in a second pass.</summary>
    public bool ReadsTwice => _readAgain is not null;

    /// <summary>With no groups and no weights: how many of the coming items it need not see.</summary>
    public long Unwanted => _pickers[0].Unwanted;

    /// <param name="group">The group's index, by first appearance.</param>
    /// <param name="item">Makes the item. It is called at once or never.</param>
    /// <param name="weight">Its weight, already checked.</param>
    [MethodImpl(Jit.Hot)]
    public void Add(int group, Func<object?> item, double weight)
    {
        if (group == _pickers.Count)
        {
            _pickers.Add(NewPicker());
        }

        _pickers[group].Add(_request.KeepOrder && !ReadsTwice ? WithPosition(item, _added) : item, weight);
        _pickers[group].Weight += weight;
        _added++;
    }

    /// <summary>Counts items without seeing them: at most <see cref="Unwanted"/>.</summary>
    public void PassOver(long count) => _pickers[0].PassOver(count);

    /// <summary>All the items at once, with no groups and no weights.</summary>
    public void AddAll(IList items)
    {
        if (!_request.KeepOrder)
        {
            _pickers[0].AddAll(items);
            return;
        }

        foreach (object? item in items)
        {
            LongWork.Tick(_added, items.Count);
            Add(0, () => item, 1);
        }
    }

    /// <summary>Checks every group before the first pick, so that an error never leaves part of a sample.</summary>
    /// <param name="warn">Told of a likely mistake.</param>
    /// <param name="nameOf">Gives a group's name for messages, or is null without grouping.</param>
    public Picks<object?> Finish(Action<string> warn, Func<int, string>? nameOf = null)
    {
        GroupSize[] groups = [.. _pickers.Select(each => new GroupSize(each.Population, each.Eligible, each.Weight))];
        long[] sizes = new SampleSizes(_request, groups, nameOf).Choose(_source, warn);
        long total = sizes.Aggregate((sum, size) => sum + Math.Min(size, long.MaxValue - sum));
        if (_readAgain is not null)
        {
            return new(total, Fetch(_readAgain, sizes, total));
        }

        IEnumerable<object?> picks = sizes is [long only]
            ? _pickers[0].Pick(only)
            : _pickers.SelectMany((picker, group) => picker.Pick(sizes[group]));
        return new(total, _request.KeepOrder ? InOrder(picks, total) : picks);
    }

    private static Func<object?> WithPosition(Func<object?> item, long position) => () => new Placed(position, item());

    private static IEnumerable<object?> InOrder(IEnumerable<object?> picks, long total)
    {
        Placed[] placed = new Picks<Placed>(total, picks.Cast<Placed>()).ToArray();
        Array.Sort(Array.ConvertAll(placed, pick => pick.Position), placed);
        return placed.Select(pick => pick.Item);
    }

    private Picker NewPicker()
    {
        if (!_request.FitsReservoir(_source.Engine))
        {
            return ReadsTwice ? new CountingPicker(_request, _source) : new CollectingPicker(_request, _source);
        }

        // A group's part of a proportional sample is not known until the end, but it is at most the whole.
        long capacity = _request.Count!.Value;
        return _request.IsWeighted ? new WeightedReservoir(_source, capacity) : new Reservoir(_source, capacity);
    }

    private IEnumerable<object?> Fetch(Func<IItemCursor> readAgain, long[] sizes, long total)
    {
        IEnumerable<long> IndexesIn(int group) => _pickers[group].Pick(sizes[group]).Cast<long>();
        long[] populations = [.. _pickers.Select(picker => picker.Population)];
        if (total <= populations.Sum() || _request.KeepOrder)
        {
            Guard.ArrayLength("Count", total, SecondPass.BytesPerPick);
            long[][] indexes = [.. sizes.Select((size, group) => new Picks<long>(size, IndexesIn(group)).ToArray())];
            return total == 0 ? [] : SecondPass.Fetch(readAgain(), indexes, _request.KeepOrder);
        }

        // With more picks than items it is cheaper to hold the items, and then any number of picks can stream.
        List<object?>[] items = SecondPass.FetchAll(readAgain(), populations);
        return items.SelectMany((members, group) => IndexesIn(group).Select(index => members[(int)index]));
    }

    private sealed record Placed(long Position, object? Item);
}

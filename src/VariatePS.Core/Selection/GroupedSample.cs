using System.Collections;

namespace VariatePS;

/// <summary>Draws the request from each group, in order of first appearance. Without grouping, all items are one group.</summary>
internal sealed class GroupedSample(SampleRequest request, RandomSource source, bool weighted)
{
    private readonly Dictionary<string, Picker> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string? Name, Picker Picker)> _groups = [];

    /// <param name="group">The group's name, in any letter case, or null for every item when there is no grouping.</param>
    /// <param name="item">The item.</param>
    /// <param name="weight">Its weight, already checked.</param>
    public void Add(string? group, object? item, double weight) => PickerFor(group).Add(item, weight);

    public void AddAll(IList items) => PickerFor(null).AddAll(items);

    /// <summary>Checks every group before the first pick, so that an error never leaves part of a sample.</summary>
    public (long Size, IEnumerable<object?> Picks) Finish()
    {
        if (_groups.Count == 0)
        {
            PickerFor(null);
        }

        long[] sizes = [.. _groups.Select(group => request.SizeFor(group.Picker.Population, group.Picker.Eligible, group.Name))];
        return sizes is [long only]
            ? (only, _groups[0].Picker.Pick(only))
            : ((long)Math.Min(sizes.Sum(size => (double)size), long.MaxValue / 2), _groups.SelectMany((group, i) => group.Picker.Pick(sizes[i])));
    }

    private Picker PickerFor(string? name)
    {
        if (name is null && _groups.Count > 0)
        {
            return _groups[0].Picker;
        }

        if (!_byName.TryGetValue(name ?? string.Empty, out Picker? picker))
        {
            _byName.Add(name ?? string.Empty, picker = Picker.Create(request, source, weighted));
            _groups.Add((name, picker));
        }

        return picker;
    }
}

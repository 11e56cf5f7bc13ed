using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The values that a unique column has given. It also decides when to stop looking for another.</summary>
/// <param name="size">The most different values that there can be, or infinity.</param>
internal sealed class UsedValues<T>(double size)
{
    /// <summary>
    /// Finding all of n equally likely values takes about n ln n draws, so this many for each value is enough for any
    /// that fit in memory. It also keeps the time in proportion to the rows when the values that are left are rare.
    /// </summary>
    private const long RepeatsPerValue = 60;
    private const long FreeRepeats = 100_000;

    private const int ValuesPerMemoryCheck = 1 << 20;
    private const double BytesPerValue = 100;

    // PowerShell, directories and most databases take text in another letter case for the same.
    private readonly HashSet<T> _values = new(StringComparer.OrdinalIgnoreCase as IEqualityComparer<T>);
    private long _repeats;

    public bool Contains(T value) => _values.Contains(value);

    /// <summary>False if it has been used.</summary>
    public bool TryAdd(T value)
    {
        if (_values.Count % ValuesPerMemoryCheck == ValuesPerMemoryCheck - 1)
        {
            Guard.ArrayLength("The number of unique values", _values.Count, BytesPerValue);
        }

        return _values.Add(value);
    }

    /// <summary>Call it for each draw that gave a used value. It throws when there is no point in another.</summary>
    /// <param name="subject">What was drawn, for the message.</param>
    public void CountRepeat(string subject)
    {
        bool hasAll = _values.Count >= size;
        if (hasAll || ++_repeats > FreeRepeats + (RepeatsPerValue * _values.Count))
        {
            string given = _values.Count == 1 ? "one value" : $"{Show.Number(_values.Count)} different values";
            string rest = hasAll ? "there are no more" : "any others are too rare to find";
            throw new VariateException(
                ErrorId.NotEnoughValues,
                $"{Show.Value(subject)} has given {given}, and {rest}. "
                    + "Ask for fewer, allow more values, or leave out unique.",
                subject);
        }

        LongWork.Tick(_repeats);
    }
}

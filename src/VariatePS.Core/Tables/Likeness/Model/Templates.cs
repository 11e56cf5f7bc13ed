using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>
/// Hands out the real rows in random order, again and again. A new row takes from its template only which invented
/// values it shares with other rows, and the columns of -Keep.
/// </summary>
internal sealed class Templates
{
    /// <summary>The rows, with those of one person together.</summary>
    private readonly int[] _rows;

    /// <summary>Where each person's rows lie in those. The first so many have been used in this pass.</summary>
    private readonly (int Start, int End)[] _groups;
    private int _used;
    private int _next;
    private int _end;

    /// <param name="rowCount">The number of real rows.</param>
    /// <param name="people">A column whose equal rows come together, so that a few new rows have whole people.</param>
    public Templates(int rowCount, RealColumn? people)
    {
        _rows = [.. Enumerable.Range(0, rowCount)];
        _rows = people is null ? _rows : [.. _rows.OrderBy(row => people.Codes[row])];
        bool StartsGroup(int place) => people is null
            || place == 0
            || people.Codes[_rows[place - 1]] == RealColumn.Blank
            || people.Codes[_rows[place - 1]] != people.Codes[_rows[place]];
        int[] starts = [.. Enumerable.Range(0, rowCount).Where(StartsGroup), rowCount];
        _groups = [.. starts.Skip(1).Select((end, group) => (starts[group], end))];
    }

    /// <summary>From 1, how often the rows have been started.</summary>
    public long Pass { get; private set; } = 1;

    public int Next(RandomSource source)
    {
        if (_next == _end)
        {
            if (_used == _groups.Length)
            {
                (_used, Pass) = (0, Pass + 1);
            }

            (_next, _end) = UniformIndex.SwapIn(source, _groups, _used++);
        }

        return _rows[_next++];
    }
}

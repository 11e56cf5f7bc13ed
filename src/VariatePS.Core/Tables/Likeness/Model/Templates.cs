using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>
/// Hands out the real rows in random order, again and again. A new row takes from its template only which invented
/// values it shares with other rows, and the columns of -Keep.
/// </summary>
internal sealed class Templates
{
    /// <summary>People are mixed only within about so many rows, so that a few new rows have whole people.</summary>
    private const int MixedRows = 30;

    /// <summary>The rows, with those of one person together.</summary>
    private readonly int[] _rows;

    /// <summary>Where each person's rows lie in those. The first so many have been used in this pass.</summary>
    private readonly (int Start, int End)[] _groups;

    /// <summary>Whether a person's real rows mostly lie apart.</summary>
    private readonly bool _mixes;

    /// <summary>The rows of the latest people that are yet to come, the next one last.</summary>
    private readonly List<int> _waiting = [];
    private int _used;

    /// <param name="rowCount">The number of real rows.</param>
    /// <param name="people">A column whose equal rows are one person's.</param>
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
        int neighbors = Enumerable.Range(0, rowCount).Count(at => !StartsGroup(at) && _rows[at] == _rows[at - 1] + 1);
        _mixes = 2 * neighbors < rowCount - _groups.Length;
    }

    /// <summary>From 1, how often the rows have been started.</summary>
    public long Pass { get; private set; } = 1;

    public int Next(RandomSource source)
    {
        if (_waiting.Count == 0)
        {
            if (_used == _groups.Length)
            {
                (_used, Pass) = (0, Pass + 1);
            }

            do
            {
                (int start, int end) = UniformIndex.SwapIn(source, _groups, _used++);
                while (end > start)
                {
                    _waiting.Add(_rows[--end]);
                }
            }
            while (_mixes && _waiting.Count < MixedRows && _used < _groups.Length);
        }

        int place = _mixes ? (int)UniformIndex.Below(source, _waiting.Count) : _waiting.Count - 1;
        int row = _waiting[place];
        _waiting.RemoveAt(place);
        return row;
    }
}

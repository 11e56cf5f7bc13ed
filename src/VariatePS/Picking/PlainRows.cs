using System.Runtime.CompilerServices;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Picking;

/// <summary>
/// Leaves the totals out of piped rows of which nothing else is read. They go on one by one: rows that wait for a block
/// outlive a collection of garbage, which costs more than the search.
/// </summary>
internal sealed class PlainRows
{
    private readonly TotalsFilter<object?> _totals;
    private readonly StoredCells _reader;
    private readonly object?[] _cells;

    public PlainRows(object first, FileCmdlet owner, Action<object?> take)
    {
        _totals = new(owner.TotalRow, take, owner.WriteWarning);
        _reader = new(first);
        _cells = new object?[_reader.Names.Length];
    }

    [MethodImpl(Jit.Inline)]
    public void Add(object? row) => _totals.Add(row, _reader.Read(row, _cells));

    public void Finish() => _totals.Finish();
}

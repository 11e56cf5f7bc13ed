using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Leaves the totals out of piped rows. It holds rows back only while a labelled one is undecided.</summary>
/// <param name="option">The value of -TotalRow.</param>
/// <param name="keep">Is given the other rows, in order.</param>
/// <param name="warn">Is told at the end what was left out.</param>
internal sealed class TotalsFilter<T>(TotalRowAction? option, Action<T> keep, Action<string> warn)
{
    private readonly Queue<T> _held = new();
    private long _added;

    private TotalsRule Rule => field ??= new(option == TotalRowAction.Skip, () => $"row {Show.Number(_added)}");

    /// <param name="row">What to pass on.</param>
    /// <param name="cells">Its label and numbers, in the same order for each row. The array is not kept.</param>
    [MethodImpl(Jit.Hot)]
    public void Add(T row, object?[] cells)
    {
        _added++;
        if (option != TotalRowAction.Keep)
        {
            Rule.Add(_added, cells);
        }

        if (_held.Count == 0 && Rule.IsSettled && Rule.LeftOut.Count == 0)
        {
            keep(row);
            return;
        }

        _held.Enqueue(row);
        if (Rule.IsSettled)
        {
            PassOn();
        }
    }

    public void Finish()
    {
        Rule.Finish();
        PassOn();
        if (Rule.Notice is string notice)
        {
            warn(notice);
        }
    }

    private void PassOn()
    {
        while (_held.Count > 0)
        {
            long number = _added - _held.Count + 1;
            T row = _held.Dequeue();
            if (!Rule.LeftOut.Contains(number))
            {
                keep(row);
            }
        }
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Stores cells in the narrowest buffer that holds them all. Rows must be set in order.</summary>
internal sealed class CellsBuilder(int count)
{
    private SettableCells? _cells;
    private Kinds _holds;
    private bool[]? _blanks;

    [MethodImpl(Jit.Inline)]
    public void Set(int row, in Cell cell)
    {
        if (cell.Kind == Kinds.Null)
        {
            (_blanks ??= new bool[count])[row] = true;
            return;
        }

        if ((cell.Kind & _holds) == 0)
        {
            Widen(row, cell.Kind);
        }

        _cells!.Set(row, cell);
    }

    public Cells Finish()
    {
        _cells ??= new RealCells(count);
        _cells.Blanks = _blanks;
        return _cells;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Widen(int rows, Kinds kind)
    {
        SettableCells? narrow = _cells;
        (_cells, _holds) = (_holds | kind) switch
        {
            Kinds.Int32 or Kinds.Int64 => (new WholeCells(count), Kinds.Whole),
            Kinds.Double or Kinds.Number => (new RealCells(count), Kinds.Number),
            Kinds.Boolean or Kinds.Text or Kinds.Time or Kinds.Duration => (Cells.For(kind, count), kind),
            _ => (new MixedCells(count), Kinds.Any),
        };
        for (int row = 0; narrow is not null && row < rows; row++)
        {
            _cells.Set(row, narrow[row]);
        }
    }
}

using System.Runtime.CompilerServices;
using OxyPlot;
using VariatePS.Foundation;

namespace VariatePS.Plots;

/// <summary>Points counted into cells, for when dots would hide each other.</summary>
internal sealed class CellGrid
{
    private readonly CellSide _across;
    private readonly CellSide _up;
    private readonly int[] _counts;

    /// <summary>Counts each x with the y that stands some places after it.</summary>
    [MethodImpl(Jit.Hot)]
    public CellGrid(CellSide across, CellSide up, double[] xs, double[] ys, int lag = 0)
    {
        (_across, _up, _counts) = (across, up, new int[across.Cells * up.Cells]);
        for (int i = lag; i < ys.Length; i++)
        {
            if (across.Covered.Contains(xs[i - lag]) && up.Covered.Contains(ys[i]))
            {
                _counts[(up.CellOf(ys[i]) * across.Cells) + across.CellOf(xs[i - lag])]++;
            }

            LongWork.Tick(i, ys.Length);
        }
    }

    public int Fullest => _counts.Max();

    /// <summary>Draws the cells that are not empty, darker for each limit that their count passes.</summary>
    /// <param name="chart">Where to draw.</param>
    /// <param name="color">The darkest shade.</param>
    /// <param name="limits">The largest count of each shade, ascending.</param>
    public void Shade(Chart chart, OxyColor color, long[] limits)
    {
        for (int shade = 0; shade < limits.Length; shade++)
        {
            long first = shade == 0 ? 1 : limits[shade - 1] + 1;
            string label = (first == limits[shade] ? string.Empty : "\u2264 ") + Show.Count(limits[shade]);
            double strength = (shade + 2.0) / (limits.Length + 1);
            chart.Boxes(label, Palette.Tint(color, strength), Runs(new(first, limits[shade])));
        }
    }

    /// <summary>Neighbours in a row make one box, which keeps the file small.</summary>
    private IEnumerable<Box> Runs(Extent counts)
    {
        for (int row = 0; row < _up.Cells; row++)
        {
            int start = 0;
            for (int column = 0; column <= _across.Cells; column++)
            {
                if (column < _across.Cells && counts.Contains(_counts[(row * _across.Cells) + column]))
                {
                    continue;
                }

                if (start < column)
                {
                    yield return new(_across.Span(start, column), _up.Span(row, row + 1));
                }

                start = column + 1;
            }
        }
    }
}

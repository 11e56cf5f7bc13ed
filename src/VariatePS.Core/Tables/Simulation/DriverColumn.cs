using VariatePS.Data;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>Gathers the first trials of a drawn column, to tell how closely a result follows it.</summary>
internal sealed class DriverColumn(string name, int index, int trials)
{
    /// <summary>With more, as in a column of names or ids, each has too few trials to tell anything.</summary>
    private const int MostCategories = 100;
    private const int Bands = 10;
    private const int TrialsInFineBand = 100;

    private readonly Cell[] _cells = new Cell[trials];
    private double[]? _numbers;
    private double[]? _ranks;
    private bool _isCategory;

    public int Index => index;

    public void Take(RowBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            _cells[block.FirstRowNumber - 1 + row] = block.Columns[index][row];
        }
    }

    /// <summary>Null if either is constant in the trials where neither is blank.</summary>
    /// <param name="results">A result's first trials, with NaN for a blank.</param>
    /// <param name="resultRanks">Their ranks, or null if some are blank.</param>
    public SimulationDriver? Measure(double[] results, double[]? resultRanks)
    {
        double[] own = _numbers ??= ReadNumbers();
        double[] ownRanks;
        if (resultRanks is not null && !Doubles.HasNaN(own))
        {
            ownRanks = _ranks ??= Ranks.Centered(own);
        }
        else
        {
            (own, results) = Correlations.CompletePairs(own, results);
            ownRanks = Ranks.Centered(own);
            resultRanks = Ranks.Centered(results);
        }

        double? correlation = _isCategory ? null : Correlations.OfCentered(ownRanks, resultRanks);
        double[] Groups(int bands) => _isCategory ? own : CorrelationRatio.Bands(ownRanks, bands);
        double ratio = CorrelationRatio.Of(Groups(Bands), resultRanks);
        int fineBands = Math.Max(own.Length / TrialsInFineBand, Bands);
        double bySize = CorrelationRatio.Of(Groups(fineBands), Correlations.ScaledDeviations(results));
        return double.IsNaN(correlation ?? ratio) ? null : new(name, correlation, ratio, bySize, own.Length);
    }

    private static double? Size(Cell cell) => cell.Kind switch
    {
        Kinds.Double or Kinds.Int32 or Kinds.Int64 or Kinds.Boolean => cell.Real,
        _ => IsBlank(cell) ? double.NaN : ValueOrder.Size(cell.ToObject()),
    };

    private static bool IsBlank(Cell cell) => cell.ToObject() is null or DBNull or "";

    /// <summary>The sizes of the values if all have one, and otherwise a code for each category.</summary>
    private double[] ReadNumbers()
    {
        double[] sizes = new double[trials];
        for (int i = 0; i < trials; i++)
        {
            if (Size(_cells[i]) is not double size)
            {
                _isCategory = true;
                return CategoryCodes();
            }

            sizes[i] = size;
        }

        return sizes;
    }

    /// <summary>A blank is a category like any other. Too many categories count as one, which drives nothing.</summary>
    private double[] CategoryCodes()
    {
        Dictionary<object, int> known = [];
        double[] codes = new double[trials];
        for (int i = 0; i < trials; i++)
        {
            object value = _cells[i].ToObject() ?? DBNull.Value;
            if (!known.TryGetValue(value, out int code))
            {
                code = known.Count;
                known.Add(value, code);
            }

            codes[i] = code;
        }

        return known.Count <= MostCategories ? codes : new double[trials];
    }
}

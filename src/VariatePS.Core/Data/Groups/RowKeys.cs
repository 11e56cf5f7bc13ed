using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// The different keys in a block of rows, and which each row has. Finding them is most of the work of grouping, and can
/// be done on any core. Keys that differ here may still be one group in a <see cref="GroupIndex"/>.
/// </summary>
internal sealed class RowKeys
{
    public const int None = -1;

    /// <summary>Up to this many pairs of keys are looked up in an array.</summary>
    private const int MostInTable = 1 << 14;

    private RowKeys(int count) => Codes = new int[count];

    /// <summary>For each row an index into <see cref="Keys"/>, or <see cref="None"/> if it is not kept.</summary>
    public int[] Codes { get; }

    /// <summary>In order of first appearance. Each has a value for every column.</summary>
    public List<object?[]> Keys { get; } = [];

    public static RowKeys Of(Cells cells, int count, bool[]? keep)
    {
        RowKeys keys = new(count);
        if (count == 1)
        {
            keys.Codes[0] = keep?[0] == false ? None : keys.Add(cells.Box(0));
        }
        else if (cells is Utf8Cells text)
        {
            keys.ReadText(text, keep);
        }
        else
        {
            keys.ReadValues(cells, keep);
        }

        return keys;
    }

    /// <summary>These keys, each followed by those of another column of the same rows.</summary>
    [MethodImpl(Jit.Hot)]
    public RowKeys Cross(RowKeys other)
    {
        RowKeys both = new(Codes.Length);
        long width = other.Keys.Count;
        int[]? table = Keys.Count * width <= MostInTable ? new int[Keys.Count * width] : null;
        Dictionary<long, int>? sparse = table is null ? [] : null;
        for (int row = 0; row < Codes.Length; row++)
        {
            // Both stores hold a code plus one, so that 0 is a pair that has not been seen.
            long pair = (Codes[row] * width) + other.Codes[row];
            int stored = 0;
            bool isSettled = Codes[row] == None
                || (table is null ? sparse!.TryGetValue(pair, out stored) : (stored = table[pair]) > 0);
            if (!isSettled)
            {
                both.Keys.Add([.. Keys[Codes[row]], .. other.Keys[other.Codes[row]]]);
                stored = both.Keys.Count;
                table?[pair] = stored;
                sparse?[pair] = stored;
            }

            both.Codes[row] = stored - 1;
        }

        return both;
    }

    private int Add(object? value)
    {
        Keys.Add([value]);
        return Keys.Count - 1;
    }

    [MethodImpl(Jit.Hot)]
    private void ReadText(Utf8Cells cells, bool[]? keep)
    {
        CellMemo<int> recent = new();
        Dictionary<object, int> known = [];
        int[] codes = Codes;
        for (int row = 0; row < codes.Length; row++)
        {
            if (keep is not null && !keep[row])
            {
                codes[row] = None;
                continue;
            }

            ref int code = ref recent.Find(cells.At(row), out bool isKnown);
            codes[row] = isKnown ? code : code = CodeOf(cells.Box(row), known);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void ReadValues(Cells cells, bool[]? keep)
    {
        Dictionary<object, int> known = [];
        Dictionary<long, int> knownBits = [];
        bool hasOneType = cells is WholeCells or RealCells or BooleanCells or DateCells or DurationCells;
        (long lastBits, int lastCode) = (0, None);
        for (int row = 0; row < Codes.Length; row++)
        {
            Cell cell = cells[row];
            if (keep is not null && !keep[row])
            {
                Codes[row] = None;
            }
            else if (!hasOneType || cell.Kind == Kinds.Null)
            {
                Codes[row] = CodeOf(cell.ToObject(), known);
            }
            else
            {
                // Times come in runs.
                bool repeats = cell.Whole == lastBits && lastCode != None;
                bool isKnown = repeats || knownBits.TryGetValue(cell.Whole, out lastCode);
                lastBits = cell.Whole;
                Codes[row] = lastCode = isKnown ? lastCode : knownBits[lastBits] = Add(cells.Box(row));
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int CodeOf(object? value, Dictionary<object, int> known) =>
        known.TryGetValue(value ?? DBNull.Value, out int code) ? code : known[value ?? DBNull.Value] = Add(value);
}

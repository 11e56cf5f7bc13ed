using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>A real column as its different values, and the code of each row's value. Blanks have the code 0.</summary>
/// <param name="name">Its name. That of an array's items is the array's.</param>
internal sealed class RealColumn(string name)
{
    public const int Blank = 0;
    public const int Several = -1;

    /// <summary>A value in this many rows is a fixture, such as a server, and not one of many people.</summary>
    public const int FixtureRows = 50;

    /// <summary>With fewer rows that repeat a value, another column could agree with it by chance.</summary>
    private const int TellingRepeats = 10;
    private const int FewestRepeats = 3;

    /// <summary>Text has a table of its own, since the runtime then hashes it faster.</summary>
    private readonly Dictionary<string, int> _texts = [];
    private readonly Dictionary<object, int> _objects = [];
    private CellMemo<int>? _memo;

    public string Name => name;

    /// <summary>By code, in the order of their first rows.</summary>
    public List<object?> Values { get; } = [null];

    /// <summary>The rows that have each code.</summary>
    public List<int> Counts { get; } = [0];

    public List<int> Codes { get; } = [];

    /// <summary>Whether some row has it as null or empty, rather than lacking it.</summary>
    public bool HasNull { get; private set; }

    public int DistinctCount => Values.Count - 1;

    public int FilledCount => Codes.Count - Counts[Blank];

    public bool IsUnique => DistinctCount == FilledCount;

    public IEnumerable<int> FilledCodes => Enumerable.Range(1, DistinctCount);

    /// <summary>Whether enough rows share a value to show what goes with that value.</summary>
    public bool HasRepeats => ShowRepeats(FilledCount, DistinctCount);

    public static bool ShowRepeats(int rows, int distinct) =>
        rows - distinct >= Math.Max(Math.Min(TellingRepeats, distinct), FewestRepeats);

    public static RealColumn Of(string name, IEnumerable<object?> cells)
    {
        RealColumn column = new(name);
        foreach (object? cell in cells)
        {
            LongWork.Tick(column.Codes.Count);
            column.Add(cell);
        }

        return column;
    }

    public string Text(int code) => (Values[code] as string)?.Trim() ?? Show.Value(Values[code]);

    public bool IsFixture(int code) => Counts[code] >= FixtureRows;

    public void Add(object? value) => AddCode(CodeOf(value));

    [MethodImpl(Jit.Hot)]
    public void Add(Cells cells, int count)
    {
        for (int row = 0; row < count; row++)
        {
            if (cells is Utf8Cells text)
            {
                ref int code = ref (_memo ??= new()).Find(text.At(row), out bool isKnown);
                AddCode(isKnown ? code : code = CodeOf(text.Box(row)));
            }
            else
            {
                Add(cells.Box(row));
            }
        }
    }

    public void PadTo(int rows)
    {
        while (Codes.Count < rows)
        {
            AddCode(Blank);
        }
    }

    /// <summary>For each row, the entry at its code.</summary>
    [MethodImpl(Jit.Hot)]
    public double[] ByRow(double[] byCode)
    {
        double[] values = new double[Codes.Count];
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = byCode[Codes[row]];
        }

        return values;
    }

    /// <summary>For each code, the other column's one filled value in its rows, or Blank, or Several.</summary>
    [MethodImpl(Jit.Hot)]
    public int[] Partners(RealColumn other)
    {
        LongWork.Checkpoint();
        int[] partners = new int[Values.Count];
        for (int row = 0; row < Codes.Count; row++)
        {
            (int code, int partner) = (Codes[row], other.Codes[row]);
            if (partner != Blank && partners[code] != partner)
            {
                partners[code] = partners[code] == Blank ? partner : Several;
            }
        }

        return partners;
    }

    [MethodImpl(Jit.Inline)]
    private void AddCode(int code)
    {
        Codes.Add(code);
        Counts[code]++;
    }

    private int CodeOf(object? value)
    {
        if (value is null or DBNull or double.NaN or float.NaN || (value is string text && text.Trim().Length == 0))
        {
            HasNull = true;
            return Blank;
        }

        return value is string key ? CodeIn(_texts, key) : CodeIn(_objects, value);
    }

    private int CodeIn<T>(Dictionary<T, int> known, T value)
        where T : notnull
    {
        if (!known.TryGetValue(value, out int code))
        {
            known[value] = code = Values.Count;
            Values.Add(value);
            Counts.Add(0);
        }

        return code;
    }
}

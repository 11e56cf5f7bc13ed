using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>A column's cells exactly as they came, with each different one kept once.</summary>
internal sealed class Labels
{
    private readonly Dictionary<object, int> _codeOf = [];
    private readonly List<object> _values = [];
    private readonly ChunkedList<long> _counts = new();
    private readonly ChunkedList<int> _codes = new();

    public int Distinct => _values.Count;

    public int Rows => _codes.Count;

    /// <summary>Adds a block's first rows, and uses up its codes.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(RowKeys block, int count)
    {
        int[] codes = new int[block.Keys.Count];
        for (int i = 0; i < codes.Length; i++)
        {
            object value = block.Keys[i][0] ?? DBNull.Value;
            if (!_codeOf.TryGetValue(value, out codes[i]))
            {
                codes[i] = _codeOf[value] = _values.Count;
                _values.Add(value);
                _counts.Add(0);
            }
        }

        for (int row = 0; row < count; row++)
        {
            _counts[block.Codes[row] = codes[block.Codes[row]]]++;
        }

        _codes.AddRange(block.Codes, count);
    }

    /// <summary>How many rows have such a value.</summary>
    public long Count(Func<object, bool> isCounted) =>
        _values.Select((value, code) => isCounted(value) ? _counts[code] : 0).Sum();

    /// <summary>Each row's index among the categories, or NaN. NA is missing only among numbers.</summary>
    /// <param name="categories">Numbers them.</param>
    /// <param name="known">Names that are categories in any case.</param>
    [MethodImpl(Jit.Hot)]
    public ChunkedList<double> ToCategories(GroupIndex categories, string[]? known)
    {
        ColumnKind?[] kinds = [.. _values.Select(value => CellText.KindOf(Cell.FromObject(value)))];
        bool isAmongWords = kinds.Contains(ColumnKind.Text) || kinds.All(kind => kind is null);
        bool IsMissing(object value) => value is string text
            ? string.IsNullOrWhiteSpace(text)
                || (!isAmongWords && NumberText.IsMissing(text) && known?.Contains(text.Trim()) != true)
            : value is DBNull or double.NaN or float.NaN;

        double[] indexes = [.. _values.Select(value => IsMissing(value) ? double.NaN : categories.IndexOf([value]))];
        ChunkedList<double> rows = new();
        for (int row = 0; row < _codes.Count; row++)
        {
            rows.Add(indexes[_codes[row]]);
        }

        return rows;
    }

    public static VariateException TooMany() => new(
        ErrorId.LimitExceeded,
        $"The data must have at most {Show.Number(CategoryCounts.MostCategories)} categories (a limit of VariatePS), "
            + "but they have more.");
}

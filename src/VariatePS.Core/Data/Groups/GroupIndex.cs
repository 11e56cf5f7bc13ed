using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Numbers groups or categories from 0 in order of first appearance. Letter case, surrounding spaces and the way that
/// an accent is stored do not tell them apart.
/// </summary>
/// <param name="textOf">
/// Gives each value of a key its text. The default knows only the types that <see cref="GroupKey"/> does.
/// </param>
/// <param name="mindsCase">Whether letter case does tell them apart.</param>
internal sealed class GroupIndex(Func<object?, string>? textOf = null, bool mindsCase = false)
{
    private readonly Func<object?, string> _textOf = textOf ?? (value => GroupKey.TextOf(value) ?? Show.Value(value));
    private readonly Dictionary<string, int> _byText =
        new(mindsCase ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    private readonly List<object?[]> _keys = [];

    public int Count => _keys.Count;

    /// <summary>The group of a key. A new group gets the index that <see cref="Count"/> had before.</summary>
    /// <param name="key">One value for each grouping property. It is copied, so the caller may fill it again.</param>
    [MethodImpl(Jit.Hot)]
    public int IndexOf(object?[] key)
    {
        string text = key.Length == 1 ? _textOf(key[0]) : GroupKey.Join(key.Select(TidyText));
        if (_byText.TryGetValue(text, out int group))
        {
            return group;
        }

        string tidy = GroupKey.Tidy(text);
        if (!_byText.TryGetValue(tidy, out group))
        {
            group = _byText[tidy] = _keys.Count;
            _keys.Add(Array.ConvertAll(key, value => value is string written ? GroupKey.Tidy(written) : value));
        }

        // This spelling will not need tidying again.
        _byText[text] = group;
        return group;
    }

    /// <summary>Each row's group, or -1 for a row that is not kept. It uses up the keys.</summary>
    [MethodImpl(Jit.Hot)]
    public int[] IndexesOf(RowKeys rows)
    {
        int[] groups = new int[rows.Keys.Count];
        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = IndexOf(rows.Keys[i]);
        }

        int[] codes = rows.Codes;
        for (int row = 0; row < codes.Length; row++)
        {
            codes[row] = codes[row] < 0 ? RowKeys.None : groups[codes[row]];
        }

        return codes;
    }

    /// <summary>The values of a group's key, as its first row had them.</summary>
    public object?[] KeyOf(int group) => _keys[group];

    /// <summary>The group's key as one text, for messages and legends.</summary>
    public string NameOf(int group) =>
        string.Join(", ", _keys[group].Select(value => value is DateTime time ? Show.Time(time) : TidyText(value)));

    private string TidyText(object? value) => GroupKey.Tidy(_textOf(value));
}

using VariatePS.Data;

namespace VariatePS.Tables;

/// <summary>What becomes of a real column.</summary>
internal enum Treatment
{
    /// <summary>Numbers, times or Booleans, which are drawn from the real ones' distribution.</summary>
    Measure,

    /// <summary>Text whose common values are copied.</summary>
    Category,

    /// <summary>No value is copied: only the form and the repeats are.</summary>
    Invent,

    /// <summary>The user asked for the real values.</summary>
    Keep,
}

/// <summary>A real column of plain values, and what has been found out about it.</summary>
/// <param name="path">Its name, after those of the objects that it lies in.</param>
/// <param name="real">Its cells.</param>
internal sealed class ColumnProfile(string path, RealColumn real)
{
    public string Path => path;

    public RealColumn Real { get; private set; } = real;

    public NameHint Hint { get; } = NameHints.Of(path);

    /// <summary>Null for text.</summary>
    public Measurements? Measurements { get; set; }

    public Treatment Treatment { get; set; }

    /// <summary>Why it is invented, such as "its name looks personal".</summary>
    public string? Reason { get; private set; }

    /// <summary>Whether it tells whose row it is, also if it is kept.</summary>
    public bool IsKey { get; set; }

    /// <summary>Whether it is replaced or left out. It still shows which other columns are personal.</summary>
    public bool IsReplaced { get; set; }

    public bool IsKept { get; init; }

    /// <summary>For a category, whether each code's value may be copied.</summary>
    public bool[] Copies { get; set; } = [];

    /// <summary>If its values mostly have one owner each, the rows that count each owner once.</summary>
    public int[]? Holders { get; set; }

    /// <summary>Set if it is invented by counting on.</summary>
    public RunningIds? Running { get; set; }

    public bool IsNamedCategory => Hint is NameHint.Category or NameHint.Version;

    /// <summary>Whether its name says that a number between two real ones would mean nothing.</summary>
    public bool HoldsCodes => Measurements is { Scale.IsWhole: true } numbers
        && Real.DistinctCount <= Math.Max(Marginal.MostCodes, Real.FilledCount / 2)
        && (IsNamedCategory || (Hint == NameHint.Code && numbers.AreShort));

    public IEnumerable<string> Texts => Real.FilledCodes.Select(Real.Text);

    public static bool IsMissing(object? value) =>
        value is null || (value is string text && CellText.IsGap(text));

    /// <summary>A dash or NA among invented values is a blank, since it stands for nobody.</summary>
    public void InventIf(string? reason)
    {
        if (reason is null)
        {
            return;
        }

        (Treatment, Reason, IsKey) = (Treatment.Invent, reason, true);
        if (!IsKept && Real.Values.Skip(1).Any(IsMissing))
        {
            List<object?> values = Real.Values.ConvertAll(value => IsMissing(value) ? null : value);
            Real = RealColumn.Of(Real.Name, Real.Codes.Select(code => values[code]));
        }
    }
}

namespace VariatePS;

/// <summary>A real column of numbers, times or Booleans.</summary>
/// <param name="ByCode">The number that each code stands for. It is NaN for a blank, and for a word.</param>
/// <param name="Scale">Turns a number back into a cell.</param>
/// <param name="MayBeIds">Whether they are written with digits alone.</param>
/// <param name="HasWords">Whether a few cells are words, such as "timeout".</param>
internal sealed record Measurements(double[] ByCode, Scale Scale, bool MayBeIds, bool HasWords)
{
    /// <summary>Whether they are whole and have three digits at most, as status codes do.</summary>
    public bool AreShort => Scale.IsWhole && Filled.All(value => Math.Abs(value) <= 999);

    public IEnumerable<double> Filled => ByCode.Where(value => !double.IsNaN(value));

    /// <summary>For each real row that has no number, its word if that may be copied, and otherwise null.</summary>
    public object?[] Others(RealColumn real)
    {
        object? Copy(int code) =>
            !ColumnProfile.IsMissing(real.Values[code]) && Identifiers.IsCommonLabel(real, code) ? real.Values[code] : null;
        Dictionary<int, object?> copies = real.FilledCodes.Where(code => HasWords && double.IsNaN(ByCode[code])).ToDictionary(code => code, Copy);
        IEnumerable<int> codes = HasWords ? real.Codes.Where(code => double.IsNaN(ByCode[code])) : [];
        return [.. codes.Select(code => code == RealColumn.Blank ? null : copies[code])];
    }
}

namespace VariatePS.Tables;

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

    public double Range => Filled.Max() - Filled.Min();

    /// <summary>For each real row that has no number, its word if that may be copied, and otherwise null.</summary>
    public object?[] Others(RealColumn real, PersonalWords people)
    {
        if (!HasWords)
        {
            return [];
        }

        bool MayCopy(int code) => !ColumnProfile.IsMissing(real.Values[code])
            && CategoryRule.MayCopyWord(real, code)
            && !people.AreIn(real.Text(code));
        HashSet<int> copied = [.. real.FilledCodes.Where(code => double.IsNaN(ByCode[code]) && MayCopy(code))];
        IEnumerable<int> codes = real.Codes.Where(code => double.IsNaN(ByCode[code]));
        return [.. codes.Select(code => copied.Contains(code) ? real.Values[code] : null)];
    }
}

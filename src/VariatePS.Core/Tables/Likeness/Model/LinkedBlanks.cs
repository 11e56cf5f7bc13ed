namespace VariatePS.Tables;

/// <summary>Finds numbers whose blanks go with another number, as those of a debit do with the credit.</summary>
internal static class LinkedBlanks
{
    /// <summary>Fewer rows would get no leaf of their own.</summary>
    private const int FewestRows = 3;

    /// <summary>For each, a category that says whether it is filled: small tables' trees split on no number.</summary>
    public static LikeVariable[] Find(List<LikeVariable> variables)
    {
        List<LikeVariable> numbers = variables.FindAll(one => one is { Scale: not null, IsDrawn: true });
        bool IsLinked(LikeVariable one) => numbers.Exists(other => other != one && Tell(one, other));
        return [.. numbers.Where(one => one.HasBlanks && IsLinked(one)).Select(Filled)];
    }

    private static double Level(double value) => double.IsNaN(value) ? 0 : 1;

    /// <summary>Whether the other is never filled beside it, or wholly higher or lower where it is blank.</summary>
    private static bool Tell(LikeVariable one, LikeVariable other)
    {
        double[] Beside(double level) => [.. other.Values.Where((_, row) => Level(one.Values[row]) == level)];
        (double[] blank, double[] filled) = (Beside(0), Beside(1));

        // CompareTo, like Min and Max, puts NaN below all numbers.
        return Math.Min(blank.Length, filled.Length) >= FewestRows
            && (filled.All(double.IsNaN)
                || blank.Max().CompareTo(filled.Min()) < 0
                || filled.Max().CompareTo(blank.Min()) < 0);
    }

    private static LikeVariable Filled(LikeVariable source) =>
        new($"{source.Name} (filled)", Array.ConvertAll(source.Values, Level), scale: null)
        {
            Derivation = new([source], row => Level(row[source.Index]), null),
        };
}

namespace VariatePS.Statistics;

/// <summary>Tells HTTP status codes from measurements. A bin from 400 to 450 would hide 401 among the 404s.</summary>
internal static class StatusCodes
{
    private const int OK = 200;

    /// <summary>The ranges in which web servers and proxies have codes.</summary>
    private static readonly (int First, int Last)[] Ranges =
        [(100, 103), (200, 208), (226, 226), (300, 308), (400, 431), (440, 464), (494, 511), (520, 530)];

    /// <summary>The different values, if all are codes, some repeat and 200 is among them. Otherwise null.</summary>
    public static double[]? In(double[] sorted)
    {
        IEnumerable<double> values = Sorted.Distinct(sorted).Select(tie => tie.Value);
        return values.All(IsCode) && values.Contains(OK) && values.Count() < sorted.Length ? [.. values] : null;
    }

    private static bool IsCode(double value) =>
        value == Math.Floor(value) && Array.Exists(Ranges, range => value >= range.First && value <= range.Last);
}

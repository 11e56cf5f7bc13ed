using System.Globalization;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>How often each category occurs.</summary>
internal sealed class CategoryCounts
{
    public const int MostCategories = 100_000;

    /// <param name="cells">Values and their counts. Those with the same name are added up.</param>
    public CategoryCounts(IEnumerable<(object Value, long Count)> cells)
    {
        var categories = cells
            .GroupBy(cell => NameOf(cell.Value), StringComparer.Ordinal)
            .OrderBy(group => group.Min(cell => Rank(cell.Value)))
            .ThenBy(group => group.Key, StringComparer.OrdinalIgnoreCase)
            .ThenBy(group => group.Key, StringComparer.Ordinal)
            .ToList();
        Names = [.. categories.Select(group => group.Key)];
        Counts = [.. categories.Select(group => group.Sum(cell => cell.Count))];
        Total = Counts.Sum();
    }

    /// <summary>Numbers and enum members by value, then text by alphabet, whatever the order of the data.</summary>
    public string[] Names { get; }

    public long[] Counts { get; }

    public long Total { get; }

    public static string NameOf(object? value) => value switch
    {
        string text => GroupKey.Tidy(text),
        double number => Show.Number(number),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty,
    };

    /// <summary>
    /// The count of each expected category. A name with no exact match goes to the one that differs
    /// only in letter case, or is the same number. What is left over is returned as strays.
    /// </summary>
    public (long[] Counts, List<(string Name, long Count)> Strays) Match(string[] expected)
    {
        IEnumerable<int> places = Enumerable.Range(0, expected.Length);
        ILookup<string, int> exact = places.ToLookup(i => expected[i], StringComparer.Ordinal);
        ILookup<string, int> loose = places.ToLookup(i => LooseName(expected[i]), StringComparer.OrdinalIgnoreCase);
        long[] counts = new long[expected.Length];
        List<(string, long)> strays = [];
        for (int i = 0; i < Names.Length; i++)
        {
            IEnumerable<int> matches = exact.Contains(Names[i]) ? exact[Names[i]] : loose[LooseName(Names[i])];
            if (matches.ToList() is [int only])
            {
                counts[only] += Counts[i];
            }
            else
            {
                strays.Add((Names[i], Counts[i]));
            }
        }

        return (counts, strays);
    }

    private static string LooseName(string name) =>
        Rank(name) is double number && Guard.IsFinite(number) ? Show.Number(number) : name;

    private static double Rank(object value)
    {
        if (value is Enum member)
        {
            return Convert.ToDouble(member, CultureInfo.InvariantCulture);
        }

        NumberText number = NumberText.Read(NameOf(value));
        return number.IsNumber ? number.Usual : double.PositiveInfinity;
    }
}

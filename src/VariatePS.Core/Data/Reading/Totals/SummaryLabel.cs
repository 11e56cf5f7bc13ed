using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>The words by which spreadsheets and reports mark averages and other summaries.</summary>
/// <param name="Kind">What it names.</param>
/// <param name="IsPlain">False if it may be data, as Max is a name, Average a rating and SD a state.</param>
internal sealed record SummaryLabel(SummaryKind Kind, bool IsPlain)
{
    private static readonly char[] BetweenWords = [.. WordEdges.Decoration, '.', '%'];
    private static readonly Dictionary<string, SummaryLabel> Labels = ListLabels();
    private static readonly HashSet<string> Everything = SetOf("all alle tous toutes todos todas");

    /// <summary>Beside these, a word for a mean is plain: "Class average".</summary>
    private static readonly HashSet<string> Scopes =
        SetOf("class overall grand group team cohort weighted classe clase general g\u00E9n\u00E9rale");

    private static readonly HashSet<string> Ratings =
        SetOf("excellent good fair poor bad high low gut schlecht bon bonne faible mauvais bueno buena malo alta baja");

    private static readonly WordEdges Edges = new([.. Labels.Keys, "std", "dev", "dev.", "%rsd", "%cv", "cv%", "s.d."]);

    public static SummaryLabel Unnamed { get; } = new(SummaryKind.Sum, false);

    /// <summary>Whether a person may be called so. A tie with the highest mark is then no surprise.</summary>
    public bool MayBeName => !IsPlain && Kind is SummaryKind.Min or SummaryKind.Max;

    public bool IsAverage => Kind is SummaryKind.Mean or SummaryKind.Median;

    [MethodImpl(Jit.Inline)]
    public static SummaryLabel? Of(string cell) =>
        Edges.MayBeIn(cell) || cell is "SD" or "sd" or "CV" or "N" or "n" ? OfWords(cell) : null;

    /// <summary>Whether a row's first cell is what a total with no word for it has there.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool IsUnnamed(object? cell) => cell switch
    {
        null or DBNull or "" => true,
        string text when (text[0] | ' ') is 'a' or 't' or 'n' or ' ' or '-' =>
            HeadRow.IsMissing(text) || Everything.Contains(text.Split(' ')[0]),
        _ => false,
    };

    /// <summary>Whether it is a step of a scale on which Average is another.</summary>
    public static bool IsRating(string cell) => Ratings.Contains(cell);

    private static SummaryLabel? OfWords(string cell)
    {
        string[] words = cell.Split(BetweenWords, StringSplitOptions.RemoveEmptyEntries);
        if (Labels.TryGetValue(string.Concat(words), out SummaryLabel? whole) || words.Length < 2)
        {
            return whole;
        }

        // As "East average" and "Max (mg/L)", but not "Max Weber".
        bool hasUnit = cell.IndexOf('(') > 0;
        if (Labels.TryGetValue(words[0], out SummaryLabel? first) && hasUnit)
        {
            return first;
        }

        SummaryLabel? part = Labels.TryGetValue(words[words.Length - 1], out SummaryLabel? last) ? last : first;
        bool hasScope = words.Any(Scopes.Contains);

        // "Social media" is none.
        bool isAverage = part is { IsAverage: true } && (hasScope || !ReferenceEquals(part, Labels["media"]));
        return isAverage ? part! with { IsPlain = hasScope } : null;
    }

    private static HashSet<string> SetOf(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);

    private static Dictionary<string, SummaryLabel> ListLabels()
    {
        Dictionary<string, SummaryLabel> labels = new(StringComparer.OrdinalIgnoreCase);
        void Add(SummaryKind kind, string plain, string everyday)
        {
            foreach (string word in $"{plain} {everyday}".Split([' '], StringSplitOptions.RemoveEmptyEntries))
            {
                labels[word] = new(kind, plain.Split(' ').Contains(word));
            }
        }

        Add(
            SummaryKind.Mean,
            "mean avg averages mittelwert klassendurchschnitt notendurchschnitt promedio",
            "average durchschnitt \u00D8 moyenne media");
        Add(SummaryKind.Median, "median m\u00E9diane mediane mediana", string.Empty);
        Add(SummaryKind.Min, "minimum m\u00EDnimo minimo", "min lowest");
        Add(SummaryKind.Max, "maximum", "max highest m\u00E1ximo maximo");
        Add(
            SummaryKind.Deviation,
            "stdev stddev stdevs stdevp stddeviation standarddeviation standardabweichung stabw \u00E9carttype "
                + "ecarttype desviaci\u00F3nest\u00E1ndar desviaci\u00F3nt\u00EDpica desvest",
            "sd std");
        Add(SummaryKind.RelativeDeviation, "rsd", "cv");
        Add(SummaryKind.Count, string.Empty, "count anzahl nombre effectif recuento cuenta");
        Add(SummaryKind.Other, string.Empty, "n range mode variance var sem stderror varianz spannweite varianza");
        return labels;
    }
}

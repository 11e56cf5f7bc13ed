using System.ComponentModel;
using System.Globalization;
using VariatePS.Commands.Describing;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>Draws the cells of the format views, which can call only public members. It is not for scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TerminalView
{
    /// <summary>A view cannot know the width that Out-String was given, so bars keep to this one if they can.</summary>
    private const int PageWidth = 80;

    private const int UsefulBar = 30;
    private const int ShortestBar = 5;

    /// <summary>The width of Lower and Upper in all but the wide views.</summary>
    private const int EdgeColumn = 11;

    private const int EdgeDigits = 4;
    private const int MostDigits = 17;

    /// <summary>A smaller edge shows all its whole digits, in place of an exponent.</summary>
    private const double LargestPlainEdge = 1e11;

    private const string Cyan = "36";
    private const string Yellow = "33";

    /// <summary>The row's bar, to fit in what the other columns leave.</summary>
    /// <param name="row">A row of a histogram or of autocorrelations, or its copy from another process.</param>
    /// <param name="taken">The width of the other columns.</param>
    /// <param name="shell">$ExecutionContext.</param>
    public static string Bar(object row, int taken, EngineIntrinsics shell)
    {
        PSObject cells = PSObject.AsPSObject(row);
        if (ViewNames.BarScaleOf(cells) is not double peak)
        {
            return string.Empty;
        }

        double? Cell(string name) => NumberReader.FromNumeric(cells.Properties[name]?.Value);
        int line = Math.Min(TableLayout.ScreenWidth(shell.Host), Math.Max(PageWidth, taken + UsefulBar));
        bool unicode = Console.OutputEncoding.WebName.StartsWith("utf", StringComparison.OrdinalIgnoreCase);
        TextBars bars = new(Math.Max(ShortestBar, line - taken - 1), peak, unicode);
        if (Cell(nameof(Autocorrelation.Correlation)) is double correlation)
        {
            double bound = Cell(nameof(Autocorrelation.Bound)) ?? 0;
            return Colour(bars.OfCorrelation(correlation, bound), Math.Abs(correlation) > bound ? Yellow : Cyan, shell);
        }

        double count = Cell(nameof(HistogramRow.Count)) ?? 0;
        return Colour(bars.OfCount(count, Cell(nameof(HistogramRow.Expected)) ?? 0), Cyan, shell);
    }

    /// <summary>An edge of a bin, with enough digits to tell it from the other edge.</summary>
    public static string Edge(double edge, double other)
    {
        if (double.IsInfinity(edge))
        {
            return Show.Number(edge);
        }

        double shared = Math.Ceiling(Math.Log10(Math.Abs(edge / (edge - other))));
        double whole = Math.Abs(edge) < LargestPlainEdge ? Math.Log10(Math.Abs(edge)) + 1 : 0;
        int digits = (int)Math.Min(MostDigits, Math.Max(whole, EdgeDigits + (shared > 0 ? shared : 0)));

        // More digits than it takes to read the edge back would show only binary noise.
        int enough = Show.Number(edge).Split('e')[0].TrimStart('-', '0', '.').Count(char.IsDigit);
        digits = Math.Min(digits, Math.Max(enough, EdgeDigits));
        return edge.ToString("G" + Show.Number(digits), CultureInfo.CurrentCulture);
    }

    internal static bool NeedsWideColumns(HistogramBin bin) =>
        Edge(bin.Lower, bin.Upper).Length > EdgeColumn || Edge(bin.Upper, bin.Lower).Length > EdgeColumn;

    private static string Colour(string text, string code, EngineIntrinsics shell) =>
        text.Length > 0 && ShowsColour(shell) ? $"\u001b[{code}m{text}\u001b[0m" : text;

    /// <summary>Only shells with $PSStyle can measure text that holds colour codes.</summary>
    private static bool ShowsColour(EngineIntrinsics shell)
    {
        if (shell.SessionState.PSVariable.GetValue("PSStyle") is not { } style)
        {
            return false;
        }

        return PSObject.AsPSObject(style).Properties["OutputRendering"]?.Value?.ToString() switch
        {
            "Ansi" => true,
            "Host" => shell.Host.UI.SupportsVirtualTerminal && !Console.IsOutputRedirected,
            _ => false,
        };
    }
}

using System.Text;

namespace VariatePS.Plots;

/// <summary>A page that has no scripts, and asks for nothing from outside. All text is escaped here.</summary>
internal sealed class HtmlPage
{
    public const string NotDefined = "\u2013";

    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <link rel="icon" href="data:,"/>
        <style>
        body { max-width: 1060px; margin: 2em auto; padding: 0 1em; background: #fff; color: #222; }
        body { font: 15px/1.5 Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
        h2 { margin-top: 1.6em; border-bottom: 1px solid #ccc; }
        h3 { margin: 1.2em 0 0.2em; font-size: 1em; }
        p { margin: 0.4em 0; }
        table { display: block; overflow-x: auto; border-collapse: collapse; font-variant-numeric: tabular-nums; }
        table { margin: 0.6em 0; font-size: 0.9em; }
        th, td { padding: 0.25em 0.45em; border-bottom: 1px solid #e8e8e8; text-align: right; vertical-align: bottom; }
        td { white-space: nowrap; }
        th:first-child { padding-left: 0; text-align: left; }
        th[scope=row] { font-weight: normal; }
        .note { color: #595959; font-size: 0.9em; }
        .passed { color: #0072b2; }
        .failed { color: #b34700; }
        figure { display: inline-block; max-width: 100%; margin: 0; vertical-align: top; break-inside: avoid; }
        figure > svg { max-width: 100%; height: auto; }
        </style>
        """;

    private readonly StringBuilder _page = new();

    public HtmlPage(string title)
    {
        _page.Append(Head).Append('\n');
        Add("title", title);
        _page.Append("</head>\n<body>\n");
        Add("h1", title);
    }

    public static string Cell(double? value, int digits = 4) =>
        value is double number && !double.IsNaN(number) ? Markup.Number(number, digits) : NotDefined;

    public void Add(string tag, string text, string attributes = "") =>
        _page.Append("<" + tag + attributes + ">" + Markup.Escape(text) + "</" + tag + ">\n");

    public void Note(string text) => Add("p", text, " class=\"note\"");

    public void Verdict(bool passed, string rest)
    {
        _page.Append("<p>");
        _page.Append(passed ? "<strong class=\"passed\">Passed</strong>" : "<strong class=\"failed\">Failed</strong>");
        _page.Append(Markup.Escape(rest)).Append("</p>\n");
    }

    public void Figure(string svg) => _page.Append("<figure>").Append(svg).Append("</figure>\n");

    /// <summary>A column in which nothing is defined is left out.</summary>
    public void Table(string[] heads, IEnumerable<string[]> cells)
    {
        List<string[]> rows = [.. cells];
        int[] used = [.. Enumerable.Range(1, heads.Length - 1).Where(i => rows.Exists(row => row[i] != NotDefined))];
        _page.Append("<table>\n<tr>");
        Array.ForEach([0, .. used], i => Add("th", heads[i], " scope=\"col\""));
        foreach (string[] row in rows)
        {
            _page.Append("</tr>\n<tr>");
            Add("th", row[0], " scope=\"row\"");
            Array.ForEach(used, i => Add("td", row[i]));
        }

        _page.Append("</tr>\n</table>\n");
    }

    public override string ToString() => _page + "</body>\n</html>\n";
}

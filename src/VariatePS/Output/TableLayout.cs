using System.Globalization;
using System.Management.Automation.Host;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Output;

/// <summary>
/// Shows rows as a table or a list when their columns depend on the call. PowerShell's views have fixed columns, and
/// without one it lists every digit. So each row carries its layout among its standard members, which no export shows,
/// and the views in Summaries.ps1xml fill that in.
/// </summary>
internal static class TableLayout
{
    private const string StandardMembers = "PSStandardMembers";
    private const string Gap = "  ";
    private const int DefaultWidth = 120;
    private const int SignificantDigits = 4;
    private const int MostDecimals = 5;
    private const double LargestInFull = 1e15;

    /// <summary>Makes these columns the ones that are shown.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="columns">The properties to show.</param>
    /// <param name="keys">How many of the first are keys, whose numbers are names and not figures.</param>
    /// <param name="spare">Those that go, in this order, while a line is too long.</param>
    /// <param name="width">The width of the screen.</param>
    public static void Apply(IReadOnlyList<PSObject> rows, string[] columns, int keys, string[] spare, int width)
    {
        object?[] ValuesOf(string name) => [.. rows.Select(row => row.Properties[name]?.Value)];
        List<Column> layout = [.. columns.Select((name, i) => new Column(name, ValuesOf(name), isKey: i < keys))];

        // A note is a sentence, which may run on.
        bool IsTooWide() =>
            layout.Sum(column => column.Name == "Note" ? 0 : column.Width + Gap.Length) - Gap.Length >= width;
        foreach (string name in spare.TakeWhile(_ => IsTooWide()))
        {
            layout.RemoveAll(column => column.Name == name);
        }

        string[] shown = [.. layout.Select(column => column.Name)];
        string names = string.Join(Gap, layout.Select(column => column.Pad(column.Name)));
        string rules = string.Join(Gap, layout.Select(column => column.Pad(new('-', column.Name.Length))));
        string heading = names.TrimEnd() + Environment.NewLine + rules.TrimEnd();
        PSMemberSet LayoutOf(int row) =>
            Layout(columns, shown, string.Join(Gap, layout.Select((column, i) => column.Placeholder(i, row))), heading);
        PSMemberSet? shared = rows.Count > 0 && layout.TrueForAll(column => column.HasOneFormat) ? LayoutOf(0) : null;
        for (int row = 0; row < rows.Count; row++)
        {
            rows[row].TypeNames.Insert(0, "VariatePS.TableRow");
            Attach(rows[row], shared ?? LayoutOf(row));
            LongWork.Tick(row);
        }
    }

    /// <summary>Shows an object as a list of these properties, rounded. Its type needs a view named #List.</summary>
    public static void ApplyList(PSObject row, string[] shown)
    {
        int width = shown.Max(name => name.Length);
        string Line(string name, int index) =>
            $"{name.PadRight(width)} : {{{Show.Number(index)}:{FormatOf([row.Properties[name]?.Value])}}}";
        row.TypeNames.Insert(0, row.TypeNames[0] + "#List");
        Attach(row, Layout(shown, shown, string.Join(Environment.NewLine, shown.Select(Line)), heading: null));
    }

    public static int ScreenWidth(PSHost host)
    {
        try
        {
            return host.UI?.RawUI?.BufferSize.Width is int width and > 0 ? width : DefaultWidth;
        }
        catch (Exception error) when (error is HostException or NotImplementedException or IOException)
        {
            return DefaultWidth;
        }
    }

    /// <summary>
    /// Names what Format-Table and Format-List show; the first otherwise stops at ten properties. These names are
    /// patterns that take no escapes, so a bracket must be matched as any letter.
    /// </summary>
    private static PSPropertySet Display(string[] shown) =>
        new("DefaultDisplayPropertySet", shown.Select(name => name.Replace('[', '?').Replace(']', '?')));

    private static PSMemberSet Layout(string[] all, string[] shown, string format, string? heading) => new(
        StandardMembers,
        [
            Display(all),
            new PSNoteProperty("TableFormat", format),
            new PSNoteProperty("TableColumns", shown),
            new PSNoteProperty("TableHeading", heading),
        ]);

    /// <summary>Keeps the standard members that a result has already, such as its depth of serialization.</summary>
    private static void Attach(PSObject row, PSMemberSet layout)
    {
        if (row.BaseObject is not PSCustomObject
            && row.Members[StandardMembers] is PSMemberSet { IsInstance: true } own)
        {
            layout = new(StandardMembers, [.. layout.Members, .. own.Members.OfType<PSNoteProperty>()]);
            row.Members.Remove(StandardMembers);
        }

        row.Members.Add(layout);
    }

    /// <summary>The same decimals for all these figures, enough for the smallest. Long ones are grouped.</summary>
    private static string FormatOf(object?[] values)
    {
        const double SmallestGrouped = 10_000;
        const double LargestWithCents = 1e7;
        bool AreExact(int places) =>
            Array.TrueForAll(values, value => value is not double real || Math.Round(real, places) == real);

        (double least, double most) = RangeOf(values);
        int needed = SignificantDigits - 1 - (int)Math.Floor(Math.Log10(least));
        if (needed > MostDecimals || most >= LargestInFull)
        {
            return $"G{Show.Number(SignificantDigits)}";
        }

        // Amounts keep their cents.
        needed = most < LargestWithCents && AreExact(2) ? Math.Max(needed, 2) : needed;
        int decimals = 0;
        while (decimals < needed && !AreExact(decimals))
        {
            decimals++;
        }

        return (most >= SmallestGrouped ? "N" : "F") + Show.Number(decimals);
    }

    /// <summary>The least and the greatest size of the finite numbers other than 0, or else 1 and 1.</summary>
    private static (double Least, double Most) RangeOf(object?[] values)
    {
        (double least, double most) = (double.MaxValue, 0);
        foreach (object? value in values)
        {
            if (Math.Abs(NumberReader.FromNumeric(value) ?? 0) is > 0 and <= double.MaxValue and double size)
            {
                (least, most) = (Math.Min(least, size), Math.Max(most, size));
            }
        }

        return most == 0 ? (1, 1) : (least, most);
    }

    /// <summary>With the year first, and no more places than they need. Empty unless all are times.</summary>
    private static string TimeFormatOf(object?[] values)
    {
        object? first = Array.Find(values, value => value is not null);
        if (first is not DateTime { Kind: var kind } || Array.Exists(values, value => value is not (null or DateTime)))
        {
            return string.Empty;
        }

        bool AreWhole(long ticks) =>
            Array.TrueForAll(values, value => value is not DateTime time || time.Ticks % ticks == 0);
        string zone = kind == DateTimeKind.Utc ? "Z" : string.Empty;
        string seconds = AreWhole(TimeSpan.TicksPerSecond) ? "':'ss" : "':'ss.fff";
        string clock = " HH':'mm" + (AreWhole(TimeSpan.TicksPerMinute) ? string.Empty : seconds) + zone;
        return "yyyy-MM-dd" + (AreWhole(TimeSpan.TicksPerDay) && zone.Length == 0 ? string.Empty : clock);
    }

    private sealed class Column
    {
        /// <summary>Figures further apart than this would give the largest a row of meaningless decimals.</summary>
        private const double WidestRatio = 1000;

        private readonly object?[] _values;
        private readonly bool _isNumeric;
        private readonly string? _shared;

        public Column(string name, object?[] values, bool isKey)
        {
            (Name, _values) = (name, values);
            _isNumeric = Array.TrueForAll(values, value => value is null or double or int or long);
            _shared = isKey || !_isNumeric ? TimeFormatOf(values) : SharedFormat(values);
            Width = name.Length;
            for (int row = 0; row < values.Length; row++)
            {
                Width = Math.Max(Width, TextOf(row).Length);
            }
        }

        public string Name { get; }

        public int Width { get; }

        public bool HasOneFormat => _shared is not null;

        public string Pad(string text) => _isNumeric ? text.PadLeft(Width) : text.PadRight(Width);

        public string Placeholder(int index, int row) =>
            $"{{{Show.Number(index)},{Show.Number(_isNumeric ? Width : -Width)}:{FormatIn(row)}}}";

        private static string? SharedFormat(object?[] values)
        {
            (double least, double most) = RangeOf(values);
            return most > WidestRatio * least ? null : FormatOf(values);
        }

        private string FormatIn(int row) => _shared ?? FormatOf([_values[row]]);

        private string TextOf(int row) => _values[row] is IFormattable value
            ? value.ToString(FormatIn(row), CultureInfo.CurrentCulture)
            : $"{_values[row]}";
    }
}

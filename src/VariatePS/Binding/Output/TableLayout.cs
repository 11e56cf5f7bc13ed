using System.Globalization;
using System.Management.Automation.Host;

namespace VariatePS.Commands;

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
        bool IsTooWide() => layout.Where(column => column.Name != "Note").Sum(column => column.Width + Gap.Length) - Gap.Length >= width;
        foreach (string name in spare.TakeWhile(_ => IsTooWide()))
        {
            layout.RemoveAll(column => column.Name == name);
        }

        string[] shown = [.. layout.Select(column => column.Name)];
        string names = string.Join(Gap, layout.Select(column => column.Pad(column.Name)));
        string rules = string.Join(Gap, layout.Select(column => column.Pad(new('-', column.Name.Length))));
        string heading = names.TrimEnd() + Environment.NewLine + rules.TrimEnd();
        string FormatFor(int row) => string.Join(Gap, layout.Select((column, i) => column.Placeholder(i, row)));
        string? shared = layout.TrueForAll(column => column.HasOneFormat) ? FormatFor(0) : null;
        for (int row = 0; row < rows.Count; row++)
        {
            string format = shared ?? FormatFor(row);
            rows[row].TypeNames.Insert(0, "VariatePS.TableRow");
            AddLayout(rows[row], columns, shown, format, new PSNoteProperty("TableHeading", heading));
            LongWork.Tick(row);
        }
    }

    /// <summary>Shows an object as a list of these properties, rounded. Its type needs a view named #List.</summary>
    public static void ApplyList(PSObject row, string[] shown)
    {
        int width = shown.Max(name => name.Length);
        string Line(string name, int index) =>
            $"{name.PadRight(width)} : {{{Show.Number(index)}{FormatOf([row.Properties[name]?.Value])}}}";
        row.TypeNames.Insert(0, row.TypeNames[0] + "#List");
        AddLayout(row, shown, shown, string.Join(Environment.NewLine, shown.Select(Line)));
    }

    /// <summary>Names what Format-Table and Format-List show. Format-Table otherwise stops at ten properties.</summary>
    public static void AddStandardMembers(PSObject row, string[] shown, params PSMemberInfo[] others)
    {
        // These names are patterns that take no escapes, so a bracket must be matched as any letter.
        IEnumerable<string> patterns = shown.Select(name => name.Replace('[', '?').Replace(']', '?'));
        PSMemberInfo[] added = [new PSPropertySet("DefaultDisplayPropertySet", patterns), .. others];
        PSMemberSet? before = row.Members[StandardMembers] is PSMemberSet { IsInstance: true } own ? own : null;
        PSNoteProperty[] kept = [.. before?.Members.OfType<PSNoteProperty>() ?? []];
        if (before is not null)
        {
            row.Members.Remove(StandardMembers);
        }

        row.Members.Add(new PSMemberSet(StandardMembers, [.. added, .. kept]));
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

    private static void AddLayout(PSObject row, string[] all, string[] shown, string format, params PSMemberInfo[] others) =>
        AddStandardMembers(
            row, all, [new PSNoteProperty("TableFormat", format), new PSNoteProperty("TableColumns", shown), .. others]);

    /// <summary>The same decimals for all these figures, enough for the smallest. Long ones are grouped.</summary>
    private static string FormatOf(object?[] values)
    {
        const double SmallestGrouped = 10_000;
        const double LargestWithCents = 1e7;
        double[] sizes = [.. SizesOf(values).DefaultIfEmpty(1)];
        int needed = SignificantDigits - 1 - (int)Math.Floor(Math.Log10(sizes.Min()));
        if (needed > MostDecimals || sizes.Max() >= LargestInFull)
        {
            return $":G{Show.Number(SignificantDigits)}";
        }

        // Amounts keep their cents.
        bool AreExact(int places) => Array.TrueForAll(sizes, size => Math.Round(size, places) == size);
        needed = sizes.Max() < LargestWithCents && AreExact(2) ? Math.Max(needed, 2) : needed;
        int decimals = 0;
        while (decimals < needed && !AreExact(decimals))
        {
            decimals++;
        }

        return $":{(sizes.Max() >= SmallestGrouped ? 'N' : 'F')}{Show.Number(decimals)}";
    }

    private static IEnumerable<double> SizesOf(object?[] values) => values
        .Select(value => Math.Abs(NumberReader.FromNumeric(value) ?? 0))
        .Where(size => size is > 0 and <= double.MaxValue);

    private static string TimeFormatOf(DateTime[] times)
    {
        bool isUtc = times[0].Kind == DateTimeKind.Utc;
        bool AreWhole(long ticks) => Array.TrueForAll(times, time => time.Ticks % ticks == 0);
        string seconds = AreWhole(TimeSpan.TicksPerSecond) ? "':'ss" : "':'ss.fff";
        string clock = " HH':'mm" + (AreWhole(TimeSpan.TicksPerMinute) ? string.Empty : seconds) + (isUtc ? "Z" : "");
        return ":yyyy-MM-dd" + (AreWhole(TimeSpan.TicksPerDay) && !isUtc ? string.Empty : clock);
    }

    private sealed class Column
    {
        /// <summary>Figures further apart than this would give the largest a row of meaningless decimals.</summary>
        private const double WidestRatio = 1000;

        private readonly bool _isNumeric;
        private readonly string[] _formats;

        public Column(string name, object?[] values, bool isKey)
        {
            Name = name;
            _isNumeric = Array.TrueForAll(values, value => value is null or double or int or long);
            double[] sizes = _isNumeric ? [.. SizesOf(values)] : [];
            DateTime[] times = [.. values.OfType<DateTime>()];
            string? shared = values switch
            {
                _ when times.Length > 0 && Array.TrueForAll(values, value => value is null or DateTime) => TimeFormatOf(times),
                _ when isKey || !_isNumeric => string.Empty,
                _ => sizes.Length > 0 && sizes.Max() > WidestRatio * sizes.Min() ? null : FormatOf(values),
            };
            HasOneFormat = shared is not null;
            _formats = Array.ConvertAll(values, value => shared ?? FormatOf([value]));
            int WidthOf(object? value, int row) => string.Format(CultureInfo.CurrentCulture, $"{{0{_formats[row]}}}", value).Length;
            Width = values.Select(WidthOf).Append(name.Length).Max();
        }

        public string Name { get; }

        public int Width { get; }

        public bool HasOneFormat { get; }

        public string Pad(string text) => _isNumeric ? text.PadLeft(Width) : text.PadRight(Width);

        public string Placeholder(int index, int row) =>
            $"{{{Show.Number(index)},{Show.Number(_isNumeric ? Width : -Width)}{_formats[row]}}}";
    }
}

using System.Globalization;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Plots;

namespace VariatePS.Commands.Describing;

/// <summary>
/// What a row tells its format view. It goes in type names, which survive a job and Export-Clixml but add no column
/// to an export.
/// </summary>
internal static class ViewNames
{
    private const string BarScale = "VariatePS.BarScale#";
    private const string Heading = "VariatePS.Heading#";

    /// <summary>Selects the view whose name is the present one's, followed by # and the variant.</summary>
    public static void Select(PSObject row, string variant) => row.TypeNames.Insert(0, $"{row.TypeNames[0]}#{variant}");

    /// <summary>Notes the value that a full bar stands for.</summary>
    public static PSObject WithBarScale(PSObject row, double peak)
    {
        row.TypeNames.Add(BarScale + Show.Number(peak));
        return row;
    }

    /// <summary>Notes what the view writes above a group's rows: its keys, its unit and how much is missing.</summary>
    public static PSObject WithHeading(PSObject row, string heading)
    {
        if (heading.Length > 0)
        {
            row.TypeNames.Add(Heading + heading);
        }

        return row;
    }

    public static string HeadingOf(DataGroup group, Frame frame)
    {
        SampleData data = group.Data;
        string?[] parts =
        [
            .. frame.KeyNames.Select((name, i) => $"{name} = {PlotSample.KeyText(GroupText.Of(group.Key[i]))}"),
            data.Unit is null ? null : $"in {data.Unit}",
            data.TimeKind == DateTimeKind.Utc ? "in UTC" : null,
            data.MissingCount == 0 ? null : $"{Show.Number(data.MissingCount)} missing",
        ];
        return Show.Text(string.Join(", ", parts.OfType<string>()));
    }


    /// <summary>A copy from a job has "Deserialized." before each name.</summary>
    public static double? BarScaleOf(PSObject row) =>
        row.TypeNames.FirstOrDefault(name => name.Contains(BarScale)) is string found
            ? double.Parse(found.Split('#')[1], CultureInfo.InvariantCulture)
            : null;
}

using System.Globalization;
using VariatePS.Catalog;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Says what became of a column. It shows no value that the new rows could not have.</summary>
internal static class LikeReport
{
    public static string Describe(ColumnProfile column, LikeVariable variable, List<OrderRule> orders, TextSet real)
    {
        string name = Show.Value(column.Path);
        string treatment = column.Treatment switch
        {
            Treatment.Keep => $"Like copies the real values of {name}, as Keep asks",
            Treatment.Invent => $"Like invents {name}{Count(column.Running, real)}, since {column.Reason}",
            Treatment.Category => Categories(column, name),
            _ => $"Like draws {name} as {Measurements(variable)}",
        };
        string[] lower = [.. orders.Where(rule => rule.Upper == variable).Select(rule => Show.Value(rule.Lower.Name))];
        string?[] sentences =
        [
            treatment + Blanks(column, variable),
            variable.Derivation?.Description is string derivation ? $"It is {derivation}" : null,
            variable.Key is { } key ? $"It is the same in all rows of one {Show.Value(key.Name)}" : null,
            lower.Length > 0 ? $"It is never below {Show.List(lower)}" : null,
            variable.Scale is { Kinds: Kinds.Time } times ? $"Text files get it as {times.Form ?? "ISO 8601"}" : null,
        ];
        return string.Join(". ", sentences.OfType<string>()) + ".";
    }

    private static string Count(RunningIds? ids, TextSet real) =>
        ids is null ? string.Empty : $", counting from {ids.Text(ids.Next(0, real))}";

    private static string Categories(ColumnProfile column, string name)
    {
        RealColumn real = column.Real;
        string[] copied = [.. real.FilledCodes.Where(code => column.Copies[code]).Select(real.Text).Select(Show.Value)];
        int invented = real.DistinctCount - copied.Length;
        string copies = copied.Length == 0 ? "no value" : $"the categories {Show.List(copied)}";
        return $"Like copies {copies} of {name}" + (invented > 0 ? $", and invents {Show.Number(invented)} more" : "");
    }

    private static string Measurements(LikeVariable variable)
    {
        (Scale scale, Marginal marginal) = (variable.Scale!, variable.Marginal);
        string Shown(double value) => scale.CellAt(value).ToObject() switch
        {
            DateTime time => time.ToString("s", CultureInfo.InvariantCulture).Replace("T00:00:00", ""),
            var other => Show.Value(other),
        };
        if (marginal.IsDiscrete)
        {
            return $"{scale.Description}, just those that occur ({Show.List(marginal.Distinct.Select(Shown))})";
        }

        bool hasSteps = scale is { Dimension: Dimension.Number, Grid.Step: not (0 or 1) };
        string steps = hasSteps ? $" in steps of {Show.Number(scale.Grid.Step)}" : string.Empty;
        return $"{scale.Description} from {Shown(marginal.Least)} to {Shown(marginal.Most)}{steps}";
    }

    private static string Blanks(ColumnProfile column, LikeVariable variable)
    {
        int blanks =
            variable.Scale is null ? column.Real.Counts[RealColumn.Blank] : variable.Values.Count(double.IsNaN);
        double percent = Rounding.Round(100.0 * blanks / variable.Values.Length, 2);
        return blanks > 0 ? $", with {Show.Number(percent)}% blank" : string.Empty;
    }
}

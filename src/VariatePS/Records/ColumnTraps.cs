using VariatePS.Catalog;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>Refuses columns that would give rows, but not the rows that were meant.</summary>
internal sealed class ColumnTraps(Column[] columns)
{
    /// <summary>For what shows before any row is made.</summary>
    public void CheckDefinitions()
    {
        CheckPicks();
        CheckPeople();
    }

    /// <summary>A block's result is never drawn from.</summary>
    public void CheckResults(RowBlock block)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            object? result = columns[i] is BlockColumn ? FindDistribution(block.Columns[i], block.Count) : null;
            if (result is not null && !IsRead(columns[i]))
            {
                string shown = Show.Value($"{result}");
                throw columns[i].Refusal(
                    $"has a block that returns {shown}, and nothing is drawn from that. "
                        + $"To draw, write Get-Variate 1 {shown} there.");
            }
        }
    }

    private static object? FindDistribution(Cells cells, int count)
    {
        for (int row = 0; row < count; row++)
        {
            Cell cell = cells[row];
            if (cell.Kind is Kinds.Text or Kinds.Other && IsDistribution(cell.ToObject()))
            {
                return cell.ToObject();
            }
        }

        return null;
    }

    /// <summary>A name alone, such as 'Normal' or 'Beta', is an ordinary value, and so is 'Normal (default)'.</summary>
    private static bool IsDistribution(object? value)
    {
        if (value is not string text)
        {
            return value is Distribution;
        }

        int open = text.IndexOf('(');
        if (open <= 0 || !TestDataText.IsKnown(text.Remove(open).Trim()))
        {
            return false;
        }

        try
        {
            TestDataText.Parse(text);
            return true;
        }
        catch (VariateException)
        {
            return false;
        }
    }

    /// <summary>A block may draw from the distribution that another column holds.</summary>
    private bool IsRead(Column column) => columns.OfType<BlockColumn>()
        .Any(block => block != column && block.Reads.Names.Contains(column.Name, StringComparer.OrdinalIgnoreCase));

    /// <summary>A pick is never drawn from. One value alone is the way to ask for fixed text, so it passes.</summary>
    private void CheckPicks()
    {
        foreach (PickColumn column in columns.OfType<PickColumn>())
        {
            if (column.Values.Count > 1 && column.Values.FirstOrDefault(IsDistribution) is { } pick && !IsRead(column))
            {
                throw column.Refusal(
                    $"picks {Show.Value($"{pick}")} as it is, and draws nothing from it. "
                        + "To draw from one of several distributions, use New-Distribution -Mixture. To leave some "
                        + $"cells blank, write {Show.Value($"{pick} null 5%")}.");
            }
        }
    }

    /// <summary>A row describes one person, so a second column of names was meant for another.</summary>
    private void CheckPeople()
    {
        Dictionary<PersonField, string>? seen = null;
        foreach (Column column in columns)
        {
            if (column is not TestDataColumn { Data.Kind: PersonKind { Field: { FollowsName: true } field } })
            {
                continue;
            }

            if ((seen ??= []).TryGetValue(field, out string? first))
            {
                throw column.Refusal(
                    $"gives the {field.Detail} of the same person as {Show.Value(first)}. "
                        + $"For someone else, write '{field.Detail}(Person=2)'. For a copy, use a block.");
            }

            seen[field] = column.Name;
        }
    }
}

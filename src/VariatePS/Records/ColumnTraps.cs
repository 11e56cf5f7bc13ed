namespace VariatePS.Commands;

/// <summary>Warns of columns that give rows without an error, but most likely not the rows that were meant.</summary>
/// <param name="columns">The table's columns.</param>
/// <param name="owner">The running cmdlet.</param>
internal sealed class ColumnTraps(Column[] columns, PSCmdlet owner)
{
    private bool _hasFoundDistribution;
    private bool _hasFoundStaleVariable;

    /// <summary>For what shows before any row is made.</summary>
    public void CheckDefinitions()
    {
        CheckPicks();
        CheckPeople();
    }

    /// <summary>A block's result is never drawn from.</summary>
    public void CheckResults(RowBlock block)
    {
        for (int i = 0; i < columns.Length && !_hasFoundDistribution; i++)
        {
            if (columns[i] is BlockColumn && FindDistribution(block.Columns[i], block.Count) is { } result)
            {
                _hasFoundDistribution = true;
                string shown = Show.Value($"{result}");
                owner.WriteWarning(
                    $"The block of column {Show.Value(columns[i].Name)} returns {shown}, "
                        + $"and nothing is drawn from that. To draw, write Get-Variate 1 {shown} there.");
            }
        }
    }

    /// <summary>PowerShell reads a misspelt property as null. It is no error, since later rows may have it.</summary>
    public void CheckNames(PSObject firstRow)
    {
        foreach (Column column in columns)
        {
            if (column is BlockColumn block)
            {
                CheckNames(block, firstRow);
            }
        }
    }

    /// <summary>For a variable that an earlier command of the pipeline sets for each object.</summary>
    public void CheckVariables()
    {
        for (int i = 0; i < columns.Length && !_hasFoundStaleVariable; i++)
        {
            if (columns[i] is BlockColumn column && column.Block.FindStaleVariable() is string name)
            {
                _hasFoundStaleVariable = true;
                owner.WriteWarning(
                    $"Column {Show.Value(column.Name)} keeps the value that ${name} had at the start, though it has "
                        + "changed since. "
                        + $"For a value that follows the rows, use -PipelineVariable or $script:{name}.");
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

    /// <summary>A pick is never drawn from. One value alone is the way to ask for fixed text, so it passes.</summary>
    private void CheckPicks()
    {
        foreach (Column column in columns)
        {
            IReadOnlyList<object?> values = (column as PickColumn)?.Values ?? [];
            if (values.Count > 1 && values.FirstOrDefault(IsDistribution) is { } pick)
            {
                _hasFoundDistribution = true;
                string shown = Show.Value($"{pick}");
                owner.WriteWarning(
                    $"Column {Show.Value(column.Name)} picks {shown} as it is, and draws nothing from it. "
                        + "To draw from one of several distributions, use New-Distribution -Mixture. To leave some "
                        + $"cells blank, write {Show.Value($"{pick} null 5%")}.");
                return;
            }
        }
    }

    /// <summary>A row describes one person, so a second column of names was most likely meant for another.</summary>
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
                owner.WriteWarning(
                    $"Columns {Show.Value(first)} and {Show.Value(column.Name)} give the {field.Detail} of the same "
                        + $"person. For someone else, write '{field.Detail}(Person=2)'. For a copy, use a block.");
                return;
            }

            seen[field] = column.Name;
        }
    }

    private void CheckNames(BlockColumn column, PSObject firstRow)
    {
        IEnumerable<string> ofPrevious = column.ReadsPreviousRow ? column.Reads.PreviousNames : [];
        foreach (string name in column.Reads.Names.Union(ofPrevious))
        {
            if (firstRow.Members[name] is null)
            {
                string properties = Show.List(firstRow.Properties.Select(found => Show.Value(found.Name)));
                owner.WriteWarning(
                    $"Column {Show.Value(column.Name)} reads {Show.Value(name)}, which row 1 does not have. "
                        + $"Its properties are: {properties}.");
            }
        }
    }
}

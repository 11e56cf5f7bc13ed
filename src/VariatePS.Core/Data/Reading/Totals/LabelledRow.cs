namespace VariatePS.Data;

/// <summary>A row that has a word for a total.</summary>
internal sealed record LabelledRow(long Id, string Place, string Label, bool IsPlain, RunningSum[] Cells)
{
    /// <summary>Whether its label is its first filled cell.</summary>
    public bool LabelLeads { get; init; }

    public RunningSum[] SumsAfter { get; init; } = [];

    /// <summary>Whether it is worth an error if it ends the table. A counter such as requests_total is not.</summary>
    /// <param name="isValue">Whether rows of data have had this label.</param>
    public bool MayClose(bool isValue) =>
        IsPlain && (TotalLabel.IsWhole(Label) ? LabelLeads || !isValue : LabelLeads && !Label.Contains('_'));

    /// <summary>A total at either end that does not add up may be data, or the total of a filtered table.</summary>
    /// <param name="others">The sums of the other rows.</param>
    /// <param name="isSkipped">Whether -TotalRow Skip has settled that.</param>
    public void RefuseUnmatched(IEnumerable<RunningSum> others, bool isSkipped)
    {
        List<(RunningSum Cell, RunningSum Sum)> columns = [.. Cells.Zip(others, (cell, sum) => (cell, sum))];
        columns.RemoveAll(column => column.Cell.Size == 0 || column.Sum.Count < 2);
        if (columns.Exists(column => column.Sum.HasSubtotalsOf(column.Cell)))
        {
            throw TotalErrors.HiddenSubtotals(Place, Label);
        }

        if (columns.Count > 0 && !isSkipped)
        {
            throw TotalErrors.Ambiguous(Place, Label, "but the other rows do not add up to it");
        }
    }
}

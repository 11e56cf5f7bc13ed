namespace VariatePS.Data;

/// <summary>What a row's label and figures show it to be.</summary>
internal enum RowVerdict
{
    Data,
    Doubtful,
    Summary,
}

/// <summary>A row that is labelled as a summary, held against the rows above it.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Column">Where its label is.</param>
/// <param name="Text">Its label as it was written.</param>
/// <param name="Label">What that names.</param>
/// <param name="Cells">Its numbers.</param>
/// <param name="IsBare">Whether the label comes first and is its only word. A pupil has an id or a class too.</param>
internal sealed record SummaryRow(long Id, int Column, string Text, SummaryLabel Label, RunningSum[] Cells, bool IsBare)
{
    /// <summary>A pupil may tie with the best in two columns, and two rows may happen to add up to a third.</summary>
    private const int BeyondChance = 3;

    /// <summary>A sum of this many steps of its last digit is not met by chance.</summary>
    private const double TellingSum = 100;

    public string Place { get; set; } = string.Empty;

    public RowVerdict Verdict { get; private set; }

    /// <summary>Whether each of its figures is what the label says.</summary>
    public bool AllAgree { get; private set; }

    /// <summary>Whether it is a total of rows among which are subtotals.</summary>
    public bool HasSubtotals { get; private set; }

    /// <param name="columns">The rows above.</param>
    /// <param name="isValue">Whether the table has shown that such a label is one of its values.</param>
    public void Judge(ColumnFigures[] columns, bool isValue)
    {
        (int figures, int agreeing, int telling, bool isFiner) = (0, 0, 0, false);
        foreach ((RunningSum cell, ColumnFigures column) in Cells.Zip(columns, (cell, column) => (cell, column)))
        {
            if (cell.Count == 0 || column.Sum.Count < 2 || (isValue && Label.Kind == SummaryKind.Median))
            {
                continue;
            }

            bool agrees = column.Agrees(Label.Kind, cell);
            figures++;
            agreeing += agrees ? 1 : 0;
            telling += agrees && (!column.IsConstant || Label.Kind == SummaryKind.Count) ? 1 : 0;
            isFiner |= agrees && Label.IsAverage && column.IsCoarserThan(cell);
            if (Label.Kind == SummaryKind.Sum)
            {
                JudgeSum(cell, column, agrees);
            }
        }

        AllAgree = figures > 0 && agreeing == figures;
        Verdict = Label switch
        {
            { Kind: SummaryKind.Sum } => Verdict,
            _ when isFiner && (IsBare || !isValue) => RowVerdict.Summary,
            _ when isValue || figures == 0 => RowVerdict.Data,
            { MayBeName: true } when !IsBare || !AllAgree || telling == 0 => RowVerdict.Data,
            { MayBeName: true } => telling < BeyondChance ? RowVerdict.Doubtful : RowVerdict.Summary,
            { IsPlain: true } when telling > 0 => IsBare || AllAgree ? RowVerdict.Summary : RowVerdict.Doubtful,
            _ when !IsBare => AllAgree && Label.IsAverage ? RowVerdict.Doubtful : RowVerdict.Data,
            _ when telling > 0 => 2 * agreeing >= figures ? RowVerdict.Summary : RowVerdict.Doubtful,
            _ => Label.IsPlain || AllAgree ? RowVerdict.Doubtful : RowVerdict.Data,
        };
    }

    private void JudgeSum(RunningSum cell, ColumnFigures column, bool agrees)
    {
        double steps = cell.Size * Math.Pow(10, Math.Max(cell.Decimals, column.Sum.Decimals));
        bool isTelling = steps >= TellingSum;
        bool hasSubtotals = isTelling && !column.IsConstant && column.Sum.HasSubtotalsOf(cell);
        HasSubtotals |= hasSubtotals;

        // In a column that is mostly 0, a small sum is likely.
        bool isSum = agrees && column.Sum.Count >= BeyondChance && (isTelling || steps >= column.Sum.Count);
        if (Verdict != RowVerdict.Summary && (isSum || hasSubtotals))
        {
            Verdict = isSum && isTelling ? RowVerdict.Summary : RowVerdict.Doubtful;
        }
    }
}

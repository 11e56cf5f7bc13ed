namespace VariatePS.Tables;

/// <summary>The columns and rank correlations that make new rows like some real ones.</summary>
internal sealed class TableLikeness
{
    /// <param name="real">The real rows, of which there is at least one.</param>
    /// <param name="options">What the call says of their columns.</param>
    public TableLikeness(RealTable real, LikeOptions options)
    {
        FieldLearner learner = new(options, RealTexts, new(), real.Source);
        (Model, LikeField?[] fields) = learner.Learn(real.Columns, outerPath: null, isKept: false);
        Columns = [];
        foreach ((RealColumn column, LikeField? field) in real.Columns.Zip(fields, (column, field) => (column, field)))
        {
            if (field is not null)
            {
                Columns.Add(new(column.Name, this, field, field.Ranked));
            }
        }

        LikeVariable[] unshown = [.. Model.Scored.Except(Columns.Select(column => column.Ranked!))];
        Columns.AddRange(unshown.Select(variable => new LikeColumn(variable.Name, this, field: null, variable)));
        int ColumnOf(LikeVariable variable) => Columns.FindIndex(column => column.Ranked == variable);
        Dictionary<LikeVariable, int> places = Model.Scored.ToDictionary(variable => variable, ColumnOf);
        Correlations =
            [.. Model.RankCorrelations().Select(pair => (places[pair.First], places[pair.Second], pair.Correlation))];
    }

    public LikeModel Model { get; }

    /// <summary>The values and words that no invented one may equal.</summary>
    public TextSet RealTexts { get; } = new();

    /// <summary>Those of the real rows that are not replaced, and then the hidden ones.</summary>
    public List<LikeColumn> Columns { get; }

    /// <summary>The real rank correlations, between indexes into <see cref="Columns"/>.</summary>
    public IReadOnlyList<(int First, int Second, double Correlation)> Correlations { get; }
}

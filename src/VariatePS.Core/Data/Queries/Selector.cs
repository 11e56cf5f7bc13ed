namespace VariatePS.Data;

/// <summary>Says which value to take from each row: a column, or what a script block computes.</summary>
/// <param name="parameter">The parameter that gave it, for messages.</param>
/// <param name="name">
/// A column's name, a dotted path, or a wildcard that matches one name. With no function either, the row is a bare
/// value or has one column.
/// </param>
/// <param name="function">Computes the value.</param>
internal sealed class Selector(string parameter, string? name = null, RowFunction? function = null)
{
    public string Parameter => parameter;

    public string? Name { get; } = name;

    public RowFunction? Function => function;

    /// <summary>Its heading: a calculated property's name, a block's text, or the name as typed.</summary>
    public string? Label { get; init; } = name;

    /// <summary>Whether the name came from the rows, not from the user, so that a file may lack it.</summary>
    public bool MayBeAbsent { get; init; }

    public Selector Labelled(string label) => new(parameter, Name, function) { Label = label };
}

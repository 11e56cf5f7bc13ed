namespace VariatePS.Data;

/// <summary>A block of objects that were piped or passed. Their properties are its columns.</summary>
internal abstract class ObjectRows() : SourceBlock(Objects)
{
    private static readonly TableInfo Objects = new(null, "objects") { ColumnsVary = true };

    /// <summary>Whether they are all numbers, text or other plain values.</summary>
    public abstract bool AreBare { get; }

    /// <summary>Whether they are .NET objects, whose text is text, and not rows as from Import-Csv.</summary>
    public abstract bool HaveOwnTypes { get; }

    /// <summary>The names of the first object of each type so far. Only a new type changes the array.</summary>
    public abstract string[] NamesSoFar { get; }

    /// <summary>The object as it came.</summary>
    public abstract object? Item(int row);

    /// <summary>The objects themselves, as a column.</summary>
    public abstract Cells AsColumn();

    /// <summary>The names of the properties of an object that a cell holds.</summary>
    public virtual string[] NamesOf(object value) => [];

    /// <summary>The likely reason why a name was not found, as a sentence, or null.</summary>
    public virtual string? Hint(string? wanted) => null;
}

namespace VariatePS.Selection;

/// <summary>Goes through items that can be read again, such as the rows of a file.</summary>
internal interface IItemCursor
{
    /// <summary>Passes over some items, and moves to the one after them. It gives false if there is none.</summary>
    bool Advance(long skipped);

    /// <summary>The index of the current item's group, as in the first pass.</summary>
    int Group();

    /// <summary>Makes the current item.</summary>
    object? Item();
}

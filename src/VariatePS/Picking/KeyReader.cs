namespace VariatePS.Commands;

/// <summary>Reads -Key: finds the part of each item.</summary>
internal sealed class KeyReader(object key, KeySplit split)
{
    private readonly PropertySelector _selector = new("Key", key);
    private readonly KeySpread _spread = new();

    public int PartOf(object? row, long rowNumber)
    {
        string text = GroupReader.TextOf(_selector.Read(row, rowNumber));
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new VariateException(
                ErrorId.InvalidData,
                $"Key is blank in item {Show.Number(rowNumber)}, and all such items would go to one part. "
                    + "Choose a key that every item has, or leave those out with -Where.");
        }

        double place = split.PlaceOf(text);
        _spread.Add(place);
        return split.PartAt(place);
    }

    public void Finish() => _spread.Check();
}

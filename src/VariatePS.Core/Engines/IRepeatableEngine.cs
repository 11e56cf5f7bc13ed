namespace VariatePS.Engines;

/// <summary>An engine whose words follow from its state alone. Each has a constructor that takes that state.</summary>
internal interface IRepeatableEngine
{
    /// <summary>Writes the next block of words.</summary>
    void Fill(ulong[] words);

    ulong[] CopyState();
}

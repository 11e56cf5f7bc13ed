namespace VariatePS.Foundation;

/// <summary>Typed values as the objects that PowerShell should see.</summary>
internal static class Boxed
{
    /// <summary>Counts are Int32 where they fit, like PowerShell's own literals.</summary>
    public static object Count(long count) => count == (int)count ? (object)(int)count : count;
}

using System.Runtime.CompilerServices;

namespace VariatePS.Foundation;

/// <summary>Options for <see cref="MethodImplAttribute"/> that compile on both targets.</summary>
internal static class Jit
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Keeps a rare path out of the loop that calls it.</summary>
    public const MethodImplOptions Rare = MethodImplOptions.NoInlining | Hot;

    /// <summary>A cmdlet runs once, cold, so its loops must skip the JIT's unoptimised first tier.</summary>
#if NET
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
#else
    public const MethodImplOptions Hot = 0;
#endif
}

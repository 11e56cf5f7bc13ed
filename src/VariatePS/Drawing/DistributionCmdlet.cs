using VariatePS.Distributions;

namespace VariatePS.Commands;

/// <summary>A cmdlet that draws from one distribution by a choice of methods.</summary>
public abstract class DistributionCmdlet : DrawCmdlet
{
    private protected DistributionCmdlet()
    {
    }

    /// <summary>
    /// Default is the engine's own algorithm. Inversion is the quantile function at one uniform a draw.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(DrawMethod.Default), nameof(DrawMethod.Inversion))]
    public virtual string Method { get; set; } = nameof(DrawMethod.Default);

    // Parsing an enum costs more than a small draw does.
    private protected DrawMethod ChosenMethod => Method == nameof(DrawMethod.Default) ? DrawMethod.Default :
#if NET
        Enum.Parse<DrawMethod>(Method, ignoreCase: true);
#else
        (DrawMethod)Enum.Parse(typeof(DrawMethod), Method, ignoreCase: true);
#endif
}

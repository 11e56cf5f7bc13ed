namespace VariatePS.Plots;

/// <summary>Scripts pass these names, so none may change.</summary>
internal enum PlotKind
{
    Histogram,
    Density,
    Cdf,
    QQ,
    Lag,
    Acf,
    Convergence,
    Overview,
    Box,
    Series,
    Scatter,
}

namespace VariatePS.Statistics;

/// <summary>Scripts match on these names, so none may change.</summary>
internal enum TestName
{
    KolmogorovSmirnov,
    AndersonDarling,
    ChiSquare,
    LjungBox,
    Runs,
    SerialPairs,
    Binomial,
    UnpooledChiSquare,
    SingleValue,
    ShapiroWilk,
    Spearman,
    KruskalWallis,
}

namespace VariatePS.Distributions;

/// <summary>The values of -Method. Each distribution has Default, and those of the others that suit it.</summary>
internal enum DrawMethod
{
    Default,
    Inversion,
    BoxMuller,
    Ziggurat,
    SumOfUniforms,
    SumOfExponentials,
    Mixture,
    SumOfBernoullis,
    ModeSearch,
    PoissonProcess,
}

namespace VariatePS;

/// <summary>Where the random bits come from, and so which samplers turn them into values.</summary>
public enum RandomEngine
{
    /// <summary>The values that R gives after set.seed.</summary>
    R,

    /// <summary>Vectorised xoshiro256++ and the fastest exact samplers.</summary>
    Fast,

    /// <summary>The operating system's cryptographic source under the Fast samplers.</summary>
    Secure,
}

using VariatePS.Engines;

namespace VariatePS.Samplers;

/// <summary>A sampler that is one expression: a constant, a quantile of a uniform, or a function of draws.</summary>
/// <param name="draw">The expression.</param>
/// <param name="isPure">Whether it does arithmetic and nothing else, so that any thread may run it.</param>
internal sealed class FormulaSampler<T>(Func<RandomSource, T> draw, bool isPure = false) : Sampler<T>
{
    public override T Next(RandomSource source) => draw(source);

    public override Sampler? ForSplitFill() => isPure ? this : null;
}

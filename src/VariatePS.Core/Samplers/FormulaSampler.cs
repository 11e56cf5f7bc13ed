namespace VariatePS;

/// <summary>A sampler that is one expression: a constant, a quantile of a uniform, or a transformation of other draws.</summary>
internal sealed class FormulaSampler<T>(Func<RandomSource, T> draw) : Sampler<T>
{
    public override T Next(RandomSource source) => draw(source);
}

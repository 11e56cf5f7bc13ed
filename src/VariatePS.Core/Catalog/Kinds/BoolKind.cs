using VariatePS.Engines;

namespace VariatePS.Catalog;

/// <summary>True with some chance, and otherwise false. False ranks lower.</summary>
internal sealed class BoolKind(double chance) : Kind<bool>
{
    public override double Size => chance is 0 or 1 ? 1 : 2;

    public override Func<double, bool, bool> InverseTail => (p, upper) => upper ? p < chance : p > 1 - chance;

    public override Func<RandomSource, bool> Start(KindRun run) => source => source.NextUniform() < chance;
}

using VariatePS.Engines;

namespace VariatePS.Catalog;

/// <summary>Text from a function that keeps no state.</summary>
internal sealed class TextKind(Func<RandomSource, string> next, double size = double.PositiveInfinity) : Kind<string>
{
    public override double Size => size;

    public override Func<RandomSource, string> Start(KindRun run) => next;
}

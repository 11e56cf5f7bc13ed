using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// P(k + 1) / P(k) for the classic distributions of counts, in which it is first(k) second(k) / ((k + 1) divisor(k))
/// for three straight lines. That takes only the four operations, so a table made from it is the same on every system.
/// </summary>
internal readonly struct MassRatio
{
    private readonly Line _first;
    private readonly Line _second;
    private readonly Line _divisor;

    private MassRatio(Line first, Line second, Line divisor, double limit = 0) =>
        (_first, _second, _divisor, Limit) = (first, second, divisor, limit);

    /// <summary>What the ratio tends to. It moves steadily there, from above or from below.</summary>
    public double Limit { get; }

    public static MassRatio Poisson(double mean) => new(first: new(mean), second: new(1), divisor: new(1));

    public static MassRatio Binomial(long size, double prob) =>
        new(first: new(size, slope: -1), second: new(prob), divisor: new(1 - prob));

    public static MassRatio NegativeBinomial(double size, double failureProb) =>
        new(first: new(size, slope: 1), second: new(failureProb), divisor: new(1), limit: failureProb);

    public static MassRatio Hypergeometric(long successes, long failures, long draws) => new(
        first: new(successes, slope: -1),
        second: new(draws, slope: -1),
        divisor: new(failures - draws + 1, slope: 1));

    /// <summary>P(k + 1) / P(k), which is 0 at the top of the support.</summary>
    [MethodImpl(Jit.Inline)]
    public double Up(double k) => _first.At(k) * _second.At(k) / ((k + 1) * _divisor.At(k));

    /// <summary>P(k - 1) / P(k), which is 0 at the bottom of the support.</summary>
    [MethodImpl(Jit.Inline)]
    public double Down(double k) => k == 0 ? 0 : k * _divisor.At(k - 1) / (_first.At(k - 1) * _second.At(k - 1));

    /// <summary>P(k + direction) / P(k), for a direction of 1 or -1.</summary>
    [MethodImpl(Jit.Inline)]
    public double Step(double k, int direction) => direction > 0 ? Up(k) : Down(k);

    /// <summary>P(to) / P(from), at one step for each value between them.</summary>
    [MethodImpl(Jit.Hot)]
    public double Across(long from, long to)
    {
        double product = 1;
        for (long k = Math.Min(from, to); k < Math.Max(from, to); k++)
        {
            product *= Up(k);
        }

        return to > from ? product : 1 / product;
    }

    private readonly struct Line(double start, double slope = 0)
    {
        [MethodImpl(Jit.Inline)]
        public double At(double k) => start + (slope * k);
    }
}

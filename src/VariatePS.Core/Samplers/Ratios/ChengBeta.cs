using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// R's beta for shapes that are both above 1: Cheng (1978), algorithm BB. The log odds are proposed from a logistic
/// distribution. The constants have the paper's digits.
/// </summary>
internal sealed class ChengBeta : Sampler<double>
{
    public const double Log4 = 1.3862944;

    /// <summary>
    /// The paper's tests subtract numbers the size of the shapes. Beyond this too few digits are left, and R's draws
    /// go wrong.
    /// </summary>
    public const double LargestPlainShape = 1e12;

    private const double OnePlusLog5 = 2.609438;

    private readonly double _smaller;
    private readonly double _larger;
    private readonly bool _mirrored;
    private readonly double _spread;
    private readonly double _slope;

    public ChengBeta(double a, double b)
    {
        (_smaller, _larger, _mirrored) = (Math.Min(a, b), Math.Max(a, b), a > b);
        double sum = a + b;
        double twiceProduct = 2 * a * b;
        double spreadSquared = Guard.IsFinite(twiceProduct)
            ? (sum - 2) / (twiceProduct - sum)
            : 1 / ((2 * _smaller * (_larger / sum)) - 1);
        _spread = Math.Sqrt(spreadSquared);
        _slope = _smaller + (1 / _spread);
    }

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source)
    {
        while (true)
        {
            double u = source.NextUniform();
            double height = u * u * source.NextUniform();
            double shift = _spread * Math.Log(u / (1 - u));
            double weight = _smaller * Math.Exp(shift);
            bool accepted = _larger <= LargestPlainShape
                ? Accepts(shift, weight, height)
                : AcceptsByDeviance(shift, weight, height);
            if (accepted)
            {
                return (_mirrored ? _larger : weight) / (_larger + weight);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private bool Accepts(double shift, double weight, double height)
    {
        double line = (_slope * shift) - Log4;
        double floor = _smaller + line - weight;
        if (floor + OnePlusLog5 >= 5 * height)
        {
            return true;
        }

        double logHeight = Math.Log(height);
        double sum = _smaller + _larger;
        return floor > logHeight || line + (sum * Math.Log(sum / (_larger + weight))) >= logHeight;
    }

    /// <summary>The same test, in a form that does not cancel.</summary>
    private bool AcceptsByDeviance(double shift, double weight, double height)
    {
        double rest = _larger / (_larger + weight);
        double share = weight / (_larger + weight);
        double excess = -_smaller * rest * Elementary.Expm1(shift);
        double deviance = SaddlePoint.SplitDeviance(_smaller, _larger, share, rest, excess);
        return (shift / _spread) - Log4 - deviance >= Math.Log(height);
    }
}

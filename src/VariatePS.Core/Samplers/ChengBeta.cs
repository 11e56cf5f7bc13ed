using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>
/// R's beta for shapes that are both above 1: Cheng (1978), algorithm BB. The log odds are proposed from a logistic
/// law. The constants have the paper's digits.
/// </summary>
internal sealed class ChengBeta : Sampler<double>
{
    public const double Log4 = 1.3862944;

    private const double OnePlusLog5 = 2.609438;

    /// <summary>The squeezes subtract numbers the size of the smaller shape, and beyond this they would keep too few digits.</summary>
    private const double LargestSqueezedShape = 1e9;

    private readonly double _smaller;
    private readonly double _larger;
    private readonly bool _mirrored;
    private readonly double _spread;

    public ChengBeta(double a, double b)
    {
        (_smaller, _larger, _mirrored) = (Math.Min(a, b), Math.Max(a, b), a > b);
        double sum = a + b;
        _spread = Math.Sqrt(Guard.IsFinite(2 * a * b) ? (sum - 2) / ((2 * a * b) - sum) : 1 / ((2 * _smaller * (_larger / sum)) - 1));
    }

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source)
    {
        while (true)
        {
            double u = source.NextUniform();
            double height = u * u * source.NextUniform();
            double logit = Math.Log(u / (1 - u));
            double shift = _spread * logit;
            double weight = _smaller * Math.Exp(shift);
            double floor = logit - Log4 + (_smaller * (1 + shift)) - weight;
            if ((_smaller <= LargestSqueezedShape && (floor + OnePlusLog5 >= 5 * height || floor > Math.Log(height)))
                || logit - Log4 - Deviance(shift, weight) >= Math.Log(height))
            {
                return (_mirrored ? _larger : weight) / (_larger + weight);
            }
        }
    }

    /// <summary>The paper's last test, in a form that does not cancel for huge shapes.</summary>
    [MethodImpl(Jit.Hot)]
    private double Deviance(double shift, double weight)
    {
        double total = _larger + weight;
        return _larger <= LargestSqueezedShape
            ? ((_smaller + _larger) * Math.Log(total / (_smaller + _larger))) - (_smaller * shift)
            : SaddlePoint.SplitDeviance(_smaller, _larger, weight / total, _larger / total, -_smaller * (_larger / total) * Elementary.Expm1(shift));
    }
}

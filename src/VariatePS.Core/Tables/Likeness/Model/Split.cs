using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>A question that parts rows in two.</summary>
/// <param name="Predictor">What it asks about.</param>
/// <param name="Scores">For a category, where each of its groups lies. Null for a measurement.</param>
/// <param name="Threshold">The highest value or score that goes to the low side.</param>
/// <param name="Gain">The squared error that it removes.</param>
internal sealed record Split(Predictor Predictor, double[]? Scores, double Threshold, double Gain)
{
    [MethodImpl(Jit.Inline)]
    public bool GoesLow(double value)
    {
        double read = Predictor.Read(value);
        return (Scores is null ? read : Scores[(int)read]) <= Threshold;
    }
}

namespace VariatePS.Numerics;

/// <summary>
/// The value of b0 + a1 / (b1 + a2 / (b2 + ...)), a term at a time (Lentz 1976). No denominator may vanish.
/// </summary>
internal struct ContinuedFraction(double first)
{
    /// <summary>Far more than any fraction here needs. It bounds the loop when an argument is NaN.</summary>
    public const int MostTerms = 1000;

    /// <summary>A term that changes the value by less than this share of it is rounding.</summary>
    private const double Settled = 5e-16;

    private double _numeratorRatio = first;
    private double _denominatorRatio;

    public double Value { get; private set; } = first;

    /// <summary>Takes the next term, and says whether it still changed the value.</summary>
    public bool Add(double numerator, double denominator)
    {
        _denominatorRatio = 1 / (denominator + (numerator * _denominatorRatio));
        _numeratorRatio = denominator + (numerator / _numeratorRatio);
        double change = _numeratorRatio * _denominatorRatio;
        Value *= change;
        return Math.Abs(change - 1) > Settled;
    }
}

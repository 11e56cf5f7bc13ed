namespace VariatePS;

/// <summary>Checks on shapes and degrees of freedom. The limits keep their sums and reciprocals finite.</summary>
internal static class ShapeGuard
{
    private const double Smallest = 1e-300;
    private const double Largest = 1e300;

    public static double Positive(string name, double value) => Guard.Limit(name, Invertible(name, value), Largest);

    /// <summary>For a shape or a rate, whose reciprocal is needed.</summary>
    public static double Invertible(string name, double value) => Guard.Positive(name, value) >= Smallest
        ? value
        : throw Guard.Broken(name, $"at least {Show.Number(Smallest)} (a limit of VariatePS)", value, ErrorId.LimitExceeded);

    /// <summary>For a law that is a constant at 0.</summary>
    public static double PositiveOrZero(string name, double value) => Guard.NotNegative(name, value) == 0 ? 0 : Positive(name, value);

    /// <summary>For a law that has a limit as the value grows.</summary>
    public static double PositiveOrInfinite(string name, double value) =>
        double.IsPositiveInfinity(value) ? value : value > 0 ? Positive(name, value) : throw Guard.Broken(name, "above 0", value);
}

using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>The polynomial through a density's values at the Chebyshev points.</summary>
internal sealed class PolynomialPanel : DensityPanel
{
    /// <summary>Near 0, a panel this wide holds scanned values of every order of magnitude that matters.</summary>
    private const double WellScanned = 1e-8;

    /// <summary>How far a miss near 0 may extend before the next scanned value, as a multiple of its x.</summary>
    private const double MissReach = 1024;

    // A miss is ordinary up to this multiple of the fit's own error, plus this share of the value.
    private const double OrdinaryMisses = 10;
    private const double OrdinaryShare = 1e-13;

    private readonly double[] _values;
    private readonly double[] _integral;

    public PolynomialPanel(double low, double high, Probe[] nodes, Probe[] checks)
        : base(low, high, nodes)
    {
        _values = new double[nodes.Length];
        (double least, double most) = (double.MaxValue, 0);
        for (int j = 0; j < nodes.Length; j++)
        {
            _values[j] = nodes[j].Y;
            (least, most) = (Math.Min(least, _values[j]), Math.Max(most, _values[j]));
        }

        // Next to 0 a formula such as x / (exp(x) - 1) loses its digits, so there the scan stands in for the end node.
        if ((low == 0 || high == 0) && Width > WellScanned)
        {
            Extrapolate(low == 0 ? 0 : Chebyshev.Degree);
        }

        double[] series = Chebyshev.Fit(_values);
        _integral = Chebyshev.Integral(series);
        Mass = Math.Max(0, Width * Chebyshev.Evaluate(_integral, 1));
        Error = EstimateError(series, checks);
        double rounding = (2 * Doubles.Spacing(Math.Max(-low, high)) * (most - least)) + (ValueRounding * Mass);
        IsSettled = Error <= rounding || Doubles.Steps(low, high) < FewestDoubles;
    }

    public override double MassBelow(double x) =>
        Elementary.Clamp(Width * Chebyshev.Evaluate(_integral, (x - Low) / Width), 0, Mass);

    public override (double First, double Second) MomentsAbout(double center, double total)
    {
        (double first, double second) = (0, 0);
        for (int j = 0; j < _values.Length; j++)
        {
            double distance = Low - center + (Width * Chebyshev.Nodes[j]);
            double term = Width * _values[j] / total * Chebyshev.Weights[j] * distance;
            first += term;
            second += term * distance;
        }

        return (first, second);
    }

    private double EstimateError(double[] series, Probe[] checks)
    {
        double usualMiss = Chebyshev.Error(series);
        double error = Width * usualMiss;
        foreach (Probe check in checks)
        {
            // Ordinary interpolation error must not count, or the hints would move the panels and with them the draws.
            double miss = Math.Abs(check.Y - Chebyshev.Evaluate(series, (check.X - Low) / Width));
            if (miss > (OrdinaryMisses * usualMiss) + (OrdinaryShare * check.Y))
            {
                error = Math.Max(error, miss * Math.Min(Width, MissReach * Math.Abs(check.X)));
            }
        }

        return error;
    }

    /// <summary>Gives an end the value that makes the polynomial's highest term vanish.</summary>
    private void Extrapolate(int end)
    {
        double value = -_values[Chebyshev.Degree - end];
        for (int j = 1; j < Chebyshev.Degree; j++)
        {
            value += (j % 2 == 1 ? 2 : -2) * _values[j];
        }

        _values[end] = Math.Max(0, value);
    }
}

using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>
/// Inverts a CDF. On each interval it interpolates x as a function of u, tests the polynomial between the
/// nodes, and halves the interval if it fails. Halving also closes in on kinks, gaps and jumps.
/// </summary>
internal sealed class InversionTableBuilder
{
    private const int Order = 5;

    /// <summary>A fifth of the promise, since the test points miss the worst u by a little.</summary>
    private const double FirstTolerance = InversionTable.PromisedError / 5;

    private const int MostFits = 100_000;

    /// <summary>An interval of fewer doubles than this is halved down to single doubles.</summary>
    private const int FewestDoubles = 128;

    /// <summary>
    /// The density may vary by this factor within an interval. Next to a pole x can be an exact polynomial in u,
    /// and yet its rounding errors, too small for the test points to see, move u by far too much.
    /// </summary>
    private const double MostVariation = 4;

    /// <summary>How much the tolerance grows when a CDF cannot be fitted within it.</summary>
    private const double Loosening = 200;

    /// <summary>An interval whose ends differ by more than this factor is split at their geometric mean.</summary>
    private const double WideSpan = 4;

    /// <summary>The Chebyshev points on 0..1.</summary>
    private static readonly double[] Nodes =
        [0, 0.09549150281252627, 0.3454915028125263, 0.6545084971874737, 0.9045084971874737, 1];

    /// <summary>
    /// Where a polynomial is tested: a gap between nodes and a place within it, likeliest failure first.
    /// </summary>
    private static readonly (int Gap, double Place)[] TestPoints =
        [(2, 0.5), (0, 0.5), (4, 0.5), (1, 0.5), (3, 0.5), (0, 0.05), (4, 0.95)];

    private readonly Func<double, double> _cdf;
    private readonly Action<double, double>? _onFall;
    private readonly double _tolerance;
    private readonly List<double> _ends = [], _rows = [], _edges = [];
    private readonly List<Probe> _jumps = [];
    private readonly double[] _x = new double[Order + 1];
    private readonly double[] _t = new double[Order + 1];
    private readonly double[] _differences = new double[Order + 1];
    private readonly double[] _row = new double[InversionTable.RowLength];
    private double _reached;
    private double _error;
    private bool _lastWasFlat;

    private InversionTableBuilder(Func<double, double> cdf, Action<double, double>? onFall, double tolerance) =>
        (_cdf, _onFall, _tolerance) = (cdf, onFall, tolerance);

    /// <param name="cdf">From 0 to 1. Whatever it leaves outside the breaks goes to the first and the last.</param>
    /// <param name="breaks">Finite and rising.</param>
    /// <param name="onFall">Told of two rising values of x between which the CDF falls.</param>
    public static InversionTable Build(Func<double, double> cdf, double[] breaks, Action<double, double>? onFall = null)
    {
        // A CDF with few good digits cannot be fitted more closely than its own noise.
        double stuckAt = 0;
        for (double tolerance = FirstTolerance; tolerance <= InversionTable.WorstError; tolerance *= Loosening)
        {
            if (new InversionTableBuilder(cdf, onFall, tolerance).TryBuild(breaks, out stuckAt) is { } table)
            {
                return table;
            }
        }

        throw new VariateException(
            ErrorId.NotConverged,
            $"The CDF is too rough near x = {Show.Number(stuckAt)} to be inverted within "
            + $"{Show.Number(InversionTable.WorstError)}. "
            + "Give -Mass for a distribution of many steps, or -Density for a far tail.",
            stuckAt);
    }

    /// <summary>Halves the orders of magnitude where an interval spans many.</summary>
    private static double SplitPoint(double low, double high)
    {
        if (low < 0 && high > 0)
        {
            return 0;
        }

        bool isWide = (low > 0 && high > WideSpan * low) || (high < 0 && low < WideSpan * high);
        return isWide
            ? Math.Sign(low) * Math.Sqrt(Math.Abs(low)) * Math.Sqrt(Math.Abs(high))
            : Doubles.Middle(low, high);
    }

    private InversionTable? TryBuild(double[] breaks, out double stuckAt)
    {
        Stack<Probe> ahead = new();
        for (int i = breaks.Length - 1; i >= 0; i--)
        {
            ahead.Push(new Probe(breaks[i], _cdf(breaks[i])));
        }

        Probe low = ahead.Pop();
        AddJump(low);
        for (int fits = 0; ahead.Count > 0;)
        {
            LongWork.Checkpoint();
            Probe high = ahead.Peek();
            if (high.Y < low.Y)
            {
                _onFall?.Invoke(low.X, high.X);
            }

            if (Doubles.Steps(low.X, high.X) <= 1)
            {
                AddJump(high);
            }
            else if (high.Y - low.Y <= _tolerance)
            {
                AddLine(low.X, high);
            }
            else if (++fits > MostFits + (4 * breaks.Length))
            {
                stuckAt = low.X;
                return null;
            }
            else if (!TryAddPolynomial(low, high))
            {
                double middle = SplitPoint(low.X, high.X);
                ahead.Push(new Probe(middle, _cdf(middle)));
                continue;
            }

            low = ahead.Pop();
        }

        AddJump(low with { Y = 1 });
        stuckAt = double.NaN;
        return new InversionTable([.. _ends], [.. _rows], [.. _edges], [.. _jumps], _error);
    }

    private void AddJump(Probe at)
    {
        if (at.Y - _reached > _tolerance)
        {
            _jumps.Add(new Probe(at.X, at.Y - _reached));
        }

        AddLine(at.X, at);
    }

    private void AddLine(double from, Probe high)
    {
        Array.Clear(_row, 0, _row.Length);
        (_row[2], _row[3]) = (from, Doubles.Finite(high.X - from));
        _error = Math.Max(_error, from < high.X ? high.Y - _reached : 0);
        AddRow(high);
    }

    private void AddRow(Probe high)
    {
        // A share so small that its reciprocal overflows can never be drawn.
        bool flat = !(high.Y - _reached > Elementary.Tiny);
        if (!flat)
        {
            (_row[0], _row[1]) = (_reached, 1 / (high.Y - _reached));
            _rows.AddRange(_row);
            _ends.Add(_reached = high.Y);
        }

        bool repeatsEdge = _edges.Count > 0 && _edges[_edges.Count - 1] == high.X;
        bool extendsFlat = flat && _lastWasFlat && _edges.Count > 1;
        if (repeatsEdge || extendsFlat)
        {
            _edges.RemoveAt(_edges.Count - 1);
        }

        _edges.Add(high.X);
        _lastWasFlat = flat;
    }

    private bool TryAddPolynomial(Probe low, Probe high)
    {
        double share = high.Y - low.Y;
        if (Doubles.Steps(low.X, high.X) < FewestDoubles || !Guard.IsFinite(high.X - low.X))
        {
            return false;
        }

        (_x[0], _t[0], _x[Order], _t[Order]) = (low.X, 0, high.X, 1);
        (double least, double most) = (double.MaxValue, 0);
        for (int j = 1; j <= Order; j++)
        {
            if (j < Order)
            {
                _x[j] = low.X + ((high.X - low.X) * Nodes[j]);
                _t[j] = (_cdf(_x[j]) - low.Y) / share;
            }

            if (!(_t[j] > _t[j - 1]))
            {
                _onFall?.Invoke(_x[j - 1], _x[j]);
                return false;
            }

            double density = (_t[j] - _t[j - 1]) / (Nodes[j] - Nodes[j - 1]);
            (least, most) = (Math.Min(least, density), Math.Max(most, density));
        }

        if (most > MostVariation * least)
        {
            return false;
        }

        Interpolate();
        double worst = 0;
        foreach ((int gap, double place) in TestPoints)
        {
            if (!IsAccurate(gap, place, low.Y, share, ref worst))
            {
                return false;
            }
        }

        _error = Math.Max(_error, worst);
        AddRow(high);
        return true;
    }

    /// <summary>Newton's divided differences, multiplied out into powers of t.</summary>
    private void Interpolate()
    {
        _x.CopyTo(_differences, 0);
        for (int level = 1; level <= Order; level++)
        {
            for (int j = Order; j >= level; j--)
            {
                _differences[j] = (_differences[j] - _differences[j - 1]) / (_t[j] - _t[j - level]);
            }
        }

        for (int level = Order - 1; level > 0; level--)
        {
            for (int j = level; j < Order; j++)
            {
                _differences[j] -= _t[level] * _differences[j + 1];
            }
        }

        _differences.CopyTo(_row, 2);
    }

    private unsafe bool IsAccurate(int gap, double place, double firstU, double share, ref double worst)
    {
        double t = _t[gap] + (place * (_t[gap + 1] - _t[gap]));
        double x;
        fixed (double* row = _row)
        {
            x = InversionTable.Evaluate(row, t);
        }

        if (!(x >= _x[gap] && x <= _x[gap + 1]))
        {
            return false;
        }

        // Rounding x to a double moves u by this much, and no polynomial can do better.
        double rounding = Doubles.Spacing(x) / (_x[gap + 1] - _x[gap]) * (_t[gap + 1] - _t[gap]) * share;
        double error = Math.Abs(_cdf(x) - (firstU + (t * share)));
        worst = Math.Max(worst, Math.Max(error, rounding / 2));
        return error <= Math.Max(_tolerance, rounding);
    }
}

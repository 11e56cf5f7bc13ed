using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// A table of numbers, or the empirical distribution of a data set. The rows may be in any order, and may repeat.
/// </summary>
internal sealed class NumberTable : UnivariateDistribution, IRestrictable
{
    private readonly double[] _numbers;
    private readonly double[]? _weights;
    private readonly object?[]? _given;

    // The distinct numbers that can be drawn, in rising order, with a row that holds each.
    private readonly double[] _points;
    private readonly int[] _rows;
    private readonly CumulativeShares _shares;

    /// <param name="numbers">Finite, and at least one.</param>
    /// <param name="weights">Checked already; null for equal chances.</param>
    /// <param name="given">The numbers as the user gave them, or null for data.</param>
    public NumberTable(double[] numbers, double[]? weights, object?[]? given)
    {
        (_numbers, _weights, _given) = (numbers, weights, given);
        (_points, _rows, _shares) = Tally(numbers, weights);
        IsCount = given is not null && Array.TrueForAll(given, value => value is int);

        // Sums taken from the median lose no digits to a large offset.
        double median = _points[_shares.InverseTail(0.5, upper: false)];
        Mean = 2 * ((median / 2) + _points.Select((x, i) => _shares[i] * ((x / 2) - (median / 2))).Sum());
        Variance = _points.Select((x, i) => _shares[i] * (x - Mean) * (x - Mean)).Sum();
    }

    public override double Mean { get; }

    public override double Variance { get; }

    public override double Min => _points[0];

    public override double Max => _points[_points.Length - 1];

    public override bool IsDiscrete => true;

    internal override bool IsCount { get; }

    internal bool IsData => _given is null;

    public override string ToString() => _given is null
        ? $"Empirical({Show.Number(_numbers.Length)} values)"
        : $"Table({Show.List(_given.Select(Show.Value))})";

    public UnivariateDistribution? Restrict(double min, double max)
    {
        bool IsKept(int row) => _numbers[row] >= min && _numbers[row] <= max && (_weights is null || _weights[row] > 0);
        int[] kept = [.. Enumerable.Range(0, _numbers.Length).Where(IsKept)];
        T[]? Keep<T>(T[]? column) => column is null ? null : Array.ConvertAll(kept, row => column[row]);
        return kept.Length == 0 ? null : new NumberTable(Keep(_numbers)!, Keep(_weights), Keep(_given));
    }

    private protected override double DensityAt(double x)
    {
        int index = Array.BinarySearch(_points, x);
        return index >= 0 ? _shares[index] : 0;
    }

    private protected override double LogDensityAt(double x) => Math.Log(DensityAt(x));

    private protected override double TailAt(double x, bool upper) =>
        _shares.Tail(Search.LastAtMost(_points, x), upper);

    private protected override double InverseTailAt(double p, bool upper) => _points[_shares.InverseTail(p, upper)];

    private protected override Sampler CreateSampler(RandomEngine engine, DrawMethod method)
    {
        Sampler<long> row = method switch
        {
            DrawMethod.Default => TableDistribution.IndexSampler(engine, _numbers.Length, _weights),
            DrawMethod.Inversion => RowByInversion(),
            _ => throw Unsupported(method),
        };
        if (IsCount)
        {
            return new LookupSampler<long>(Array.ConvertAll(_numbers, number => (long)number), row);
        }

        if (_given is null || Array.TrueForAll(_given, value => value is double))
        {
            return new LookupSampler<double>(_numbers, row);
        }

        return new MixedNumberSampler(_given, _numbers, row);
    }

    private LookupSampler<long> RowByInversion() =>
        new(Array.ConvertAll(_rows, row => (long)row), TableDistribution.InversionSampler(_shares));

    private static (double[] Points, int[] Rows, CumulativeShares Shares) Tally(double[] numbers, double[]? weights)
    {
        double[] sorted = [.. numbers];
        int[] order = [.. Enumerable.Range(0, numbers.Length)];
        Array.Sort(sorted, order);
        CumulativeShares? chances = weights is null ? null : new(weights);
        List<double> points = [], totals = [];
        List<int> rows = [];
        for (int i = 0; i < sorted.Length; i++)
        {
            LongWork.Tick(i, sorted.Length);
            double weight = chances?[order[i]] ?? 1;
            int last = points.Count - 1;
            if (weight > 0 && last >= 0 && points[last] == sorted[i])
            {
                totals[last] += weight;
                rows[last] = Math.Min(rows[last], order[i]);
            }
            else if (weight > 0)
            {
                points.Add(sorted[i]);
                totals.Add(weight);
                rows.Add(order[i]);
            }
        }

        return ([.. points], [.. rows], new CumulativeShares([.. totals]));
    }
}

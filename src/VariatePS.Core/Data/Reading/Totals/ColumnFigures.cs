using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>What a summary row could say of a column so far, under either decimal mark.</summary>
internal sealed class ColumnFigures
{
    /// <summary>A stream may be endless, so the median of a longer column is not known.</summary>
    private const int MostKept = 10_000;

    private const double FloatingError = 1e-9;

    /// <summary>The rounding of the cells explains no more than this share of a figure.</summary>
    private const double LargestError = 0.02;

    private readonly Reading _withPoint = new();
    private readonly Reading _withComma = new();

    public RunningSum Sum { get; private set; }

    public bool IsConstant => _withPoint.Min == _withPoint.Max;

    [MethodImpl(Jit.Inline)]
    public void Add(in RunningSum cell)
    {
        Sum = Sum.Plus(cell);
        _withPoint.Add(cell.WithPoint);
        _withComma.Add(cell.WithComma);
    }

    /// <summary>Whether a cell holds this statistic, to within rounding.</summary>
    public bool Agrees(SummaryKind kind, RunningSum cell)
    {
        double ofCells = Math.Min(HalfStep(Sum), LargestError * cell.Size);
        bool isExact = kind is SummaryKind.Min or SummaryKind.Max or SummaryKind.Count or SummaryKind.Sum;
        double tolerance = (isExact ? 0 : HalfStep(cell) + ofCells) + (FloatingError * cell.Size);
        return _withPoint.Values(kind).Any(value => Math.Abs(value - cell.WithPoint) <= tolerance)
            || _withComma.Values(kind).Any(value => Math.Abs(value - cell.WithComma) <= tolerance);
    }

    /// <summary>Whether a cell has more decimals than these values, beyond the half that a score may have.</summary>
    public bool IsCoarserThan(RunningSum cell) =>
        Math.Min(cell.Decimals, RunningSum.Of(2 * cell.WithPoint).Decimals) > Sum.Decimals;

    /// <summary>Whether a mean is nearer to the column's if one more value counts.</summary>
    public bool MeanIncludes(RunningSum value, RunningSum mean)
    {
        double Gap(RunningSum sum) => Math.Abs((sum.WithPoint / sum.Count) - mean.WithPoint);
        return Gap(Sum.Plus(value)) < Gap(Sum) && Gap(Sum.Plus(value)) <= HalfStep(mean) + (FloatingError * mean.Size);
    }

    private static double HalfStep(RunningSum sum) => 0.5 * Math.Pow(10, -sum.Decimals);

    private sealed class Reading
    {
        private readonly List<double> _kept = [];
        private long _count;

        /// <summary>The sums are of distances from the first value, which keeps their digits.</summary>
        private double _origin;
        private double _sum;
        private double _squares;

        public double Min { get; private set; } = double.PositiveInfinity;

        public double Max { get; private set; } = double.NegativeInfinity;

        [MethodImpl(Jit.Inline)]
        public void Add(double value)
        {
            if (_count++ < MostKept)
            {
                _kept.Add(value);
                _origin = _kept[0];
            }

            _sum += value - _origin;
            _squares += (value - _origin) * (value - _origin);
            Min = value < Min ? value : Min;
            Max = value > Max ? value : Max;
        }

        /// <summary>Each value that people give under this name.</summary>
        public double[] Values(SummaryKind kind)
        {
            double mean = _origin + (_sum / _count);
            double squares = _squares - (_sum * _sum / _count);
            (double sample, double population) = (Math.Sqrt(squares / (_count - 1)), Math.Sqrt(squares / _count));
            return kind switch
            {
                SummaryKind.Mean => [mean],
                SummaryKind.Median when _count <= MostKept => [Median()],
                SummaryKind.Min => [Min],
                SummaryKind.Max => [Max],
                SummaryKind.Deviation => [sample, population],
                SummaryKind.RelativeDeviation => [100 * sample / mean, 100 * population / mean, sample / mean],
                SummaryKind.Count => [_count],
                SummaryKind.Sum => [(_origin * _count) + _sum],
                _ => [],
            };
        }

        private double Median()
        {
            double[] sorted = [.. _kept];
            Array.Sort(sorted);
            return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
        }
    }
}

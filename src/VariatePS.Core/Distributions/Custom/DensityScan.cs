namespace VariatePS;

/// <summary>
/// Looks for a density's mass. It tries round numbers of every size, since people put modes at those, and the
/// hints. The points are only witnesses, which the curve fitted later must agree with.
/// </summary>
internal sealed class DensityScan
{
    /// <summary>Below this, doubles start to lose digits.</summary>
    public const double SmallestValue = 1e-300;

    private const int UsualReach = 12;
    private const int LargestReach = 300;
    private const int EvenPoints = 500;
    private const int HintsWithNeighbours = 32;
    private const int MostClimbs = 500;

    /// <summary>A share of the mass that can be ignored where a formula overflows just beyond it.</summary>
    private const double Negligible = 1e-16;

    private static readonly double[] HintFactors = [1 - 1e-3, 1 - 1e-7, 1 + 1e-7, 1 + 1e-3];

    private readonly List<Probe> _points = [];

    public DensityScan(DensityFunction density)
    {
        Density = density;
        (Low, High) = (density.Min, density.Max);
        Add(HintPoints(), isHint: true);
        foreach (IEnumerable<double> grid in Grids())
        {
            Add(grid, isHint: false);
            if (_points.Exists(point => point.Y != 0))
            {
                break;
            }
        }

        if (_points.TrueForAll(point => point.Y == 0))
        {
            throw density.Empty();
        }

        Sort();
        DropOverflow();
        Rescale(_points.Max(point => Guard.IsFinite(point.Y) ? point.Y : 0));
        Validate();
        ClimbSharpPeaks();
        Points = [.. _points];
    }

    /// <summary>The density, scaled to a peak of about 1.</summary>
    public DensityFunction Density { get; private set; }

    /// <summary>Scaled values, with x rising.</summary>
    public Probe[] Points { get; }

    /// <summary>The lower bound, or where the formula overflows after the density has died away.</summary>
    public double Low { get; private set; }

    /// <inheritdoc cref="Low"/>
    public double High { get; private set; }

    /// <summary>A peak so narrow that it was found by luck, and others like it may not have been.</summary>
    public double? LuckyPeak { get; private set; }

    private static bool IsValid(Probe point) => point.Y is >= 0 and <= double.MaxValue;

    /// <summary>The numbers of so many digits from 10^first up to 10^last, with both signs.</summary>
    private static IEnumerable<double> RoundNumbers(int digits, int first, int last)
    {
        int least = (int)Math.Pow(10, digits - 1);
        for (int power = first - digits + 1; power <= last - digits; power++)
        {
            double scale = Math.Pow(10, Math.Abs(power));
            for (int lead = least; lead < 10 * least; lead++)
            {
                double x = power < 0 ? lead / scale : lead * scale;
                yield return x;
                yield return -x;
            }
        }
    }

    /// <summary>The usual grid, then finer ones for as long as nothing is found.</summary>
    private IEnumerable<IEnumerable<double>> Grids()
    {
        double farthest = Density.Hints.Append(Low).Append(High).Where(Guard.IsFinite).Append(1).Max(Math.Abs);
        int reach = Math.Min(LargestReach + 8, Math.Max(UsualReach, (int)Math.Log10(farthest) + 4));
        double[] ends = [Low == 0 ? Math.Min(1, High) * 1e-15 : Doubles.After(Low), High == 0 ? Math.Max(-1, Low) * 1e-15 : Doubles.Before(High)];
        yield return RoundNumbers(1, -UsualReach, reach).Concat(RoundNumbers(2, -2, 5)).Concat(Evenly(EvenPoints)).Concat(ends.Where(x => Math.Abs(x) < double.MaxValue)).Append(0);
        yield return RoundNumbers(3, -6, UsualReach).Concat(Evenly(30 * EvenPoints));
        yield return RoundNumbers(1, -LargestReach, LargestReach);
        yield return RoundNumbers(4, 0, 9).Concat(Evenly(200 * EvenPoints));
    }

    private IEnumerable<double> Evenly(int count) => Guard.IsFinite(Low) && Guard.IsFinite(High)
        ? Enumerable.Range(1, count - 1).Select(i => (Low / count * (count - i)) + (High / count * i))
        : [];

    /// <summary>A hint may be a mode, an edge of the mass, or one of two edges with the mass between them.</summary>
    private IEnumerable<double> HintPoints()
    {
        double[] first = [.. Density.Hints.Take(HintsWithNeighbours).OrderBy(x => x)];
        return Density.Hints
            .Concat(first.SelectMany(_ => HintFactors, (x, factor) => x * factor))
            .Concat(first.Zip(first.Skip(1), Doubles.Middle))
            .SelectMany(x => new[] { x, -x });
    }

    private void Add(IEnumerable<double> places, bool isHint)
    {
        foreach (double x in places.Where(x => x > Low && x < High).Distinct())
        {
            LongWork.Checkpoint();
            Probe point = new(x, Density.Raw(x));

            // A hint may be any number at all, so the formula is not blamed for overflowing at one.
            if (!isHint || Guard.IsFinite(point.Y))
            {
                _points.Add(point);
            }
        }
    }

    private void Sort()
    {
        _points.Sort((first, second) => first.X.CompareTo(second.X));
        double previous = double.NaN;
        _points.RemoveAll(point => previous == (previous = point.X));
    }

    private Probe PointAt(int index) => _points[Math.Max(0, Math.Min(index, _points.Count - 1))];

    private double RoughMass(int index) => IsValid(_points[index]) ? _points[index].Y * Doubles.Finite(PointAt(index + 1).X - PointAt(index - 1).X) : 0;

    /// <summary>x^9 * exp(-x) is NaN far out, long after it has died away. Such a tail is cut off, not refused.</summary>
    private void DropOverflow()
    {
        const int Witnesses = 3;
        double[] masses = [.. Enumerable.Range(0, _points.Count).Select(RoughMass)];
        double enough = Negligible * Doubles.Finite(masses.Max());
        int LastKept(int start, int step)
        {
            int index = start;
            while (index >= 0 && index < _points.Count && IsValid(_points[index]))
            {
                index += step;
            }

            bool overflows = start >= 0 && index >= 0 && index < _points.Count && !Guard.IsFinite(_points[index].Y) && (index - start) * step > Witnesses;
            return overflows && _points[index].X != 0 && Math.Sign(_points[index].X) == Math.Sign(_points[index - (Witnesses * step)].X) ? index - step : -1;
        }

        int first = LastKept(Array.FindIndex(masses, mass => mass > enough), -1), last = LastKept(Array.FindLastIndex(masses, mass => mass > enough), 1);
        if (last >= 0)
        {
            High = _points[last].X;
            _points.RemoveRange(last + 1, _points.Count - last - 1);
        }

        if (first >= 0)
        {
            Low = _points[first].X;
            _points.RemoveRange(0, first);
        }
    }

    private void Rescale(double factor)
    {
        if (factor > 0)
        {
            Density = Density with { Unit = Density.Unit * factor };
            for (int i = 0; i < _points.Count; i++)
            {
                _points[i] = _points[i] with { Y = _points[i].Y / factor };
            }
        }
    }

    /// <summary>Of all the bad values, the one whose x is nearest to 1 in size makes the clearest message.</summary>
    private void Validate()
    {
        int[] suspects = [.. Enumerable.Range(0, _points.Count).Where(i => !IsValid(_points[i]))];
        foreach (int i in suspects.OrderBy(i => Math.Abs(Math.Log(Math.Abs(_points[i].X)))))
        {
            _points[i] = Density.Near(_points[i].X, PointAt(i + 1 < _points.Count ? i + 1 : i - 1).X);
        }
    }

    /// <summary>A point that stands far above a neighbour may be the foot of a much higher peak.</summary>
    private void ClimbSharpPeaks()
    {
        List<(Probe Top, bool Lucky)> peaks = [];
        for (int i = 0; i < _points.Count && peaks.Count < MostClimbs; i++)
        {
            (Probe left, Probe point, Probe right) = (PointAt(i - 1), _points[i], PointAt(i + 1));
            if (point.Y >= Math.Max(left.Y, right.Y) && Math.Min(left.Y, right.Y) < point.Y / 2)
            {
                LongWork.Checkpoint();

                // Unscaled, since the foot may be 300 orders of magnitude below the top.
                Probe Unscaled(Probe scaled) => scaled with { Y = scaled.Y * Density.Unit };
                Probe top = Search.Climb(Density.Raw, Unscaled(left), Unscaled(point), Unscaled(right), flatness: 0.5);
                bool hinted = Density.Hints.Any(hint => (hint >= left.X && hint <= right.X) || (-hint >= left.X && -hint <= right.X));
                peaks.Add((top, !hinted && Math.Max(left.Y, right.Y) * Density.Unit < 1e-100 * top.Y));
            }
        }

        peaks.RemoveAll(peak => !IsValid(peak.Top));
        double highest = peaks.Select(peak => peak.Top.Y).Append(Density.Unit).Max();
        if (highest < SmallestValue || _points.TrueForAll(point => point.Y == 0))
        {
            throw Density.Empty();
        }

        Rescale(Doubles.Finite(highest / Density.Unit));
        _points.AddRange(peaks.Select(peak => peak.Top with { Y = peak.Top.Y / Density.Unit }));
        Sort();
        LuckyPeak = peaks.Where(peak => peak.Lucky && peak.Top.Y > Negligible * highest).Select(peak => (double?)peak.Top.X).FirstOrDefault();
    }
}

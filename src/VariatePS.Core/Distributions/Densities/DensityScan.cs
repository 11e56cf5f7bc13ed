using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// Looks for a density's mass on the points of <see cref="ScanGrid"/>. The values are only check points,
/// which the curve fitted later must agree with.
/// </summary>
internal sealed class DensityScan
{
    /// <summary>Below this, doubles start to lose digits.</summary>
    public const double SmallestValue = 1e-300;

    private const int MostClimbs = 500;

    /// <summary>A share of the mass that can be ignored where a formula overflows just beyond it.</summary>
    private const double Negligible = 1e-16;

    /// <summary>
    /// So many places without mass must come before an overflow, to show that the density has died away.
    /// </summary>
    private const int ConfirmingPoints = 3;

    /// <summary>Two calls at one x may differ by this share.</summary>
    private const double RepeatAllowance = 1e-9;

    /// <summary>A peak whose neighbours on the grid are below this share of it left no trace on them.</summary>
    private const double NoTrace = 1e-100;

    public DensityScan(DensityFunction density)
    {
        (Density, Low, High) = (density, density.Min, density.Max);
        Add(ScanGrid.Hints(density), areHints: true);
        for (int level = 0; level == 0 || !HasFoundAny(); level++)
        {
            if (level == ScanGrid.Levels)
            {
                throw density.Empty();
            }

            Add(ScanGrid.Level(density, level), areHints: false);
        }

        DropOverflow();
        double highest = Highest();
        Density = density with { Unit = highest > 0 ? highest : 1 };
        StepAroundBadValues();
        CheckRepeatable();
        ClimbSharpPeaks();

        double peak = Highest();
        if (peak < SmallestValue)
        {
            throw density.Empty();
        }

        Density = density with { Unit = peak };
        for (int i = 0; i < Values.Length; i++)
        {
            Values[i] /= Density.Unit;
        }
    }

    /// <summary>The density, scaled to a peak of about 1.</summary>
    public DensityFunction Density { get; private set; }

    /// <summary>The values of x that were tried, rising.</summary>
    public double[] Places { get; private set; } = [];

    /// <summary>The scaled density at each place.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>The lower bound, or where the formula overflows after the density has died away.</summary>
    public double Low { get; private set; }

    /// <inheritdoc cref="Low"/>
    public double High { get; private set; }

    /// <summary>A peak so narrow that it was found by luck, and others like it may not have been.</summary>
    public double? NarrowPeak { get; private set; }

    /// <summary>What was found strictly between two places.</summary>
    public Probe[] Between(double low, double high)
    {
        int start = Search.CountBefore(Places, low, orEqual: true);
        int end = Search.CountBefore(Places, high, orEqual: false);
        Probe[] found = new Probe[Math.Max(0, end - start)];
        for (int i = 0; i < found.Length; i++)
        {
            found[i] = At(start + i);
        }

        return found;
    }

    private static bool IsValid(double value) => value is >= 0 and <= double.MaxValue;

    /// <summary>A round x of modest size makes the clearest message.</summary>
    private static double Obscurity(double x) => Math.Abs(Math.Log(Math.Abs(x))) + (x == Math.Round(x, 6) ? 0 : 100);

    private Probe At(int index)
    {
        index = Math.Max(0, Math.Min(index, Places.Length - 1));
        return new Probe(Places[index], Values[index]);
    }

    /// <summary>A value at 0 alone says nothing of the scale.</summary>
    private bool HasFoundAny()
    {
        int i = 0;
        while (i < Places.Length && (Values[i] == 0 || Places[i] == 0))
        {
            i++;
        }

        return i < Places.Length;
    }

    private double Highest()
    {
        double highest = 0;
        foreach (double value in Values)
        {
            highest = IsValid(value) && value > highest ? value : highest;
        }

        return highest;
    }

    /// <summary>Merges new places into the sorted ones.</summary>
    private void Add(List<double> fresh, bool areHints)
    {
        fresh.Sort();
        fresh.Add(double.PositiveInfinity);
        List<double> places = [], values = [];
        (int old, double previous) = (0, double.NaN);
        foreach (double x in fresh)
        {
            for (; old < Places.Length && Places[old] <= x; old++)
            {
                previous = Places[old];
                places.Add(previous);
                values.Add(Values[old]);
            }

            if (x > Low && x < High && x != previous)
            {
                previous = x;
                double value = Density.Raw(x);

                // A hint may be any number at all, so the formula is not blamed for overflowing at one.
                if (!areHints || Guard.IsFinite(value))
                {
                    places.Add(x);
                    values.Add(value);
                }
            }

            LongWork.Checkpoint();
        }

        (Places, Values) = (places.ToArray(), values.ToArray());
    }

    /// <summary>
    /// x^9 * exp(-x) is NaN far out, long after it has died away. Such a tail is cut off, not refused.
    /// </summary>
    private void DropOverflow()
    {
        double[] masses = new double[Places.Length];
        double enough = 0;
        for (int i = 0; i < masses.Length; i++)
        {
            double width = Doubles.Finite(At(i + 1).X - At(i - 1).X);
            masses[i] = IsValid(Values[i]) ? Doubles.Finite(Values[i] * width) : 0;
            enough = Math.Max(enough, Negligible * masses[i]);
        }

        int first = LastBeforeOverflow(Array.FindIndex(masses, mass => mass > enough), -1);
        int last = LastBeforeOverflow(Array.FindLastIndex(masses, mass => mass > enough), 1);
        if (last >= 0)
        {
            High = Places[last];
            (Places, Values) = ([.. Places.Take(last + 1)], [.. Values.Take(last + 1)]);
        }

        if (first >= 0)
        {
            Low = Places[first];
            (Places, Values) = ([.. Places.Skip(first)], [.. Values.Skip(first)]);
        }
    }

    /// <summary>
    /// Walks outward from the last place that matters. Gives -1 unless several places of the same sign come before an
    /// overflow.
    /// </summary>
    private int LastBeforeOverflow(int start, int step)
    {
        for (int i = start; i >= 0 && i < Places.Length; i += step)
        {
            if (!IsValid(Values[i]))
            {
                bool hasDiedAway = (i - start) * step > ConfirmingPoints
                    && Math.Sign(Places[i]) == Math.Sign(Places[i - (ConfirmingPoints * step)]);
                return hasDiedAway && !Guard.IsFinite(Values[i]) ? i - step : -1;
            }
        }

        return -1;
    }

    /// <summary>Moves off each lone NaN or infinity, and refuses any other bad value.</summary>
    private void StepAroundBadValues()
    {
        if (Array.TrueForAll(Values, IsValid))
        {
            return;
        }

        IEnumerable<int> bad = Enumerable.Range(0, Places.Length).Where(i => !IsValid(Values[i]));
        foreach (int i in bad.OrderBy(i => Obscurity(Places[i])).ToArray())
        {
            int neighbour = i + 1 < Places.Length ? i + 1 : i - 1;
            Probe near = Density.Near(Places[i], At(neighbour).X);
            (Places[i], Values[i]) = (near.X, near.Y * Density.Unit);
        }
    }

    /// <summary>
    /// No fit could follow a block that draws random numbers, and it would take long to find that out.
    /// </summary>
    private void CheckRepeatable()
    {
        int top = Array.IndexOf(Values, Density.Unit);
        if (top < 0)
        {
            return;
        }

        Probe again = new(Places[top], Density.Raw(Places[top]));
        if (!(Math.Abs(again.Y - Values[top]) <= RepeatAllowance * again.Y))
        {
            string rule = $"the same at each call, here {Show.Number(Values[top])}";
            throw FunctionMessages.BadValue(Density.Name, rule, again);
        }
    }

    /// <summary>A point that stands far above a neighbour may be the foot of a much higher peak.</summary>
    private void ClimbSharpPeaks()
    {
        List<double> tops = [];
        for (int i = 0; i < Places.Length && tops.Count < MostClimbs; i++)
        {
            (Probe left, Probe point, Probe right) = (At(i - 1), At(i), At(i + 1));
            if (point.Y >= Math.Max(left.Y, right.Y) && Math.Min(left.Y, right.Y) < point.Y / 2)
            {
                LongWork.Checkpoint();
                Probe top = Search.Climb(Density.Raw, left, point, right, flatness: 0.5);
                tops.Add(top.X);
                bool isInside = left.X < point.X && point.X < right.X;
                bool isNarrow = isInside && Math.Max(left.Y, right.Y) < NoTrace * top.Y;
                if (isNarrow && top.Y > Negligible * Density.Unit && !IsHinted(left.X, right.X))
                {
                    NarrowPeak ??= top.X;
                }
            }
        }

        Add(tops, areHints: true);
    }

    private bool IsHinted(double from, double to) =>
        Density.Hints.Any(hint => (hint >= from && hint <= to) || (-hint >= from && -hint <= to));
}

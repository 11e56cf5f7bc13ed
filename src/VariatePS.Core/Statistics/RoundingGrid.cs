using System.Globalization;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>The values that a rounded measurement can take: Offset, plus any whole number of steps.</summary>
/// <param name="Step">0 for data that show no rounding.</param>
/// <param name="Offset">0 unless the steps miss 0, as 0.5, 1.5 and 2.5 do.</param>
internal readonly record struct RoundingGrid(double Step, double Offset = 0)
{
    /// <summary>With more steps from 0 than this, a double cannot show whether a value lies on one.</summary>
    private const double MostSteps = 1e12;

    /// <summary>How far arithmetic may have moved a value off its step, as a share of the value.</summary>
    private const double RelativeSlack = 1e-11;

    /// <summary>The same at most, as a share of the step.</summary>
    private const double StepSlack = 1e-3;

    /// <summary>
    /// A step such as 5 or 100 is believed when values would share it by chance less often than this.
    /// </summary>
    private const double Coincidence = 1e-3;

    /// <summary>
    /// A difference of clock times has the round-off of the clock, which is far more than its own. On this many
    /// different steps, values within <see cref="StepSlack"/> are no coincidence.
    /// </summary>
    private const int LeastLooseSteps = 4;

    private const int LeastPower = -300;
    private const int ManyRepeats = 5;
    private const int Neighbours = 100;

    public static RoundingGrid Whole => new(1);

    /// <summary>The coarsest grid that plainly holds two or more different values.</summary>
    public static RoundingGrid Of(WeightedValues data)
    {
        RoundingGrid? decimals = FromDecimals(data, RelativeSlack, leastSteps: 2)
            ?? FromDecimals(data, relativeSlack: 1, LeastLooseSteps);
        if (decimals is not { } grid)
        {
            return data.Length < data.Total ? FromGaps(data) : default;
        }

        // Values that come again and again, with none between them, show their step even if they are few.
        RoundingGrid gaps = data.Total >= ManyRepeats * data.Length ? FromGaps(data) : default;
        return gaps.Step > 1.5 * grid.Step ? gaps : grid;
    }

    /// <summary>The same for any sample in order. Two different values, or infinite ones, show no rounding.</summary>
    public static RoundingGrid OfSample(double[] sorted)
    {
        if (sorted.Length == 0 || !Guard.IsFinite(sorted[sorted.Length - 1] - sorted[0]))
        {
            return default;
        }

        // A few neighbours show that most large samples have no steps, which spares a tally of them all.
        double[] middle = [.. sorted.Skip(sorted.Length / 2).Take(Neighbours)];
        WeightedValues few = WeightedValues.Tally(middle);
        if (few.Length == Neighbours && Of(few).Step == 0)
        {
            return default;
        }

        WeightedValues all = WeightedValues.Tally(sorted);
        return all.Length > 2 ? Of(all) : default;
    }

    public double Snap(double value) => Step == 0 ? value : Offset + (Math.Round((value - Offset) / Step) * Step);

    // Math.Pow need not give the nearest double.
    private static double PowerOfTen(int power) =>
        DoubleText.TryParse($"1e{Show.Number(power)}", NumberStyles.Float, out double value) ? value : double.NaN;

    private static RoundingGrid? FromDecimals(WeightedValues data, double relativeSlack, int leastSteps)
    {
        double size = Math.Max(Math.Abs(data.Min), Math.Abs(data.Max));
        int power = (int)Math.Floor(Math.Log10(size));
        for (; power >= LeastPower && size / PowerOfTen(power) <= MostSteps; power--)
        {
            double unit = PowerOfTen(power);
            if (!Array.TrueForAll(data.Values, value => IsWhole(value / unit, relativeSlack)))
            {
                continue;
            }

            double[] steps = WeightedValues.Tally(Array.ConvertAll(data.Values, x => Math.Round(x / unit))).Values;
            bool isChance = power > 0 && Math.Pow(unit, -steps.Length) > Coincidence;
            if (steps.Length >= leastSteps && !isChance)
            {
                return Widen(steps, unit);
            }
        }

        return null;
    }

    private static bool IsWhole(double steps, double relativeSlack) =>
        Math.Abs(steps - Math.Round(steps)) <= Math.Min(StepSlack, relativeSlack * Math.Abs(steps));

    /// <summary>Finds a step of several units, such as 0.25 or 15, from the different whole numbers of units.</summary>
    private static RoundingGrid Widen(double[] steps, double unit)
    {
        long first = (long)steps[0];
        long units = 0;
        for (int i = 1; i < steps.Length && units != 1; i++)
        {
            units = MathNet.Numerics.Euclid.GreatestCommonDivisor(units, (long)steps[i] - first);
        }

        // Any two values lie one step apart, so they are no evidence.
        bool isPlain = units > 1 && Math.Pow(units, 2 - steps.Length) <= Coincidence;
        return isPlain ? new(units * unit, first % units * unit) : new(unit);
    }

    /// <summary>Finds a step that is no decimal, such as a sixtieth, in values that repeat.</summary>
    private static RoundingGrid FromGaps(WeightedValues data)
    {
        double range = data.Max - data.Min;
        double smallestGap = range;
        for (int i = 1; i < data.Length; i++)
        {
            smallestGap = Math.Min(smallestGap, data.Values[i] - data.Values[i - 1]);
        }

        double step = range / Math.Round(range / smallestGap);
        double offset = data.Min - (Math.Round(data.Min / step) * step);
        RoundingGrid grid = new(step, Math.Abs(offset) < StepSlack * step ? 0 : offset);
        bool HoldsValue(double value) => Math.Abs(grid.Snap(value) - value) <= StepSlack * step;
        bool isMeasurable = data.Length > 2 && range / step <= MostSteps;
        return isMeasurable && Array.TrueForAll(data.Values, HoldsValue) ? grid : default;
    }
}

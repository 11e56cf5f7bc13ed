using VariatePS.Engines;
using VariatePS.Numerics;

namespace VariatePS.Catalog;

/// <summary>The modifier "round". Halves go away from zero, and times go down, as on a clock.</summary>
internal static class Rounding
{
    /// <summary>A double holds no more decimal digits than this for certain.</summary>
    public const int MostDigits = 15;

    /// <summary>From here on, every double is a whole number.</summary>
    private const double LeastWithoutFraction = 1L << 52;

    /// <summary>No table has enough rows to meet a value this far out.</summary>
    private const double NegligibleTail = 1e-18;

    /// <summary>A little under the largest Int64.</summary>
    private const double LargestWhole = 9e18;

    private static readonly double[] PowersOfTen =
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>With no decimals left the values become whole numbers, unless they may be too large for that.</summary>
    public static Kind OfReals(Kind<double> reals, int digits)
    {
        if (digits > 0 || !FitsWholeNumbers(reals))
        {
            return new Rounded<double, double>(reals, value => Round(value, digits));
        }

        return new Rounded<double, long>(
            reals, value => (long)Elementary.Clamp(Round(value, digits), -LargestWhole, LargestWhole));
    }

    public static Kind OfCounts(Kind<long> counts, int digits) =>
        digits >= 0 ? counts : new Rounded<long, long>(counts, value => ToMultiple(value, (long)PowersOfTen[-digits]));

    public static Kind OfTimes(Kind<DateTime> times, long stepTicks)
    {
        DateTime Cut(DateTime time) => time.AddTicks(-(time.Ticks % stepTicks));
        return new Rounded<DateTime, DateTime>(times, Cut, givesDays: stepTicks % TimeSpan.TicksPerDay == 0);
    }

    /// <summary>The ticks in the last of so many decimals of a second.</summary>
    public static long TicksOfDecimal(int digits) => TimeSpan.TicksPerSecond / (long)PowersOfTen[digits];

    /// <summary>Math.Round takes no negative digits, and its last bit differs between runtimes.</summary>
    public static double Round(double value, int digits)
    {
        double power = PowersOfTen[Math.Abs(digits)];
        double steps = digits >= 0 ? value * power : value / power;
        if (!(Math.Abs(steps) < LeastWithoutFraction))
        {
            return value;
        }

        // By way of a whole number, so that there is no negative zero.
        long whole = (long)Math.Round(steps, MidpointRounding.AwayFromZero);
        return digits >= 0 ? whole / power : whole * power;
    }

    private static bool FitsWholeNumbers(Kind<double> reals) =>
        reals.InverseTail is { } inverseTail
        && inverseTail(NegligibleTail, false) > -LargestWhole
        && inverseTail(NegligibleTail, true) < LargestWhole;

    private static long ToMultiple(long value, long step)
    {
        long steps = value / step;
        bool goesOutward = 2 * Math.Abs(value % step) >= step && Math.Abs(steps) < long.MaxValue / step;
        return (goesOutward ? steps + Math.Sign(value) : steps) * step;
    }

    private sealed class Rounded<TExact, T>(Kind<TExact> exact, Func<TExact, T> round, bool givesDays = false) : Kind<T>
    {
        public override double Size => exact.Size;

        public override bool IsConstant =>
            InverseTail is { } tail ? Equals(tail(NegligibleTail, false), tail(NegligibleTail, true)) : base.IsConstant;

        public override bool NeedsEarlierRows => exact.NeedsEarlierRows;

        public override bool IsDays => givesDays || exact.IsDays;

        public override bool TakesMethod => exact.TakesMethod;

        public override Func<double, bool, T>? InverseTail =>
            exact.InverseTail is { } inverseTail ? (p, upper) => round(inverseTail(p, upper)) : null;

        public override Func<RandomSource, T> Start(KindRun run)
        {
            Func<RandomSource, TExact> next = exact.Start(run);
            return source => round(next(source));
        }
    }
}

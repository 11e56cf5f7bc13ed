using System.Globalization;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>Values that go from a start by a step. Each comes from its row's number, so no error builds up.</summary>
internal static class SequenceKind
{
    public static Kind OfWholes(long start, long step) => new Steps<long>(taken => WholeAfter(start, step, taken));

    /// <summary>Text around a number that zeros fill to a width: INV-0009, INV-0010.</summary>
    public static Kind OfText(string before, long start, long step, int width, string after)
    {
        string format = new('0', width);
        return new Steps<string>(
            taken => before + WholeAfter(start, step, taken).ToString(format, CultureInfo.InvariantCulture) + after);
    }

    /// <summary>The values have no more decimals than the start and the step: 0.3, not 0.30000000000000004.</summary>
    public static Kind OfReals(double start, double step)
    {
        int? digits = DecimalsOf(start, step);
        return new Steps<double>(taken =>
        {
            double value = start + (step * taken);
            if (!Guard.IsFinite(value))
            {
                throw Beyond("numbers");
            }

            return digits is int known ? Rounding.Round(value, known) : value;
        });
    }

    public static Kind OfTimes(DateTime start, long stepTicks)
    {
        DateTime After(long taken)
        {
            decimal ticks = start.Ticks + ((decimal)stepTicks * taken);
            bool isDate = ticks >= 0 && ticks <= DateTime.MaxValue.Ticks;
            return isDate ? new DateTime((long)ticks, start.Kind) : throw Beyond("dates");
        }

        bool startsWithDay = start.Kind == DateTimeKind.Unspecified && start.TimeOfDay == TimeSpan.Zero;
        return new Steps<DateTime>(After, isDays: startsWithDay && stepTicks % TimeSpan.TicksPerDay == 0);
    }

    private static long WholeAfter(long start, long step, long taken)
    {
        decimal value = start + ((decimal)step * taken);
        return value is >= long.MinValue and <= long.MaxValue ? (long)value : throw Beyond("whole numbers of 64 bits");
    }

    private static int? DecimalsOf(double start, double step)
    {
        for (int digits = 0; digits <= Rounding.MostDigits; digits++)
        {
            if (Rounding.Round(start, digits) == start && Rounding.Round(step, digits) == step)
            {
                return digits;
            }
        }

        return null;
    }

    private static VariateException Beyond(string values) =>
        new(ErrorId.LimitExceeded, $"The sequence has left the range of {values}. Give it a smaller Step.");

    private sealed class Steps<T>(Func<long, T> after, bool isDays = false) : Kind<T>
    {
        public override bool NeedsEarlierRows => true;

        public override bool IsDays => isDays;

        public override Func<RandomSource, T> Start(KindRun run) => _ => after(run.Row - 1);
    }
}

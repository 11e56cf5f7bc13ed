using System.Runtime.CompilerServices;

namespace VariatePS.Foundation;

/// <summary>Checks on parameters. Each returns the value, and is written so that NaN fails it.</summary>
internal static class Guard
{
    /// <summary>The longest array that every .NET runtime can make.</summary>
    public const int MaxArrayLength = 0x7FEFFFFF;

    private const double MaxStepsPerDraw = 1e7;

    public static double Number(string name, double value) =>
        !double.IsNaN(value) ? value : throw Broken(name, "a number", value);

    public static double Finite(string name, double value) =>
        IsFinite(value) ? value : throw Broken(name, "a finite number", value);

    public static double Positive(string name, double value) =>
        value is > 0 and <= double.MaxValue ? value : throw Broken(name, "a finite number above 0", value);

    public static double NotNegative(string name, double value) =>
        value is >= 0 and <= double.MaxValue ? value : throw Broken(name, "a finite number, 0 or more", value);

    public static long AtLeast(string name, long value, long least) =>
        value >= least ? value : throw Broken(name, $"{Show.Number(least)} or more", value);

    public static double Between(string name, double value, double least, double most) =>
        value >= least && value <= most
            ? value
            : throw Broken(name, $"from {Show.Number(least)} to {Show.Number(most)}", value);

    public static double Probability(string name, double value) => Between(name, value, 0, 1);

    public static void Ordered<T>(string lowName, T low, string highName, T high)
        where T : IComparable<T>
    {
        if (low.CompareTo(high) > 0)
        {
            throw Broken(highName, $"at least {lowName} ({Show.Value(low)})", high);
        }
    }

    /// <summary>Refuses a value that has a meaning but is beyond what the module handles.</summary>
    public static double Limit(string name, double value, double most) =>
        value <= most
            ? value
            : throw Broken(name, $"at most {Show.Number(most)} (a limit of VariatePS)", value, ErrorId.LimitExceeded);

    /// <summary>Refuses a teaching method that would seem to hang.</summary>
    public static void StepsPerDraw(string method, double steps)
    {
        if (!(steps <= MaxStepsPerDraw))
        {
            throw new VariateException(
                ErrorId.LimitExceeded,
                $"Method {method} would take {Show.Number(Math.Ceiling(steps))} steps a draw with these parameters, "
                    + $"and the limit is {Show.Number(MaxStepsPerDraw)}. Use the default method.",
                method);
        }
    }

    public static void NotBoth(string first, bool hasFirst, string second, bool hasSecond)
    {
        if (hasFirst && hasSecond)
        {
            string message = $"{first} and {second} cannot be used together. Give one of them.";
            throw new VariateException(ErrorId.ConflictingParameters, message, second);
        }
    }

    public static double Weight(string name, double value, long item) =>
        value is >= 0 and <= double.MaxValue ? value : throw BadWeight(name, value, item);

    /// <summary>Checks that there is one usable weight for each item, and that they are not all zero.</summary>
    public static double[] Weights(string name, double[] weights, long itemCount)
    {
        if (weights.Length != itemCount)
        {
            throw new VariateException(
                ErrorId.InvalidWeight,
                $"{name} must have one value for each of the {Show.Number(itemCount)} items, "
                    + $"but it has {Show.Number(weights.Length)}.",
                weights);
        }

        bool anyPositive = false;
        for (int i = 0; i < weights.Length; i++)
        {
            anyPositive |= Weight(name, weights[i], i + 1) > 0;
        }

        return anyPositive ? weights : throw AllZero(name);
    }

    public static VariateException AllZero(string name) =>
        new(ErrorId.InvalidWeight, $"{name} must have at least one value above 0, but all are 0.");

    /// <summary>The length of an array that the user asked for, unless it cannot fit in memory.</summary>
    public static int ArrayLength(string name, long count, double bytesEach = sizeof(double))
    {
        long most = MaxArrayLength;
#if NET
        // Asking the collector costs more than a small draw does.
        if (count * bytesEach > 1e8)
        {
            most = (long)Math.Min(most, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / bytesEach);
        }
#endif
        if (count > most)
        {
            string rule = $"at most {Show.Number(most)} for the values to fit in memory";
            throw Broken(name, rule, count, ErrorId.LimitExceeded);
        }

        return (int)count;
    }

    [MethodImpl(Jit.Inline)]
    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    /// <summary>The error for any rule: "SD must be (rule), but it is -1."</summary>
    public static VariateException Broken(
        string name, string rule, object? value, ErrorId id = ErrorId.InvalidParameter) =>
        new(id, $"{name} must be {rule}, but it is {Show.Value(value)}.", value);

    private static VariateException BadWeight(string name, double value, long item) =>
        Broken($"{name} of item {Show.Number(item)}", "a finite number, 0 or more", value, ErrorId.InvalidWeight);
}

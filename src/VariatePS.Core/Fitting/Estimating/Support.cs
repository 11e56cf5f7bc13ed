using VariatePS.Distributions;
using VariatePS.Statistics;

namespace VariatePS.Fitting;

/// <summary>The values that some member of a family can give.</summary>
/// <param name="Low">They lie above this.</param>
/// <param name="High">And below this.</param>
/// <param name="Rule">The same in words.</param>
/// <param name="HasEnds">Whether Low and High are possible too.</param>
internal sealed record Support(double Low, double High, string Rule, bool HasEnds = false)
{
    public static readonly Support Any = new(double.NegativeInfinity, double.PositiveInfinity, "any values");
    public static readonly Support Positive = new(0, double.PositiveInfinity, "values above 0");
    public static readonly Support NotNegative = new(0, double.PositiveInfinity, "values from 0", HasEnds: true);
    public static readonly Support Share = new(0, 1, "values between 0 and 1");
    public static readonly Support Counts = new(0, Domains.LargestSize, "whole numbers from 0", HasEnds: true);
    public static readonly Support Ranks = new(1, Domains.LargestSize, "whole numbers from 1", HasEnds: true);
    public static readonly Support Bits = new(0, 1, "0 and 1", HasEnds: true);
    public static readonly Support Whole = new(-Domains.LargestSize, Domains.LargestSize, "whole numbers", true);

    /// <summary>A value of the data that lies outside, or null. One on an end may have been rounded to it.</summary>
    public double? FindImpossibleValue(Observations data)
    {
        bool allowsEnds = HasEnds || data.Grid.Step > 0;
        bool IsOutside(double value) => allowsEnds ? value < Low || value > High : value <= Low || value >= High;
        if (IsOutside(data.Levels.Min))
        {
            return data.Levels.Min;
        }

        return IsOutside(data.Levels.Max) ? data.Levels.Max : null;
    }

    /// <summary>Whether a rounded value's interval reaches an end, where a density may be 0 or infinite.</summary>
    public bool IsTouchedBy(Observations data)
    {
        double half = data.Grid.Step / 2;
        return half > 0 && (data.Levels.Min - half <= Low || data.Levels.Max + half >= High);
    }

    /// <summary>Puts two values inside each rounded value's interval, for a first estimate.</summary>
    public WeightedValues Unround(WeightedValues levels, double step)
    {
        double[] values = new double[2 * levels.Length];
        double[] weights = new double[values.Length];
        for (int i = 0; i < levels.Length; i++)
        {
            double low = Math.Max(Low, levels.Values[i] - (step / 2));
            double high = Math.Min(High, levels.Values[i] + (step / 2));
            values[2 * i] = low + ((high - low) / 4);
            values[(2 * i) + 1] = high - ((high - low) / 4);
            weights[2 * i] = weights[(2 * i) + 1] = levels.Weights[i] / 2;
        }

        Array.Sort(values, weights);
        return new(values, weights, levels.Total);
    }
}

using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>The evenly spaced values that real numbers were rounded to, such as tenths or hundreds.</summary>
/// <param name="power">Ten to the number of decimals, or 0 if they were not rounded.</param>
/// <param name="origin">One of the values, times the power.</param>
/// <param name="step">The distance between two, times the power.</param>
internal class ValueGrid(double power, double origin, double step)
{
    /// <summary>A double keeps 15 digits, so a number with more was never rounded.</summary>
    private const double LargestDigits = 1e15;

    /// <summary>What arithmetic leaves in a rounded number, as in 0.1 + 0.2.</summary>
    private const double Noise = 1e-15;

    public double Power => power;

    /// <summary>It is 0 if the values were not rounded.</summary>
    public double Step => power == 0 ? 0 : step / power;

    /// <summary>The coarsest grid through these values, NaN aside.</summary>
    public static ValueGrid Through(double[] values)
    {
        double power = 1;
        double largest = Doubles.LargestSize(values);
        foreach (double value in values)
        {
            while (Math.Abs((Math.Round(value * power) / power) - value) > Noise * Math.Abs(value))
            {
                power *= 10;
                if (power > LargestDigits)
                {
                    return new(0, 0, 0);
                }
            }
        }

        if (power > 1 && power * largest > LargestDigits)
        {
            return new(0, 0, 0);
        }

        double origin = Math.Round(Array.Find(values, value => !double.IsNaN(value)) * power);
        double step = 0;
        for (int i = 0; i < values.Length && step != 1 && largest * power < LargestDigits; i++)
        {
            step = GreatestCommonDivisor(step, Math.Abs(Math.Round(values[i] * power) - origin));
        }

        return step > 1 ? new(power, origin, step) : new(power, 0, 1);
    }

    /// <summary>The nearest value of the grid.</summary>
    public virtual double Snap(double value) =>
        power == 0 ? value : (origin + (step * Math.Round(((value * power) - origin) / step))) / power;

    /// <summary>To its decimals alone. Adding 0 leaves no negative zero.</summary>
    public double Round(double value) => power == 0 ? value : (Math.Round(value * power) / power) + 0.0;

    private static double GreatestCommonDivisor(double first, double second) =>
        second > 0 ? GreatestCommonDivisor(second, first % second) : first;
}

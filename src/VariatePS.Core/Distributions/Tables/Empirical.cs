using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>Makes the distribution of a data set.</summary>
internal static class Empirical
{
    /// <param name="data">The numbers, in an array that the distribution may keep.</param>
    /// <param name="interpolate">Whether to spread the probability between the values.</param>
    public static UnivariateDistribution Of(double[] data, bool interpolate)
    {
        if (data.Length < (interpolate ? 2 : 1))
        {
            string least = interpolate ? "two numbers to interpolate" : "one number";
            throw new VariateException(
                ErrorId.InsufficientData, $"Data must hold at least {least}, but it has {Show.Number(data.Length)}.");
        }

        // Half the largest double keeps every distance between values finite.
        int bad = Array.FindIndex(data, x => !(Math.Abs(x) <= double.MaxValue / 2));
        if (bad >= 0)
        {
            string name = $"Value {Show.Number(bad + 1)} of Data";
            throw Guard.Broken(name, "a finite number, below 8.9e307 in size", data[bad], ErrorId.InvalidData);
        }

        return interpolate ? new InterpolatedDistribution(data) : new NumberTable(data, weights: null, given: null);
    }
}

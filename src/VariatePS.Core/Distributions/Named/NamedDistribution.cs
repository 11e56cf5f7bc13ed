using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>A member of a family that has a name in text.</summary>
internal abstract class NamedDistribution : UnivariateDistribution
{
    /// <summary>Its family, and the numbers by position from which <see cref="Family.Of"/> makes it again.</summary>
    internal abstract (Family Family, double[] Values) Parameters { get; }

    public override string ToString()
    {
        (Family family, double[] values) = Parameters;
        string[] texts = new string[values.Length];
        for (int i = 0; i < texts.Length; i++)
        {
            texts[i] = family.Parameters[i].Domain.IsWhole() ? Show.Number((long)values[i]) : Show.Number(values[i]);
        }

        return $"{family.Name}({string.Join(", ", texts)})";
    }
}

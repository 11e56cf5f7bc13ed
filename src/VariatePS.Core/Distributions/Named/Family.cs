using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// The one description of a named family. The text form, the cmdlets, lists of parameters and completion all read it.
/// </summary>
/// <param name="Name">Our name for it.</param>
/// <param name="Aliases">R's name, and any other that users expect.</param>
/// <param name="Parameters">In the order of their positions, and then those that are given by name only.</param>
/// <param name="Create">Makes the distribution, which checks its parameters.</param>
internal sealed record Family(
    string Name, string[] Aliases, FamilyParameter[] Parameters, Func<FamilyArguments, NamedDistribution> Create)
{
    /// <summary>Whether its draws are whole numbers, held as Int64.</summary>
    public bool IsCount { get; init; }

    /// <summary>A quicker way to draw when the parameters change with each draw, if it has one.</summary>
    public Func<DirectDraw>? Direct { get; init; }

    /// <summary>Finds the member with two percentiles, or throws to say why there is none.</summary>
    public Func<KnownPercentiles, NamedDistribution>? FromPercentiles { get; init; }

    /// <summary>Finds the member with a mean and an SD, both above 0, or throws to say why there is none.</summary>
    public Func<double, double, NamedDistribution>? FromMoments { get; init; }

    /// <summary>Such as "Normal(Mean, SD)".</summary>
    public string Signature => $"{Name}({string.Join(", ", Parameters.Select(parameter => parameter.Label))})";

    /// <summary>The member with these parameters by position. Any that are left out take their defaults.</summary>
    public NamedDistribution Of(params double[] values)
    {
        FamilyArguments arguments = new(this);
        for (int i = 0; i < values.Length; i++)
        {
            arguments.Set(i, values[i]);
        }

        return Create(arguments);
    }

    /// <summary>The place of the parameter with exactly this name, or -1.</summary>
    public int IndexOf(string name)
    {
        int index = Parameters.Length - 1;
        while (index >= 0 && Parameters[index].Name != name)
        {
            index--;
        }

        return index;
    }

    /// <summary>Returns the value if it lies in the named parameter's domain.</summary>
    public double Check(string name, double value) => Parameters[IndexOf(name)].Domain.Check(name, value);

    /// <inheritdoc cref="Check(string, double)"/>
    public long Check(string name, long value) => Parameters[IndexOf(name)].Domain.Check(name, value);
}

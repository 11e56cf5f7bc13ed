using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>How a variable's value follows from those of others in its row.</summary>
/// <param name="Inputs">Those others.</param>
/// <param name="Compute">Gives it from the row, which is indexed by <see cref="LikeVariable.Index"/>.</param>
/// <param name="Description">Such as "the sum of 'Net', 'Tax'", or null if that is not worth telling.</param>
internal sealed record Derivation(LikeVariable[] Inputs, Func<double[], double> Compute, string? Description)
{
    /// <summary>Whether it is a rule of the real rows, rather than a way to draw them.</summary>
    public bool IsExact { get; init; }
}

/// <summary>
/// One number of each row: a measurement, or the level of a category. Its new values are copied from the row's
/// template, derived from other variables, or else drawn.
/// </summary>
/// <param name="name">That of its column.</param>
/// <param name="values">For each real row. A blank is NaN among measurements, and the level 0 among levels.</param>
/// <param name="scale">Null for levels.</param>
internal sealed class LikeVariable(string name, double[] values, Scale? scale)
{
    private Marginal? _marginal;

    public string Name => name;

    public double[] Values => values;

    public Scale? Scale => scale;

    /// <summary>Whether it is a measurement that some real rows lack.</summary>
    public bool HasBlanks { get; } = Doubles.HasNaN(values);

    /// <summary>Its place in a row.</summary>
    public int Index { get; set; }

    /// <summary>Set if its values are the codes of this column in the template: the real row of the repeats.</summary>
    public RealColumn? Template { get; init; }

    /// <summary>Whether it is copied from the template.</summary>
    public bool IsCopied { get; init; }

    /// <summary>Whether each level is someone, whose real figures must not be handed to their stand-in.</summary>
    public bool IsKey { get; init; }

    /// <summary>Whether its name says that a number between two real ones would mean nothing.</summary>
    public bool IsCode { get; init; }

    /// <summary>Whether -Correlation names it, so that it must be drawn as it is, at the copula's rank.</summary>
    public bool IsCorrelated { get; init; }

    public Derivation? Derivation { get; set; }

    /// <summary>The key whose rows all have one value of it, as a person's have one date of birth.</summary>
    public LikeVariable? Key { get; set; }

    /// <summary>The rows that count when asking how many people have a value. Null for all.</summary>
    public int[]? Holders { get; set; }

    public bool IsDrawn => !IsCopied && Derivation is null;

    /// <summary>Whether it may yet be derived.</summary>
    public bool IsFree => IsDrawn && !IsCorrelated;

    /// <summary>Ask for it only once <see cref="Holders"/> is settled.</summary>
    public Marginal Marginal => _marginal ??= new(this);

    public bool DependsOn(LikeVariable other) =>
        this == other || (Derivation?.Inputs.Any(input => input.DependsOn(other)) ?? false);

    /// <summary>Its value for each value of the leader, or null if some has several.</summary>
    public Dictionary<double, double>? FunctionOf(LikeVariable leader)
    {
        Dictionary<double, double> function = [];
        for (int row = 0; row < values.Length; row++)
        {
            LongWork.Tick(row, values.Length);
            double level = leader.Values[row];
            if (!function.TryGetValue(level, out double known))
            {
                function[level] = values[row];
            }
            else if (!known.Equals(values[row]) && !(leader.IsKey && level == RealColumn.Blank))
            {
                return null;
            }
        }

        return function;
    }
}

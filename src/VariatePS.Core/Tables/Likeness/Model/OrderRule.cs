using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>That one variable never passes another in a real row, as a start does not its end.</summary>
/// <param name="Lower">The one.</param>
/// <param name="Upper">The other.</param>
/// <param name="IsStrict">Whether they are never equal either.</param>
internal sealed record OrderRule(LikeVariable Lower, LikeVariable Upper, bool IsStrict)
{
    /// <summary>Fewer rows could be in order by chance. Two times in a row nearly always have an order.</summary>
    private const int FewestRows = 10, FewestRowsOfTimes = 3;

    /// <summary>The rules among measurements whose ranges overlap, with the lowest variables first.</summary>
    public static List<OrderRule> FindAll(LikeVariable[] measurements)
    {
        IEnumerable<OrderRule?> trials =
            from lower in measurements
            from upper in measurements
            where lower != upper && lower.Scale!.Dimension == upper.Scale!.Dimension
            where lower.Marginal.Most >= upper.Marginal.Least
            select Find(lower, upper);
        List<OrderRule> rules = [.. trials.OfType<OrderRule>()];
        ILookup<LikeVariable, OrderRule> below = rules.ToLookup(rule => rule.Upper);
        return [.. rules.OrderBy(rule => below[rule.Upper].Count())];
    }

    public bool Holds(double[] row) =>
        IsStrict ? !(row[Lower.Index] >= row[Upper.Index]) : !(row[Lower.Index] > row[Upper.Index]);

    /// <summary>The last resort, for a row that drawing again did not put in order.</summary>
    public void Enforce(double[] row)
    {
        ValueGrid grid = Upper.Scale!.Grid;
        double least = row[Lower.Index];
        for (int steps = 0; steps <= 1 && !Holds(row); steps++)
        {
            row[Upper.Index] = grid.Snap(least + (steps * grid.Step));
        }
    }

    /// <summary>The real gaps, or null if the upper is ever filled without the lower.</summary>
    public double[]? Gaps()
    {
        ValueGrid finer = new[] { Lower.Scale!.Grid, Upper.Scale!.Grid }
            .OrderBy(grid => grid.Power == 0 ? double.PositiveInfinity : grid.Power)
            .Last();
        double[] gaps = new double[Upper.Values.Length];
        for (int row = 0; row < gaps.Length; row++)
        {
            gaps[row] = finer.Round(Upper.Values[row] - Lower.Values[row]);
            if (!Guard.IsFinite(gaps[row]) && !double.IsNaN(Upper.Values[row]))
            {
                return null;
            }
        }

        return gaps;
    }

    private static OrderRule? Find(LikeVariable lower, LikeVariable upper)
    {
        LongWork.Checkpoint();
        (int filled, bool isStrict) = (0, true);
        for (int row = 0; row < lower.Values.Length; row++)
        {
            if (lower.Values[row] > upper.Values[row])
            {
                return null;
            }

            filled += lower.Values[row] <= upper.Values[row] ? 1 : 0;
            isStrict &= lower.Values[row] != upper.Values[row];
        }

        int fewest = lower.Scale!.Dimension == Dimension.Time ? FewestRowsOfTimes : FewestRows;
        return filled >= fewest ? new(lower, upper, isStrict) : null;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>Picks from a table, as a <see cref="TableDistribution"/> of it would.</summary>
/// <param name="place">Where the column stands.</param>
/// <param name="values">The table.</param>
/// <param name="weights">A weight for each value, or null for equal chances.</param>
internal sealed class DrawnPicks(ColumnPlace place, object?[] values, double[]? weights) : CellMaker
{
    private readonly int _index = place.Index;
    private readonly Sampler<long> _picks = TableDistribution.IndexSampler(place.Source.Engine, values.Length, weights);

    public override Kinds Kinds { get; } = KindsOf(values);

    public override bool Draws => true;

    public override bool CanDrawApart => true;

    public static Kinds KindsOf(object?[] values)
    {
        Kinds kinds = 0;
        foreach (object? value in values)
        {
            kinds |= Cell.FromObject(value).Kind;
        }

        return kinds;
    }

    public override Cells NewCells(int capacity) => new PickCells(capacity, values);

    [MethodImpl(Jit.Hot)]
    public override void Draw(RandomSource source, RowBlock block, int row) =>
        ((PickCells)block.Columns[_index]).Indexes[row] = (int)_picks.Next(source);
}

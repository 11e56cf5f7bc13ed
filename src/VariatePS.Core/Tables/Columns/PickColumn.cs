using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>A column of picks from a list, with equal chances or by weight.</summary>
internal sealed class PickColumn : RandomColumn
{
    private readonly object?[] _values;
    private readonly double[]? _weights;

    /// <param name="name">The column's name.</param>
    /// <param name="values">The values, in the order written.</param>
    /// <param name="weights">A weight for each, or null for equal chances.</param>
    public PickColumn(string name, object?[] values, double[]? weights = null)
        : base(name)
    {
        if (values.Length == 0)
        {
            throw new VariateException(
                ErrorId.InvalidColumn, "There must be at least one value to pick, but there is none.");
        }

        _values = values;
        _weights = weights is null ? null : Guard.Weights("Weight", weights, values.Length);
    }

    /// <summary>The values, in the order written.</summary>
    public IReadOnlyList<object?> Values => _values;

    /// <summary>Whether that order is the user's. A plain hashtable has none.</summary>
    public bool IsOrdered { get; init; } = true;

    public override CellMaker CreateMaker(ColumnPlace place)
    {
        if (_weights is null)
        {
            return new DrawnPicks(place, _values, null);
        }

        // Sorted, so that a hashtable, an ordered dictionary and JSON give the same picks for a seed.
        int[] order = [.. ValueOrder.Sort(Enumerable.Range(0, _values.Length), i => _values[i])];
        return new DrawnPicks(place, Array.ConvertAll(order, i => _values[i]), Array.ConvertAll(order, Weight));
    }

    public override CellMaker CreateRankedMaker(ColumnPlace place, int scoreIndex)
    {
        int[] possible = Possible();
        if (PickRanks.AreAllEqual(_values, possible))
        {
            throw IsConstant();
        }

        (int[] ranked, int[] blanks, _) = PickRanks.Arrange(_values, possible);
        return new RankedPicks(this, place.Index, scoreIndex, ranked, blanks);
    }

    public override RankSteps? FindTies()
    {
        (int[] ranked, _, bool isBySize) = PickRanks.Arrange(_values, Possible());
        if (!isBySize && !IsOrdered && ranked.Length > 1)
        {
            throw CannotCorrelate(
                "whose picks rank in the order written, which a plain hashtable does not keep. "
                    + "Write [ordered]@{ }, from the lowest to the highest.");
        }

        CumulativeShares shares = new(Array.ConvertAll(ranked, Weight));
        return RankSteps.Find(share => PickRanks.TieKey(_values[ranked[shares.InverseTail(share, upper: false)]]));
    }

    private int[] Possible() => [.. Enumerable.Range(0, _values.Length).Where(i => Weight(i) > 0)];

    private double Weight(int item) => _weights?[item] ?? 1;

    /// <summary>A blank has no rank, so a draw of its own decides whether the cell is one.</summary>
    private sealed class RankedPicks(PickColumn column, int index, int scoreIndex, int[] ranked, int[] blanks)
        : CellMaker
    {
        private const int NotBlank = -1;

        private readonly CumulativeShares _rankShares = new(Array.ConvertAll(ranked, column.Weight));
        private readonly int[] _blankOutcomes = [.. blanks, NotBlank];
        private readonly CumulativeShares _blankShares = BlankShares(column, ranked, blanks);

        public override Kinds Kinds { get; } = DrawnPicks.KindsOf(column._values);

        public override bool Draws => _blankOutcomes.Length > 1;

        public override Computing Computing => Computing.Anywhere;

        public override Cells NewCells(int capacity) => new PickCells(capacity, column._values);

        public override void Draw(RandomSource source, RowBlock block, int row)
        {
            int outcome = _blankShares.InverseTail(source.NextUniform(), upper: false);
            ((PickCells)block.Columns[index]).Indexes[row] = _blankOutcomes[outcome];
        }

        public override void Compute(RowBlock block, int row)
        {
            int[] picks = ((PickCells)block.Columns[index]).Indexes;
            if (!Draws || picks[row] == NotBlank)
            {
                (double p, bool upper) = NearerTail(block.Scores[scoreIndex][row]);
                picks[row] = ranked[_rankShares.InverseTail(p, upper)];
            }
        }

        private static CumulativeShares BlankShares(PickColumn column, int[] ranked, int[] blanks)
        {
            // Shares are added rather than weights, whose sum may overflow.
            CumulativeShares all = new([.. blanks.Concat(ranked).Select(column.Weight)]);
            double notBlank = all.Tail(blanks.Length - 1, upper: true);
            return new([.. blanks.Select((_, i) => all[i]), notBlank]);
        }
    }
}

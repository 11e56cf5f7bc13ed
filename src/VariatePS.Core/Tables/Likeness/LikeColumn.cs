using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>A column of a table that is like a real one. The first of them draws the whole row.</summary>
/// <param name="name">Its name.</param>
/// <param name="table">That table.</param>
/// <param name="field">What makes its cells. Null if it is there only to get the copula's score for a variable.</param>
/// <param name="ranked">The variable that takes that score, if one can.</param>
internal sealed class LikeColumn(string name, TableLikeness table, LikeField? field, LikeVariable? ranked)
    : RandomColumn(name)
{
    public bool IsHidden { get; } = field is null;

    public LikeVariable? Ranked => ranked;

    public override CellMaker CreateMaker(ColumnPlace place) => new Maker(table, field, place);

    public override CellMaker CreateRankedMaker(ColumnPlace place, int scoreIndex)
    {
        if (ranked is null)
        {
            throw CannotCorrelate("whose values are invented, kept or nested, and so have no ranks to set.");
        }

        Maker maker = table.Model.Scored.Contains(ranked) ? new(table, field, place) : throw IsConstant();
        maker.Run.UseScore(ranked, scoreIndex);
        return maker;
    }

    public override RankSteps? FindTies() => ranked is null ? null : table.Model.Trees[ranked.Index]?.FindTies();

    private sealed class Maker : CellMaker
    {
        private readonly LikeField? _field;
        private readonly ColumnPlace _place;
        private readonly bool _isFirst;

        public Maker(TableLikeness table, LikeField? field, ColumnPlace place)
        {
            LikeRun? shared = place.Earlier.OfType<Maker>().FirstOrDefault()?.Run;
            (_field, _place, _isFirst) = (field, place, shared is null);
            Run = shared ?? new(table.Model, table.RealTexts, place.Source);
        }

        public LikeRun Run { get; }

        public override Kinds Kinds => _field is null ? Kinds.Null : _field.Kinds | (_field.HasBlanks ? Kinds.Null : 0);

        public override bool Draws => _field is not null || _isFirst;

        public override Cells NewCells(int capacity)
        {
            Cells cells = _field?.Kinds switch
            {
                null => new TextCells(capacity),
                Kinds.Whole => new WholeCells(capacity),
                Kinds.Time => new DateCells(capacity, _field.Scale!.IsDays) { Form = _field.Scale.Form },
                Kinds kinds => Cells.For(kinds, capacity),
            };
            cells.Blanks = _field?.HasBlanks == true ? new bool[capacity] : null;
            cells.NumberForm = _field?.Scale?.WithUnit;
            return cells;
        }

        [MethodImpl(Jit.Hot)]
        public override void Draw(RandomSource source, RowBlock block, int row)
        {
            if (_isFirst)
            {
                Run.Next(block, row, _place.DrawScores);
            }

            Cell cell = _field?.Make(Run) ?? Cell.Null;
            SettableCells cells = (SettableCells)block.Columns[_place.Index];
            if (cells.Blanks is null || !(cells.Blanks[row] = cell.Kind == Kinds.Null))
            {
                cells.Set(row, cell);
            }
        }
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Catalog;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>A column of a kind of test data, or of a distribution with modifiers.</summary>
internal sealed class TestDataColumn(string name, TestData data) : RandomColumn(name)
{
    public TestData Data => data;

    public override CellMaker CreateMaker(ColumnPlace place) => Create(place, scoreIndex: null);

    public override CellMaker CreateRankedMaker(ColumnPlace place, int scoreIndex)
    {
        if (data.IsUnique)
        {
            throw CannotCorrelate("which is unique: drawing again after a repeat would lose the row's rank.");
        }

        if (data.Kind.IsConstant || data.BlankShare == 1)
        {
            throw IsConstant();
        }

        return Create(place, scoreIndex);
    }

    public override RankSteps? FindTies() => data.Kind switch
    {
        Kind<double> reals => FindTies(reals),
        Kind<long> counts => FindTies(counts),
        Kind<DateTime> times => FindTies(times),
        Kind<bool> truths => FindTies(truths),
        _ => null,
    };

    private static RankSteps? FindTies<T>(Kind<T> kind) =>
        kind.InverseTail is { } inverseTail ? RankSteps.Find(share => inverseTail(share, false)) : null;

    private CellMaker Create(ColumnPlace place, int? scoreIndex)
    {
        CellMaker Maker<T>(Kind<T> kind, Storage<T> storage)
        {
            if (scoreIndex is not int score)
            {
                return new DrawnValues<T>(this, place, storage, kind);
            }

            return kind.InverseTail is { } inverseTail
                ? new RankedValues<T>(this, place, storage, inverseTail, score)
                : throw CannotCorrelate("whose values are not drawn by size. Numbers, Bool, Date and DateTime are.");
        }

        return data.Kind switch
        {
            Kind<double> reals => Maker(
                reals, new(Kinds.Double, rows => new RealCells(rows), cells => ((RealCells)cells).Values)),
            Kind<long> counts => Maker(
                counts, new(Kinds.Whole, rows => new WholeCells(rows), cells => ((WholeCells)cells).Values)),
            Kind<DateTime> times => Maker(
                times, new(Kinds.Other, rows => new DateCells(rows, times.IsDays), cells => ((DateCells)cells).Values)),
            Kind<bool> truths => Maker(
                truths, new(Kinds.Boolean, rows => new BooleanCells(rows), cells => ((BooleanCells)cells).Values)),
            Kind<Guid> ids => Maker(
                ids, new(Kinds.Other, rows => new GuidCells(rows), cells => ((GuidCells)cells).Values)),
            Kind texts => Maker(
                (Kind<string>)texts, new(Kinds.Text, rows => new TextCells(rows), cells => ((TextCells)cells).Values!)),
        };
    }

    /// <summary>The class of buffer for values of one type.</summary>
    private sealed record Storage<T>(Kinds Kinds, Func<int, Cells> New, Func<Cells, T[]> ValuesOf);

    /// <summary>Marks each blank row by a draw of its own, and finds the run that the table's kinds share.</summary>
    private abstract class TestDataMaker(TestData data, ColumnPlace place, Kinds kinds, Func<int, Cells> newCells)
        : CellMaker
    {
        public sealed override Kinds Kinds => HasBlanks ? kinds | Kinds.Null : kinds;

        protected bool HasBlanks { get; } = data.BlankShare > 0;

        protected int Index { get; } = place.Index;

        protected KindRun Run { get; } =
            place.Earlier.OfType<TestDataMaker>().FirstOrDefault()?.Run ?? new KindRun(place.Source.Engine);

        public sealed override Cells NewCells(int capacity)
        {
            Cells cells = newCells(capacity);
            cells.Blanks = HasBlanks ? new bool[capacity] : null;
            return cells;
        }

        [MethodImpl(Jit.Inline)]
        protected bool DrawBlank(RandomSource source, Cells cells, int row) =>
            HasBlanks && (cells.Blanks![row] = data.DrawBlank(source));
    }

    private sealed class DrawnValues<T> : TestDataMaker
    {
        private readonly string _name;
        private readonly Func<Cells, T[]> _valuesOf;
        private readonly Func<RandomSource, T> _next;

        public DrawnValues(TestDataColumn column, ColumnPlace place, Storage<T> storage, Kind<T> kind)
            : base(column.Data, place, storage.Kinds, storage.New)
        {
            _name = column.Name;
            _valuesOf = storage.ValuesOf;
            _next = column.Data.Start(kind, Run);
        }

        public override bool Draws => true;

        public override void Draw(RandomSource source, RowBlock block, int row)
        {
            Cells cells = block.Columns[Index];
            if (DrawBlank(source, cells, row))
            {
                return;
            }

            Run.Row = block.FirstRowNumber + row;
            try
            {
                _valuesOf(cells)[row] = _next(source);
            }
            catch (VariateException error)
            {
                throw error.InCell(_name, Run.Row);
            }
        }
    }

    private sealed class RankedValues<T>(
        TestDataColumn column, ColumnPlace place, Storage<T> storage, Func<double, bool, T> inverseTail, int scoreIndex)
        : TestDataMaker(column.Data, place, storage.Kinds, storage.New)
    {
        public override bool Draws => HasBlanks;

        public override Computing Computing => Computing.Anywhere;

        public override void Draw(RandomSource source, RowBlock block, int row) =>
            DrawBlank(source, block.Columns[Index], row);

        public override void Compute(RowBlock block, int row)
        {
            (double p, bool upper) = NearerTail(block.Scores[scoreIndex][row]);
            storage.ValuesOf(block.Columns[Index])[row] = inverseTail(p, upper);
        }
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>A column of draws from a distribution.</summary>
internal sealed class DistributionColumn : RandomColumn
{
    private readonly Distribution _distribution;

    public DistributionColumn(string name, Distribution distribution)
        : base(name)
    {
        if (distribution is MultivariateNormal)
        {
            throw new VariateException(
                ErrorId.UnsupportedDistribution,
                "A cell holds one value, but this distribution draws vectors. "
                    + "Give each component a column, and use -Correlation.",
                distribution);
        }

        _distribution = distribution;
    }

    public override CellMaker CreateMaker(ColumnPlace place)
    {
        if (_distribution is TableDistribution table)
        {
            return new DrawnPicks(place, [.. table.Values], table.Weights?.ToArray());
        }

        return _distribution.GetSampler(place.Source.Engine) switch
        {
            Sampler<double> reals => new DrawnReals(place.Index, reals),
            Sampler<long> counts => new DrawnCounts(place.Index, counts, CountKinds(_distribution)),
            Sampler objects => new DrawnObjects(place.Index, objects),
        };
    }

    public override CellMaker CreateRankedMaker(ColumnPlace place, int scoreIndex)
    {
        if (_distribution is not UnivariateDistribution numbers)
        {
            throw CannotCorrelate(
                "whose distribution is not of numbers. "
                    + "Give its values as an array or an ordered dictionary, from lowest rank to highest.");
        }

        if (!(numbers.Min < numbers.Max))
        {
            throw IsConstant();
        }

        // A distribution that builds its quantiles on demand fails here, before any row is written.
        numbers.Quantile(0.5);
        return new RankedNumbers(place.Index, scoreIndex, numbers);
    }

    public override RankSteps? FindTies() =>
        _distribution is UnivariateDistribution { HasAtoms: true } numbers ? RankSteps.Find(numbers.Quantile) : null;

    private static Kinds CountKinds(Distribution counts) =>
        counts is UnivariateDistribution { Min: >= int.MinValue, Max: <= int.MaxValue } ? Kinds.Int32 : Kinds.Whole;

    private sealed class DrawnReals(int index, Sampler<double> sampler) : CellMaker
    {
        public override Kinds Kinds => Kinds.Double;

        public override bool Draws => true;

        public override bool CanDrawApart => sampler.ForSplitFill() is Sampler<double>;

        public override Cells NewCells(int capacity) => new RealCells(capacity);

        public override void DrawApart(RandomSource source, RowBlock block) =>
            ((Sampler<double>)sampler.ForSplitFill()!)
                .Fill(source, ((RealCells)block.Columns[index]).Values, 0, block.Count);

        [MethodImpl(Jit.Hot)]
        public override void Draw(RandomSource source, RowBlock block, int row) =>
            ((RealCells)block.Columns[index]).Values[row] = sampler.Next(source);
    }

    private sealed class DrawnCounts(int index, Sampler<long> sampler, Kinds kinds) : CellMaker
    {
        public override Kinds Kinds => kinds;

        public override bool Draws => true;

        public override bool CanDrawApart => sampler.ForSplitFill() is not null;

        public override Cells NewCells(int capacity) => new WholeCells(capacity);

        [MethodImpl(Jit.Hot)]
        public override void Draw(RandomSource source, RowBlock block, int row) =>
            ((WholeCells)block.Columns[index]).Values[row] = sampler.Next(source);
    }

    private sealed class DrawnObjects(int index, Sampler sampler) : CellMaker
    {
        public override Kinds Kinds => Kinds.Any;

        public override bool Draws => true;

        public override Cells NewCells(int capacity) => new MixedCells(capacity);

        public override void Draw(RandomSource source, RowBlock block, int row) =>
            ((MixedCells)block.Columns[index]).Values[row] = Cell.FromObject(sampler.Draw(source));
    }

    private sealed class RankedNumbers(int index, int scoreIndex, UnivariateDistribution numbers) : CellMaker
    {
        private readonly bool _isCount = numbers.IsCount;

        public override Kinds Kinds => _isCount ? CountKinds(numbers) : Kinds.Double;

        public override Computing Computing => numbers.IsShareable ? Computing.Anywhere : Computing.Script;

        public override Cells NewCells(int capacity) => _isCount ? new WholeCells(capacity) : new RealCells(capacity);

        public override void Compute(RowBlock block, int row)
        {
            (double p, bool upper) = NearerTail(block.Scores[scoreIndex][row]);
            double value = numbers.InverseTail(p, upper);
            Cell cell = _isCount ? Cell.FromCount((long)value) : Cell.FromDouble(value);
            ((SettableCells)block.Columns[index]).Set(row, cell);
        }
    }
}

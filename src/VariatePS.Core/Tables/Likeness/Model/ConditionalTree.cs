using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>A variable's distribution given earlier ones: a tree whose leaves hold similar rows' values.</summary>
internal sealed class ConditionalTree
{
    /// <summary>Of more, those that tell most on their own are used.</summary>
    public const int MostPredictors = 12;

    private const int RowsToScreen = 1000;
    private const int MostLevels = 48;
    private const double GoldenShare = 0.6180339887498949;

    private readonly LikeVariable _target;
    private readonly int[] _sample;
    private readonly Node _root;

    /// <param name="target">The variable.</param>
    /// <param name="predictors">Those that are made before it.</param>
    /// <param name="fewestInLeaf">The real rows that a leaf must have.</param>
    /// <param name="mostToLearn">How many rows may choose the splits. All fill the leaves.</param>
    public ConditionalTree(LikeVariable target, Predictor[] predictors, int fewestInLeaf, int mostToLearn)
    {
        _target = target;
        int[] rows = target.Key is null ? Indexes(target.Values.Length) : target.Holders!;
        _sample = Spaced(rows, mostToLearn);
        SplitFinder finder = new(target, _sample, fewestInLeaf);
        int[] items = Indexes(_sample.Length);
        if (predictors.Length > MostPredictors)
        {
            int[] few = Spaced(items, RowsToScreen);
            predictors = [.. predictors.OrderByDescending(one => finder.Best(one, few)?.Gain).Take(MostPredictors)];
        }

        int[] donors = (int[])rows.Clone();
        int[] spare = new int[donors.Length];
        Node Grow(int[] reached, int start, int end, int level)
        {
            LongWork.Checkpoint();
            if (level == MostLevels || finder.Best(predictors, reached) is not { } split)
            {
                return NewLeaf(donors, start, end);
            }

            bool GoesLow(int item) => split.GoesLow(split.Predictor.Variable.Values[_sample[item]]);
            int middle = Partition(split, donors, start, end, spare);
            Node low = Grow(Array.FindAll(reached, GoesLow), start, middle, level + 1);
            return new Branch(split, low, Grow(Array.FindAll(reached, item => !GoesLow(item)), middle, end, level + 1));
        }

        _root = Grow(items, 0, donors.Length, 0);
    }

    /// <summary>The ties of its values, if they do not depend on the row.</summary>
    public RankSteps? FindTies() =>
        _root is Leaf leaf ? RankSteps.Find(share => _target.Marginal.Quantile(leaf.Sorted, share)) : null;

    /// <param name="row">The new row's earlier values.</param>
    /// <param name="share">Where among the leaf's values it is to lie, or null for anywhere.</param>
    /// <param name="source">The source to draw from.</param>
    [MethodImpl(Jit.Hot)]
    public double Draw(double[] row, double? share, RandomSource source)
    {
        Node node = _root;
        while (node is Branch branch)
        {
            node = branch.Split.GoesLow(row[branch.Split.Predictor.Variable.Index]) ? branch.Low : branch.High;
        }

        Leaf leaf = (Leaf)node;
        bool isBlank = leaf.Sorted.Length == 0 || (leaf.BlankShare > 0 && source.NextUniform() < leaf.BlankShare);
        return isBlank ? double.NaN : _target.Marginal.Quantile(leaf.Sorted, share ?? source.NextUniform());
    }

    /// <summary>For the rows that it learned from, the share of the row's leaf that lies below its value.</summary>
    public double[] RanksInLeaves() => Array.ConvertAll(_sample, row =>
    {
        Node node = _root;
        while (node is Branch branch)
        {
            node = branch.Split.GoesLow(branch.Split.Predictor.Variable.Values[row]) ? branch.Low : branch.High;
        }

        double[] sorted = ((Leaf)node).Sorted;
        double value = _target.Marginal.Clamp(_target.Values[row]);
        return double.IsNaN(value) || sorted[0] == sorted[sorted.Length - 1]
            ? double.NaN
            : Sorted.MidShare(sorted, value);
    });

    private static int[] Indexes(int count) => [.. Enumerable.Range(0, count)];

    /// <summary>One from each equal stretch, at places that vary, so that no cycle in the data is missed.</summary>
    private static int[] Spaced(int[] all, int most) => all.Length <= most
        ? all
        : Array.ConvertAll(Indexes(most), i => all[(int)((i + (i * GoldenShare % 1)) * all.Length / most)]);

    /// <summary>Puts a range's low rows first, and gives their end. Both sides stay in order, for the cache.</summary>
    [MethodImpl(Jit.Hot)]
    private static int Partition(Split split, int[] rows, int start, int end, int[] spare)
    {
        double[] values = split.Predictor.Variable.Values;
        (int middle, int highCount) = (start, 0);
        for (int i = start; i < end; i++)
        {
            int row = rows[middle] = spare[highCount] = rows[i];
            int goesLow = split.GoesLow(values[row]) ? 1 : 0;
            middle += goesLow;
            highCount += 1 - goesLow;
        }

        Array.Copy(spare, 0, rows, middle, highCount);
        return middle;
    }

    [MethodImpl(Jit.Hot)]
    private Leaf NewLeaf(int[] rows, int start, int end)
    {
        Marginal marginal = _target.Marginal;
        double[] values = new double[end - start];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = marginal.Clamp(_target.Values[rows[start + i]]);
        }

        double[] sorted = Marginal.SortFilled(values);
        return new(sorted, 1 - ((double)sorted.Length / values.Length));
    }

    private abstract record Node;

    private sealed record Branch(Split Split, Node Low, Node High) : Node;

    private sealed record Leaf(double[] Sorted, double BlankShare) : Node;
}

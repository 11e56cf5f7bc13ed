using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>
/// The joint distribution of a table's variables: sequential trees (Reiter 2005), each on the variables before it.
/// </summary>
/// <remarks>
/// Trees on a few rows lose rank correlations. So in a small table they split only on categories, and a Gaussian
/// copula links the numbers' ranks within their leaves.
/// </remarks>
internal sealed class LikeModel
{
    private const int FewestRowsOfLarge = 200;
    private const int FewestInLargeLeaf = 10, FewestInSmallLeaf = 3;

    /// <summary>The rows that choose the splits, and a bound on those times the predictors of all trees.</summary>
    private const int MostToLearn = 20_000, FewestToLearn = 2000, WorkAllowed = 2_000_000;

    /// <summary>Two points always lie on a line.</summary>
    private const int FewestPairs = 3;

    private readonly bool _isSmall;

    /// <param name="variables">One for each column.</param>
    /// <param name="rowCount">The number of real rows.</param>
    /// <param name="hasCopula">Whether the rows will come with a copula's scores. An array's items do not.</param>
    public LikeModel(List<LikeVariable> variables, int rowCount, bool hasCopula)
    {
        RowCount = rowCount;
        Relations = new(variables);
        _isSmall = hasCopula && rowCount < FewestRowsOfLarge && variables.TrueForAll(one => one.Key is null);
        variables.AddRange(_isSmall ? LinkedBlanks.Find(variables) : []);
        Variables = InOrder(variables);
        for (int i = 0; i < Variables.Length; i++)
        {
            Variables[i].Index = i;
        }

        People = variables.Where(IsOfPeople).OrderBy(key => key.Template!.DistinctCount).LastOrDefault()?.Template;
        LikeVariable[] owners = [.. variables.Where(OwnsOthers)];
        Trees = Grow([.. Variables.Where(one => CanPredict(one) && !owners.Contains(one)).Select(AsPredictor)]);
        Scored = Array.FindAll(Variables, NeedsScore);
    }

    public int RowCount { get; }

    public Relations Relations { get; }

    /// <summary>In the order in which they are made.</summary>
    public LikeVariable[] Variables { get; }

    /// <summary>For each of those that is drawn.</summary>
    public ConditionalTree?[] Trees { get; }

    /// <summary>The variables whose rank within their leaf comes from the copula.</summary>
    public LikeVariable[] Scored { get; }

    /// <summary>The column that tells one person's rows, if people have a few each.</summary>
    public RealColumn? People { get; }

    public bool UsesTemplates => Array.Exists(Variables, variable => variable.IsCopied);

    private int FewestInLeaf => _isSmall ? FewestInSmallLeaf : FewestInLargeLeaf;

    /// <summary>Spearman's correlation of each pair of <see cref="Scored"/>, over the rows that have both.</summary>
    public IEnumerable<(LikeVariable First, LikeVariable Second, double Correlation)> RankCorrelations()
    {
        double[][] ranks = Array.ConvertAll(Scored, variable => Trees[variable.Index]!.RanksInLeaves());
        for (int i = 0; i < Scored.Length; i++)
        {
            LongWork.Checkpoint((double)i / Scored.Length);
            for (int j = 0; j < i; j++)
            {
                (double[] x, double[] y) = Correlations.CompletePairs(ranks[j], ranks[i]);
                if (x.Length >= FewestPairs && Correlations.Spearman(x, y) is double correlation and not double.NaN)
                {
                    yield return (Scored[j], Scored[i], correlation);
                }
            }
        }
    }

    /// <summary>
    /// Copied variables, those that must not depend on others, people's own, categories, times and then numbers. A
    /// derived one comes as soon as it can, so that later ones may depend on it.
    /// </summary>
    private static LikeVariable[] InOrder(List<LikeVariable> variables)
    {
        bool Leads(LikeVariable leader) =>
            variables.Exists(one => one.Scale is null && one.Derivation?.Inputs[0] == leader);
        bool IsOfTime(LikeVariable part) =>
            variables.Exists(one => one.Scale?.Dimension == Dimension.Time && one.DependsOn(part));
        IEnumerable<LikeVariable> underived = variables.Where(one => one.Derivation is null)
            .OrderBy(one => !one.IsCopied)
            .ThenBy(one => !one.IsCorrelated)
            .ThenBy(one => one.Key?.Template!.DistinctCount ?? int.MaxValue)
            .ThenBy(one => one.Scale is not null && !Leads(one))
            .ThenBy(one => !IsOfTime(one));
        List<LikeVariable> waiting = variables.FindAll(one => one.Derivation is not null);
        List<LikeVariable> ordered = [];
        foreach (LikeVariable variable in underived)
        {
            ordered.Add(variable);
            while (waiting.Find(one => Array.TrueForAll(one.Derivation!.Inputs, ordered.Contains)) is { } ready)
            {
                ordered.Add(ready);
                waiting.Remove(ready);
            }
        }

        return [.. ordered];
    }

    /// <summary>A key with drawn values of its own must not predict: it would bring back its real ones.</summary>
    private bool OwnsOthers(LikeVariable key) =>
        key is { IsKey: true, Template.HasRepeats: true }
        && Variables.Any(one => one.Key is not null && one.FunctionOf(key) is not null);

    private bool IsOfPeople(LikeVariable key)
    {
        if (key is not { IsKey: true, Template: { HasRepeats: true } real } || real.FilledCodes.Any(real.IsFixture))
        {
            return false;
        }

        bool IsDetail(LikeVariable other) =>
            other != key && (other.IsKey || other is { Key: not null, Scale: not null });
        return NameHints.Of(key.Name) == NameHint.Identifier
            || Variables.Any(other => IsDetail(other) && other.FunctionOf(key) is not null);
    }

    private bool NeedsScore(LikeVariable variable) =>
        (variable.IsCorrelated || (_isSmall && variable is { IsDrawn: true, Scale: not null }))
        && variable.Marginal.Least < variable.Marginal.Most;

    private bool CanPredict(LikeVariable variable) => !_isSmall || variable.Scale is null || variable.IsCopied;

    private Predictor AsPredictor(LikeVariable variable) =>
        new(variable, variable.IsKey ? RealColumn.FixtureRows : FewestInLeaf);

    private ConditionalTree?[] Grow(Predictor[] predictors)
    {
        int work = Math.Max(Variables.Length * Math.Min(Variables.Length, ConditionalTree.MostPredictors), 1);
        int mostToLearn = Math.Min(Math.Max(WorkAllowed / work, FewestToLearn), MostToLearn);
        ConditionalTree?[] trees = new ConditionalTree?[Variables.Length];
        Cores.For(Variables.Length, i =>
        {
            LikeVariable target = Variables[i];
            bool KeepsKey(LikeVariable other) =>
                target.Key is null || other.Key is not null || other is { IsCopied: true, IsKey: false };
            bool MayPredict(LikeVariable other) => other.Index < i && !target.IsCorrelated && KeepsKey(other);
            Predictor[] earlier = Array.FindAll(predictors, predictor => MayPredict(predictor.Variable));
            trees[i] = target.IsDrawn ? new(target, earlier, FewestInLeaf, mostToLearn) : null;
        });
        return trees;
    }
}

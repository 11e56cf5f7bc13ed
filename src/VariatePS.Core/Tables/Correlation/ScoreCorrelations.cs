using VariatePS.Catalog;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>Chooses the correlations of the normal scores that give a table its rank correlations.</summary>
internal sealed class ScoreCorrelations
{
    /// <summary>Messages round to two decimals, and a figure that is copied from one must be taken.</summary>
    private const double RoundingAllowance = 0.005;
    private const double MostMissOfAsked = 0.02;

    private readonly IReadOnlyList<string> _names;
    private readonly CorrelationRules _rules;
    private readonly List<RankTarget> _targets = [];

    /// <param name="asked">Spearman's correlations between columns, by their indexes.</param>
    /// <param name="rules">How to meet them.</param>
    /// <param name="names">The names of all the table's columns.</param>
    /// <param name="findTies">Gives the ties of a column, or null if it has none.</param>
    public ScoreCorrelations(
        IReadOnlyList<(int First, int Second, double Correlation)> asked,
        CorrelationRules rules,
        IReadOnlyList<string> names,
        Func<int, RankSteps?> findTies)
    {
        (_names, _rules) = (names, rules);
        Columns = [.. new SortedSet<int>(asked.Concat(rules.Observed).SelectMany(Ends))];
        Guard.Limit("The number of correlated columns", Columns.Length, MultivariateNormal.MostDimensions);

        RankSteps?[] ties = Array.ConvertAll(Columns, column => findTies(column));
        HashSet<(int, int)> seen = [];
        foreach ((int first, int second, double correlation) in asked.Concat(rules.Observed))
        {
            LongWork.Tick(_targets.Count);
            (int i, int j) = (Array.BinarySearch(Columns, first), Array.BinarySearch(Columns, second));
            if (seen.Add((Math.Min(i, j), Math.Max(i, j))))
            {
                RankLink link = new(ties[i], ties[j]);
                _targets.Add(new(i, j, correlation, link, IsAsked: _targets.Count < asked.Count));
            }
        }
    }

    /// <summary>The indexes of the columns that get a score, in rising order.</summary>
    public int[] Columns { get; }

    /// <summary>What turns independent normals into the scores.</summary>
    public CholeskyFactor Solve()
    {
        RefuseOutOfRange();
        double[][] exact = Matrix(target => target.Link.Pearson(target.Spearman));
        return CholeskyFactor.TryCreate(exact) ?? Compromise(exact);
    }

    private static int[] Ends((int First, int Second, double Correlation) pair) => [pair.First, pair.Second];

    private static string Rounded(double correlation) => Show.Number(Rounding.Round(correlation, 2));

    private static string Range(RankLink link) => $"from {Rounded(link.Lowest)} to {Rounded(link.Highest)}";

    private static bool IsInRange(RankTarget target) =>
        target.Spearman >= target.Link.Lowest - RoundingAllowance
        && target.Spearman <= target.Link.Highest + RoundingAllowance;

    private string Pair(RankTarget target) =>
        Show.Value($"{_names[Columns[target.First]]},{_names[Columns[target.Second]]}");

    private double[][] Matrix(Func<RankTarget, double> pearson)
    {
        double[][] matrix = new double[Columns.Length][];
        for (int i = 0; i < matrix.Length; i++)
        {
            matrix[i] = new double[matrix.Length];
            matrix[i][i] = 1;
        }

        foreach (RankTarget target in _targets)
        {
            matrix[target.First][target.Second] = matrix[target.Second][target.First] = pearson(target);
        }

        return matrix;
    }

    private void RefuseOutOfRange()
    {
        if (_targets.Find(target => target.IsAsked && !IsInRange(target)) is RankTarget beyond)
        {
            string rule = $"{Range(beyond.Link)}, since the repeated values of these columns allow no more";
            throw Guard.Broken($"Correlation {Pair(beyond)}", rule, beyond.Spearman, ErrorId.InvalidCorrelation);
        }
    }

    /// <summary>Real data need not come from normal scores, so their correlations may have to give way.</summary>
    private CholeskyFactor Compromise(double[][] exact)
    {
        if (_rules.Observed.Count == 0)
        {
            throw Contradiction();
        }

        double[][] nearest = new NearestScores(_targets).Find(exact);
        if (_targets.Exists(target => target.IsAsked && target.Miss(nearest) > MostMissOfAsked))
        {
            throw Contradiction();
        }

        RankTarget worst = _targets.OrderByDescending(target => target.Miss(nearest)).First();
        (string result, string wanted) = (Rounded(worst.Result(nearest)), Rounded(worst.Spearman));
        if (result != wanted)
        {
            _rules.Verbose?.Invoke(
                $"Not all rank correlations can be kept exactly. Furthest off is {Pair(worst)}, "
                    + $"with {result} instead of {wanted}.");
        }

        return CholeskyFactor.TryCreate(nearest) ?? throw Contradiction();
    }

    private VariateException Contradiction()
    {
        bool hasTies = _targets.Exists(target => target.Link.HasTies);
        string cause = hasTies ? ", given the repeated values of their columns" : string.Empty;
        string advice = _rules.Observed.Count > 0
            ? "With -Like, they must also suit the correlations of the data. Weaken them."
            : "A pair that is left out counts as 0: give it too, or weaken the others.";
        return new(
            ErrorId.InvalidCorrelation,
            "Correlation must give values that a Gaussian copula can meet all at once, "
                + $"but these contradict each other{cause}. {advice}");
    }
}

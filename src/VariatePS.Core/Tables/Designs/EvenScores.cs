using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>The points of a design as normal scores, a row at a time. Correlated columns mix theirs.</summary>
internal sealed class EvenScores : IRowScores
{
    private readonly Replicates _replicates;
    private readonly Coordinates _coordinates;
    private readonly CorrelatedNormals? _correlated;
    private readonly double[] _mixed;

    /// <summary>Places among <see cref="Columns"/>: those of the copula's columns, and those of the others.</summary>
    private readonly int[] _correlatedPlaces, _freePlaces;
    private int _runsStarted;
    private int _rowsLeftInRun;

    /// <param name="columns">The columns to spread, in rising order, the copula's among them.</param>
    /// <param name="copula">The correlations to keep, if any.</param>
    /// <param name="replicates">Where the design starts afresh.</param>
    /// <param name="newStrata">Makes the dimension with a given index.</param>
    public EvenScores(int[] columns, GaussianCopula? copula, Replicates replicates, Func<int, IStrata> newStrata)
    {
        Columns = columns;
        _replicates = replicates;
        _correlatedPlaces = Array.ConvertAll(copula?.Columns ?? [], column => Array.BinarySearch(columns, column));
        _freePlaces = [.. Enumerable.Range(0, columns.Length).Except(_correlatedPlaces)];
        _mixed = new double[_correlatedPlaces.Length];

        int dimensions = (copula?.Factor.Rank ?? 0) + _freePlaces.Length;
        _coordinates = new Coordinates([.. Enumerable.Range(0, dimensions).Select(newStrata)]);
        _correlated = copula is null ? null : new(new double[_mixed.Length], copula.Factor, _coordinates);
    }

    public int[] Columns { get; }

    [MethodImpl(Jit.Hot)]
    public void Draw(RandomSource source, double[][] scores, int row)
    {
        if (_rowsLeftInRun == 0)
        {
            _rowsLeftInRun = _replicates.Length(_runsStarted++);
            _coordinates.Restart(_rowsLeftInRun, source);
        }

        _rowsLeftInRun--;
        _correlated?.NextInto(source, _mixed);
        for (int i = 0; i < _mixed.Length; i++)
        {
            scores[_correlatedPlaces[i]][row] = _mixed[i];
        }

        foreach (int place in _freePlaces)
        {
            scores[place][row] = _coordinates.Next(source);
        }
    }

    /// <summary>
    /// Stands in for a sampler of standard normals, and gives each point's coordinates in turn. Unlike a true sampler
    /// it keeps state, so it never leaves this class.
    /// </summary>
    private sealed class Coordinates(IStrata[] dimensions) : Sampler<double>
    {
        private int _next;

        public void Restart(int points, RandomSource source) =>
            Array.ForEach(dimensions, strata => strata.Restart(points, source));

        [MethodImpl(Jit.Hot)]
        public override double Next(RandomSource source)
        {
            IStrata strata = dimensions[_next];
            _next = (_next + 1) % dimensions.Length;

            // Counted from the nearer end, so that no probability rounds to 1.
            int below = strata.Next(source);
            int above = strata.Count - 1 - below;
            double tail = (Math.Min(below, above) + source.NextUniform()) / strata.Count;
            double score = StandardNormal.Quantile(tail);
            return below <= above ? score : -score;
        }
    }
}

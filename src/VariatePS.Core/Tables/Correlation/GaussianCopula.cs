using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>
/// Normal scores for some columns, with given rank correlations. Any increasing function of a score keeps them.
/// </summary>
internal sealed class GaussianCopula : IRowScores
{
    private readonly CorrelatedNormals _normals;
    private readonly double[] _scores;

    /// <param name="correlations">Those of the scores.</param>
    /// <param name="engine">The engine that will draw.</param>
    public GaussianCopula(ScoreCorrelations correlations, RandomEngine engine)
    {
        Columns = correlations.Columns;
        Factor = correlations.Solve();
        Sampler<double> standard = (Sampler<double>)new NormalDistribution(0, 1).GetSampler(engine);
        _normals = new CorrelatedNormals(new double[Columns.Length], Factor, standard);
        _scores = new double[Columns.Length];
    }

    public int[] Columns { get; }

    /// <summary>Turns independent normals into the scores.</summary>
    public CholeskyFactor Factor { get; }

    public void Draw(RandomSource source, double[][] scores, int row)
    {
        _normals.NextInto(source, _scores);
        for (int i = 0; i < _scores.Length; i++)
        {
            scores[i][row] = _scores[i];
        }
    }
}

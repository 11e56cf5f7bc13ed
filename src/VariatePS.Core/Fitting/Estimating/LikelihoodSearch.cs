using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.Providers.LinearAlgebra;
using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Fitting;

/// <summary>
/// Maximizes a likelihood by Nelder and Mead's simplex, which needs no slopes and so copes with ends that move.
/// A parameter that must be positive moves by its logarithm, and each in strides that suit the data's own scale.
/// </summary>
internal sealed class LikelihoodSearch
{
    /// <summary>Stands for the cost of impossible parameters, because the solver subtracts costs.</summary>
    private const double Impossible = 1e100;

    /// <summary>For one simplex. A smooth peak in three parameters takes about 200.</summary>
    private const int MostEvaluations = 500;

    /// <summary>A search that still gains after this many is creeping along a ridge.</summary>
    private const int MostInAll = 2000;

    /// <summary>A restart that gains under this many times the tolerance has confirmed the top.</summary>
    private const double NegligibleGain = 1000;

    /// <summary>A first stride, as a share of the parameter or of the data's spread.</summary>
    private const double FirstStride = 0.2;

    // A stride is scaled until it changes the log-likelihood by between these for each value.
    private const double LeastChange = 1e-3;
    private const double MostChange = 0.1;
    private const double StrideFactor = 4;
    private const int MostScalings = 40;

    /// <summary>A parameter that falls by this logarithm from a sensible start is on its way to 0.</summary>
    private const double Collapse = -20;

    /// <summary>A sum of n logarithms is uncertain by about n times this.</summary>
    private const double NoisePerValue = 1e-12;

    /// <summary>Far more than a search can gain for each value, and small enough to add no noise.</summary>
    private const double LevelPerValue = 100;

    private readonly Estimator _estimator;
    private readonly Likelihood _likelihood;
    private readonly int[] _searched;
    private double[] _best;
    private double _leastCost;
    private int _evaluations;

    // Otherwise Math.NET looks for native libraries first.
    static LikelihoodSearch() => LinearAlgebraControl.UseManaged();

    private LikelihoodSearch(Estimator estimator, Likelihood likelihood, double[] start, int[] searched)
    {
        (_estimator, _likelihood, _searched, _best) = (estimator, likelihood, searched, start);
        _leastCost = Impossible;
        Cost(start);
    }

    /// <summary>The best parameters that the search reaches from a start, changing those at the given places.</summary>
    public static Optimum Maximize(
        Estimator estimator, Likelihood likelihood, double[] start, int[] searched, SearchSettings settings)
    {
        LikelihoodSearch search = new(estimator, likelihood, start, searched);
        if (search._leastCost >= Impossible)
        {
            return new(start, double.NegativeInfinity, HasConverged: false);
        }

        bool hasSettled = search.Run(settings);
        bool HasCollapsed(int i) => search.IsPositive(i) && Math.Log(search._best[i] / start[i]) < Collapse;

        // A density can pile up on one value without limit, which the probability of a count cannot.
        bool isSpike = !estimator.Family.IsCount && Array.Exists(searched, HasCollapsed);
        return new(search._best, -search._leastCost, hasSettled && !isSpike);
    }

    /// <summary>A simplex can stall short of the top, so it starts afresh until that gains nothing.</summary>
    private bool Run(SearchSettings settings)
    {
        double tolerance = Math.Max(settings.Tolerance, NoisePerValue * _likelihood.Points.Total);
        while (_evaluations < MostInAll)
        {
            double before = _leastCost;
            RunSimplex(tolerance);
            if (!settings.Restarts || before - _leastCost <= NegligibleGain * tolerance)
            {
                return true;
            }
        }

        return false;
    }

    private void RunSimplex(double tolerance)
    {
        double[] origin = _best;
        double originCost = _leastCost;
        double[] strides = Array.ConvertAll(_searched, index => FindStride(origin, originCost, index));

        // The solver's tolerance is relative to the cost, so costs near a fixed level make it absolute.
        double level = LevelPerValue * _likelihood.Points.Total;
        double CostAt(Vector<double> place)
        {
            double[] values = [.. origin];
            for (int i = 0; i < _searched.Length; i++)
            {
                Move(values, _searched[i], place[i] * strides[i]);
            }

            return level + (Cost(values) - originCost);
        }

        // Sampling error shrinks as the root of the count, and the start is about that near.
        double reach = Math.Min(1, StrideFactor / Math.Sqrt(_likelihood.Points.Total));
        Vector<double> zero = Vector<double>.Build.Dense(_searched.Length);
        IObjectiveFunction objective = ObjectiveFunction.Value(CostAt);
        try
        {
            NelderMeadSimplex.Minimum(objective, zero, zero + reach, tolerance / level, MostEvaluations);
        }
        catch (MaximumIterationsException)
        {
            // Cost has kept the best point, and the next restart shows whether it was the top.
        }
    }

    private double FindStride(double[] origin, double originCost, int index)
    {
        bool hasUnit = !IsPositive(index) && _estimator.Family.Parameters[index].Name is not ("Shape" or "MeanLog");
        double stride = hasUnit ? FirstStride * _likelihood.Points.Spread : FirstStride;
        double ChangeBy(double distance)
        {
            double[] values = [.. origin];
            Move(values, index, distance);
            return Math.Abs(Cost(values) - originCost) / _likelihood.Points.Total;
        }

        // At an end of the range, only one direction is possible.
        double change = ChangeBy(stride);
        if (change > MostChange && ChangeBy(-stride) is double back && back < change)
        {
            (stride, change) = (-stride, back);
        }

        bool grows = change < LeastChange && !IsPositive(index);
        for (int i = 0; i < MostScalings && (grows ? change < LeastChange : change > MostChange); i++)
        {
            stride = grows ? stride * StrideFactor : stride / StrideFactor;
            change = ChangeBy(stride);
        }

        return stride;
    }

    private bool IsPositive(int index) => _estimator.Family.Parameters[index].Domain != Domain.Finite;

    private void Move(double[] values, int index, double distance) =>
        values[index] = IsPositive(index) ? values[index] * Math.Exp(distance) : values[index] + distance;

    private double Cost(double[] values)
    {
        LongWork.Checkpoint();
        _evaluations++;
        double cost = _estimator.TryMake(values) is { } member ? -_likelihood.LogOf(member) : Impossible;
        if (!(Math.Abs(cost) < Impossible))
        {
            return Impossible;
        }

        if (cost < _leastCost)
        {
            (_best, _leastCost) = (values, cost);
        }

        return cost;
    }
}

/// <summary>Where a search ended.</summary>
internal sealed record Optimum(double[] Values, double LogLikelihood, bool HasConverged);

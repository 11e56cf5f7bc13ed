using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>Runs a table's rows as trials. It keeps the computed columns, and the start of the drawn ones.</summary>
internal sealed class Simulation
{
    /// <summary>So many trials tell a correlation to about 0.01, and ranking them takes no time.</summary>
    public const int DriverTrials = 10_000;

    private readonly IReadOnlyList<ModelColumn> _model;
    private readonly int _trials;
    private readonly int _driverTrials;
    private readonly List<ResultColumn> _results = [];
    private readonly List<DriverColumn> _drivers = [];

    /// <param name="model">What each of the table's columns is.</param>
    /// <param name="trials">How many rows to make.</param>
    public Simulation(IReadOnlyList<ModelColumn> model, int trials)
    {
        _model = model;
        _trials = trials;
        _driverTrials = Math.Min(trials, DriverTrials);
        for (int i = 0; i < model.Count; i++)
        {
            if (model[i].IsComputed)
            {
                _results.Add(new ResultColumn(model, i, trials));
            }

            if (model[i].IsDrawn)
            {
                _drivers.Add(new DriverColumn(model[i].Name, i, _driverTrials));
            }
        }
    }

    /// <summary>The computed columns that gave something other than numbers, and so get no result.</summary>
    public List<ResultColumn> Unmeasured => _results.FindAll(column => column.FirstOther is not null);

    /// <param name="plan">A plan that has made no rows yet.</param>
    /// <param name="source">Its source.</param>
    /// <param name="replicates">The runs of its design, if it has one.</param>
    /// <param name="percents">Percentiles to add.</param>
    public List<SimulationResult> Run(TablePlan plan, RandomSource source, Replicates? replicates, double[] percents)
    {
        TrialRunner runner = new(plan, source, _trials);
        runner.RunInOrder(_driverTrials, TakeAll);
        runner.RunRest(TakeResults);
        _results.ForEach(column => column.CheckOneKind());

        // The drivers come first, since a result reorders its values.
        List<ResultColumn> measured = _results.FindAll(column => column.FirstOther is null);
        List<List<SimulationDriver>> drivers = measured.ConvertAll(DriversOf);
        SimulationResult[] results = new SimulationResult[measured.Count];
        Cores.For(
            results.Length,
            i => results[i] = new(measured[i], percents, drivers[i], replicates, _model[measured[i].Index].HasMemory));
        return [.. results];
    }

    private void TakeAll(RowBlock block)
    {
        TakeResults(block);
        _drivers.ForEach(column => column.Take(block));
    }

    private void TakeResults(RowBlock block)
    {
        foreach (ResultColumn column in _results)
        {
            column.Take(block);
        }
    }

    private List<SimulationDriver> DriversOf(ResultColumn result)
    {
        double[] first = new double[_driverTrials];
        Array.Copy(result.Values, first, first.Length);
        double[]? ranks = Doubles.HasNaN(first) ? null : Ranks.Centered(first);
        List<SimulationDriver> drivers = [];
        foreach (DriverColumn column in _drivers)
        {
            bool mayDrive = column.Index < result.Index || !_model[column.Index].IsComputed;
            if (mayDrive && column.Measure(first, ranks) is SimulationDriver driver)
            {
                // Kept in order as they come, so that equal ones stay in the order of the columns.
                drivers.Insert(drivers.FindLastIndex(other => other.Strength >= driver.Strength) + 1, driver);
            }

            LongWork.Checkpoint();
        }

        return drivers;
    }
}

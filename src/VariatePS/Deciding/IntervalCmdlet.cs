namespace VariatePS.Commands;

/// <summary>A cmdlet that gives an interval for each of some statistics, by resampling where it must.</summary>
public abstract class IntervalCmdlet : DataCmdlet, ISeedParameters
{
    private const string ByDefault = "Default";
    private const string ByBootstrap = "Bootstrap";

    private GeneratorChoice? _choice;
    private IntervalFinder[] _finders = [];
    private bool _isMeanByDefault;

    private protected IntervalCmdlet()
    {
    }

    /// <summary>How sure the interval is to hold the true value, as 0.95 or '95%'. That is the default.</summary>
    [Parameter]
    [Share]
    public double Level { get; set; } = ConfidenceLevel.Default;

    /// <summary>
    /// Bootstrap resamples the data, whatever the statistic. Default does so only where there is no formula.
    /// </summary>
    [Parameter]
    [ValidateSet(ByDefault, ByBootstrap)]
    public string? Method { get; set; }

    /// <summary>
    /// How many resamples to draw. With no -Method, it implies Bootstrap. The default is 10,000, or 2,000 for a
    /// script block, and more at high levels.
    /// </summary>
    [Parameter]
    [Whole]
    public long? Replicate { get; set; }

    /// <summary>Makes a bootstrap repeatable. The other methods draw nothing, and always repeat.</summary>
    [Parameter]
    [Whole]
    public long? Seed { get; set; }

    /// <summary>The engine that a bootstrap draws from. The default is R with a seed, and Fast without.</summary>
    [Parameter]
    [ValidateSet(nameof(RandomEngine.R), nameof(RandomEngine.Fast), nameof(RandomEngine.Secure))]
    public RandomEngine? Engine { get; set; }

    /// <summary>Which independent stream of the seed to use, from 0. It implies the Fast engine.</summary>
    [Parameter]
    [Whole]
    public long? Stream { get; set; }

    /// <summary>A generator from New-RandomGenerator, for a bootstrap to draw from. It advances.</summary>
    [Parameter]
    [GeneratorArgument]
    [ValidateNotNull]
    public RandomGenerator? Generator { get; set; }

    bool ISeedParameters.IsPastBegin => IsPastBegin;

    /// <summary>The value of the cmdlet's -Statistic.</summary>
    private protected abstract object? StatisticArgument { get; }

    private protected virtual bool IsPaired => false;

    private protected override void Begin()
    {
        _choice = new(this);
        _isMeanByDefault = StatisticArgument is null;
        ConfidenceLevel level = new(Level);
        Statistic[] statistics = StatisticReader.Read(StatisticArgument, this, _choice.Generator);
        _finders = Array.ConvertAll(
            statistics, statistic => new IntervalFinder(statistic, level, BootstrapFor(statistic, level)));
        if (Array.Exists(statistics, Resamples))
        {
            _choice.RefuseSharedSeed();
        }

        base.Begin();
    }

    private protected override void Process()
    {
        try
        {
            base.Process();
        }
        catch (VariateException error) when (error.Id == ErrorId.InvalidNumber && CountsHits())
        {
            string message = $"{error.Message} {IntervalFinder.CountingAdvice}";
            throw new VariateException(error.Id, message, error.Target, error);
        }
    }

    /// <summary>Writes a result for each statistic.</summary>
    /// <param name="values">The data.</param>
    /// <param name="dataUnit">Their unit, or null.</param>
    /// <param name="resultOf">Makes a result, given the unit of its statistic.</param>
    private protected void WriteResults(
        double[] values, string? dataUnit, Func<IntervalFinder, string?, object> resultOf)
    {
        foreach (IntervalFinder finder in _finders)
        {
            string? unit = finder.Statistic.KeepsUnit ? dataUnit : null;
            object result = resultOf(finder, unit);
            if (_isMeanByDefault && IntervalFinder.IsYesOrNo(values))
            {
                WriteWarning(
                    "Every value is true or false, or 1 or 0. Write -Statistic Proportion for those.");
            }

            // Export-Csv takes its columns from the first result, so all have a Unit if any may.
            WriteObject(dataUnit is null ? result : ExtraProperties.Append(result, [new(nameof(Unit), unit)]));
        }
    }

    private bool CountsHits() => Array.Exists(_finders, finder => finder.Statistic == Statistic.Proportion);

    private bool MethodIs(string name) => string.Equals(Method, name, StringComparison.OrdinalIgnoreCase);

    private bool Resamples(Statistic statistic) =>
        MethodIs(ByBootstrap) || (Replicate is not null && !MethodIs(ByDefault))
        || IntervalFinder.NeedsBootstrap(statistic, IsPaired);

    private Bootstrap? BootstrapFor(Statistic statistic, ConfidenceLevel level) =>
        Resamples(statistic) ? new(_choice!.Generator.Source, Bootstrap.CountFor(Replicate, statistic, level)) : null;
}

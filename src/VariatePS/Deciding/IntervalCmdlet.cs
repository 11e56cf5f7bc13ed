using VariatePS.Commands.Binding;
using VariatePS.Commands.Deciding;
using VariatePS.Commands.Generators;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>A cmdlet that gives an interval for each of some statistics, by resampling where it must.</summary>
public abstract class IntervalCmdlet : RandomDataCmdlet
{
    private protected const string ByDefault = "Default";
    private protected const string ByBootstrap = "Bootstrap";
    private protected const string ByStudentT = "StudentT";
    private protected const string ByWelch = "Welch";
    private protected const string ByPearson = "Pearson";
    private protected const string BySpearman = "Spearman";

    private bool _hasRefusals;

    private protected IntervalCmdlet()
    {
    }

    /// <summary>How sure the interval is to hold the true value, as 0.95, 95 or '95%'. That is the default.</summary>
    [Parameter]
    [Share]
    public double Level { get; set; } = ConfidenceLevel.Default;

    /// <summary>
    /// Says that the order of the values means nothing, as when rows are grouped by server. Without it, an interval
    /// is wider where neighbouring values are alike, as timings are.
    /// </summary>
    [Parameter]
    public SwitchParameter Independent { get; set; }

    /// <summary>
    /// How many resamples to draw. With no -Method, it implies Bootstrap. The default is 10,000, or 2,000 for a
    /// script block, and more at high levels. -Seed makes them repeatable; the other methods draw nothing.
    /// </summary>
    [Parameter]
    [Whole]
    public long? Replicate { get; set; }

    /// <summary>The value of the cmdlet's -Statistic.</summary>
    private protected abstract object? StatisticArgument { get; }

    /// <summary>The value of the cmdlet's -Method.</summary>
    private protected abstract string? MethodArgument { get; }

    private protected virtual Statistic DefaultStatistic => Statistic.Mean;

    private protected virtual Sides Sides => Sides.Both;

    /// <summary>A question for each statistic, as it was asked.</summary>
    private protected IntervalFinder[] Finders { get; private set; } = [];

    /// <summary>A table shows notes only if some result has no interval.</summary>
    private protected string[] NoteColumn => _hasRefusals ? [nameof(SampleComparison.Note)] : [];

    /// <summary>PowerShell reads 2s and 5MB as numbers, but keeps the text that was typed, with its unit.</summary>
    internal static object? AsTyped(object? argument) =>
        argument is PSObject { BaseObject: ValueType and not TimeSpan } number
        && Quantity.Read(number.ToString()).Unit is not null
            ? number.ToString()
            : Values.Unwrap(argument);

    private protected override void Begin()
    {
        GeneratorChoice choice = new(this);
        ConfidenceLevel level = new(Level) { Sides = Sides };
        Statistic[] statistics = StatisticArgument is null
            ? [DefaultStatistic]
            : StatisticReader.Read(StatisticArgument, this, choice.Generator);
        Finders = Array.ConvertAll(statistics, statistic => new IntervalFinder(statistic, level)
        {
            Method = MethodFor(statistic),
            Source = choice.Generator.Source,
            Replicates = Replicate,
        });
        foreach (IntervalFinder finder in Finders.Where(finder => finder.Resamples(PairsRows)))
        {
            // Bad options are refused before any data are read.
            Bootstrap.CountFor(Replicate, finder.Statistic, level);
        }

        if (Array.Exists(Finders, finder => finder.Resamples(PairsRows)))
        {
            choice.RefuseSharedSeed();
        }

        base.Begin();
    }

    private protected override void Process()
    {
        try
        {
            base.Process();
        }
        catch (VariateException error) when (LacksWhatToCount(error))
        {
            throw WithCountingAdvice(error);
        }
    }

    private protected override void End()
    {
        try
        {
            base.End();
        }
        catch (VariateException error) when (LacksWhatToCount(error))
        {
            throw WithCountingAdvice(error);
        }
    }

    /// <summary>The questions, for these data. The mean of true and false is a proportion.</summary>
    private protected IntervalFinder[] FindersFor(Frame frame)
    {
        static bool IsPlainMean(IntervalFinder finder) =>
            finder.Statistic == Statistic.Mean && finder.Method != NamedMethod.TTest;
        bool areYesOrNo = Array.Exists(Finders, IsPlainMean) && AreYesOrNo(frame);
        Statistic share = StatisticArgument is null ? Statistic.Proportion : Statistic.MeanOfYesOrNo;
        return Array.ConvertAll(Finders, finder => finder with
        {
            Statistic = areYesOrNo && IsPlainMean(finder) ? share : finder.Statistic,
            IsIndependent = Independent || !frame.HasOrder,
        });
    }

    /// <summary>Writes a result for each group and statistic.</summary>
    /// <param name="frame">The data.</param>
    /// <param name="finders">The questions.</param>
    /// <param name="answer">Gives a result, and whether it lacks an interval.</param>
    private protected void Emit(
        Frame frame, IntervalFinder[] finders, Func<IntervalFinder, DataGroup, (object Result, bool IsRefused)> answer)
    {
        Dictionary<DataGroup, object[]> results = [];
        foreach (DataGroup group in frame.Groups)
        {
            (object Result, bool IsRefused)[] answers = Array.ConvertAll(finders, finder => answer(finder, group));
            results[group] = Array.ConvertAll(answers, one => one.Result);
            _hasRefusals |= Array.Exists(answers, one => one.IsRefused);
            LongWork.Checkpoint((double)results.Count / frame.Groups.Count);
        }

        Emit(frame, group => results[group]);
    }

    private protected override string? UnitOf(object result, DataGroup group)
    {
        string name = (result as ConfidenceInterval)?.Statistic ?? ((SampleComparison)result).Statistic;
        return UnitFor(Array.Find(Finders, finder => finder.Statistic.Name == name)?.Statistic, group);
    }

    private protected static string? UnitFor(Statistic? statistic, DataGroup group) =>
        statistic?.KeepsUnit == true ? group.Data.Unit ?? group.Reference?.Unit : null;

    /// <summary>A group that cannot answer gets a note. Without groups, that is an error.</summary>
    private protected static Inference Infer(DataGroup group, Func<Inference> find) => group switch
    {
        { Label: null } => find(),
        { Data.Count: 0, Reference.Count: > 0 } => Inference.None("The group is in the Reference only."),
        { Data.Count: 0 } => Inference.None("The group has no values, or none with a partner."),
        { Reference.Count: 0 } => Inference.None("The group is not in the Reference."),
        _ => Inference.UnlessRefused(find),
    };

    private static VariateException WithCountingAdvice(VariateException error) =>
        error.WithMessage($"{error.Message} {Requirements.CountingAdvice}");

    private static bool AreYesOrNo(Frame frame)
    {
        SampleData[] all = [.. frame.Groups.SelectMany(group => new[] { group.Data, group.Reference ?? group.Data })];
        return Array.Exists(all, data => data.Count > 0)
            && Array.TrueForAll(all, data => data.Unit is null && Sample.IsYesOrNo(data.Numbers!));
    }

    private bool LacksWhatToCount(VariateException error) =>
        error.Id == ErrorId.InvalidNumber && Array.Exists(Finders, finder => finder.Statistic == Statistic.Proportion);

    private NamedMethod MethodFor(Statistic statistic)
    {
        bool Is(string name) => string.Equals(MethodArgument, name, StringComparison.OrdinalIgnoreCase);
        bool isCorrelation = statistic == Statistic.Correlation;

        // A script block is resampled by default, so there -Replicate names no method.
        bool impliesBootstrap = MethodArgument is null && Replicate is not null;
        (NamedMethod method, bool suits) = MethodArgument switch
        {
            _ when Is(ByStudentT) || Is(ByWelch) => (NamedMethod.TTest, statistic == Statistic.Mean),
            _ when Is(ByPearson) => (NamedMethod.Pearson, isCorrelation),
            _ when Is(BySpearman) => (NamedMethod.Default, isCorrelation),
            _ when Is(ByBootstrap) => (NamedMethod.Bootstrap, !isCorrelation),
            _ when impliesBootstrap && !IntervalFinder.AlwaysResamples(statistic, PairsRows) =>
                (NamedMethod.Bootstrap, !isCorrelation),
            _ => (NamedMethod.Default, true),
        };
        if (!suits)
        {
            string given = MethodArgument is null ? nameof(Replicate) : $"Method {MethodArgument}";
            string message = $"{given} is not for the {statistic.Noun}. Leave it out, or change -Statistic.";
            throw new VariateException(ErrorId.ConflictingParameters, message, MethodArgument);
        }

        return method;
    }
}

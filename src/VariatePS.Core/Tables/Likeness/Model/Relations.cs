using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Tables;

/// <summary>
/// The rules that every real row obeys. It derives the variables that follow from others, adds those that are easier
/// to draw than the columns themselves, and keeps the rest as conditions on a new row.
/// </summary>
internal sealed class Relations
{
    /// <summary>The work grows with the number of keys, and a table has few sorts of people.</summary>
    public const int MostKeys = 12;

    /// <summary>A key with no more values may be of places or machines, whose categories are no secret.</summary>
    public const int MostFixtures = 20;

    /// <summary>A gap that spreads less than this share of its ends would be lost if they were drawn apart.</summary>
    private const double NarrowGap = 0.5;
    private const int DaysPerWeek = 7;

    /// <summary>So many days miss a given weekday by chance once in 100 tables.</summary>
    private const int FewestToShowWeekdays = 30;

    private readonly List<LikeVariable> _variables;
    private readonly LikeVariable[] _keys;
    private readonly List<Predicate<double[]>> _conditions = [];

    /// <param name="variables">One for each column. It gets those that are added.</param>
    public Relations(List<LikeVariable> variables)
    {
        _variables = variables;
        IEnumerable<LikeVariable> keys = variables.Where(one => one is { IsKey: true, Template.HasRepeats: true });
        _keys = [.. keys.OrderByDescending(key => key.Template!.DistinctCount).Take(MostKeys).Reverse()];
        variables.ForEach(FindKey);

        LikeVariable[] measurements =
            [.. variables.Where(one => one.Scale is not null && one.Marginal.DistinctCount > 1)];
        SumRules.Derive(measurements);
        FindFollowers();
        Orders = OrderRule.FindAll(measurements);
        foreach (IGrouping<LikeVariable, OrderRule> rules in Orders.GroupBy(rule => rule.Upper))
        {
            DrawGapInstead(rules.Key, rules);
        }

        foreach (LikeVariable time in measurements.Where(one => one.Scale!.Dimension == Dimension.Time))
        {
            SplitTime(time);
        }

        foreach (LikeVariable derived in measurements.Where(variable => variable.Derivation is not null))
        {
            _conditions.Add(row => derived.Marginal.Clamp(row[derived.Index]).Equals(row[derived.Index]));
        }

        _conditions.AddRange(Orders.Select(rule => new Predicate<double[]>(rule.Holds)));
    }

    public List<OrderRule> Orders { get; }

    public bool AreMetBy(double[] row)
    {
        foreach (Predicate<double[]> condition in _conditions)
        {
            if (!condition(row))
            {
                return false;
            }
        }

        return true;
    }

    private static double Spread(double[] values)
    {
        double[] sorted = Marginal.SortFilled(values);
        return Sorted.Quantile(sorted, 0.9) - Sorted.Quantile(sorted, 0.1);
    }

    private static void Follow(LikeVariable follower, LikeVariable leader, Dictionary<double, double> function) =>
        follower.Derivation = new(
            [leader],
            row => follower.Marginal.Clamp(
                function.TryGetValue(row[leader.Index], out double value) ? value : follower.Values[0]),
            $"what goes with {Show.Value(leader.Name)}");

    /// <summary>A part of a variable, which is drawn in its place.</summary>
    private LikeVariable Add(LikeVariable whole, string part, double[] values)
    {
        LikeVariable variable = new($"{whole.Name} ({part})", values, Scale.Plain(values));
        _variables.Insert(_variables.IndexOf(whole), variable);
        FindKey(variable);
        return variable;
    }

    /// <summary>Of the keys that settle it, the one with the fewest values is taken.</summary>
    private void FindKey(LikeVariable variable)
    {
        bool varies = Array.Exists(variable.Values, value => !value.Equals(variable.Values[0]));
        bool Settles(LikeVariable key) => variable.FunctionOf(key) is not null;
        if (!variable.IsFree || !varies || Array.Find(_keys, Settles) is not { } key)
        {
            return;
        }

        // Drawing for a few servers would lose whole categories, so they keep their real ones.
        RealColumn real = key.Template!;
        bool isListed = variable.Scale is null || variable.IsCode;
        if (isListed && real.DistinctCount <= MostFixtures && real.Counts[RealColumn.Blank] == 0)
        {
            Follow(variable, key, variable.FunctionOf(key)!);
            return;
        }

        HashSet<int> seen = [];
        bool IsNewPerson(int row) => seen.Add(real.Codes[row]) || real.Codes[row] == RealColumn.Blank;
        variable.Key = key;
        variable.Holders = [.. Enumerable.Range(0, real.Codes.Count).Where(IsNewPerson)];
    }

    /// <summary>As a country follows from a city. A leader has at least as many values, so those come first.</summary>
    private void FindFollowers()
    {
        IEnumerable<LikeVariable> discrete = _variables
            .Where(one => one is { IsKey: false, Derivation: null })
            .Where(one => one.Marginal.IsDiscrete || one.IsCopied)
            .Where(one => one.Marginal.DistinctCount > 1)
            .Where(one => RealColumn.ShowRepeats(one.Values.Length, one.Marginal.DistinctCount))
            .OrderBy(one => one.IsFree)
            .ThenByDescending(one => one.Marginal.DistinctCount);
        List<LikeVariable> leaders = [];
        foreach (LikeVariable variable in discrete)
        {
            LongWork.Checkpoint();
            LikeVariable? leader = variable.IsFree ? leaders.Find(one => variable.FunctionOf(one) is not null) : null;
            if (leader is null || (variable.Key is not null && leader.Key is null))
            {
                leaders.Add(variable);
            }
            else
            {
                Follow(variable, leader, variable.FunctionOf(leader)!);
            }
        }
    }

    /// <summary>An end that follows its start closely is drawn as the start and a gap.</summary>
    private void DrawGapInstead(LikeVariable upper, IEnumerable<OrderRule> rules)
    {
        if (!upper.IsFree || (upper.Marginal.IsDiscrete && upper.Scale!.Dimension != Dimension.Time))
        {
            return;
        }

        double narrowest = NarrowGap * Spread(upper.Values);
        (LikeVariable Lower, double[] Gaps)? best = null;
        foreach (OrderRule rule in rules.Where(rule => !rule.Lower.DependsOn(upper)))
        {
            bool keepsKey = upper.Key is null || rule.Lower.Key is not null;
            if (keepsKey && rule.Gaps() is { } gaps && Spread(gaps) is double spread && spread < narrowest)
            {
                (best, narrowest) = ((rule.Lower, gaps), spread);
            }
        }

        if (best is (LikeVariable lower, double[] values))
        {
            LikeVariable gap = Add(upper, "gap", values);
            ValueGrid grid = upper.Scale!.Grid;
            upper.Derivation = new([lower, gap], row => grid.Snap(row[lower.Index] + row[gap.Index]), null);
        }
    }

    /// <summary>Much depends on the time of day and the weekday, which splits of a time would not find.</summary>
    private void SplitTime(LikeVariable time)
    {
        const double Day = TimeScales.SecondsPerDay;
        ValueGrid grid = time.Scale!.Grid;
        bool spansDays = time.Marginal.Most - time.Marginal.Least >= 2 * Day;
        if (!time.IsFree || !spansDays || grid.Step > Day || time.Marginal.IsDiscrete)
        {
            return;
        }

        double[] days = Array.ConvertAll(time.Values, seconds => Math.Floor(seconds / Day));
        if (grid.Step == Day)
        {
            AddWeekday(time, days, row => Math.Floor(row[time.Index] / Day));
            return;
        }

        // A blank borrows a time of day, so that only the day decides which rows are blank.
        double Clock(double seconds) => grid.Round(seconds - (Day * Math.Floor(seconds / Day)));
        double[] filled = Array.FindAll(time.Values, seconds => !double.IsNaN(seconds));
        double ClockOfRow(double seconds, int row) =>
            Clock(double.IsNaN(seconds) ? filled[row % filled.Length] : seconds);
        LikeVariable day = Add(time, "day", days);
        LikeVariable clock = Add(time, "clock", [.. time.Values.Select(ClockOfRow)]);
        if (time.Key is not null && clock.IsFree)
        {
            (clock.Key, clock.Holders) = (time.Key, time.Holders);
        }

        time.Derivation = new([day, clock], row => grid.Snap((Day * row[day.Index]) + row[clock.Index]), null);
        AddWeekday(day, days, row => row[day.Index]);
    }

    private void AddWeekday(LikeVariable source, double[] days, Func<double[], double> dayOf)
    {
        static double Level(double day) =>
            double.IsNaN(day) ? 0 : 1 + day - (DaysPerWeek * Math.Floor(day / DaysPerWeek));
        LikeVariable weekday = new($"{source.Name} (weekday)", Array.ConvertAll(days, Level), scale: null)
        {
            Derivation = new([source], row => Level(dayOf(row)), null),
        };
        _variables.Add(weekday);
        if (source.Marginal.DistinctCount >= FewestToShowWeekdays)
        {
            HashSet<double> seen = [RealColumn.Blank, .. weekday.Marginal.Distinct];
            _conditions.Add(row => seen.Contains(row[weekday.Index]));
        }
    }
}

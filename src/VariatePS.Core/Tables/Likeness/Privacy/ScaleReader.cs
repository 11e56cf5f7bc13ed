using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>Types a real column's different values by the module's rules, and finds how they were rounded.</summary>
/// <param name="column">The column.</param>
/// <param name="table">All columns, which may settle its decimal mark or its order of dates.</param>
/// <param name="source">What the file shows of its numbers, if there is one.</param>
internal sealed class ScaleReader(ColumnProfile column, IReadOnlyList<ColumnProfile> table, TableInfo? source)
{
    private const int ValuesToJudge = 100;

    /// <summary>So few different values may be labels, whatever they look like.</summary>
    private const int MostLabels = 20;
    private const double MostStrayShare = 0.02;
    private const double LargestWhole = 9e18;

    private readonly RealColumn _real = column.Real;

    private bool MayBeTimes => column.Hint is not (NameHint.Identifier or NameHint.Secret or NameHint.Code);

    /// <summary>Null for text.</summary>
    public Measurements? Read(CultureInfo? culture)
    {
        if (PlainTimes() is { } times)
        {
            return times;
        }

        if (Choose() is not (ColumnKind kind, int[] codes, bool hasWords))
        {
            return TimesAsText();
        }

        try
        {
            ColumnFormat format = new(culture);
            RawColumn raw = new Distinct(_real, codes, table)
            {
                PointIsDecimal = source?.PointIsDecimal == true,
                PointMayGroup = source?.Delimiter == ';',
            };
            return kind == ColumnKind.Number
                ? Numbers(format.Numbers(raw), format.Unit, codes, hasWords)
                : Others(kind, format.Type(raw), codes, hasWords);
        }
        catch (VariateException error)
        {
            bool isAmbiguous = error.Id is ErrorId.AmbiguousNumber or ErrorId.AmbiguousDate;
            string message = $"Column {Show.Value(column.Path)} of Like: {error.Message} Or replace it with -Column.";
            return column.IsKept || column.IsReplaced || (!isAmbiguous && _real.DistinctCount <= MostLabels)
                ? null
                : throw error.WithMessage(message);
        }
    }

    /// <summary>Without the noise in the last digits that a change of type or of unit leaves.</summary>
    private static double Tidy(double number, string digits) =>
        NumberText.Read(number.ToString(digits, CultureInfo.InvariantCulture)).WithPoint;

    /// <summary>The short way for a log's times, which are nearly all different and each have one meaning.</summary>
    [MethodImpl(Jit.Hot)]
    private Measurements? PlainTimes()
    {
        double[] seconds = new double[_real.Values.Count];
        seconds[RealColumn.Blank] = double.NaN;
        DateTimeKind? kind = null;
        for (int code = 1; code < seconds.Length; code++)
        {
            LongWork.Tick(code, seconds.Length);
            TimeText written = _real.Values[code] is string text ? TimeText.Read(text) : default;
            if (written is not { Orders: DateOrder.Any, Only: { } time })
            {
                return null;
            }

            kind ??= time.Kind;
            seconds[code] = TimeScales.Seconds(time);
        }

        return kind is { } known
            ? new(seconds, TimeScales.OfTimes(seconds, known), MayBeIds: false, HasWords: false)
            : null;
    }

    private Measurements? TimesAsText()
    {
        if (!MayBeTimes || TimeForms.Read(_real) is not (double[] seconds, Scale scale))
        {
            return null;
        }

        bool IsWord(int code) => double.IsNaN(seconds[code]) && !ColumnProfile.IsMissing(_real.Values[code]);
        int words = _real.FilledCodes.Count(IsWord);
        return 2 * words < _real.DistinctCount ? new(seconds, scale, MayBeIds: false, HasWords: words > 0) : null;
    }

    private ColumnKind? KindOf(int code) => _real.Values[code] switch
    {
        long or ulong or decimal when CellText.IsCode(_real.Text(code)) => ColumnKind.Text,
        var value => CellText.KindOf(Cell.FromObject(value)),
    };

    /// <summary>The usual kind and the codes that have it. Null if the others are more than stray words.</summary>
    private (ColumnKind Kind, int[] Codes, bool HasWords)? Choose()
    {
        ColumnKind? usual = _real.FilledCodes.Take(ValuesToJudge)
            .GroupBy(KindOf)
            .Where(group => group.Key is not (null or ColumnKind.Text))
            .OrderByDescending(group => group.Count())
            .FirstOrDefault()?.Key;
        if (usual is not ColumnKind kind)
        {
            return null;
        }

        (List<int> codes, List<int> words) = ([], []);
        foreach (int code in _real.FilledCodes)
        {
            LongWork.Tick(code, _real.DistinctCount);
            if (KindOf(code) is ColumnKind own)
            {
                (own == kind ? codes : words).Add(code);
            }
        }

        // One code such as 01067 shows that the other numbers are codes too.
        double wordRows = words.Sum(code => _real.Counts[code]);
        bool areStray = wordRows <= MostStrayShare * _real.FilledCount
            || (words.Count <= MostLabels && 2 * words.Count <= codes.Count && !words.Exists(HasDigits));
        return areStray && !words.Exists(code => CellText.IsCode(_real.Text(code)))
            ? (kind, [.. codes], words.Count > 0)
            : null;
    }

    private bool HasDigits(int code) => _real.Text(code).Any(char.IsDigit);

    private double[] ByCode(int[] codes, Func<int, double> valueAt)
    {
        double[] values = [.. Enumerable.Repeat(double.NaN, _real.Values.Count)];
        for (int i = 0; i < codes.Length; i++)
        {
            values[codes[i]] = valueAt(i);
        }

        return values;
    }

    private Measurements Others(ColumnKind kind, Cells typed, int[] codes, bool hasWords)
    {
        DateTime TimeAt(int i) =>
            typed[i] is { Kind: Kinds.Time } cell ? cell.Time : ((DateTimeOffset)typed.Box(i)!).UtcDateTime;
        double[] values = ByCode(codes, i => kind switch
        {
            ColumnKind.Time => TimeScales.Seconds(TimeAt(i)),
            ColumnKind.Duration => (double)typed[i].Duration.Ticks / TimeSpan.TicksPerSecond,
            _ => typed[i].Real,
        });
        Scale scale = kind switch
        {
            ColumnKind.Time => TimeScales.OfTimes(values, TimeAt(0).Kind),
            ColumnKind.Duration => TimeScales.OfDurations(values),
            _ => new("Booleans", Dimension.Boolean, new(1, 0, 1), Kinds.Boolean, value => Cell.FromBoolean(value > 0)),
        };
        return new(values, scale, MayBeIds: false, hasWords);
    }

    private Measurements? Numbers(double[] numbers, Unit? unit, int[] codes, bool hasWords)
    {
        bool AreAll(Predicate<object?> test) => Array.TrueForAll(codes, code => test(_real.Values[code]));
        bool hasInfinity = Array.Exists(numbers, double.IsInfinity);
        double Finite(int i) => double.IsInfinity(numbers[i]) ? double.NaN
            : _real.Values[codes[i]] is float ? Tidy(numbers[i], "G7")
            : unit is null ? numbers[i]
            : Tidy(numbers[i], "G15");
        double[] values = ByCode(codes, Finite);
        if (values.All(double.IsNaN) || AreVersions(numbers, codes))
        {
            return null;
        }

        ValueGrid grid = ValueGrid.Through(values);
        values = Array.ConvertAll(values, grid.Round);
        bool areDigits = grid.Power == 1 && Array.TrueForAll(codes, code => _real.Text(code).All(char.IsDigit));
        bool isNamedTime = NameHints.IsOfTime(column.Path);
        if (areDigits && MayBeTimes && TimeScales.OfStamps(values, isNamedTime) is (double[] seconds, Scale times))
        {
            return new(seconds, times, MayBeIds: false, hasWords);
        }

        // Cells that came as doubles or decimals keep their type.
        double largest = numbers.Max(number => Guard.IsFinite(number) ? Math.Abs(number) : 0);
        string inUnit = unit is null ? string.Empty : $" (in {unit.Symbol})";
        string description = (grid.Power == 1 ? "whole numbers" : "numbers") + inUnit;
        Scale scale = new(description, Dimension.Number, grid, Kinds.Double, value => Cell.FromDouble(value + 0.0));
        if (largest < LargestWhole && AreAll(value => value is decimal))
        {
            scale = scale with { Kinds = Kinds.Other, CellAt = value => Cell.FromObject((decimal)value) };
        }
        else if (largest < LargestWhole && grid.Power == 1 && !AreAll(value => value is double or float))
        {
            Kinds kinds = largest <= int.MaxValue ? Kinds.Int32 : Kinds.Whole;
            scale = scale with { Kinds = kinds, CellAt = value => Cell.FromCount((long)value) };
        }

        scale = scale with { WithUnit = unit is null ? null : UnitForms.Find(_real, values, grid) };
        return new(values, scale, areDigits, hasWords || hasInfinity);
    }

    /// <summary>As numbers, 2.1 and 2.10 would be one.</summary>
    private bool AreVersions(double[] numbers, int[] codes)
    {
        bool IsDotted(int i) => _real.Values[codes[i]] is string text && Regex.IsMatch(text, @"^\s*\d+\.\d+\s*$");
        IEnumerable<double> dotted = Enumerable.Range(0, codes.Length).Where(IsDotted).Select(i => numbers[i]);
        return column.Hint == NameHint.Version
            ? dotted.Any()
            : column.Hint != NameHint.Amount
                && codes.Length <= MostLabels
                && dotted.Distinct().Count() < dotted.Count();
    }

    /// <summary>Some of a column's different values, which messages name by their first rows.</summary>
    private sealed class Distinct(RealColumn real, int[] codes, IReadOnlyList<ColumnProfile> table)
        : RawColumn(Of(Array.ConvertAll(codes, code => real.Values[code])).Cells, codes.Length)
    {
        public override string Place(int row) => RowPlace.Of(real.Codes.IndexOf(codes[row]) + 1);

        public override IEnumerable<RawColumn> Neighbors() =>
            from other in table
            where other.Real != real
            select new Distinct(other.Real, [.. other.Real.FilledCodes], []);
    }
}

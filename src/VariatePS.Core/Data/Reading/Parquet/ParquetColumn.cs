#if NET
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using Parquet.Data;
using Parquet.Schema;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// One column of a Parquet row group. Its values are stored without the nulls. An entry's definition level says how
/// much of its path is not null, and its repetition level says which list it continues.
/// </summary>
/// <param name="field">Its type.</param>
/// <param name="data">Its values and levels.</param>
/// <param name="entries">How many levels it has.</param>
/// <param name="unit">In nanoseconds, if it holds Arrow's durations. Otherwise 0.</param>
internal sealed class ParquetColumn(DataField field, RawColumnData data, int entries, long unit)
{
    private const int DaysInMonth = 30;

    public int DefinitionAt(int entry) => field.MaxDefinitionLevel == 0 ? 0 : data.DefinitionLevels[entry];

    /// <summary>0 where a row begins, and beyond the last.</summary>
    public int RepetitionAt(int entry) => entry < entries ? data.RepetitionLevels[entry] : 0;

    /// <summary>Some entries as cells. Outside lists, an entry is a row.</summary>
    public Cells Cells(int start, int count)
    {
        int defined = field.MaxDefinitionLevel;
        ReadOnlySpan<int> levels = defined == 0 ? default : data.DefinitionLevels;
        bool[]? blanks = null;
        if (defined > 0 && levels.Slice(start, count).ContainsAnyExcept(defined))
        {
            blanks = Array.ConvertAll(levels.Slice(start, count).ToArray(), level => level < defined);
        }

        Cells cells = Convert(new(defined == 0 ? start : levels[..start].Count(defined), count, blanks));
        cells.Blanks = blanks;
        return cells;
    }

    public Cells AllCells() => Cells(0, entries);

    private static double AsWritten(float value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static TimeSpan Duration(Parquet.File.Values.Primitives.Interval span) =>
        new((DaysInMonth * span.Months) + span.Days, 0, 0, 0, span.Millis);

    /// <summary>A TimeSpan counts in steps of 100 ns, which would spoil a short time. That stays text.</summary>
    private object Duration(long count)
    {
        const long Short = 1_000_000;
        (Int128 ticks, Int128 rest) = Int128.DivRem((Int128)count * unit, TimeSpan.NanosecondsPerTick);
        return rest != 0 && count is > -Short and < Short
            ? FormattableString.Invariant($"{count} ns")
            : new TimeSpan(checked((long)ticks));
    }

    private Cells Convert(Slice slice) => (data, field) switch
    {
        (RawColumnData<long> raw, _) when unit > 0 => slice.Mixed(raw, Duration),
        (RawColumnData<int> raw, TimeDataField) =>
            slice.Mixed(raw, milliseconds => TimeSpan.FromMilliseconds(milliseconds)),
        (RawColumnData<long> raw, TimeDataField { Precision: TimeUnitPrecision.Nanos }) =>
            slice.Mixed(raw, nanoseconds => new TimeSpan(nanoseconds / TimeSpan.NanosecondsPerTick)),
        (RawColumnData<long> raw, TimeDataField) =>
            slice.Mixed(raw, microseconds => new TimeSpan(microseconds * TimeSpan.TicksPerMicrosecond)),
        (RawColumnData<double> raw, _) => slice.Reals(raw, value => value),
        (RawColumnData<float> raw, _) => slice.Reals(raw, AsWritten),
        (RawColumnData<long> raw, _) => slice.Wholes(raw),
        (RawColumnData<int> raw, _) => slice.Wholes(raw),
        (RawColumnData<uint> raw, _) => slice.Wholes(raw),
        (RawColumnData<short> raw, _) => slice.Wholes(raw),
        (RawColumnData<ushort> raw, _) => slice.Wholes(raw),
        (RawColumnData<sbyte> raw, _) => slice.Wholes(raw),
        (RawColumnData<byte> raw, _) => slice.Wholes(raw),
        (RawColumnData<ulong> raw, _) =>
            slice.Mixed(raw, value => value <= long.MaxValue ? (long)value : (object)(decimal)value),
        (RawColumnData<decimal> raw, _) => slice.Mixed(raw, value => value),
        (RawColumnData<bool> raw, _) => slice.Booleans(raw),
        (RawColumnData<DateTime> raw, _) => slice.Dates(raw, field as DateTimeDataField),
        (RawColumnData<ReadOnlyMemory<char>> raw, _) => slice.Texts(raw, text => text.ToString()),
        (RawColumnData<ReadOnlyMemory<byte>> raw, _) =>
            slice.Texts(raw, bytes => System.Convert.ToBase64String(bytes.Span)),
        (RawColumnData<Guid> raw, _) => slice.Mixed(raw, id => id),
        (RawColumnData<Parquet.File.Values.Primitives.Interval> raw, _) => slice.Mixed(raw, span => Duration(span)),
        _ => throw new NotSupportedException($"Column {Show.Value(field.Name)} is of the type {field.ClrType.Name}."),
    };

    /// <param name="First">The index of its first value.</param>
    /// <param name="Count">How many entries it has.</param>
    /// <param name="Blanks">Those that have no value, or null if all have one.</param>
    private readonly record struct Slice(int First, int Count, bool[]? Blanks)
    {
        public RealCells Reals<T>(RawColumnData<T> raw, Func<T, double> convert)
            where T : struct => Fill(new RealCells(Count), cells => cells.Values, raw, convert);

        public WholeCells Wholes<T>(RawColumnData<T> raw)
            where T : struct, INumber<T> => Fill(new WholeCells(Count), cells => cells.Values, raw, long.CreateChecked);

        public BooleanCells Booleans(RawColumnData<bool> raw) =>
            Fill(new BooleanCells(Count), cells => cells.Values, raw, value => value);

        public TextCells Texts<T>(RawColumnData<T> raw, Func<T, string> convert)
            where T : struct => Fill(new TextCells(Count), cells => cells.Values, raw, convert);

        public MixedCells Mixed<T>(RawColumnData<T> raw, Func<T, object> convert)
            where T : struct =>
            Fill(new MixedCells(Count), cells => cells.Values, raw, value => Cell.FromObject(convert(value)));

        public DateCells Dates(RawColumnData<DateTime> raw, DateTimeDataField? type)
        {
            bool isDays = type?.DateTimeFormat == DateTimeFormat.Date;
            bool hasNoZone = isDays || type is { IsAdjustedToUTC: false };
            DateTimeKind kind = hasNoZone ? DateTimeKind.Unspecified : DateTimeKind.Utc;
            DateCells dates = new(Count, isDays);
            return Fill(dates, cells => cells.Values, raw, time => DateTime.SpecifyKind(time, kind));
        }

        [MethodImpl(Jit.Hot)]
        private TCells Fill<TCells, TRaw, TValue>(
            TCells cells, Func<TCells, TValue[]> arrayOf, RawColumnData<TRaw> raw, Func<TRaw, TValue> convert)
            where TRaw : struct
        {
            TValue[] into = arrayOf(cells);
            Span<TRaw> values = raw.Values;
            for (int entry = 0, next = First; entry < into.Length; entry++)
            {
                if (Blanks is null || !Blanks[entry])
                {
                    into[entry] = convert(values[next++]);
                }
            }

            return cells;
        }
    }
}
#endif

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Deals collected columns out to their groups, and makes each group's data sets.</summary>
internal static class FrameAssembly
{
    /// <summary>A data set of bare numbers, in an array that it may keep.</summary>
    public static SampleData Of(double[] numbers)
    {
        AlignedRows rows = new(numbers, null, null);
        return new(rows.Values, null) { MissingCount = rows.Missing };
    }

    /// <summary>Both builders must have finished.</summary>
    public static Frame Of(FrameBuilder data, FrameBuilder? reference = null)
    {
        FrameColumn[] columns = data.Values;
        double[][][] values = Array.ConvertAll(columns, column => data.ByGroup(column));
        double[][]? others = reference?.ByGroup(reference.Values[0]);
        FrameColumn? partner = data.Question.IsPaired ? reference?.Values[0] : null;
        if (partner is not null)
        {
            PairedRows.Align(data, values[0], reference!, others!);
        }

        double[][]? second = partner is not null ? others : data.ByGroup(data.Against);
        double[][]? counts = data.ByGroup(data.Frequency);
        SampleData[]? unpaired = reference is null || partner is not null ? null : Alone(reference, others!);
        DataGroup GroupOf(int group, int column)
        {
            AlignedRows rows = new(values[column][group], second?[group], counts?[group]);
            return new([], null, DataOf(columns[column], rows.Values, rows))
            {
                Against = data.Against is null ? null : DataOf(data.Against, rows.Second!, rows),

                // A missing pair counts once, with the data.
                Reference = partner is null
                    ? unpaired?[reference!.Question.IsGrouped ? group : 0]
                    : DataOf(partner, rows.Second!, rows) with { MissingCount = 0 },
            };
        }

        int[] order = Order(data, values[0].Length);
        DataGroup[] groups = new DataGroup[order.Length * columns.Length];
        Cores.For(groups.Length, i => groups[i] = GroupOf(order[i / columns.Length], i % columns.Length));
        for (int index = 0; data.Question.IsGrouped && index < groups.Length; index++)
        {
            int group = order[index / columns.Length];
            groups[index] = groups[index] with { Key = data.Groups.KeyOf(group), Label = data.Groups.NameOf(group) };
        }

        return new(groups, data.KeyNames) { HasColumns = data.HasColumns, HasOrder = data.Frequency is null };
    }

    private static SampleData[] Alone(FrameBuilder builder, double[][] values)
    {
        double[][]? counts = builder.ByGroup(builder.Frequency);
        IEnumerable<AlignedRows> groups = values.Select((own, group) => new AlignedRows(own, null, counts?[group]));
        return [.. groups.Select(rows => DataOf(builder.Values[0], rows.Values, rows))];
    }

    /// <summary>By first appearance. Stretches of time come oldest first, each with its groups in that order.</summary>
    private static int[] Order(FrameBuilder data, int count)
    {
        IEnumerable<int> groups = Enumerable.Range(0, count);
        if (data.Question.Every is null)
        {
            return [.. groups];
        }

        GroupIndex rests = new(data.TextOf);
        int[] ranks = [.. groups.Select(group => rests.IndexOf([.. data.Groups.KeyOf(group).Skip(1)]))];
        long Start(int group) => (data.Groups.KeyOf(group)[0] as DateTime?)?.Ticks ?? long.MaxValue;
        return [.. groups.OrderBy(Start).ThenBy(group => ranks[group])];
    }

    private static SampleData DataOf(FrameColumn column, double[] values, AlignedRows rows)
    {
        SampleData data = column.Categories is { } categories
            ? Tally(values, rows, categories)
            : new(rows.WrittenOut(values), null);
        return column.Describe(data) with { MissingCount = rows.Missing };
    }

    [MethodImpl(Jit.Hot)]
    private static SampleData Tally(double[] indexes, AlignedRows rows, GroupIndex categories)
    {
        Dictionary<int, long> tally = [];
        for (int row = 0; row < indexes.Length; row++)
        {
            tally.TryGetValue((int)indexes[row], out long count);
            tally[(int)indexes[row]] = count + (long)(rows.Counts?[row] ?? 1);
        }

        if (tally.Count > CategoryCounts.MostCategories)
        {
            throw Labels.TooMany();
        }

        CategoryCounts counts = new(tally.Select(cell => (categories.KeyOf(cell.Key)[0]!, cell.Value)));
        if (rows.Second is null)
        {
            return new(null, counts);
        }

        Dictionary<string, int> places = Enumerable.Range(0, counts.Names.Length).ToDictionary(i => counts.Names[i]);
        Dictionary<int, int> codes =
            tally.Keys.ToDictionary(index => index, index => places[CategoryCounts.NameOf(categories.KeyOf(index)[0])]);
        return new(null, counts) { Codes = Array.ConvertAll(rows.WrittenOut(indexes), index => codes[(int)index]) };
    }
}

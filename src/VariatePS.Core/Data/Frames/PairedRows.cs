using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Lines up the data and a reference whose rows belong together, within each group.</summary>
internal static class PairedRows
{
    /// <summary>Makes each group's two arrays equally long, with NaN for a partner that is not there.</summary>
    public static void Align(FrameBuilder data, double[][] values, FrameBuilder reference, double[][] others)
    {
        if (data.Question.IsGrouped != reference.Question.IsGrouped || data.Question.Key != reference.Question.Key)
        {
            throw new VariateException(
                ErrorId.InvalidData, "To pair by groups or by Key, the Reference must be rows like those of the data.");
        }

        if (data.Question.Key is null)
        {
            RefuseOtherOrder(data, reference);
        }

        bool hasKeys = data.Question.Key is not null && data.Rows > 0 && reference.Rows > 0;
        double[][]? keys = hasKeys ? data.ByGroup(data.Keys[0]) : null;
        double[][]? otherKeys = hasKeys ? reference.ByGroup(reference.Keys[0]) : null;
        for (int group = 0; group < values.Length; group++)
        {
            (values[group], others[group]) = hasKeys
                ? ByKey(values[group], keys![group], others[group], otherKeys![group])
                : ByPosition(values[group], others[group], data.Question.IsGrouped ? data.Groups.NameOf(group) : null);
        }
    }

    private static (double[], double[]) ByPosition(double[] values, double[] others, string? group)
    {
        if (values.Length == others.Length)
        {
            return (values, others);
        }

        if (group is not null && Math.Min(values.Length, others.Length) == 0)
        {
            int length = values.Length + others.Length;
            return (Gaps(length), Gaps(length));
        }

        string where = group is null ? string.Empty : $" in the group {Show.Value(group)}";
        throw new VariateException(
            ErrorId.InvalidData,
            $"Paired needs one row of the Reference for each row of the data, but{where} the data have "
                + $"{Show.Number(values.Length)} and the Reference has {Show.Number(others.Length)}. "
                + "To pair by a column, name it with -Key.",
            others.Length);
    }

    /// <summary>Rows that share a key pair off in their order. A blank key pairs with nothing.</summary>
    private static (double[], double[]) ByKey(double[] values, double[] keys, double[] others, double[] otherKeys)
    {
        Dictionary<double, Queue<double>> waiting = Enumerable.Range(0, others.Length)
            .GroupBy(row => otherKeys[row], row => others[row])
            .ToDictionary(same => same.Key, same => new Queue<double>(same));
        double Partner(double key) =>
            !double.IsNaN(key) && waiting.TryGetValue(key, out Queue<double>? queue) && queue.Count > 0
                ? queue.Dequeue()
                : double.NaN;

        double[] partners = Array.ConvertAll(keys, Partner);
        double[] leftOver = Gaps(waiting.Values.Sum(queue => queue.Count));
        return ([.. values, .. leftOver], [.. partners, .. leftOver]);
    }

    /// <summary>A column with the same values on both sides, in another order, shows that position is wrong.</summary>
    private static void RefuseOtherOrder(FrameBuilder data, FrameBuilder reference)
    {
        foreach (FrameColumn other in reference.Keys)
        {
            if (data.KeyLike(other) is { } own
                && data.ByGroup(own).Zip(reference.ByGroup(other), (a, b) => IsShuffled(a, b, own)).Contains(true))
            {
                throw new VariateException(
                    ErrorId.InvalidData,
                    $"Paired would pair rows by position, but the values of {Show.Value(own.Name)} come in another "
                        + $"order in the Reference. To pair by them, pass -Key {Show.Value(own.Name)}.",
                    own.Name);
            }
        }
    }

    /// <summary>A status may match by chance, so numbers must all differ, and words must be varied.</summary>
    private static bool IsShuffled(double[] keys, double[] others, FrameColumn column)
    {
        const int FewestWords = 3;
        if (keys.SequenceEqual(others) || !keys.OrderBy(key => key).SequenceEqual(others.OrderBy(key => key)))
        {
            return false;
        }

        int distinct = keys.Distinct().Count();
        return distinct == keys.Length || (distinct >= FewestWords && column.IsMostlyText);
    }

    private static double[] Gaps(int count) => [.. Enumerable.Repeat(double.NaN, count)];
}

using System.Collections;
using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Output;

/// <summary>Turns any object in a cell into a value that a file can hold. It may run the object's scripts.</summary>
internal static class ExportValues
{
    /// <summary>Far deeper than real data go. Only a value that holds itself gets there.</summary>
    private const int MostLevels = 64;
    private const int FewestSingleDigits = 6;
    private const int MostSingleDigits = 9;

    public static object? Simplify(object value)
    {
        try
        {
            return Simplify(value, level: 0);
        }
        catch (Exception error) when (error is ExtendedTypeSystemException or PSInvalidCastException)
        {
            string message = $"The value cannot be written as text. {error.Message}";
            throw new VariateException(ErrorId.InvalidData, message, value, error);
        }
    }

    private static object? Simplify(object? wrapped, int level)
    {
        object? value = Values.Unwrap(wrapped);
        if (RowWriter.IsPlain(value))
        {
            return value;
        }

        return value switch
        {
            DBNull => null,
            byte or sbyte or short or ushort or uint => Convert.ToInt64(value, CultureInfo.InvariantCulture),
            ulong large => (decimal)large,
            float single => Widen(single),

            // .NET Standard has no name for these two types.
            IFormattable date when date.GetType().FullName is "System.DateOnly" or "System.TimeOnly" =>
                date.ToString("O", CultureInfo.InvariantCulture),
            _ => Nested(value!, level + 1) ?? LanguagePrimitives.ConvertTo<string>(value),
        };
    }

    /// <summary>A dictionary, a custom object or a list. Null for anything else.</summary>
    private static object? Nested(object value, int level)
    {
        if (level > MostLevels)
        {
            string message = $"The value is nested over {Show.Number(MostLevels)} levels deep. Does it hold itself?";
            throw new VariateException(ErrorId.LimitExceeded, message);
        }

        // Values that share their parts can be vast, however few the levels.
        LongWork.Checkpoint();
        if (value is JsonObject members)
        {
            return new PlainRecord([.. members.Select(member => (member.Key, Simplify(member.Value, level)))]);
        }

        if (Entries.TryRead(value) is Entries entries)
        {
            return new PlainRecord([.. entries.Named.Select(entry => (entry.Name, Simplify(entry.Value, level)))]);
        }

        if (Values.AsCollection(value) is not IEnumerable items)
        {
            return null;
        }

        List<object?> list = [];
        foreach (object? item in items)
        {
            LongWork.Tick(list.Count);
            list.Add(Simplify(item, level));
        }

        return new PlainList(list);
    }

    /// <summary>The double with a Single's own short digits: 0.1, where a cast gives 0.10000000149011612.</summary>
    private static double Widen(float single)
    {
        for (int digits = FewestSingleDigits; digits <= MostSingleDigits; digits++)
        {
            string text = single.ToString("G" + Show.Number(digits), CultureInfo.InvariantCulture);
            double wide = double.Parse(text, CultureInfo.InvariantCulture);
            if ((float)wide == single)
            {
                return wide;
            }
        }

        return single;
    }
}

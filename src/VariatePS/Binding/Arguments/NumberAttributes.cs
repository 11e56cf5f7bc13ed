using System.Collections;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Commands.Binding;

/// <summary>For a double parameter.</summary>
internal sealed class RealAttribute : ArgumentConverterAttribute
{
    protected override object Read(object? value) => NumberReader.Real(Subject, value);
}

/// <summary>For a long parameter.</summary>
internal sealed class WholeAttribute : ArgumentConverterAttribute
{
    protected override object Read(object? value) => NumberReader.Whole(Subject, value);
}

/// <summary>For a double[] parameter. Its items are read as one data set, but none may be missing.</summary>
internal sealed class RealListAttribute : ArgumentConverterAttribute
{
    public static double[] ReadList(object? value)
    {
        if (value is double[] ready && !Doubles.HasNaN(ready))
        {
            return ready;
        }

        if (Values.AsCollection(value) is not { } items)
        {
            return [NumberReader.Real(Subject, value)];
        }

        List<object?> cells = [];
        foreach (object? item in items)
        {
            cells.Add(Values.Unwrap(item));
        }

        double[] numbers = new double[cells.Count];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = NumberReader.FromNumeric(cells[i]) ?? double.NaN;
        }

        return Doubles.HasNaN(numbers) ? ReadAsData(cells) : numbers;
    }

    protected override object Read(object? value) => ReadList(value);

    /// <summary>Text is read with one decimal mark for all. A unit would be lost, so it is refused.</summary>
    private static double[] ReadAsData(List<object?> cells)
    {
        int odd = cells.FindIndex(cell => cell is TimeSpan || (cell is string text && !NumberText.Read(text).IsNumber));
        double[] numbers = odd >= 0 ? [] : new ColumnFormat(culture: null).Numbers(RawColumn.Of(cells));
        odd = odd >= 0 ? odd : Array.FindIndex(numbers, double.IsNaN);
        return odd < 0
            ? numbers
            : throw Guard.Broken($"Item {Show.Number(odd + 1)}", "a number", cells[odd], ErrorId.InvalidNumber);
    }
}

/// <summary>For a family's parameter, which takes one number or a list with one for each draw.</summary>
internal abstract class PerDrawAttribute<T> : ArgumentConverterAttribute
{
    protected sealed override object Read(object? value)
    {
        if (Values.AsCollection(value) is not { } items)
        {
            return new[] { ReadOne(Subject, value) };
        }

        T[] list = ReadList(items);
        return list.Length > 0 ? list : throw Guard.Broken(Subject, "at least one number", list, ErrorId.InvalidNumber);
    }

    protected abstract T ReadOne(string name, object? value);

    protected virtual T[] ReadList(IEnumerable items)
    {
        List<T> list = [];
        foreach (object? item in items)
        {
            list.Add(ReadItem(Values.Unwrap(item), list.Count + 1));
        }

        return [.. list];
    }

    private T ReadItem(object? item, int number)
    {
        try
        {
            return ReadOne("It", item);
        }
        catch (VariateException error)
        {
            throw new VariateException(error.Id, $"Item {Show.Number(number)} is wrong. {error.Message}", item);
        }
    }
}

/// <summary>For a double[] parameter of a family.</summary>
internal sealed class RealsAttribute : PerDrawAttribute<double>
{
    protected override double ReadOne(string name, object? value) => ParameterReader.Real(name, value);

    protected override double[] ReadList(IEnumerable items) => items.GetType() == typeof(long[])
        ? Array.ConvertAll((long[])items, count => (double)count)
        : RealListAttribute.ReadList(items);
}

/// <summary>For a family's parameter that is a chance, and so may be given as '5%'.</summary>
internal sealed class ChancesAttribute : PerDrawAttribute<double>
{
    protected override double ReadOne(string name, object? value) => ParameterReader.Share(name, value);

    protected override double[] ReadList(IEnumerable items) => ShareListAttribute.ReadList(items);
}

/// <summary>For a long[] parameter of a family.</summary>
internal sealed class WholesAttribute : PerDrawAttribute<long>
{
    protected override long ReadOne(string name, object? value) => ParameterReader.Whole(name, value);

    protected override long[] ReadList(IEnumerable items) =>
        items.GetType() == typeof(long[]) ? (long[])items : base.ReadList(items);
}

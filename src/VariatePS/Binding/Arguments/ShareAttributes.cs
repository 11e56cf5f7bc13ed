using VariatePS.Data;

namespace VariatePS.Commands.Binding;

/// <summary>For a double parameter that is a share, and so may be given as '5%'.</summary>
internal sealed class ShareAttribute : ArgumentConverterAttribute
{
    protected override object Read(object? value) => NumberReader.Share(Subject, value);
}

/// <summary>For a double[] parameter of shares.</summary>
internal sealed class ShareListAttribute : ArgumentConverterAttribute
{
    public static double[] ReadList(object? value)
    {
        if (value is double[])
        {
            return RealListAttribute.ReadList(value);
        }

        if (Values.AsCollection(value) is not { } collection)
        {
            return [NumberReader.Share(Subject, value)];
        }

        object?[] items = [.. collection.Cast<object?>().Select(Values.Unwrap)];
        return RealListAttribute.ReadList(Array.ConvertAll(items, WithPercentageRead));
    }

    protected override object Read(object? value) => ReadList(value);

    private static object? WithPercentageRead(object? item) =>
        NumberReader.IsPercentage(item) ? NumberReader.Share(Subject, item) : item;
}

using System.Globalization;

namespace VariatePS.Commands;

/// <summary>Collects a data set of numbers from piped or passed rows.</summary>
internal sealed class DataReader(object? property, CultureInfo? culture)
{
    private readonly PropertyReader _property = new("Property", property);
    private readonly NumberColumn _column = new(culture);

    /// <summary>The property that was read, or null for bare values.</summary>
    public string? Name => _property.Name;

    /// <summary>Takes one row, or a whole collection of them.</summary>
    public void Add(object? input)
    {
        if (Values.AsCollection(input) is not { } rows)
        {
            AddRow(input);
            return;
        }

        foreach (object? row in rows)
        {
            AddRow(row);
        }
    }

    /// <summary>The numbers in their order, in an array that the caller owns. Warns once if any were missing.</summary>
    public double[] Finish(Action<string> warn)
    {
        _column.Finish();
        if (_column.MissingCount > 0)
        {
            warn($"Left out {Show.Number(_column.MissingCount)} of {Show.Number(_column.Rows)} values as missing (blank, null, NA or NaN).");
        }

        return _column.Values.ToArray();
    }

    private void AddRow(object? row)
    {
        _column.Add(_property.Read(row, _column.Rows + 1));
        LongWork.Tick(_column.Rows);
    }
}

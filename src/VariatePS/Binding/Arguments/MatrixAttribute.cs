namespace VariatePS.Commands.Binding;

/// <summary>
/// For a double[][] parameter: nested arrays, a two-dimensional array, rows from Import-Csv, or one number. All cells
/// are read as one data set.
/// </summary>
internal sealed class MatrixAttribute : ArgumentConverterAttribute
{
    protected override object Read(object? value)
    {
        List<object?[]> rows = value is Array { Rank: 2 } grid ? RowsOf(grid) : [.. Values.Items(value).Select(Cells)];
        object?[] cells = [.. rows.SelectMany(row => row)];
        double[] numbers;
        try
        {
            numbers = RealListAttribute.ReadList(cells);
        }
        catch (VariateException error)
        {
            throw error.WithMessage("Counting the cells row by row: " + error.Message);
        }

        double[][] matrix = [.. rows.Select(row => new double[row.Length])];
        int start = 0;
        foreach (double[] row in matrix)
        {
            Array.Copy(numbers, start, row, 0, row.Length);
            start += row.Length;
        }

        return matrix;
    }

    private static List<object?[]> RowsOf(Array grid)
    {
        IEnumerable<int> Indexes(int axis) => Enumerable.Range(grid.GetLowerBound(axis), grid.GetLength(axis));
        object?[] Row(int i) => [.. Indexes(1).Select(j => grid.GetValue(i, j))];
        return [.. Indexes(0).Select(Row)];
    }

    private static object?[] Cells(object? row) => Values.Unwrap(row) is PSObject record
        ? [.. record.Properties.Select(cell => cell.Value)]
        : [.. Values.Items(row)];
}

using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Plots;

namespace VariatePS.Commands.Plotting;

/// <summary>Collects the rows of Measure-Convergence, also after a trip through a CSV file or a job.</summary>
internal sealed class ConvergenceInput(CultureInfo? culture) : IPlotInput
{
    private static readonly string[] Columns =
    [
        nameof(ConvergenceRow.Size), nameof(ConvergenceRow.Mean), nameof(ConvergenceRow.SD),
        nameof(ConvergenceRow.SDOfMeans), nameof(ConvergenceRow.SDOfSDs),
        nameof(ConvergenceRow.TrueMean), nameof(ConvergenceRow.TrueSD),
    ];

    private readonly List<object?> _cells = [];

    public static bool IsRow(object row) =>
        Array.TrueForAll(Columns, name => PSObject.AsPSObject(row).Properties[name] is not null);

    public static PlotSample ReadReference(object? reference, CultureInfo? culture)
    {
        if (PlotInputs.Recognise(reference, culture) is not ConvergenceInput study)
        {
            throw Guard.Broken("Reference", "rows of Measure-Convergence, as the data are", Values.Unwrap(reference));
        }

        study.Add(reference);
        return new(study.Rows(), isReference: true);
    }

    public void Add(object? input)
    {
        foreach (object? row in Values.Items(input))
        {
            const string Rule = "all rows of Measure-Convergence, as the first is";
            PSObject cells = row is not null && IsRow(row)
                ? PSObject.AsPSObject(row)
                : throw Guard.Broken("The data", Rule, row);
            _cells.AddRange(Columns.Select(name => Values.Unwrap(cells.Properties[name].Value)));
            LongWork.Tick(_cells.Count);
        }
    }

    public PlotData[] Finish(PlotData given, Action<string> warn) => [given with { Samples = [new(Rows())] }];

    private List<ConvergenceRow> Rows()
    {
        // All the cells are read as one column, so that any of them can settle the decimal mark.
        double[] numbers = new ColumnFormat(culture).Numbers(new StudyCells(RawColumn.Of(_cells)));
        List<ConvergenceRow> rows = [];
        int cell = 0;
        double? Next() => SampleSummary.Defined(numbers[cell++]);
        while (cell < _cells.Count)
        {
            string size = $"Size in row {Show.Number(rows.Count + 1)}";
            rows.Add(new()
            {
                Size = Guard.AtLeast(size, NumberReader.Whole(size, Next()), 1),
                Mean = Next(),
                SD = Next(),
                SDOfMeans = Next(),
                SDOfSDs = Next(),
                TrueMean = Next(),
                TrueSD = Next(),
            });
        }

        return rows;
    }

    private sealed class StudyCells(RawColumn all) : RawColumn(all.Cells, all.Count)
    {
        public override string Place(int row) =>
            $"{Columns[row % Columns.Length]} in {base.Place(row / Columns.Length)}";
    }
}

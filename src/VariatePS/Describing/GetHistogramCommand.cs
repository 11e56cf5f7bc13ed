using VariatePS.Commands.Binding;
using VariatePS.Commands.Describing;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Counts a sample into bins, and shows them as bars.</summary>
/// <remarks>
/// <para>
/// A bin holds the values from Lower up to, but not including, Upper; the last one includes its Upper too. Bins have
/// round edges, and for data in steps, such as whole numbers or tenths, each holds equally many steps. Far outliers and
/// infinities get a wider bin at either end.
/// </para>
/// <para>
/// Text, status codes, and numbers with few different values, get a row for each Value instead. Times get bins of a
/// round length, such as an hour. Groups share their bins. The bars are only the display: the rows sort, filter and
/// export like any objects.
/// </para>
/// </remarks>
/// <example>
/// <summary>See a sample's shape</summary>
/// <code>Get-RNorm 1000 170 10 -Seed 1 | Get-Histogram</code>
/// <para>Shows a bell, in bins of 5.</para>
/// </example>
/// <example>
/// <summary>Compare with a distribution</summary>
/// <code>Get-RInt 600 1 6 -Seed 1 | Get-Histogram -Distribution 'Integer(1, 6)'</code>
/// <para>Adds the Expected count to each row, and marks it on the bar.</para>
/// </example>
/// <example>
/// <summary>See sizes from bytes to gigabytes</summary>
/// <code>Get-RLnorm 1000 10 3 -Seed 1 | Get-Histogram -LogScale</code>
/// <para>Each bin is a fixed multiple of the one before, so the small values are spread out.</para>
/// </example>
/// <example>
/// <summary>Save the bins</summary>
/// <code>Get-RExp 1000 -Seed 1 | Get-Histogram -Bins 10 | Export-Csv bins.csv -NoTypeInformation</code>
/// <para>The columns are Lower, Upper, Count, Proportion, Density and Missing.</para>
/// </example>
/// <seealso href="Measure-Sample"/>
/// <seealso href="Test-Distribution"/>
/// <seealso href="Export-SamplePlot"/>
[Cmdlet(VerbsCommon.Get, "Histogram")]
[OutputType(typeof(HistogramBin), typeof(HistogramValue), typeof(HistogramTimeBin))]
public sealed class GetHistogramCommand : DataCmdlet
{
    private Binning _binning = null!;

    /// <summary>
    /// How many equal bins to make from the smallest value to the largest, up to 100,000. Whole numbers may get fewer,
    /// so that each bin holds equally many. By default the data decide.
    /// </summary>
    [Parameter]
    [Whole]
    public long? Bins { get; set; }

    /// <summary>
    /// Adds the Expected count under this distribution: an object from New-Distribution, or text such as 'Normal(170,
    /// 10)'. A name alone, such as Normal, means the member of that family that fits the data best.
    /// </summary>
    [Parameter]
    [DistributionOrFamily]
    [ArgumentCompleter(typeof(DistributionCompleter))]
    public Distribution? Distribution { get; set; }

    /// <summary>Reads every value as a category, even one that looks like a number, such as a status code.</summary>
    [Parameter]
    public SwitchParameter AsCategory { get; set; }

    /// <summary>
    /// Makes bins that each span the same ratio, for values such as file sizes that run over many powers of ten.
    /// Zeros get a bin of their own, and negative values are an error.
    /// </summary>
    [Parameter]
    public SwitchParameter LogScale { get; set; }

    private protected override DataKind Accepts => _binning.Accepts;

    private protected override string[]? KnownCategories => _binning.Shares?.Names;

    private protected override bool AcceptsTimes => Distribution is null && !LogScale;

    private protected override bool KeepsViews => true;

    private protected override void Begin()
    {
        BinEdges.Checked(Bins ?? 1);
        _binning = new(Distribution, Bins, AsCategory, LogScale);
        base.Begin();
    }

    /// <summary>Groups share their bins, so that they can be compared.</summary>
    private protected override void Write(Frame frame)
    {
        SampleData[] data = [.. frame.Groups.Select(group => group.Data)];
        Histogram? bins = data[0].Categories is null ? OfNumbers(Pooled(data), data[0].IsTime) : null;
        bool isWide = !data[0].IsTime && bins?.Rows.OfType<HistogramBin>().Any(TerminalView.NeedsWideColumns) == true;
        Emit(frame, group =>
        {
            Histogram histogram = bins switch
            {
                null => Histogram.Of(group.Data.Categories!, _binning.Shares),
                _ => frame.IsGrouped ? InBinsOf(bins, SortedNumbers(group.Data)) : bins,
            };
            string heading = ViewNames.HeadingOf(group, frame);
            return histogram.Rows
                .Select(row => ForView(row, group.Data, isWide))
                .Select(row => ViewNames.WithHeading(ViewNames.WithBarScale(row, histogram.Peak), heading));
        });
    }

    private static double[] SortedNumbers(SampleData data) =>
        Sorting.Sort(data.IsTime ? TimeEdges.NumbersOf(data) : data.Numbers!);

    private static double[] Pooled(SampleData[] data) => data is [SampleData only]
        ? SortedNumbers(only)
        : SortedNumbers(data[0] with { Numbers = [.. data.SelectMany(own => own.Numbers!)] });

    private static PSObject ForView(HistogramRow row, SampleData data, bool isWide)
    {
        row = data.TimeKind is { } zone ? new HistogramTimeBin((HistogramBin)row, data.Count, zone) : row;
        PSObject shown = new(row);
        if (row.Expected is double count)
        {
            ViewNames.Select(ExtraProperties.Append(shown, [new(nameof(row.Expected), count)]), nameof(row.Expected));
        }

        if (isWide)
        {
            ViewNames.Select(shown, "Wide");
        }

        return shown;
    }

    private Histogram OfNumbers(double[] sorted, bool areTimes) =>
        areTimes ? Histogram.OfTimes(sorted, Bins) : Histogram.Of(sorted, Bins, Expected(sorted), logScale: LogScale);

    private Histogram InBinsOf(Histogram all, double[] sorted) => all.Recount(sorted, Expected(sorted));

    private UnivariateDistribution? Expected(double[] sorted) => _binning.Family?.Fit(sorted) ?? _binning.Distribution;
}

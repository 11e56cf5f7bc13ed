namespace VariatePS.Commands;

/// <summary>Counts a sample into bins, and shows them as bars.</summary>
/// <remarks>
/// <para>
/// A bin holds the values from Lower up to, but not including, Upper; the last one includes its Upper too. Bins have
/// round edges, and for data in steps, such as whole numbers or tenths, each holds equally many steps. Far outliers and
/// infinities get a wider bin at either end.
/// </para>
/// <para>
/// Text, status codes, and numbers with few different values, get a row for each Value instead. The bars are only the
/// display: the rows sort, filter and export like any objects.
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
/// <para>The columns are Lower, Upper, Count, Proportion and Density.</para>
/// </example>
/// <seealso href="Measure-Sample"/>
/// <seealso href="Test-Distribution"/>
/// <seealso href="Export-SamplePlot"/>
[Cmdlet(VerbsCommon.Get, "Histogram")]
[OutputType(typeof(HistogramBin), typeof(HistogramValue))]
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

    private protected override void Begin()
    {
        BinEdges.Checked(Bins ?? 1);
        _binning = new(Distribution, Bins, AsCategory, LogScale);
        base.Begin();
    }

    private protected override void End()
    {
        SampleData data = ReadData();
        double[]? sorted = data.Numbers is { } numbers ? Sorting.Sort(numbers) : null;
        Histogram histogram = sorted is null
            ? Histogram.Of(data.Categories!, _binning.Shares)
            : Histogram.Of(sorted, Bins, _binning.Family?.Fit(sorted) ?? _binning.Distribution, logScale: LogScale);
        bool isWide = histogram.Rows.OfType<HistogramBin>().Any(TerminalView.NeedsWideColumns);
        foreach (HistogramRow row in histogram.Rows)
        {
            WriteObject(ViewNames.WithBarScale(ForView(row, isWide), histogram.Peak));
        }
    }

    private PSObject ForView(HistogramRow row, bool isWide)
    {
        PSNoteProperty[] expected = row.Expected is double count ? [new(nameof(row.Expected), count)] : [];
        PSNoteProperty[] extras = [.. expected, .. ExtraProperties.Unit(DataUnit)];
        PSObject shown = extras.Length == 0 ? new(row) : ExtraProperties.Append(row, extras);
        if (row.Expected is not null)
        {
            ViewNames.Select(shown, nameof(row.Expected));
        }

        if (isWide)
        {
            ViewNames.Select(shown, "Wide");
        }

        return shown;
    }
}

namespace VariatePS;

/// <summary>A discrete law without data: a bar for each value, or for each bin if there are too many values to draw apart.</summary>
internal static class MassChart
{
    private const string Heading = "Probabilities";
    private const int MostCounts = 200;
    private const int MostOtherValues = 30;
    private const int Bins = 60;

    public static Chart Create(PlotData data, UnivariateDistribution law)
    {
        Extent range = LawShape.Range(law);
        double[] quantiles = [.. LawShape.Quantiles(law)];
        if (law.IsCount && range.Width <= MostCounts)
        {
            return ShareChart.OfValues(Heading, data, [.. range.Grid(MostCounts).Concat(quantiles).Select(Math.Floor).Distinct().Where(x => law.PointMass(x) > 0).OrderBy(x => x)]);
        }

        if (quantiles.Length <= MostOtherValues)
        {
            return ShareChart.OfValues(Heading, data, [.. quantiles.Union([law.Min, law.Max]).Where(Guard.IsFinite).OrderBy(x => x)]);
        }

        double[] edges = law.IsCount ? BinEdges.EqualWhole(range.Low, range.High, Bins) : [.. range.Padded(0.001).Grid(Bins / 2)];
        double shift = law.IsCount ? 0.5 : 0;
        List<(Extent X, Extent Y)> bars =
            [.. edges.Zip(edges.Skip(1), (low, high) => (new Extent(low - shift, high - shift), new Extent(0, law.Between(low, high) - law.PointMass(high))))];
        Extent covered = bars[0].X.Join(bars[bars.Count - 1].X);
        Chart chart = new(Heading, new(data.Name, covered.Padded(), law.IsCount), new("Probability of the bin", new(0, 1.05 * bars.Max(bar => bar.Y.High))));
        chart.Boxes(data.LawName, Palette.Faint, bars, Palette.Paper);
        chart.Notes.Add($"Bin width {Markup.Number(bars[0].X.Width, 3)}.");
        return data.Noted(chart, covered);
    }
}

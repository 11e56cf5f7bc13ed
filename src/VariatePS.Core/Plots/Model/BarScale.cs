namespace VariatePS.Plots;

/// <summary>
/// What the length of a bar means: a count, unless counts could not be compared with what is beside them.
/// </summary>
internal sealed class BarScale(PlotData data)
{
    private readonly bool _isCount = data.Samples.Length == 1
        || (data.Samples.Length > 1 && data.Samples.All(sample => sample.Count == data.Sample!.Count))
        || (data.IsGrouped && data.Distribution is null && data.Shares is null);

    private string Title
    {
        get
        {
            string share = data.Sample is null ? "Probability" : "Proportion";
            return _isCount ? "Count" : share;
        }
    }

    public ChartAxis Axis(double longest) => ChartAxis.Heights(Title, longest, _isCount);

    public double OfCount(long count, long total) => _isCount ? count : (double)count / total;

    public double OfProbability(double probability) => _isCount ? probability * data.Sample!.Count : probability;
}

using System.Globalization;
using static VariatePS.Statistics.TimeEdges;

namespace VariatePS.Plots;

/// <summary>Ticks at round times. Their labels are short, and the axis's title has what they leave out.</summary>
internal sealed class TimeTicks
{
    private readonly Extent _range;
    private readonly double _step;

    /// <param name="range">The ends of the axis.</param>
    /// <param name="length">Its length in pixels.</param>
    public TimeTicks(Extent range, double length)
    {
        const double Room = 62;
        const double RoomWithFraction = 90;

        _range = range;
        _step = Step(range.Width * Room / length);
        _step = _step < Second ? Step(range.Width * RoomWithFraction / length) : _step;
    }

    public double[] Places => [.. Covering(_range.Low, _range.High, _step).Where(_range.Contains)];

    /// <summary>The day or the years that the labels do not show, or null.</summary>
    public string? Period
    {
        get
        {
            double[] places = Places is { Length: > 0 } ticks ? ticks : [_range.Middle];
            bool showsDays = _step >= Day || Array.Exists(places, IsMidnight);
            string format = showsDays ? "yyyy" : "d MMMM yyyy";
            string[] ends = [Text(places[0], format), Text(places[places.Length - 1], format)];
            return _step >= Month ? null : string.Join(" to ", ends.Distinct());
        }
    }

    public string Label(double place) => Text(place, _step switch
    {
        >= Year => "yyyy",
        >= Month => "MMM yyyy",
        _ when IsMidnight(place) => "d MMM",
        >= Minute => "HH:mm",
        >= Second => "HH:mm:ss",
        _ => "HH:mm:ss.fff",
    });

    private static bool IsMidnight(double place) => place % Day == 0;

    private static string Text(double place, string format) =>
        TimeAt(place).ToString(format, CultureInfo.InvariantCulture);
}

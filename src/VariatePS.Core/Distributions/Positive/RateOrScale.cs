using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>A scale that the user may give as its reciprocal. With neither, it is 1.</summary>
internal readonly struct RateOrScale
{
    private readonly double? _rate;

    public RateOrScale(double? rate, double? scale)
    {
        Guard.NotBoth("Rate", rate is not null, "Scale", scale is not null);
        _rate = rate;
        Scale = rate is double given ? 1 / Domain.Rate.Check("Rate", given) : Domain.Scale.Check("Scale", scale ?? 1);
    }

    public double Scale { get; }

    public double Rate => _rate ?? 1 / Scale;

    /// <summary>The argument as it was given, with its name unless it is the family's positional one.</summary>
    public string Text(string positional)
    {
        string name = _rate is null ? "Scale" : "Rate";
        string number = Show.Number(_rate ?? Scale);
        return name == positional || Scale == 1 ? number : $"{name}={number}";
    }
}

namespace VariatePS;

/// <summary>A scale that the user may give as its reciprocal. With neither, it is 1.</summary>
internal readonly struct RateOrScale
{
    /// <summary>Leaves room for the tail, so that draws stay finite.</summary>
    private const double LargestScale = 1e300;

    private readonly double? _rate;

    public RateOrScale(double? rate, double? scale)
    {
        Guard.NotBoth("Rate", rate is not null, "Scale", scale is not null);
        _rate = rate;
        Scale = rate is double given
            ? 1 / ShapeGuard.Invertible("Rate", given)
            : Guard.Limit("Scale", Guard.NotNegative("Scale", scale ?? 1), LargestScale);
    }

    public double Scale { get; }

    /// <summary>The argument as it was given, with its name unless it is the family's positional one.</summary>
    public string Text(string positional)
    {
        string name = _rate is null ? "Scale" : "Rate";
        string number = Show.Number(_rate ?? Scale);
        return name == positional || Scale == 1 ? number : $"{name}={number}";
    }
}

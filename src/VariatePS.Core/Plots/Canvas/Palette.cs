using OxyPlot;

namespace VariatePS.Plots;

/// <summary>Black, and Okabe and Ito's palette for colour-blind readers. Series differ in form too.</summary>
internal static class Palette
{
    public static readonly OxyColor Sample = OxyColor.FromRgb(0x00, 0x72, 0xB2);
    public static readonly OxyColor Reference = OxyColor.FromRgb(0xD5, 0x5E, 0x00);
    public static readonly OxyColor Ink = OxyColor.FromRgb(0x11, 0x11, 0x11);
    public static readonly OxyColor Text = OxyColor.FromRgb(0x22, 0x22, 0x22);
    public static readonly OxyColor Faint = OxyColor.FromRgb(0x59, 0x59, 0x59);
    public static readonly OxyColor Grid = OxyColor.FromRgb(0xE8, 0xE8, 0xE8);
    public static readonly OxyColor Paper = OxyColors.White;

    /// <summary>A colour for each series that one panel can hold. The palette's yellow is too pale on white.</summary>
    public static readonly OxyColor[] Series =
    [
        Sample,
        Reference,
        OxyColor.FromRgb(0x00, 0x9E, 0x73),
        OxyColor.FromRgb(0xCC, 0x79, 0xA7),
        OxyColor.FromRgb(0xE6, 0x9F, 0x00),
        OxyColor.FromRgb(0x56, 0xB4, 0xE9),
    ];

    /// <summary>A colour mixed with white: a strength of 1 is the colour itself.</summary>
    public static OxyColor Tint(OxyColor color, double strength = 0.5) => OxyColor.Interpolate(Paper, color, strength);
}

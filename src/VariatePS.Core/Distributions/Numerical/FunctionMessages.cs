using System.Globalization;
using VariatePS.Foundation;
using VariatePS.Numerics;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// The errors and warnings about a function that the user gave. Each starts with the parameter's name.
/// </summary>
internal static class FunctionMessages
{
    public const string PassBounds = "If that x is outside the distribution, pass -Min and -Max.";

    /// <summary>"Density must be (rule), but at x = 2 it is -1."</summary>
    public static VariateException BadValue(
        string name, string rule, Probe at, string advice = "", string argument = "x")
    {
        string found = $"at {argument} = {Show.Number(at.X)} it is {Show.Number(at.Y)}";
        return new(ErrorId.InvalidFunction, $"{name} must be {rule}, but {found}. {advice}".TrimEnd(), at.X);
    }

    public static VariateException Falls(string name, Probe first, Probe second, string advice, string argument = "x")
    {
        string Value(Probe at) => $"{Show.Number(at.Y)} at {argument} = {Show.Number(at.X)}";
        string message = $"{name} must never fall, but it is {Value(first)} and {Value(second)}. {advice}";
        return new(ErrorId.InvalidFunction, message, second.X);
    }

    /// <summary>A warning for an inversion that falls short of the promise.</summary>
    public static string Inexact(double error, string reason) =>
        $"Draws are accurate to {Roughly(error)} in probability, not {Show.Number(InversionTable.PromisedError)}: "
        + reason;

    /// <summary>A warning for a peak that the scan found by luck.</summary>
    public static string NarrowPeak(string name, double peak) =>
        $"{name} has a peak near x = {Show.Number(peak)} that is narrow enough to have been missed, "
        + "so others may have been. Pass the place of every peak in -Center, or closer -Min and -Max.";

    public static string Roughly(double share) => share.ToString("0.0e0", CultureInfo.InvariantCulture);
}

using System.Management.Automation.Language;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>The errors for a block whose result would depend on a unit that it does not state.</summary>
internal static class UnitErrors
{
    public static VariateException Unlike(Ast place, Unit one, Unit other) => new(
        ErrorId.InvalidNumber,
        $"{place} mixes {one.Symbol} and {other.Symbol}, which do not convert to each other. "
            + $"To take a value as a bare number, divide it by its unit, as in / '1 {one.Symbol}'.");

    public static VariateException UnlikeText(string text, Unit unit) => new(
        ErrorId.InvalidNumber,
        unit == Dimension.Bare
            ? $"{Show.Value(text)} meets numbers that have no unit. Write it as they are, such as 0.5 for a share."
            : $"{Show.Value(text)} meets values in {unit.Symbol}, to which it does not convert.",
        text);

    public static VariateException DurationAsNumber(Ast duration, Ast number) => new(
        ErrorId.InvalidFunction,
        $"{duration} is a duration, but {number} has no unit. Take its .TotalSeconds, or write text such as '5 min'.");

    public static VariateException BytesOrNot(CellUse use, Ast variable, Unit unit) => new(
        ErrorId.AmbiguousNumber,
        $"{use.Syntax} is in {unit.Symbol}, but {variable} could be in {unit.Symbol} or in bytes, which is how "
            + $"PowerShell counts 500KB. For bytes, write ({use.Syntax} * 1{unit.Symbol}). "
            + $"For {unit.Symbol}, write ({variable} * 1{unit.Symbol}).");

    /// <param name="cells">The cells that meet.</param>
    /// <param name="units">Their units, the smallest first.</param>
    /// <param name="bare">What they meet that has no unit, if anything.</param>
    /// <param name="number">Its value, if that is known.</param>
    public static VariateException Unstated(Ast?[] cells, Unit[] units, Ast? bare, double? number)
    {
        string[] names = [.. cells.Select(cell => $"{cell}").Distinct()];
        string unit = units[0].Symbol;
        string fault = $"{string.Join(" and ", names)} {(names.Length == 1 ? "has" : "have")} values in "
            + $"{string.Join(" and ", units.Select(one => one.Symbol))}, so the unit of "
            + $"{bare?.ToString() ?? "the result"} is not known.";
        string advice = number is double known
            ? $"Write it with its unit, as in '{Show.Number(known)} {unit}'."
            : $"Divide each by the unit that you mean, as in ({names[0]} / '1 {unit}').";
        return new(ErrorId.AmbiguousNumber, $"{fault} {advice}");
    }

    public static VariateException ConvertedTwice(Ast factor, Unit small, Unit large) => new(
        ErrorId.AmbiguousNumber,
        $"{factor.Parent} seems to convert between {small.Symbol} and {large.Symbol}, which is done for you. "
            + $"Leave out {factor}, or first divide each cell by its unit, as in / '1 {small.Symbol}'.");
}

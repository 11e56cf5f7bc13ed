using System.Globalization;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>Says what a simulation's result means, to someone who knows no statistics.</summary>
internal static class SimulationWords
{
    private const int MostDriversNamed = 3;
    private const int Digits = 3;
    private const int MostDigits = 15;
    private const int MostDecimals = 9;
    private const double LargestInFull = 1e15;

    /// <summary>A figure that rests on fewer trials than this has an error that cannot be told.</summary>
    private const int FewestDecidingTrials = 10;

    public static string Describe(SimulationResult result)
    {
        if (result.Count == 0)
        {
            return $"Blank in all {Show.Count(result.Blanks)} trials.";
        }

        List<string> sentences = result.IsChance ? OfChance(result) : OfAmount(result);
        if (result.StandardError is null && result.Count > 1)
        {
            sentences.Add("Each trial builds on the one before, so no margin of error is known.");
        }

        if (result.Blanks > 0)
        {
            string all = Show.Count(result.Count + result.Blanks);
            sentences.Add($"That leaves out the blanks: {Show.Count(result.Blanks)} of {all} trials.");
        }

        if (DriverPhrases(result) is { Count: > 0 } drivers)
        {
            sentences.Add($"What matters most: {string.Join(", then ", drivers)}.");
        }

        return string.Join(" ", sentences);
    }

    private static List<string> OfChance(SimulationResult result)
    {
        double chance = result.Mean.GetValueOrDefault();
        int hits = (int)Math.Round(chance * result.Count);
        int rarer = Math.Min(hits, result.Count - hits);
        if (rarer < FewestDecidingTrials)
        {
            return OfRareOutcome(result, hits, rarer);
        }

        double margin = 100 * result.Margin;
        string giveOrTake = margin > 0 ? $", give or take {Rounded(margin, margin, 2)} points" : string.Empty;
        string percent = margin > 0 ? Rounded(100 * chance, margin, 2) : Rounded(100 * chance, 100 * chance, Digits);
        return [$"The chance is {percent}%{giveOrTake}."];
    }

    private static List<string> OfRareOutcome(SimulationResult result, int hits, int rarer)
    {
        string count = $"True in {Show.Count(hits)} of {Show.Count(result.Count)} trials.";
        if (rarer > 0 || result.StandardError is null)
        {
            return [count, "Run more trials to tell the chance."];
        }

        // A larger chance would have shown itself in 19 runs out of 20.
        double most = -100 * Elementary.Expm1(Math.Log(0.05) / result.Count);
        string outcome = hits == 0 ? "true" : "false";
        return [count, $"The chance of {outcome} is very likely below {Rounded(most, most, 2)}%."];
    }

    private static List<string> OfAmount(SimulationResult result)
    {
        string unit = result.Unit is null ? string.Empty : " " + result.Unit;
        if (result.Min == result.Max)
        {
            return [$"{Show.Number(result.Min.GetValueOrDefault())}{unit} in every trial."];
        }

        double spread = (result.P95 > result.P5 ? result.P95 - result.P5 : result.SD).GetValueOrDefault();
        string Amount(double? value) =>
            Rounded(value.GetValueOrDefault(), Math.Min(Math.Abs(value.GetValueOrDefault()), spread), Digits) + unit;

        string range = result.P5 == result.P95 ? "just that" : $"from {Amount(result.P5)} to {Amount(result.P95)}";
        List<string> sentences = result.Count < FewestDecidingTrials
            ? [$"From {Amount(result.Min)} to {Amount(result.Max)} in {Show.Count(result.Count)} trials."]
            : [$"Typically {Amount(result.Median)}, and {range} in 9 trials out of 10."];
        foreach (AskedPercentile asked in result.Percentiles)
        {
            double beyond = Math.Round(result.Count * Math.Min(asked.Percent, 100 - asked.Percent) / 100);
            string caveat = beyond < FewestDecidingTrials ? ", but too few lie beyond that to be sure" : string.Empty;
            sentences.Add($"At most {Amount(asked.Value)} in {Show.Number(asked.Percent)}% of trials{caveat}.");
        }

        double margin = result.Margin;
        if (RestsOnFewTrials(result))
        {
            sentences.Add($"The average, {Amount(result.Mean)}, rests on a few trials and may be far off.");
        }
        else if (margin > 0)
        {
            string mean = Rounded(result.Mean.GetValueOrDefault(), margin, 2);
            sentences.Add($"The average is {mean}{unit}, give or take {Rounded(margin, margin, 2)}{unit}.");
        }
        else
        {
            sentences.Add($"The average is {Amount(result.Mean)}.");
        }

        return sentences;
    }

    /// <summary>If k equal outliers make all the variance, the count over the kurtosis is k.</summary>
    private static bool RestsOnFewTrials(SimulationResult result) =>
        result.Count / (result.Kurtosis + 3) < FewestDecidingTrials;

    private static List<string> DriverPhrases(SimulationResult result)
    {
        List<string> phrases = [];
        foreach (SimulationDriver driver in result.Drivers)
        {
            if (driver.IsClear && phrases.Count < MostDriversNamed)
            {
                string direction = driver.Correlation > 0 ? "raises it" : "lowers it";
                string effect = driver.Turns ? "both ways" : direction;
                phrases.Add(driver.HasDirection ? $"{driver.Name} ({effect})" : driver.Name);
            }
        }

        return phrases;
    }

    /// <summary>The value with as many decimals as would give the scale that many significant digits.</summary>
    private static string Rounded(double value, double scale, int digits)
    {
        double decimals = scale > 0 ? digits - 1 - Math.Floor(Math.Log10(scale)) : 0;
        double significant = value == 0 ? 1 : decimals + 1 + Math.Floor(Math.Log10(Math.Abs(value)));
        string format = decimals > MostDecimals || Math.Abs(value) >= LargestInFull
            ? "G" + Show.Number(Elementary.Clamp(significant, 1, MostDigits))
            : "#,0." + new string('#', (int)Math.Max(0, decimals));
        string text = value.ToString(format, CultureInfo.InvariantCulture);
        return text == "-0" ? "0" : text;
    }
}

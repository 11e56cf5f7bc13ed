using System.Globalization;
using VariatePS.Catalog;
using VariatePS.Foundation;

namespace VariatePS.Fitting;

/// <summary>Writes a fitted distribution for people to read and to copy.</summary>
internal static class ShortText
{
    private const int LeastDigits = 4;
    private const int MostDigits = 17;

    /// <summary>The most by which dropping digits may change the share of values below a point.</summary>
    private const double Allowance = 1e-3;

    public static string Of(UnivariateDistribution member)
    {
        string full = member.ToString();
        int open = full.IndexOf('(') + 1;
        string[] arguments = full.Remove(0, open).TrimEnd(')').Split(',');
        double[] probes = [member.Quantile(0.1), member.Quantile(0.5), member.Quantile(0.9)];
        string Text() => $"{full.Remove(open)}{string.Join(", ", arguments)})";
        for (int i = 0; i < arguments.Length; i++)
        {
            string exact = arguments[i].Trim();
            int digits = LeastDigits;
            do
            {
                arguments[i] = Shorten(exact, digits++);
            }
            while (digits <= MostDigits && !Agrees(Text(), member, probes));
        }

        return Text();
    }

    /// <summary>
    /// An argument is a number, perhaps after a name and an equals sign. Whole numbers stay as they are.
    /// </summary>
    private static string Shorten(string argument, int digits)
    {
        int start = argument.IndexOf('=') + 1;
        string number = argument.Remove(0, start);
        bool isLong = DoubleText.TryParse(number, NumberStyles.Float, out double value) && number.Contains('.');
        return isLong ? argument.Remove(start) + Show.Rounded(value, digits) : argument;
    }

    private static bool Agrees(string text, UnivariateDistribution member, double[] probes)
    {
        try
        {
            UnivariateDistribution shorter = DistributionText.Parse(text);
            return Array.TrueForAll(probes, x => Math.Abs(shorter.Cdf(x) - member.Cdf(x)) <= Allowance);
        }
        catch (VariateException)
        {
            return false;
        }
    }
}

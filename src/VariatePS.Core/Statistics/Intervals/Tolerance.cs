using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Statistics;

/// <summary>The largest difference that does not matter: a share of the reference, or an amount.</summary>
/// <param name="Given">The amount, or the share with no unit.</param>
/// <param name="IsShare">Whether it was written as a percentage.</param>
internal sealed record Tolerance(Amount Given, bool IsShare)
{
    /// <summary>As an amount, a fraction that is under this share of the reference was more likely a share.</summary>
    private const double LeastLikelyAmount = 0.02;

    private static readonly string[] PlusOrMinus = ["+/-", "\u00B1"];

    public double Size => Given.Size;

    /// <summary>Whether it is a number with nothing to say that it is an amount.</summary>
    public bool IsBare { get; private init; }

    /// <summary>Reads '5%', a number, or an amount such as '20 ms', '+/-0.5' or a time span.</summary>
    public static Tolerance Read(object? value, string name = nameof(Tolerance))
    {
        string text = value as string ?? string.Empty;
        string? mark = Array.Find(PlusOrMinus, sign => text.StartsWith(sign, StringComparison.Ordinal));
        object? plain = mark is null ? value : text.Substring(mark.Length);
        if (NumberReader.IsPercentage(plain))
        {
            return new(new(name, Guard.NotNegative(name, NumberReader.Share(name, plain)), null), IsShare: true);
        }

        const string Rule = "a share such as '5%', or an amount such as 20 or '20 ms'";
        Amount amount = Statistics.Amount.Read(name, plain)
            ?? throw Guard.Broken(name, Rule, value, ErrorId.InvalidNumber);
        Guard.NotNegative(name, amount.Size);
        return new(amount, IsShare: false) { IsBare = mark is null && amount.Unit is null };
    }

    /// <summary>The amount in the unit of the statistic.</summary>
    /// <param name="reference">The reference's statistic.</param>
    /// <param name="dataUnit">The statistic's unit, or null.</param>
    public double Amount(double reference, string? dataUnit)
    {
        // Up to 1 the reference may be a proportion, where a small amount is usual.
        bool isSlight = Math.Abs(reference) > Math.Max(1, Size / LeastLikelyAmount);
        if (IsBare && Size is > 0 and < 1 && isSlight)
        {
            (string size, string percent) = (Show.Number(Size), Show.Number(Math.Round(100 * Size, 10)));
            throw new VariateException(
                ErrorId.InvalidParameter,
                $"{Given.Name} {size} could be a share or an amount, beside values near "
                    + $"{Show.Rounded(reference, 3)}. "
                    + $"Write '{percent}%' for the share, or '+/-{size}' for the amount.",
                Size);
        }

        return IsShare ? Size * Math.Abs(reference) : Given.In(dataUnit);
    }
}

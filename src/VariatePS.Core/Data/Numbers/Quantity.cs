namespace VariatePS.Data;

/// <summary>A number as people write it: as money, with a unit, as a duration, or with accounting's minus.</summary>
/// <param name="Number">Its value in its own unit.</param>
/// <param name="Unit">Null for a bare number.</param>
internal readonly record struct Quantity(NumberText Number, Unit? Unit)
{
    private const int LongestText = 64;
    private const string BytesEnd = " bytes)";

    private static readonly char[] Digits = [.. "0123456789"];
    private static readonly Quantity None = new(new(double.NaN, double.NaN), null);

    public bool IsNumber => Number.IsNumber;

    public static Quantity Read(string text)
    {
        NumberText bare = NumberText.Read(text);
        if (bare.IsNumber)
        {
            return new(bare, null);
        }

        text = NumberText.Tidy(text);
        if (text.Length is 0 or > LongestText)
        {
            return None;
        }

        text = WithNarrowForms(text);
        if (text.EndsWith(BytesEnd, StringComparison.OrdinalIgnoreCase))
        {
            return ReadExactSize(text);
        }

        return text.Contains(':') || DurationText.HasParts(text) ? ReadDuration(text) : ReadAmount(text);
    }

    /// <summary>Chinese and Japanese keyboards type digits and signs in a wide form of their own.</summary>
    private static string WithNarrowForms(string text)
    {
        const int Offset = '\uFF01' - '!';
        static bool IsWide(char letter) => letter is >= '\uFF01' and <= '\uFF5E';
        static char Narrow(char letter) => IsWide(letter) ? (char)(letter - Offset) : letter;
        return text.Any(IsWide) ? new([.. text.Select(Narrow)]) : text;
    }

    private static Quantity ReadAmount(string text)
    {
        int start = text.IndexOfAny(Digits);
        if (start < 0)
        {
            return ReadAccountingZero(text);
        }

        // A mark before the first digit belongs to the number, unless it ends a name such as "Fr."
        bool followsMark = start > 0 && text[start - 1] is '.' or ',';
        bool followsName = start > 1 && char.IsLetter(text[start - 2]);
        start -= followsMark && !followsName ? 1 : 0;
        int end = text.LastIndexOfAny(Digits) + 1;
        string before = text.Substring(0, start).Trim();
        string after = text.Substring(end).Trim();
        int sign = TakeSign(ref before, ref after);

        bool isSpaced = end < text.Length && char.IsWhiteSpace(text[end]);
        Unit? unit = isSpaced ? Unit.FindAfterSpace(before + after) : Unit.Find(before + after);
        bool isBare = before.Length + after.Length == 0;
        bool mayLead = unit is { IsMoney: true } or { Symbol: "%" };
        bool isInPlace = before.Length == 0 || (after.Length == 0 && mayLead);
        if (!isBare && (unit is null || !isInPlace))
        {
            return None;
        }

        string digits = text.Substring(start, end - start);
        NumberText size = NumberText.Read(unit is { IsRupee: true } ? WithoutLakhMarks(digits) : digits);
        return new(new(sign * size.WithPoint, sign * size.WithComma), unit);
    }

    /// <summary>India groups in twos above the thousands: 12,34,567. Without a currency that may be a list.</summary>
    private static string WithoutLakhMarks(string digits)
    {
        string[] groups = digits.Split('.')[0].Split(',');
        bool isInLakhs = groups is [{ Length: 1 or 2 }, _, .., { Length: 3 }]
            && groups.Skip(1).Take(groups.Length - 2).All(group => group.Length == 2);
        return isInLakhs ? string.Concat(groups) + digits.Substring(string.Join(",", groups).Length) : digits;
    }

    /// <summary>Takes one sign or pair of brackets from around the number, inside or outside its unit.</summary>
    private static int TakeSign(ref string before, ref string after)
    {
        if (before.Contains('(') && after.Contains(')'))
        {
            bool opens = TakeFromEitherEnd(ref before, '(');
            bool closes = TakeFromEitherEnd(ref after, ')');
            return opens && closes ? -1 : 1;
        }

        if (TakeFromEitherEnd(ref before, '-') || TakeFromEitherEnd(ref before, '\u2013')
            || TakeFromEitherEnd(ref after, '-'))
        {
            return -1;
        }

        TakeFromEitherEnd(ref before, '+');
        return 1;
    }

    private static bool TakeFromEitherEnd(ref string text, char mark)
    {
        int at = text.IndexOf(mark);
        if (at < 0 || (at > 0 && at < text.Length - 1))
        {
            return false;
        }

        text = text.Remove(at, 1).Trim();
        return true;
    }

    /// <summary>Accounting formats write zero as a dash beside the currency.</summary>
    private static Quantity ReadAccountingZero(string text)
    {
        bool hasDash = TakeFromEitherEnd(ref text, '-') || TakeFromEitherEnd(ref text, '\u2013');
        return hasDash && Unit.Find(text) is { IsMoney: true } money ? new(new(0, 0), money) : None;
    }

    private static Quantity ReadDuration(string text)
    {
        double seconds = text.Contains(':') ? DurationText.Seconds(text) : DurationText.SumOfParts(text);
        return double.IsNaN(seconds) ? None : new(new(seconds, seconds), Unit.Seconds);
    }

    /// <summary>Exchange follows a rounded size with the exact one: 1.5 GB (1,610,612,736 bytes).</summary>
    private static Quantity ReadExactSize(string text)
    {
        int bracket = text.IndexOf('(');
        if (bracket <= 0 || ReadAmount(text.Remove(bracket)).Unit is not { IsSize: true })
        {
            return None;
        }

        NumberText exact = NumberText.Read(text.Substring(bracket + 1, text.Length - bracket - 1 - BytesEnd.Length));
        double bytes = exact.IsAmbiguous ? Math.Max(exact.WithPoint, exact.WithComma) : exact.Usual;
        return exact.IsNumber ? new(new(bytes, bytes), Unit.Find("B")) : None;
    }
}

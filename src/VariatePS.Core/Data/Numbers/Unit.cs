using System.Globalization;

namespace VariatePS.Data;

/// <summary>What a number in the data is counted in.</summary>
/// <param name="Symbol">As results show it.</param>
/// <param name="Kind">Units of one kind convert to each other. Each currency is a kind of its own.</param>
/// <param name="Size">In the smallest unit of the kind.</param>
/// <param name="IsMoney">Whether it is a currency, which may also stand before the number.</param>
internal sealed record Unit(string Symbol, string Kind, double Size = 1, bool IsMoney = false)
{
    private const string Time = "time";
    private const string Bytes = "bytes";
    private const int LongestCountry = 3;

    private const string CurrencyNames =
        "USD EUR GBP JPY CNY CHF CAD AUD NZD SEK NOK DKK ISK PLN CZK HUF RON BGN RUB UAH TRY ILS INR KRW SGD HKD TWD "
        + "THB IDR MYR PHP VND BRL MXN ARS CLP COP ZAR AED SAR kr kr. Fr. Ft Rs Rs. Rp lei z\u0142 K\u010D";

    private static readonly Dictionary<string, Unit> Measures = ListMeasures();
    private static readonly HashSet<string> Currencies = [.. CurrencyNames.Split(' ')];

    /// <summary>For times in UTC. They do not convert to those with no zone.</summary>
    public static Unit UtcMoments { get; } = new("UTC", "UTC");

    public static Unit ClockMoments { get; } = new("times with no zone", "clock");

    public static Unit Seconds => Measures["s"];

    public static Unit Percent => Measures["%"];

    /// <summary>Whether those who write this unit nearly always group thousands with a comma.</summary>
    public bool GroupsWithComma => Kind is "USD" or "GBP" or "\u00A5" or "\u20B9";

    /// <summary>Whether those who write this unit often group thousands with a point.</summary>
    public bool GroupsWithPoint => IsMoney && !GroupsWithComma;

    /// <summary>Whether the values are points in time, as seconds since 1970.</summary>
    public bool IsMoment => this == UtcMoments || this == ClockMoments;

    public bool IsTime => Kind == Time;

    public bool IsSize => Kind == Bytes;

    public bool IsRupee => Kind is "INR" or "Rs" or "\u20B9";

    /// <summary>The unit with this symbol, or null.</summary>
    public static Unit? Find(string symbol)
    {
        if (Measures.TryGetValue(symbol, out Unit? unit))
        {
            return unit;
        }

        // PowerShell takes kb and Kb for KB. Times keep their case: 5S and 3H are more often codes.
        if (symbol.Length > 1 && Measures.TryGetValue(symbol.ToUpperInvariant(), out unit))
        {
            return unit;
        }

        if (symbol.Split('/') is [string top, string bottom] && Find(top) is { } over && Find(bottom) is { } under)
        {
            return new($"{over.Symbol}/{under.Symbol}", $"{over.Kind}/{under.Kind}", over.Size / under.Size);
        }

        bool isMoney = Currencies.Contains(symbol) || IsCurrencySign(symbol);
        return isMoney ? new(symbol, CurrencyOf(symbol), IsMoney: true) : null;
    }

    /// <summary>The same after a space, where K is a kelvin and not a size, and 12 L is not a seat.</summary>
    public static Unit? FindAfterSpace(string symbol) =>
        Measures.TryGetValue(" " + symbol, out Unit? unit) ? unit : Find(symbol);

    /// <summary>Divides where it can, since 0.001 is not exact and 1,000 is.</summary>
    public double Convert(double value, Unit to) =>
        Size >= to.Size ? value * (Size / to.Size) : value / (to.Size / Size);

    /// <summary>A sign such as $, alone or after a country's capitals, as in US$.</summary>
    private static bool IsCurrencySign(string symbol) =>
        symbol.Length is > 0 and <= LongestCountry + 1
        && char.GetUnicodeCategory(symbol[symbol.Length - 1]) == UnicodeCategory.CurrencySymbol
        && symbol.Take(symbol.Length - 1).All(letter => letter is >= 'A' and <= 'Z');

    private static string CurrencyOf(string symbol) => symbol switch
    {
        "$" or "US$" => "USD",
        "\u20AC" => "EUR",
        "\u00A3" => "GBP",
        "\uFFE5" => "\u00A5",
        _ => symbol.TrimEnd('.'),
    };

    private static Dictionary<string, Unit> ListMeasures()
    {
        Dictionary<string, Unit> units = [];
        void Add(string kind, double size, params string[] spellings)
        {
            foreach (string spelling in spellings)
            {
                units[spelling] = new(spellings[0].TrimStart(), kind, size);
            }
        }

        Add("percent", 1, "%");
        Add(Time, 1, "ns");
        Add(Time, 1e3, "\u03BCs", "\u00B5s", "us");
        Add(Time, 1e6, "ms", "msec");
        Add(Time, 1e9, "s", "sec", "secs", "second", "seconds");
        Add(Time, 60e9, "min", "mins", "minute", "minutes");
        Add(Time, 3600e9, "h", "hr", "hrs", "hour", "hours");
        Add(Time, 86400e9, "d", "day", "days");
        Add(Bytes, 1, "B", "BYTE", "BYTES");
        Add("mass", 1, "\u03BCg", "\u00B5g");
        Add("mass", 1e3, "mg");
        Add("mass", 1e6, "g");
        Add("mass", 1e9, "kg", "KG");
        Add("mass", 28_349_523.125, "oz");
        Add("mass", 453_592_370, "lb", "lbs");
        Add("length", 1, "\u03BCm", "\u00B5m");
        Add("length", 1e3, "mm");
        Add("length", 1e4, "cm");
        Add("length", 1e6, " m");
        Add("length", 1e9, "km");
        Add("length", 304_800, "ft");
        Add("length", 1_609_344_000, "mi");
        Add("volume", 1, "mL", "ml");
        Add("volume", 1e3, " L", " l");
        Add("power", 1, " W");
        Add("power", 1e3, "kW");
        Add("energy", 1, "Wh");
        Add("energy", 1e3, "kWh");
        Add("voltage", 1, "mV");
        Add("voltage", 1e3, " V");
        foreach ((string prefix, double size) in new[] { ("", 1), ("k", 1e3), ("K", 1e3), ("M", 1e6), ("G", 1e9) })
        {
            Add("frequency", size, prefix + "Hz");
            Add("bit rate", size, prefix + "bps", prefix + "bit/s", prefix + "bits/sec");
        }

        // No factor turns these into another.
        Array.ForEach(["\u00B0C", "\u00B0F", " K", " M"], symbol => Add(symbol, 1, symbol));
        double bytes = 1;
        foreach (char prefix in "KMGTP")
        {
            bytes *= 1024;
            Add(Bytes, bytes, prefix + "B", prefix + "IB", prefix + "I", prefix.ToString());
        }

        return units;
    }
}

namespace VariatePS.Data;

/// <summary>Times as seconds since 1970, which is how a column of numbers holds them.</summary>
internal static class UnixTime
{
    private const long EpochTicks = 621_355_968_000_000_000;
    private const long TicksPerMicrosecond = 10;

    public static double Seconds(DateTime time) => (double)(time.Ticks - EpochTicks) / TimeSpan.TicksPerSecond;

    /// <summary>To the microsecond, which is all that a double holds of a time in this century.</summary>
    public static DateTime At(double seconds, DateTimeKind kind)
    {
        long ticks = EpochTicks + ((long)Math.Round(seconds * 1e6) * TicksPerMicrosecond);
        return new(Math.Max(0, Math.Min(ticks, DateTime.MaxValue.Ticks)), kind);
    }

    /// <summary>
    /// A log's count of seconds, or of thousandths, millionths or billionths of one. Its size shows which, from 2001
    /// to 2128. Null for any other number.
    /// </summary>
    public static DateTime? FromStamp(double stamp)
    {
        for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000)
        {
            if (stamp / perSecond is >= 1e9 and < 5e9 and double seconds)
            {
                return At(seconds, DateTimeKind.Utc);
            }
        }

        return null;
    }
}

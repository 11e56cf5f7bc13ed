namespace VariatePS.Foundation;

/// <summary>Told of work in progress. It stops the work by throwing.</summary>
internal interface IWorkMonitor
{
    /// <param name="fractionDone">From 0 to 1, or NaN when the end is not known.</param>
    void Checkpoint(double fractionDone);
}

/// <summary>
/// Lets any loop be stopped and show progress. The monitor belongs to the thread, because loops
/// lie behind calls such as Cdf(x) that have no place for a token.
/// </summary>
internal static class LongWork
{
    private const long TickMask = (1 << 14) - 1;

    [ThreadStatic]
    private static IWorkMonitor? t_monitor;

    public static IWorkMonitor? Monitor => t_monitor;

    /// <summary>Installs a monitor and returns the one to put back afterwards.</summary>
    public static IWorkMonitor? Watch(IWorkMonitor? monitor)
    {
        IWorkMonitor? outer = t_monitor;
        t_monitor = monitor;
        return outer;
    }

    /// <summary>For loops whose steps take a microsecond or more.</summary>
    public static void Checkpoint(double fractionDone = double.NaN) => t_monitor?.Checkpoint(fractionDone);

    /// <summary>For tight loops: a checkpoint at every 16,384th step.</summary>
    public static void Tick(long step, double total = double.NaN)
    {
        if ((step & TickMask) == TickMask)
        {
            Checkpoint(step / total);
        }
    }
}

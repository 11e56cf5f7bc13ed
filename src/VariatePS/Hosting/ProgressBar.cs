using System.Diagnostics;
using VariatePS.Foundation;

namespace VariatePS.Commands.Hosting;

/// <summary>One call's progress. It first shows after a second, and then four times a second.</summary>
internal sealed class ProgressBar(PSCmdlet owner)
{
    private const int ActivityId = 0x5641;
    private const int UnknownPercent = -1;

    // A source id of our own lets the bar be completed after the pipeline has stopped. PowerShell's count up from 1.
    private static long s_lastSourceId = 1L << 40;

    private long? _sourceId;
    private long _nextTime = Stopwatch.GetTimestamp() + Stopwatch.Frequency;

    /// <param name="fractionDone">From 0 to 1, or NaN when the end is not known.</param>
    public void Report(double fractionDone)
    {
        long now = Stopwatch.GetTimestamp();
        if (now < _nextTime)
        {
            return;
        }

        _nextTime = now + (Stopwatch.Frequency / 4);
        _sourceId ??= Interlocked.Increment(ref s_lastSourceId);
        int percent = fractionDone is >= 0 and <= 1 ? (int)(100 * fractionDone) : UnknownPercent;
        ProgressRecord record = NewRecord(percent == UnknownPercent ? "Working" : $"{Show.Number(percent)}% done");
        record.PercentComplete = percent;
        owner.CommandRuntime.WriteProgress(_sourceId.Value, record);
    }

    /// <summary>Takes the bar away, if it is showing.</summary>
    public void Complete()
    {
        if (_sourceId is not long sourceId)
        {
            return;
        }

        _sourceId = null;
        ProgressRecord record = NewRecord("Done");
        record.RecordType = ProgressRecordType.Completed;
        try
        {
            owner.CommandRuntime.WriteProgress(sourceId, record);
        }
        catch (PipelineStoppedException)
        {
            // After Ctrl+C nothing may be written, and the host clears its bars itself.
        }
    }

    private ProgressRecord NewRecord(string status) => new(ActivityId, owner.MyInvocation.MyCommand.Name, status);
}

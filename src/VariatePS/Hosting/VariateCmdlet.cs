using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace VariatePS.Commands;

/// <summary>What every cmdlet shares: error records, Ctrl+C and progress.</summary>
public abstract class VariateCmdlet : PSCmdlet, IWorkMonitor
{
    private const int ProgressId = 0x5641;

    private long _nextProgressTime;
    private bool _showsProgress;

    private protected VariateCmdlet()
    {
    }

    private enum Stage
    {
        Begin,
        Process,
        End,
    }

    /// <summary>Every command of a pipeline begins before any of them gets further.</summary>
    private protected bool IsPastBegin { get; private set; }

    /// <summary>Whether an error in one piped object leaves the others to be processed.</summary>
    private protected virtual bool ContinuesAfterBadInput => false;

    void IWorkMonitor.Checkpoint(double fractionDone)
    {
        if (Stopping)
        {
            throw new PipelineStoppedException();
        }

        // Progress first shows after a second, and then four times a second.
        long now = Stopwatch.GetTimestamp();
        if (_nextProgressTime == 0)
        {
            _nextProgressTime = now + Stopwatch.Frequency;
        }
        else if (now >= _nextProgressTime)
        {
            _nextProgressTime = now + (Stopwatch.Frequency / 4);
            ShowProgress(fractionDone);
        }
    }

    protected sealed override void BeginProcessing() => Run(Stage.Begin);

    protected sealed override void ProcessRecord() => Run(Stage.Process);

    protected sealed override void EndProcessing()
    {
        Run(Stage.End);
        if (_showsProgress)
        {
            WriteProgress(new ProgressRecord(ProgressId, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    [MethodImpl(Jit.Hot)]
    private void Run(Stage stage)
    {
        IsPastBegin = stage != Stage.Begin;
        IWorkMonitor? outer = LongWork.Watch(this);
        try
        {
            switch (stage)
            {
                case Stage.Begin:
                    Begin();
                    break;
                case Stage.Process:
                    Process();
                    break;
                default:
                    End();
                    break;
            }
        }
        catch (VariateException error) when (stage == Stage.Process && ContinuesAfterBadInput && MyInvocation.ExpectingInput)
        {
            WriteError(ErrorRecords.From(error));
        }
        catch (VariateException error)
        {
            ThrowTerminatingError(ErrorRecords.From(error));
        }
        catch (OutOfMemoryException error)
        {
            ThrowTerminatingError(ErrorRecords.From(new(ErrorId.LimitExceeded, "The values do not fit in memory. Ask for fewer, or let them stream.", cause: error)));
        }
        finally
        {
            LongWork.Watch(outer);
        }
    }

    private void ShowProgress(double fractionDone)
    {
        _showsProgress = true;
        int percent = fractionDone is >= 0 and <= 1 ? (int)(100 * fractionDone) : -1;
        string status = percent < 0 ? "Working" : $"{Show.Number(percent)}% done";
        WriteProgress(new ProgressRecord(ProgressId, MyInvocation.MyCommand.Name, status) { PercentComplete = percent });
    }
}

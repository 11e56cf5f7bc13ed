using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Hosting;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>What every cmdlet shares: error records, warnings, Ctrl+C and progress.</summary>
public abstract class VariateCmdlet : PSCmdlet, IWorkMonitor, IDisposable
{
    private ProgressBar? _progress;
    private volatile bool _toldToStop;

    private protected VariateCmdlet()
    {
    }

    private enum Stage
    {
        Begin,
        Process,
        End,
    }

    /// <summary>Whether verbose messages are shown, for work that is worth doing only then.</summary>
    internal bool IsVerbose => MyInvocation.BoundParameters.TryGetValue("Verbose", out object? asked)
        ? LanguagePrimitives.IsTrue(asked)
        : GetVariableValue("VerbosePreference")?.ToString() == nameof(ActionPreference.Continue);

    /// <summary>Every command of a pipeline begins before any of them gets further.</summary>
    private protected bool IsPastBegin { get; private set; }

    /// <summary>Whether an error in one piped object leaves the others to be processed.</summary>
    private protected virtual bool ContinuesAfterBadInput => false;

    /// <summary>The value of -Culture, on any cmdlet that has one.</summary>
    private protected CultureInfo? BoundCulture =>
        MyInvocation.BoundParameters.TryGetValue("Culture", out object? given) ? given as CultureInfo : null;

    private bool SkipsBadInput => ContinuesAfterBadInput && MyInvocation.ExpectingInput;

    void IWorkMonitor.Checkpoint(double fractionDone)
    {
        if (_toldToStop)
        {
            throw new PipelineStoppedException();
        }

        (_progress ??= new ProgressBar(this)).Report(fractionDone);
    }

    /// <summary>PowerShell calls this however the pipeline ends: by an error, Ctrl+C or -First too.</summary>
    public void Dispose()
    {
        IsPastBegin = true;
        _progress?.Complete();
        Release();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Run(Stage.Begin);

    protected sealed override void ProcessRecord() => Run(Stage.Process);

    protected sealed override void EndProcessing()
    {
        Run(Stage.End);
        _progress?.Complete();
    }

    // Stopping turns true sooner, but PowerShell 7.6 can crash if a pipeline ends while it is still being stopped.
    protected sealed override void StopProcessing() => _toldToStop = true;

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Closes whatever stays open between stages. It runs even when End does not.</summary>
    private protected virtual void Release()
    {
    }

    /// <summary>Warns, but not again for each row when the call stands in a column's block.</summary>
    internal new void WriteWarning(string text)
    {
        if (RepeatedWarnings.Current?.IsRepeat(text) != true)
        {
            base.WriteWarning(text);
        }
    }

    /// <summary>.NET takes any word for a culture, and gives one that it does not know the invariant formats.</summary>
    private void RefuseUnknownCulture()
    {
        if (BoundCulture is { ThreeLetterISOLanguageName: "" } culture)
        {
            throw Guard.Broken("Culture", "a name such as de-DE or en-US", culture.Name);
        }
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
                    RefuseUnknownCulture();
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
        catch (VariateException error) when (stage == Stage.Process && SkipsBadInput)
        {
            WriteError(ErrorRecords.From(error));
        }
        catch (VariateException error)
        {
            ThrowTerminatingError(ErrorRecords.From(error));
        }
        catch (OutOfMemoryException error)
        {
            const string Message = "The values do not fit in memory. Ask for fewer, or let them stream.";
            ThrowTerminatingError(ErrorRecords.From(new(ErrorId.LimitExceeded, Message, cause: error)));
        }
        finally
        {
            LongWork.Watch(outer);
        }
    }
}

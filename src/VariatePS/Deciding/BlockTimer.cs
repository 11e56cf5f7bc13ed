using System.Diagnostics;
using VariatePS.Commands.Scripting;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands.Deciding;

/// <summary>
/// Runs blocks as Measure-Command does, in the scope of whoever wrote them. In a scope of its own, "$list += 1" would
/// start from nothing each time. While this is open, errors there stop a block, and so does a program that fails.
/// </summary>
internal sealed class BlockTimer : IDisposable
{
    private const string ErrorPreference = "local:ErrorActionPreference";
    private const string ExitCode = "global:LASTEXITCODE";

    private readonly PSCmdlet _owner;
    private readonly Stack<Action> _undo = new();
    private readonly PSVariable _exitCode;

    public BlockTimer(PSCmdlet owner)
    {
        _owner = owner;
        _exitCode = SetForNow(owner.SessionState, ExitCode, 0);
    }

    /// <param name="name">What results and errors call the block.</param>
    /// <param name="block">What to time.</param>
    /// <param name="setup">What to run before every run of it, or null.</param>
    public Workload Workload(string name, ScriptBlock block, ScriptBlock? setup)
    {
        string subject = ScriptComparison.Quoted(name);
        StopOnErrors(block, subject);
        if (setup is not null)
        {
            StopOnErrors(setup, "Setup");
        }

        double Run(int repeats)
        {
            long ticks = 0;
            for (int run = 0; run < repeats; run++)
            {
                if (setup is not null)
                {
                    Time(setup, "Setup");
                }

                ticks += Time(block, subject);
            }

            return (double)ticks / Stopwatch.Frequency;
        }

        return new(name, Run);
    }

    public void Dispose()
    {
        while (_undo.Count > 0)
        {
            _undo.Pop()();
        }
    }

    private static VariateException Failed(ScriptBlock block, string subject, string reason, Exception? cause) =>
        BlockFailure.Of(subject, "while it was timed", reason, block, cause);

    private void StopOnErrors(ScriptBlock block, string subject) =>
        SetForNow(CapturedBlock.HomeOf(block, subject, _owner.SessionState), ErrorPreference, ActionPreference.Stop);

    private PSVariable SetForNow(SessionState state, string name, object value)
    {
        PSVariable? before = state.PSVariable.Get(name);
        object? old = before?.Value;
        _undo.Push(before is null ? () => state.PSVariable.Remove(name) : () => state.PSVariable.Set(name, old));
        state.PSVariable.Set(name, value);
        return state.PSVariable.Get(name);
    }

    private long Time(ScriptBlock block, string subject)
    {
        CommandInvocationIntrinsics invoker = _owner.InvokeCommand;
        long ticks;
        try
        {
            long start = Stopwatch.GetTimestamp();
            invoker.InvokeScript(useLocalScope: false, block, input: null, args: []);
            ticks = Stopwatch.GetTimestamp() - start;
        }
        catch (LoopFlowException error)
        {
            throw Failed(block, subject, BlockFailure.LeftLoop, error);
        }
        catch (Exception error) when (error is not (PipelineStoppedException or FlowControlException))
        {
            Exception cause = error is ActionPreferenceStopException stop ? stop.ErrorRecord.Exception : error;
            throw Failed(block, subject, cause.Message, error);
        }

        if (_exitCode.Value is int code and not 0)
        {
            string reason = $"a program exited with the code {Show.Number(code)}. "
                + "If that means success, end the block with $global:LASTEXITCODE = 0.";
            throw Failed(block, subject, reason, cause: null);
        }

        return ticks;
    }
}

using System.Collections.ObjectModel;
using System.Management.Automation.Runspaces;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>A block with other text, and the variables that this text reads.</summary>
internal sealed record Rewritten(ScriptBlock Block, PSVariable[] Variables);

/// <summary>Has PowerShell run a block on one argument, given as $_, as its first parameter and as $args[0].</summary>
/// <param name="block">The block and its variables.</param>
/// <param name="place">For errors, words for a call with this argument, such as "at x = 2" or "in row 7".</param>
/// <param name="script">What runs in place of the block's own text, or null.</param>
internal sealed class BlockInvoker(CapturedBlock block, Func<object?, string> place, Rewritten? script = null)
{
    private readonly Guid? _home = Runspace.DefaultRunspace?.InstanceId;

    // An advanced block without parameters refuses arguments.
    private readonly bool _takesArgument =
        block.Parameters.Count > 0 || block.Body.ParamBlock is not { Attributes.Count: > 0 };

    /// <summary>Whether this thread may run the block. From any other, PowerShell might wait for ever.</summary>
    public bool IsAtHome => Runspace.DefaultRunspace?.InstanceId == _home;

    /// <summary>What assigning such output to a variable would give: null, one value or an array.</summary>
    public static object? Collect(Collection<PSObject> results) => results.Count switch
    {
        0 => null,
        1 => Values.Unwrap(results[0]),
        _ => results.Select(Values.Unwrap).ToArray(),
    };

    /// <summary>All that the block outputs. An error in it, terminating or not, is an InvalidFunction error.</summary>
    /// <param name="argument">The block's argument.</param>
    /// <param name="givenValues">The values of <see cref="CapturedBlock.GivenNames"/>.</param>
    public Collection<PSObject> Invoke(object? argument, params object?[] givenValues)
    {
        if (!IsAtHome)
        {
            string message = $"The {block.Parameter} block can run only in the runspace that gave it.";
            throw new VariateException(ErrorId.WrongRunspace, message, block.Block);
        }

        LongWork.Checkpoint();

        // The variables are new at each call, so that an assignment in one call is not seen by the next.
        List<PSVariable> variables = [new("_", argument), new("ErrorActionPreference", ActionPreference.Stop)];
        foreach (KeyValuePair<string, object?> captured in block.Variables)
        {
            variables.Add(new(captured.Key, captured.Value));
        }

        for (int i = 0; i < block.GivenNames.Count; i++)
        {
            variables.Add(new(block.GivenNames[i], givenValues[i]));
        }

        variables.AddRange(script?.Variables ?? []);
        try
        {
            return (script?.Block ?? block.Block).InvokeWithContext(null, variables, _takesArgument ? [argument] : []);
        }
        catch (LoopFlowException error)
        {
            throw Failed(argument, BlockFailure.LeftLoop, error);
        }
        catch (Exception error) when (!MustPassThrough(error))
        {
            Exception cause = error is ActionPreferenceStopException stop ? stop.ErrorRecord.Exception : error;
            throw Failed(argument, cause.Message, error);
        }
    }

    /// <summary>The one number that the block outputs, perhaps NaN or infinite. $true and $false are 1 and 0.</summary>
    public double InvokeForNumber(object? argument, params object?[] givenValues)
    {
        Collection<PSObject> results = Invoke(argument, givenValues);
        object? value = results.Count == 1 ? Values.Unwrap(results[0]) : null;
        if (value is bool truth)
        {
            return truth ? 1 : 0;
        }

        return NumberReader.FromNumeric(value) ?? throw NotOneNumber(argument, [.. results.Select(Values.Unwrap)]);
    }

    public VariateException Failed(object? argument, string reason, Exception? cause = null) =>
        BlockFailure.Of(block.Parameter, place(argument), reason, argument, cause);

    public VariateException NotOneNumber(object? argument, params object?[] results)
    {
        string found = results switch
        {
            [] => "nothing",
            [null] => "null",
            [string text] => $"the text {Show.Value(text)}",
            [object other] => $"{Show.Value(other)} ({other.GetType().Name})",
            _ => $"{Show.Number(results.Length)} values ({Show.List(results.Select(Show.Value))})",
        };
        return new(
            ErrorId.InvalidFunction,
            $"The {block.Parameter} block must return one number, but {place(argument)} it returned {found}.",
            argument);
    }

    private static bool MustPassThrough(Exception error) =>
        error is PipelineStoppedException or FlowControlException or OutOfMemoryException;
}

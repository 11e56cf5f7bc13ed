using System.Collections.ObjectModel;
using System.Management.Automation.Runspaces;
using System.Numerics;

namespace VariatePS.Commands;

/// <summary>Has PowerShell run a block on one argument, which it gets as $_, as its first parameter and as $args[0].</summary>
/// <param name="block">The block and its variables.</param>
/// <param name="place">Words for a call with this argument, such as "at x = 2" or "in row 7". Used only for errors.</param>
internal sealed class BlockInvoker(CapturedBlock block, Func<object?, string> place)
{
    private readonly Guid? _home = Runspace.DefaultRunspace?.InstanceId;

    // An advanced block without parameters refuses arguments.
    private readonly bool _takesArgument = block.Parameters.Count > 0 || block.Body.ParamBlock is not { Attributes.Count: > 0 };

    /// <summary>Whether this thread may run the block. From any other, PowerShell would wait for the block's runspace, perhaps for ever.</summary>
    public bool IsAtHome => Runspace.DefaultRunspace?.InstanceId == _home;

    /// <summary>All that the block outputs. An error in it, terminating or not, is an InvalidFunction error.</summary>
    /// <param name="argument">The block's argument.</param>
    /// <param name="givenValues">The values of <see cref="CapturedBlock.GivenNames"/>.</param>
    public Collection<PSObject> Invoke(object? argument, params object?[] givenValues)
    {
        if (!IsAtHome)
        {
            throw new VariateException(ErrorId.WrongRunspace, $"The {block.Parameter} block can run only in the runspace that gave it.", block.Block);
        }

        LongWork.Checkpoint();

        // The variables are new at each call, so that an assignment in one call is not seen by the next.
        List<PSVariable> variables = [new("_", argument), new("ErrorActionPreference", ActionPreference.Stop)];
        foreach (KeyValuePair<string, object?> captured in block.Variables)
        {
            variables.Add(new(captured.Key, captured.Value));
        }

        for (int i = 0; i < givenValues.Length; i++)
        {
            variables.Add(new(block.GivenNames[i], givenValues[i]));
        }

        try
        {
            return block.Block.InvokeWithContext(null, variables, _takesArgument ? [argument] : []);
        }
        catch (LoopFlowException error)
        {
            throw Failed(argument, "it used break or continue outside a loop. Use return.", error);
        }
        catch (Exception error) when (error is not (PipelineStoppedException or FlowControlException or OutOfMemoryException))
        {
            throw Failed(argument, (error is ActionPreferenceStopException stop ? stop.ErrorRecord.Exception : error).Message, error);
        }
    }

    /// <summary>The one number that the block outputs, which may be NaN or infinite. $true and $false are 1 and 0.</summary>
    public double InvokeForNumber(object? argument, params object?[] givenValues)
    {
        Collection<PSObject> results = Invoke(argument, givenValues);
        object? value = results.Count == 1 ? Values.Unwrap(results[0]) : null;
        return value switch
        {
            double number => number,
            BigInteger number => (double)number,
            bool or int or long or float or decimal or byte or sbyte or short or ushort or uint or ulong => ((IConvertible)value).ToDouble(null),
            _ => throw NotOneNumber(argument, [.. results.Select(Values.Unwrap)]),
        };
    }

    public VariateException Failed(object? argument, string reason, Exception? cause = null) =>
        new(ErrorId.InvalidFunction, $"The {block.Parameter} block failed {place(argument)}: {reason}", argument, cause);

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
        return new(ErrorId.InvalidFunction, $"The {block.Parameter} block must return one number, but {place(argument)} it returned {found}.", argument);
    }
}

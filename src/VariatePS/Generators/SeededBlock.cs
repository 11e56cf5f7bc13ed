using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Hosting;
using VariatePS.Commands.Scripting;

namespace VariatePS.Commands.Generators;

/// <summary>
/// A user's block whose own draws come from the cmdlet's generator, so that one seed governs them too.
/// </summary>
internal sealed class SeededBlock
{
    private readonly RunspaceGenerators _generators = RunspaceGenerators.Current;
    private readonly RepeatedWarnings _warnings = new();
    private readonly RandomGenerator _generator;
    private readonly BlockInvoker _invoker;

    public SeededBlock(CapturedBlock block, Func<object?, string> place, RandomGenerator generator)
        : this(new BlockInvoker(block, place), generator) => BlockTraps.Check(block);

    public SeededBlock(BlockInvoker invoker, RandomGenerator generator)
    {
        _generator = generator;
        _invoker = invoker;
    }

    /// <summary>Import-PowerShellDataFile puts each block inside another. This gives the inner one.</summary>
    public static ScriptBlock Unwrap(ScriptBlock block)
    {
        if (block.Ast is not ScriptBlockAst { Parent: null, ParamBlock: null, EndBlock: { Unnamed: true } body })
        {
            return block;
        }

        return body.Statements is [PipelineAst only] && only.GetPureExpression() is ScriptBlockExpressionAst inner
            ? inner.ScriptBlock.GetScriptBlock()
            : block;
    }

    /// <summary>What assigning the block's output to a variable would give: null, one value or an array.</summary>
    public object? Invoke(object? argument, params object?[] givenValues)
    {
        using Enclosure enclosure = new(_generators, _generator, _warnings);
        return BlockInvoker.Collect(_invoker.Invoke(argument, givenValues));
    }

    /// <summary>All that the block outputs, also if that is one item or none. Null if it outputs just null.</summary>
    public object?[]? InvokeForArray(object? argument, params object?[] givenValues)
    {
        using Enclosure enclosure = new(_generators, _generator, _warnings);
        object?[] items = [.. _invoker.Invoke(argument, givenValues).Select(Values.Unwrap)];
        return items is [null] ? null : items;
    }

    public double InvokeForNumber(object? argument)
    {
        using Enclosure enclosure = new(_generators, _generator, _warnings);
        return _invoker.InvokeForNumber(argument);
    }

    private readonly struct Enclosure : IDisposable
    {
        private readonly RunspaceGenerators _generators;
        private readonly RandomGenerator? _outer;
        private readonly RepeatedWarnings? _outerWarnings;

        public Enclosure(RunspaceGenerators generators, RandomGenerator generator, RepeatedWarnings warnings)
        {
            (_generators, _outer) = (generators, generators.Enclosing);
            generators.Enclosing = generator;

            // A table inside a block is made anew for each outer row, so the outermost block keeps the list.
            _outerWarnings = RepeatedWarnings.Current;
            RepeatedWarnings.Current ??= warnings;
        }

        public void Dispose()
        {
            _generators.Enclosing = _outer;
            RepeatedWarnings.Current = _outerWarnings;
        }
    }
}

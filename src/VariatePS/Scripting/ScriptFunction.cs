using System.Linq.Expressions;
using System.Management.Automation.Language;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Makes a function of one number from a script block: compiled if it can be, and otherwise invoked.</summary>
internal static class ScriptFunction
{
    /// <summary>
    /// The function may return NaN or an infinity: the caller judges those. A compiled one has no checkpoint.
    /// </summary>
    /// <param name="block">The block.</param>
    /// <param name="parameter">The parameter that gave it, for messages.</param>
    /// <param name="owner">The running cmdlet. It is not kept.</param>
    /// <param name="isCompiled">Whether the function may be called from any thread.</param>
    public static Func<double, double> Create(ScriptBlock block, string parameter, PSCmdlet owner, out bool isCompiled)
    {
        CapturedBlock captured = new(block, parameter, owner);
        BlockTraps.Check(captured);
        BlockInvoker invoker = new(captured, x => $"at x = {Show.Value(x)}");
        try
        {
            Func<double, double> compiled = Compile(captured, invoker);
            owner.WriteVerbose(captured.CompiledNote);
            isCompiled = true;
            return compiled;
        }
        catch (NotCompiledException obstacle)
        {
            owner.WriteVerbose(captured.InvokedNote(obstacle.Message));
            isCompiled = false;
            return Invoke(captured, invoker, obstacle.Message);
        }
    }

    private static Func<double, double> Compile(CapturedBlock block, BlockInvoker errors)
    {
        NumberHost host = new(errors);
        Expression body = BlockCompiler.Translate(block, host);
        Func<double, double> compiled = Expression.Lambda<Func<double, double>>(body, host.X).Compile();
        return x =>
        {
            try
            {
                return compiled(x);
            }
            catch (Exception error) when (BlockCompiler.IsBlockError(error))
            {
                throw errors.Failed(x, error.Message, error);
            }
        };
    }

    private static Func<double, double> Invoke(CapturedBlock block, BlockInvoker invoker, string reason) => x =>
    {
        if (!invoker.IsAtHome)
        {
            throw new VariateException(
                ErrorId.WrongRunspace,
                $"The {block.Parameter} block can run only in the runspace that gave it: "
                    + $"it was not compiled, because {reason}. Call New-Distribution inside the parallel block.",
                block.Block);
        }

        return invoker.InvokeForNumber(x);
    };

    private sealed class NumberHost(BlockInvoker errors) : IBlockHost
    {
        public ParameterExpression X { get; } = Expression.Parameter(typeof(double), "x");

        public Term Argument => Term.Of(X);

        public Type ResultType => typeof(double);

        public Term Given(string name) => throw new InvalidOperationException("A function is given only its argument.");

        public Expression Output(Ast part, Term value) => value.Is(Kinds.Number | Kinds.Boolean)
            ? value.To(typeof(double))
            : throw new NotCompiledException(part, "may not be a number");

        public Expression NoOutput()
        {
            Func<double, Exception> nothing = x => errors.NotOneNumber(x);
            return Expression.Throw(Expression.Invoke(Expression.Constant(nothing), X), typeof(double));
        }

        public Term? Command(CommandAst command, Func<Ast, Term> compile) => null;
    }
}

namespace VariatePS.Commands;

/// <summary>Makes a function of one number from a script block: compiled if it can be, and otherwise invoked.</summary>
internal static class ScriptFunction
{
    /// <summary>The function may return NaN or an infinity: the caller judges those. A compiled one has no checkpoint.</summary>
    /// <param name="block">The block.</param>
    /// <param name="parameter">The parameter that gave it, for messages.</param>
    /// <param name="owner">The running cmdlet. It is not kept.</param>
    public static Func<double, double> Create(ScriptBlock block, string parameter, PSCmdlet owner)
    {
        CapturedBlock captured = new(block, parameter, owner);
        foreach (string warning in MathCalls.RoundingWarnings(captured))
        {
            owner.WriteWarning(warning);
        }

        BlockInvoker invoker = new(captured, x => $"at x = {Show.Value(x)}");
        try
        {
            Func<double, double> compiled = BlockCompiler.Compile(captured, invoker);
            owner.WriteVerbose($"The {parameter} block was compiled.");
            return compiled;
        }
        catch (NotCompiledException obstacle)
        {
            string reason = obstacle.Message;
            owner.WriteVerbose($"The {parameter} block will be invoked, which is slower than compiling it, because {reason}.");
            return x => invoker.IsAtHome
                ? invoker.InvokeForNumber(x)
                : throw new VariateException(
                    ErrorId.WrongRunspace,
                    $"The {parameter} block can run only in the runspace that gave it: it was not compiled, because {reason}. Call New-Distribution inside the parallel block.",
                    block);
        }
    }
}

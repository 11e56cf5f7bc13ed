namespace VariatePS.Commands;

/// <summary>Makes a function of one number from a script block.</summary>
internal static class ScriptFunction
{
    /// <summary>The function may return NaN or an infinity: the caller judges those.</summary>
    /// <param name="block">The block.</param>
    /// <param name="parameter">The parameter that gave it, for messages.</param>
    /// <param name="owner">The running cmdlet. It is not kept.</param>
    public static Func<double, double> Create(ScriptBlock block, string parameter, PSCmdlet owner)
    {
        BlockInvoker invoker = new(new CapturedBlock(block, parameter, owner), x => $"at x = {Show.Value(x)}");
        return x => invoker.InvokeForNumber(x);
    }
}

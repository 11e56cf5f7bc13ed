using System.Management.Automation.Language;

namespace VariatePS.Commands;

/// <summary>
/// The numbers in a script block. No search by value alone can find a narrow peak at 123456, but the formula
/// nearly always names the place.
/// </summary>
internal static class BlockHints
{
    private const int MostHints = 256;
    private const int DeepestSum = 8;

    /// <summary>A larger number is more likely a stand-in for infinity than a place.</summary>
    private const double LargestHint = 1e60;

    public static IEnumerable<double> Of(CapturedBlock block)
    {
        IEnumerable<double> written = block.Body.FindAll(node => node is ExpressionAst, searchNestedScriptBlocks: true).Select(node => Fold(node, block, 0));
        IEnumerable<double> listed = block.Variables.Values.SelectMany(value => Values.Unwrap(value) is System.Collections.IList list ? list.Cast<object?>().Take(MostHints) : []).Select(Place);
        return written.Concat(listed).Where(x => Math.Abs(x) is > 0 and <= LargestHint).Distinct().Take(MostHints);
    }

    /// <summary>The value of a number, a variable or plain arithmetic on them, or NaN. It runs none of the user's code.</summary>
    private static double Fold(Ast node, CapturedBlock block, int depth) => depth > DeepestSum ? double.NaN : node switch
    {
        ConstantExpressionAst constant => Place(constant.Value),
        VariableExpressionAst variable when block.Variables.TryGetValue(variable.VariablePath.UserPath, out object? value) => Place(value),
        ParenExpressionAst { Pipeline: PipelineAst pipeline } when pipeline.GetPureExpression() is { } inner => Fold(inner, block, depth + 1),
        BinaryExpressionAst sum => (Fold(sum.Left, block, depth + 1), Fold(sum.Right, block, depth + 1), sum.Operator) switch
        {
            (double left, double right, TokenKind.Plus) => left + right,
            (double left, double right, TokenKind.Minus) => left - right,
            (double left, double right, TokenKind.Multiply) => left * right,
            (double left, double right, TokenKind.Divide) => left / right,
            _ => double.NaN,
        },
        _ => double.NaN,
    };

    private static double Place(object? value) =>
        Values.Unwrap(value) is ContinuousDistribution named ? named.Quantile(0.5) : NumberReader.FromNumeric(Values.Unwrap(value)) ?? double.NaN;
}

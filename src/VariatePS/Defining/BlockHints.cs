using System.Collections;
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

    /// <summary>The places that the user gave, then those in the block and in the lists that it reads.</summary>
    public static double[] Of(CapturedBlock block, double[] given)
    {
        List<double> hints = [.. given];
        void Add(double x)
        {
            if (Math.Abs(x) is > 0 and <= LargestHint && hints.Count < given.Length + MostHints && !hints.Contains(x))
            {
                hints.Add(x);
            }
        }

        foreach (Ast node in block.Body.FindAll(node => node is ExpressionAst, searchNestedScriptBlocks: true))
        {
            Add(Fold(node, block, 0));
        }

        foreach (IList list in block.Variables.Values.Select(Values.Unwrap).OfType<IList>())
        {
            for (int i = 0; i < Math.Min(list.Count, MostHints) && list is not Array { Rank: > 1 }; i++)
            {
                Add(Place(list[i]));
            }
        }

        return [.. hints];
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

using System.Collections;
using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Distributions;

namespace VariatePS.Commands.Defining;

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

        foreach (object? variable in block.Variables.Values)
        {
            if (Values.Unwrap(variable) is not IList list || list is Array { Rank: > 1 })
            {
                continue;
            }

            for (int i = 0; i < Math.Min(list.Count, MostHints); i++)
            {
                Add(Place(list[i]));
            }
        }

        return [.. hints];
    }

    /// <summary>
    /// The value of a number, a variable or plain arithmetic on them, or NaN. It runs none of the user's code.
    /// </summary>
    private static double Fold(Ast? node, CapturedBlock block, int depth)
    {
        if (depth > DeepestSum)
        {
            return double.NaN;
        }

        double Inner(Ast? operand) => Fold(operand, block, depth + 1);
        return node switch
        {
            ConstantExpressionAst constant => Place(constant.Value),
            VariableExpressionAst variable => PlaceIn(variable, block),
            ParenExpressionAst { Pipeline: PipelineAst pipeline } => Inner(pipeline.GetPureExpression()),
            BinaryExpressionAst binary => Calculate(Inner(binary.Left), binary.Operator, Inner(binary.Right)),
            _ => double.NaN,
        };
    }

    private static double Calculate(double left, TokenKind operation, double right) => operation switch
    {
        TokenKind.Plus => left + right,
        TokenKind.Minus => left - right,
        TokenKind.Multiply => left * right,
        TokenKind.Divide => left / right,
        _ => double.NaN,
    };

    private static double PlaceIn(VariableExpressionAst variable, CapturedBlock block) =>
        block.Variables.TryGetValue(variable.VariablePath.UserPath, out object? value) ? Place(value) : double.NaN;

    /// <summary>A number, or the median of a named distribution. Anything else gives NaN.</summary>
    private static double Place(object? value) => Values.Unwrap(value) switch
    {
        ContinuousDistribution named => named.Quantile(0.5),
        var other => NumberReader.FromNumeric(other) ?? double.NaN,
    };
}

using System.Management.Automation.Language;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Refuses a percent where a block takes it for a share, as a spreadsheet would: 10% is 10, not 0.1.</summary>
internal sealed class PercentTraps(BlockConstants constants, CellUse[] uses)
{
    private const int Hundred = 100;

    private bool HasHundred => Array.Exists(constants.Factors, MakesShare);

    /// <summary>As 100 and 0.01 do, and 1200 for a monthly rate.</summary>
    public bool MakesShare(Ast factor) => constants.NumberIn(factor) is double number and > 0
        && Math.Round(Math.Max(number, 1 / number), 6) % Hundred == 0;

    public void CheckSum(Operand percent, Operand other) => Refuse(percent, constants.NumberIn(other.Syntax) == 1);

    public void CheckProduct(Operand percent, Operand other) => Refuse(percent, HasCell(other) && !HasHundred);

    public void CheckComparison(Operand percent, Operand other)
    {
        if (percent.Value is { IsPercent: true } && constants.NumberIn(other.Syntax) is double bound
            && Math.Abs(bound) is > 0 and < 1)
        {
            throw new VariateException(
                ErrorId.AmbiguousNumber,
                $"{percent.Syntax} is in percent, so {other.Syntax} could be a share or a percentage. "
                    + $"Write '{Show.Number((double)((decimal)bound * Hundred))}%' or '{Show.Number(bound)}%'.");
        }

        bool isRatio = other.Syntax is ExpressionAst side
            && BlankLogic.Bare(side) is BinaryExpressionAst { Operator: TokenKind.Divide } quotient
            && quotient.Right.Find(IsOfRow, searchNestedScriptBlocks: false) is not null;
        Refuse(percent, isRatio && other.Value is not { HasUnit: true } && !HasHundred);
    }

    private static bool IsOfRow(Ast node) => node is VariableExpressionAst row && RowSyntax.IsCurrentItem(row);

    private static bool HasCell(Operand operand) => operand.Value is { Uses.Length: > 0 }
        || operand.Syntax.Find(IsOfRow, searchNestedScriptBlocks: false) is not null;

    private void Refuse(Operand percent, bool isShare)
    {
        if (isShare && percent.Value is { IsPercent: true, Uses: [int use, ..] })
        {
            Ast? cell = uses[use].Syntax;
            throw new VariateException(
                ErrorId.AmbiguousNumber,
                $"{cell} is in percent, so 10% is 10, but {percent.Syntax.Parent} takes it for a share. "
                    + $"Write ({cell} / 100), or ({cell} / '1%') to keep the 10.");
        }
    }
}

using System.Linq.Expressions;
using System.Management.Automation.Language;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// Compiles a block of arithmetic, text and times to code that needs no runspace, and that gives PowerShell's values
/// with PowerShell's types. This part handles statements.
/// </summary>
internal sealed partial class BlockCompiler
{
    /// <summary>Keeps the recursion far from the end of the stack.</summary>
    private const int MaxDepth = 200;

    private readonly CapturedBlock _block;
    private readonly IBlockHost _host;
    private readonly IInputCells? _cells;
    private readonly LabelTarget _return;
    private int _depth;

    private BlockCompiler(CapturedBlock block, IBlockHost host, IInputCells? cells)
    {
        _block = block;
        _host = host;
        _cells = cells;
        _return = Expression.Label(host.ResultType);
    }

    /// <summary>Where a statement stands, which decides what becomes of its output.</summary>
    private enum Place
    {
        /// <summary>More statements follow, so it may output only by returning.</summary>
        Middle,

        /// <summary>Its output is the block's.</summary>
        Last,

        /// <summary>It comes before the value of an inner expression, and may not even return.</summary>
        Inner,
    }

    /// <summary>The block as code of the host's <see cref="IBlockHost.ResultType"/>.</summary>
    /// <exception cref="NotCompiledException">The block has a part that must be invoked.</exception>
    public static Expression Translate(CapturedBlock block, IBlockHost host, IInputCells? cells = null) =>
        new BlockCompiler(block, host, cells).Body();

    /// <summary>Whether compiled code threw this where PowerShell would have given the block an error.</summary>
    public static bool IsBlockError(Exception error) =>
        error is ArithmeticException or ArgumentException or InvalidCastException or FormatException;

    private static Expression Sequence(List<Expression> steps) =>
        steps.Count == 0 ? Expression.Empty() : Expression.Block(typeof(void), steps);

    private static List<StatementAst> Untrapped(IEnumerable<StatementAst> statements, IList<TrapStatementAst>? traps)
    {
        if (traps is { Count: > 0 })
        {
            throw new NotCompiledException(traps[0]);
        }

        return [.. statements];
    }

    private static List<StatementAst> Untrapped(StatementBlockAst block) => Untrapped(block.Statements, block.Traps);

    /// <summary>The statements of a script block that has nothing else.</summary>
    private static List<StatementAst> MainStatements(ScriptBlockAst body)
    {
        NamedBlockAst? main = body.EndBlock ?? body.ProcessBlock;
        if (main is null || body.Find(node => node is NamedBlockAst && node != main, false) is not null)
        {
            throw new NotCompiledException(body, "has named blocks");
        }

        if (body.ParamBlock?.Attributes is [AttributeAst attribute, ..])
        {
            throw new NotCompiledException(attribute);
        }

        return Untrapped(main.Statements, main.Traps);
    }

    private static TokenKind? StepOf(TokenKind token) => token switch
    {
        TokenKind.PlusPlus or TokenKind.PostfixPlusPlus => TokenKind.Plus,
        TokenKind.MinusMinus or TokenKind.PostfixMinusMinus => TokenKind.Minus,
        _ => null,
    };

    private BlockExpression Body()
    {
        List<StatementAst> statements = MainStatements(_block.Body);
        List<Expression> steps = [];
        BindVariables(steps);
        bool returns = Statements(statements, Place.Last, steps);
        Expression atEnd = returns ? Expression.Default(_host.ResultType) : _host.NoOutput();
        return Expression.Block(_slots, Sequence(steps), Expression.Label(_return, atEnd));
    }

    private void Descend(Ast part)
    {
        if (++_depth > MaxDepth)
        {
            throw new NotCompiledException(part, $"is nested over {Show.Number(MaxDepth)} deep");
        }
    }

    /// <returns>Whether every way through them ends the block.</returns>
    private bool Statements(List<StatementAst> statements, Place place, List<Expression> steps)
    {
        bool returns = false;
        for (int i = 0; i < statements.Count; i++)
        {
            bool moreFollow = place == Place.Last && i < statements.Count - 1;
            returns |= Statement(statements[i], moreFollow ? Place.Middle : place, steps);
        }

        return returns;
    }

    /// <returns>Whether every way through it ends the block.</returns>
    private bool Statement(StatementAst statement, Place place, List<Expression> steps)
    {
        switch (statement)
        {
            case AssignmentStatementAst assignment:
                Assignment(assignment, steps);
                return false;
            case IfStatementAst or SwitchStatementAst:
                return ChoiceStatement(statement, place, steps);
            case ReturnStatementAst exit when place != Place.Inner:
                steps.Add(Return(exit.Pipeline));
                return true;
            case PipelineAst pipeline:
                return Pipeline(pipeline, place, steps);
            default:
                throw new NotCompiledException(statement);
        }
    }

    private bool Pipeline(PipelineAst pipeline, Place place, List<Expression> steps)
    {
        if (Bare(pipeline) is UnaryExpressionAst { Child: VariableExpressionAst variable } step
            && StepOf(step.TokenKind) is TokenKind operation)
        {
            Term before = OwnValue(variable);
            if (!before.Is(Kinds.Number))
            {
                throw new NotCompiledException(step);
            }

            Assign(variable, Operators.Arithmetic(step, operation, before, Term.Constant(1)), steps);
            return false;
        }

        steps.Add(Return(pipeline));
        if (place != Place.Last)
        {
            throw new NotCompiledException(pipeline, "outputs a value before the last statement");
        }

        return true;
    }

    private GotoExpression Return(StatementAst? value) =>
        Expression.Return(_return, value is null ? _host.NoOutput() : _host.Output(value, Value(value)));
}

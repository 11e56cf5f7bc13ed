using System.Linq.Expressions;
using System.Management.Automation.Language;
using Locals = System.Collections.Generic.Dictionary<string, VariatePS.Commands.Term>;

namespace VariatePS.Commands;

/// <summary>
/// Compiles a block of arithmetic to a delegate that needs no runspace. This half handles statements and variables.
/// There are no loops, so each assignment gets a variable of its own, of just the types that it can hold.
/// </summary>
internal sealed partial class BlockCompiler
{
    private readonly CapturedBlock _block;
    private readonly ParameterExpression _x = Expression.Parameter(typeof(double), "x");
    private readonly LabelTarget _return = Expression.Label(typeof(double));
    private readonly List<ParameterExpression> _slots = [];
    private readonly Dictionary<string, Type> _declaredTypes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Expression _returnNothing;

    /// <summary>Values that may still be the captured ones, because the block may not have assigned to their variable yet.</summary>
    private readonly HashSet<Term> _inherited = [];

    /// <summary>The variables that certainly hold a number or a Boolean at this point.</summary>
    private Locals _locals = new(StringComparer.OrdinalIgnoreCase);
    private int _depth;

    private BlockCompiler(CapturedBlock block, Func<double, Exception> nothing)
    {
        _block = block;
        _returnNothing = Expression.Throw(Expression.Invoke(Expression.Constant(nothing), _x));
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

    /// <param name="block">The block.</param>
    /// <param name="errors">Words the errors, so that they are the same as when it is invoked.</param>
    /// <exception cref="NotCompiledException">The block has a part that must be invoked.</exception>
    public static Func<double, double> Compile(CapturedBlock block, BlockInvoker errors)
    {
        BlockCompiler compiler = new(block, x => errors.NotOneNumber(x));
        Expression body = compiler.Body();

        Func<double, Exception, Exception> failed = (x, error) => errors.Failed(x, error.Message, error);
        CatchBlock Report(Type type)
        {
            ParameterExpression error = Expression.Parameter(type);
            return Expression.Catch(error, Expression.Throw(Expression.Invoke(Expression.Constant(failed), compiler._x, error), typeof(double)));
        }

        return Expression.Lambda<Func<double, double>>(Expression.TryCatch(body, Report(typeof(ArithmeticException)), Report(typeof(ArgumentException))), compiler._x).Compile();
    }

    private static Expression Sequence(List<Expression> steps) => steps.Count == 0 ? Expression.Empty() : Expression.Block(typeof(void), steps);

    private static IReadOnlyList<StatementAst> Untrapped(IReadOnlyList<StatementAst> statements, IReadOnlyList<TrapStatementAst>? traps) =>
        traps is [TrapStatementAst trap, ..] ? throw Unknown(trap) : statements;

    private static IReadOnlyList<StatementAst> Untrapped(StatementBlockAst block) => Untrapped(block.Statements, block.Traps);

    private BlockExpression Body()
    {
        ScriptBlockAst body = _block.Body;
        NamedBlockAst? main = body.EndBlock ?? body.ProcessBlock;
        if (main is null || body.Find(node => node is NamedBlockAst && node != main, false) is not null)
        {
            throw new NotCompiledException(body, "has named blocks");
        }

        if (body.ParamBlock?.Attributes is [AttributeAst attribute, ..])
        {
            throw Unknown(attribute);
        }

        foreach (KeyValuePair<string, object?> captured in _block.Variables)
        {
            if (Term.Constant(Values.Unwrap(captured.Value)) is { } value)
            {
                _inherited.Add(_locals[captured.Key] = value);
            }
        }

        _locals["_"] = _locals["PSItem"] = Term.Of(_x);
        _locals["true"] = Term.Constant(true)!;
        _locals["false"] = Term.Constant(false)!;

        List<Expression> steps = [];
        foreach (ParameterAst parameter in _block.Parameters)
        {
            Term value = parameter == _block.Parameters[0]
                ? Term.Of(_x)
                : Value(parameter.DefaultValue ?? throw new NotCompiledException(parameter, "is a second parameter with no default"));
            foreach (AttributeBaseAst type in parameter.Attributes)
            {
                Declare(parameter.Name, type);
            }

            Assign(parameter.Name, value, steps);
        }

        Statements(Untrapped(main.Statements, main.Traps), Place.Last, steps);
        return Expression.Block(_slots, Sequence(steps), _returnNothing, Expression.Label(_return, Expression.Constant(double.NaN)));
    }

    private void Statements(IReadOnlyList<StatementAst> statements, Place place, List<Expression> steps)
    {
        for (int i = 0; i < statements.Count; i++)
        {
            Statement(statements[i], place == Place.Last && i < statements.Count - 1 ? Place.Middle : place, steps);
        }
    }

    private void Statement(StatementAst statement, Place place, List<Expression> steps)
    {
        switch (statement)
        {
            case AssignmentStatementAst assignment:
                Assignment(assignment, steps);
                break;
            case IfStatementAst choice:
                steps.Add(If(choice, 0, place));
                break;
            case ReturnStatementAst exit when place != Place.Inner:
                steps.Add(exit.Pipeline is null ? _returnNothing : Return(exit.Pipeline));
                break;
            case PipelineAst when Bare(statement) is UnaryExpressionAst { Child: VariableExpressionAst variable } step && StepOf(step.TokenKind) is { } operation:
                Term before = OwnValue(variable);
                Assign(variable, before.IsBoolean ? throw Unknown(step) : before.Arithmetic(operation, Term.Constant(1)!), steps);
                break;
            case PipelineAst:
                Expression output = Return(statement);
                steps.Add(place == Place.Last ? output : throw new NotCompiledException(statement, "outputs a value before the last statement"));
                break;
            default:
                throw Unknown(statement);
        }
    }

    private GotoExpression Return(StatementAst value) => Expression.Return(_return, Value(value).To(typeof(double)));

    private void Assignment(AssignmentStatementAst assignment, List<Expression> steps)
    {
        ConvertExpressionAst? declaration = assignment.Left as ConvertExpressionAst;
        VariableExpressionAst variable = (declaration?.Child ?? assignment.Left) as VariableExpressionAst ?? throw Unknown(assignment.Left);
        Term value = assignment.Operator == TokenKind.Equals
            ? Value(assignment.Right)
            : Arithmetic(assignment, declaration is null ? assignment.Operator : throw Unknown(assignment), OwnValue(variable), Value(assignment.Right));
        if (declaration is not null)
        {
            Declare(variable, declaration.Type);
        }

        Assign(variable, value, steps);
    }

    /// <summary>For += and its like. On an outside variable, PowerShell starts from null or from its value, as its optimiser decides.</summary>
    private Term OwnValue(VariableExpressionAst variable) =>
        Value(variable) is var value && !_inherited.Contains(value) ? value : throw new NotCompiledException(variable, "is changed before the block has set it");

    /// <summary>A declared type converts every later assignment too.</summary>
    private void Declare(VariableExpressionAst variable, AttributeBaseAst type)
    {
        if (_depth > 0 || _declaredTypes.ContainsKey(variable.VariablePath.UserPath))
        {
            throw new NotCompiledException(variable, "is given a type twice, or inside a branch");
        }

        _declaredTypes[variable.VariablePath.UserPath] = TypeOf(type) is { } known && known != typeof(bool) ? known : throw Unknown(type);
    }

    private void Assign(VariableExpressionAst variable, Term value, List<Expression> steps)
    {
        string name = variable.VariablePath.UserPath;
        if (!variable.VariablePath.IsUnqualified || !_block.CanBeLocal(name))
        {
            throw new NotCompiledException(variable, "is not a local variable");
        }

        Term stored = _declaredTypes.TryGetValue(name, out Type? type) ? Term.Of(value.To(type)) : value;
        Term own = _locals[name] = stored.Code is ConstantExpression ? new(stored.Code, stored.Kinds) : NewSlot(stored.Kinds);
        if (own.Code != stored.Code)
        {
            steps.Add(Expression.Assign(own.Code, stored.Code));
        }
    }

    private Term NewSlot(Kinds kinds)
    {
        ParameterExpression slot = Expression.Variable(kinds switch { Kinds.Double => typeof(double), Kinds.Boolean => typeof(bool), _ => typeof(Scalar) });
        _slots.Add(slot);
        return new(slot, kinds);
    }

    private Expression If(IfStatementAst choice, int clause, Place place)
    {
        List<Expression> yes = [], no = [];
        if (clause == choice.Clauses.Count)
        {
            Statements(choice.ElseClause is null ? [] : Untrapped(choice.ElseClause), place, no);
            return Sequence(no);
        }

        Descend(choice);
        Expression test = Value(choice.Clauses[clause].Item1).To(typeof(bool));
        Locals before = new(_locals, _locals.Comparer);
        Statements(Untrapped(choice.Clauses[clause].Item2), place, yes);
        Locals afterYes = _locals;
        _locals = before;
        no.Add(If(choice, clause + 1, place));
        Join(afterYes, yes, no);
        _depth--;
        return Expression.IfThenElse(test, Sequence(yes), Sequence(no));
    }

    /// <summary>Where two branches leave a variable in different places, each ends by copying it to a common one.</summary>
    private void Join(Locals afterYes, List<Expression> yes, List<Expression> no)
    {
        foreach (KeyValuePair<string, Term> afterNo in _locals.ToList())
        {
            if (!afterYes.TryGetValue(afterNo.Key, out Term? other) || other.IsBoolean != afterNo.Value.IsBoolean)
            {
                _locals.Remove(afterNo.Key);
            }
            else if (other != afterNo.Value)
            {
                Term slot = _locals[afterNo.Key] = NewSlot(other.Kinds | afterNo.Value.Kinds);
                yes.Add(Expression.Assign(slot.Code, other.Widen(slot.Kinds)));
                no.Add(Expression.Assign(slot.Code, afterNo.Value.Widen(slot.Kinds)));
                if (_inherited.Overlaps([other, afterNo.Value]))
                {
                    _inherited.Add(slot);
                }
            }
        }
    }

    /// <summary>The value of $( ) or of a branch in $y = if ..., which is that of its last statement.</summary>
    private Term InnerValue(StatementBlockAst block)
    {
        IReadOnlyList<StatementAst> statements = Untrapped(block);
        if (statements.Count == 0)
        {
            throw new NotCompiledException(block.Parent, "may have no value");
        }

        Locals before = new(_locals, _locals.Comparer);
        List<Expression> steps = [];
        Statements([.. statements.Take(statements.Count - 1)], Place.Inner, steps);
        Term value = Value(statements[statements.Count - 1]);

        // Whether this ran is not known afterwards, so what it assigned is not known either.
        foreach (string changed in before.Keys.Where(name => !_locals.TryGetValue(name, out Term? now) || now != before[name]).ToList())
        {
            before.Remove(changed);
        }

        _locals = before;
        return steps.Count == 0 ? value : new(Expression.Block(Sequence(steps), value.Code), value.Kinds);
    }
}

using System.Linq.Expressions;
using System.Management.Automation.Language;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>Compiles a block's reads of cells, for cells like those of one example.</summary>
/// <param name="script">The block.</param>
/// <param name="example">The cells of each of its uses.</param>
/// <param name="cells">Code that gives such an array at run time.</param>
/// <param name="row">Code that gives the index in them.</param>
internal sealed class CellCode(RowScript script, UsedCells[] example, Expression cells, Expression row) : IInputCells
{
    public const string OtherObject = "may be an object other than a number, a time or text";

    private readonly LabelTarget _missing = Expression.Label(typeof(Cell));

    /// <summary>Makes the block's code give null where it meets a blank.</summary>
    public Expression Enclose(Expression body) => Expression.Label(_missing, body);

    public bool AlignsZones(BinaryExpressionAst binary) => script.TimeOperations.Contains(binary);

    public Term? Read(Ast part)
    {
        int index = Array.FindIndex(example, used => used.Use.Syntax == part);
        if (index < 0)
        {
            return null;
        }

        UsedCells like = example[index];
        if (like.Kinds.HasFlag(Kinds.Other))
        {
            throw new NotCompiledException(part, OtherObject);
        }

        Expression used = Used(index);
        Term value = like.IsWritten ? Written(like, used) : Typed(like, used);
        for (int depth = like.Depth; depth < like.Use.Path.Length && !value.Is(Kinds.Null); depth++)
        {
            value = MemberCalls.Property(value, like.Use.Path[depth]) ?? throw new NotCompiledException(part);
        }

        return InForm(like, used, value);
    }

    public Term? Junction(BinaryExpressionAst binary, Func<ExpressionAst, Term> compile)
    {
        if (!BlankLogic.Applies(binary, script.Uses))
        {
            return null;
        }

        ParameterExpression state = Expression.Variable(typeof(int));
        Expression assign = Expression.Assign(state, State(binary, compile));
        Expression stop = StopIf(Is(state, BlankLogic.Unknown));
        return Term.Of(Expression.Block([state], assign, stop, Is(state, BlankLogic.True)));
    }

    private static BinaryExpression Is(Expression state, int value) =>
        Expression.Equal(state, Expression.Constant(value));

    private static Term InForm(UsedCells like, Expression used, Term value)
    {
        Kinds Changing(Kinds from, Kinds to) => value.MayBe(from) ? (value.Kinds & ~from) | to : value.Kinds;
        Term Call(Kinds kinds) => Term.OfCell(Expression.Call(used, nameof(like.InForm), null, value.AsCell()), kinds);

        return like.Use.Form switch
        {
            CellForm.Real when !like.MakesReal => value,
            CellForm.Real when value.Is(Kinds.Number) => Term.Of(value.To(typeof(double))),
            CellForm.Real => Call(Changing(Kinds.Whole, Kinds.Double)),
            _ when like.NeedsNumber && !value.Is(Scalar.Countable) => Call(Changing(Kinds.Text, Kinds.Double)),
            CellForm.Clock when value.MayBe(Kinds.Time) => Call(value.Kinds),
            CellForm.Presence => Call(Kinds.Text),
            _ => value,
        };
    }

    private Term Written(UsedCells like, Expression used)
    {
        Kinds kinds = like.Kinds & ~like.KindsMadeText;
        bool mayBeText = (like.Kinds & like.KindsMadeText) != 0;
        return Term.OfCell(Base(used), mayBeText ? kinds | Kinds.Text : kinds);
    }

    /// <summary>Code for an operand's value in <see cref="BlankLogic"/>.</summary>
    private Expression State(ExpressionAst operand, Func<ExpressionAst, Term> compile)
    {
        operand = BlankLogic.Bare(operand);
        Expression yes = Expression.Constant(BlankLogic.True);
        if (BlankLogic.Negated(operand) is { } negated)
        {
            return Expression.Subtract(yes, State(negated, compile));
        }

        if (operand is BinaryExpressionAst junction && BlankLogic.IsJunction(junction))
        {
            int deciding = BlankLogic.Deciding(junction);
            string choice = deciding == BlankLogic.True ? nameof(Math.Max) : nameof(Math.Min);
            ParameterExpression left = Expression.Variable(typeof(int));
            Expression assign = Expression.Assign(left, State(junction.Left, compile));
            Expression both = Expression.Call(
                typeof(Math).GetMethod(choice, [typeof(int), typeof(int)])!, left, State(junction.Right, compile));
            return Expression.Block([left], assign, Expression.Condition(Is(left, deciding), left, both));
        }

        Expression no = Expression.Constant(BlankLogic.False);
        Expression state = Expression.Condition(compile(operand).To(typeof(bool)), yes, no);
        foreach (int index in BlankLogic.ReadBy(operand, script.Uses).Where(index => example[index].StopsAtBlank))
        {
            ParameterExpression slot = Expression.Variable(typeof(Cell));
            Expression read = Expression.Assign(slot, Stored(example[index], Used(index)));
            Expression unknown = Expression.Constant(BlankLogic.Unknown);
            state = Expression.Block([slot], read, Expression.Condition(Term.IsNull(slot), unknown, state));
        }

        return state;
    }

    private BinaryExpression Used(int index) => Expression.ArrayIndex(cells, Expression.Constant(index));

    private ConditionalExpression StopIf(Expression test) =>
        Expression.IfThen(test, Expression.Goto(_missing, Expression.Constant(Cell.Null)));

    private Expression Stored(UsedCells like, Expression used)
    {
        string? reader = like.Cells switch
        {
            RealCells => nameof(UsedCells.ReadReal),
            WholeCells => nameof(UsedCells.ReadWhole),
            DateCells => nameof(UsedCells.ReadTime),
            _ => null,
        };
        Expression buffer = Expression.Convert(Expression.Property(used, nameof(like.Cells)), like.Cells.GetType());
        return reader is null ? Base(used) : Term.Call(typeof(UsedCells), reader, buffer, row);
    }

    private Term Typed(UsedCells like, Expression used)
    {
        Expression cell = Stored(like, used);
        Term value = new(cell, like.Kinds | Kinds.Null);
        if (!like.StopsAtBlank)
        {
            return value;
        }

        // Where every cell is blank the code after the jump never runs, but it needs a type to compile.
        Kinds kinds = value.Is(Kinds.Null) && like.Use.Form != CellForm.Typed ? Kinds.Double : like.Kinds & ~Kinds.Null;
        ParameterExpression slot = Expression.Variable(typeof(Cell));
        Expression code = Expression.Block([slot], Expression.Assign(slot, cell), StopIf(Term.IsNull(slot)), slot);
        return Term.OfCell(code, kinds == 0 ? Kinds.Null : kinds);
    }

    private MethodCallExpression Base(Expression used) => Expression.Call(used, nameof(UsedCells.Base), null, row);
}

using System.Linq.Expressions;
using System.Management.Automation.Language;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>The part of the compiler that handles if and switch, both as a chain of branches.</summary>
internal sealed partial class BlockCompiler
{
    private const SwitchFlags KnownFlags = SwitchFlags.Exact | SwitchFlags.CaseSensitive | SwitchFlags.Wildcard;

    private static bool IsPlainBreak(StatementAst? statement) =>
        statement is BreakStatementAst { Label: null } or ContinueStatementAst { Label: null };

    /// <summary>A clause of a switch, less the break at its end that a chain has no need of.</summary>
    private static List<StatementAst> WithoutBreak(StatementBlockAst clause)
    {
        List<StatementAst> statements = Untrapped(clause);
        if (IsPlainBreak(statements.LastOrDefault()))
        {
            statements.RemoveAt(statements.Count - 1);
        }

        return statements;
    }

    /// <summary>A switch runs every clause that matches, so it is a chain only if no second one can run.</summary>
    private static bool EndsSwitch(SwitchStatementAst choice, int clause)
    {
        StatementAst? last = choice.Clauses[clause].Item2.Statements.LastOrDefault();
        if (IsPlainBreak(last) || last is ReturnStatementAst)
        {
            return true;
        }

        string? own = FixedLabel(choice, clause);
        bool ignoreCase = !choice.Flags.HasFlag(SwitchFlags.CaseSensitive);
        for (int later = clause + 1; later < choice.Clauses.Count; later++)
        {
            string? other = FixedLabel(choice, later);
            if (own is null || other is null || Comparisons.AreEqual(own, other, ignoreCase))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The one text that a clause matches, or null if it may match several.</summary>
    private static string? FixedLabel(SwitchStatementAst choice, int clause)
    {
        if (choice.Clauses[clause].Item1 is not ConstantExpressionAst label)
        {
            return null;
        }

        string text = Scalar.ToString(Cell.FromObject(label.Value));
        bool isPattern = choice.Flags.HasFlag(SwitchFlags.Wildcard) && text.IndexOfAny(['*', '?', '[', '`']) >= 0;
        return isPattern ? null : text;
    }

    /// <returns>Whether every way through it ends the block.</returns>
    private bool ChoiceStatement(StatementAst statement, Place place, List<Expression> steps)
    {
        Term outerItem = _locals["_"];
        bool returns = ChainStatement(ReadChain(statement, steps), 0, place, steps);
        SetCurrentItem(outerItem);
        return returns;
    }

    private Term ChoiceValue(StatementAst statement)
    {
        Term outerItem = _locals["_"];
        List<Expression> steps = [];
        Term value = ChainValue(ReadChain(statement, steps), 0);
        SetCurrentItem(outerItem);
        return After(steps, value);
    }

    private Chain ReadChain(StatementAst statement, List<Expression> steps)
    {
        if (statement is SwitchStatementAst selection)
        {
            return ReadSwitch(selection, steps);
        }

        IfStatementAst choice = (IfStatementAst)statement;
        Branch[] branches = [.. choice.Clauses.Select(arm => new Branch(() => Truth(arm.Item1), Untrapped(arm.Item2)))];
        return new(choice, branches, choice.ElseClause is null ? [] : Untrapped(choice.ElseClause));
    }

    /// <summary>Also makes the switch's value the current item, $_.</summary>
    private Chain ReadSwitch(SwitchStatementAst choice, List<Expression> steps)
    {
        if ((choice.Flags & ~KnownFlags) != 0)
        {
            throw new NotCompiledException(choice, "uses -Regex or -File");
        }

        Term item = Keep(Value(choice.Condition), steps);
        SetCurrentItem(item);
        Branch[] branches = new Branch[choice.Clauses.Count];
        for (int i = 0; i < branches.Length; i++)
        {
            ExpressionAst label = choice.Clauses[i].Item1;
            if (!EndsSwitch(choice, i))
            {
                throw new NotCompiledException(label, "may match along with a later clause, so it needs a break");
            }

            branches[i] = new(() => Matches(item, label, choice.Flags), WithoutBreak(choice.Clauses[i].Item2));
        }

        return new(choice, branches, choice.Default is null ? [] : WithoutBreak(choice.Default));
    }

    private Expression Matches(Term item, ExpressionAst label, SwitchFlags flags)
    {
        if (label is ScriptBlockExpressionAst { ScriptBlock: { ParamBlock: null, EndBlock: not null } test })
        {
            return MainStatements(test) is [PipelineAst only] && test.Find(IsScopeSensitive, true) is null
                ? Truth(only)
                : throw new NotCompiledException(label, "is more than one test");
        }

        Term wanted = Value(label);
        bool ignoreCase = !flags.HasFlag(SwitchFlags.CaseSensitive);
        if (wanted.MayBe(Kinds.Null))
        {
            throw new NotCompiledException(label, "is a label that may be null");
        }

        if (flags.HasFlag(SwitchFlags.Wildcard))
        {
            return TextCalls.Like(label, item, wanted, ignoreCase).Code;
        }

        // A switch compares text, which two whole numbers share just when they are equal.
        return item.Is(Kinds.Whole) && wanted.Is(Kinds.Whole)
            ? Operators.Compare(label, ExpressionType.Equal, item, wanted, ignoreCase).Code
            : TextCalls.AreEqual(item, wanted, ignoreCase).Code;

        // A label's block has a scope and arguments of its own.
        static bool IsScopeSensitive(Ast node) => node is AssignmentStatementAst or IndexExpressionAst;
    }

    private bool ChainStatement(Chain chain, int first, Place place, List<Expression> steps)
    {
        if (first == chain.Branches.Length)
        {
            // It counts as a level, so that a type declared in it is known to be conditional.
            Descend(chain.Whole);
            bool otherwiseReturns = Statements(chain.Otherwise, place, steps);
            _depth--;
            return otherwiseReturns;
        }

        Descend(chain.Whole);
        List<Expression> yes = [], no = [];
        Expression test = chain.Branches[first].Test();
        Dictionary<string, Term> before = CopyOfLocals();
        bool returns = Statements(chain.Branches[first].Body, place, yes);
        Dictionary<string, Term> afterYes = _locals;
        _locals = before;
        returns &= ChainStatement(chain, first + 1, place, no);
        Merge(afterYes, yes, no);
        steps.Add(Expression.IfThenElse(test, Sequence(yes), Sequence(no)));
        _depth--;
        return returns;
    }

    private Term ChainValue(Chain chain, int first)
    {
        if (first == chain.Branches.Length)
        {
            return InnerValue(chain.Whole, chain.Otherwise);
        }

        Descend(chain.Whole);
        Expression test = chain.Branches[first].Test();
        Term yes = InnerValue(chain.Whole, chain.Branches[first].Body);
        Term value = Term.Choose(test, yes, ChainValue(chain, first + 1));
        _depth--;
        return value;
    }

    /// <summary>The value of $( ) or of a branch in $y = if ..., which is that of its last statement.</summary>
    private Term InnerValue(Ast whole, List<StatementAst> statements)
    {
        if (statements.Count == 0)
        {
            throw new NotCompiledException(whole, "may have no value");
        }

        Dictionary<string, Term> before = CopyOfLocals();
        List<Expression> steps = [];
        Statements(statements.GetRange(0, statements.Count - 1), Place.Inner, steps);
        Term value = Value(statements[statements.Count - 1]);
        ForgetChangesSince(before);
        return After(steps, value);
    }

    private static Term After(List<Expression> steps, Term value) =>
        steps.Count == 0 ? value : value.After(Sequence(steps));

    /// <param name="Test">Compiles the test, which must wait until the branches before it are compiled.</param>
    /// <param name="Body">What runs if it holds.</param>
    private sealed record Branch(Func<Expression> Test, List<StatementAst> Body);

    private sealed record Chain(Ast Whole, Branch[] Branches, List<StatementAst> Otherwise);
}

using System.Linq.Expressions;
using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using Locals = System.Collections.Generic.Dictionary<string, VariatePS.Commands.Scripting.Term>;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// The part of the compiler that handles variables. There are no loops, so each assignment gets a variable of its own,
/// of just the types that it can hold.
/// </summary>
internal sealed partial class BlockCompiler
{
    private readonly List<ParameterExpression> _slots = [];
    private readonly Dictionary<string, Type> _declaredTypes = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Values that may still be those from outside, since the block may not have set their variable yet.
    /// </summary>
    private readonly HashSet<Term> _inherited = [];

    /// <summary>The variables whose possible types are known at this point.</summary>
    private Locals _locals = new(StringComparer.OrdinalIgnoreCase);

    private void BindVariables(List<Expression> steps)
    {
        foreach (KeyValuePair<string, object?> captured in _block.Variables)
        {
            _inherited.Add(_locals[captured.Key] = Term.Constant(Values.Unwrap(captured.Value)));
        }

        foreach (string name in _block.GivenNames)
        {
            _inherited.Add(_locals[name] = _host.Given(name));
        }

        SetCurrentItem(_host.Argument);
        _locals["true"] = Term.Constant(true);
        _locals["false"] = Term.Constant(false);
        _locals["null"] = Term.Constant(null);
        foreach (ParameterAst parameter in _block.Parameters)
        {
            Term value = parameter == _block.Parameters[0] ? _host.Argument : DefaultValue(parameter);
            foreach (AttributeBaseAst type in parameter.Attributes)
            {
                Declare(parameter.Name, type);
            }

            Assign(parameter.Name, value, steps);
        }
    }

    private void SetCurrentItem(Term item) => _locals["_"] = _locals["PSItem"] = item;

    private Term DefaultValue(ParameterAst parameter) => parameter.DefaultValue is { } value
        ? Value(value)
        : throw new NotCompiledException(parameter, "is a second parameter with no default");

    private Term Variable(VariableExpressionAst variable)
    {
        if (!variable.VariablePath.IsUnqualified)
        {
            throw new NotCompiledException(variable, "names a scope or a drive, so it is read at each call");
        }

        return !variable.Splatted && _locals.TryGetValue(variable.VariablePath.UserPath, out Term? value)
            ? value
            : throw new NotCompiledException(variable, "may not hold a number or text there");
    }

    private void Assignment(AssignmentStatementAst assignment, List<Expression> steps)
    {
        ConvertExpressionAst? declaration = assignment.Left as ConvertExpressionAst;
        if ((declaration?.Child ?? assignment.Left) is not VariableExpressionAst variable)
        {
            throw new NotCompiledException(assignment.Left);
        }

        if (assignment.Operator != TokenKind.Equals)
        {
            if (declaration is not null)
            {
                throw new NotCompiledException(assignment);
            }

            Term before = OwnValue(variable);
            Term after = Operators.Arithmetic(assignment, assignment.Operator, before, Value(assignment.Right));
            Assign(variable, after, steps);
            return;
        }

        Term value = ValueOrObject(assignment.Right);
        if (declaration is not null)
        {
            Declare(variable, declaration.Type);
        }

        Assign(variable, value, steps);
    }

    /// <summary>
    /// For += and its like. On an outside variable, PowerShell starts from null or from its value,
    /// as its optimiser decides.
    /// </summary>
    private Term OwnValue(VariableExpressionAst variable)
    {
        Term value = Value(variable);
        if (_inherited.Contains(value))
        {
            throw new NotCompiledException(variable, "is changed before the block has set it");
        }

        return value;
    }

    /// <summary>A declared type converts every later assignment too.</summary>
    private void Declare(VariableExpressionAst variable, AttributeBaseAst attribute)
    {
        string name = variable.VariablePath.UserPath;
        if (_depth > 0 || _declaredTypes.ContainsKey(name))
        {
            throw new NotCompiledException(variable, "is given a type twice, or inside a branch");
        }

        if (TypeOf(attribute) is not { } type || type == typeof(bool))
        {
            throw new NotCompiledException(attribute);
        }

        _declaredTypes[name] = type;
    }

    private void Assign(VariableExpressionAst variable, Term value, List<Expression> steps)
    {
        string name = variable.VariablePath.UserPath;
        if (!variable.VariablePath.IsUnqualified || !_block.CanBeLocal(name))
        {
            throw new NotCompiledException(variable, "is not a local variable");
        }

        if (_declaredTypes.TryGetValue(name, out Type? type))
        {
            value = Term.Of(Plain(variable, value).To(type));
        }

        _locals[name] = Keep(value, steps);
    }

    /// <summary>A new term for a value that is computed here, once.</summary>
    private Term Keep(Term value, List<Expression> steps)
    {
        if (value.IsConstant)
        {
            return new(value.Code, value.Kinds);
        }

        Term slot = NewSlot(value.Kinds);
        steps.Add(Expression.Assign(slot.Code, value.Code));
        return slot;
    }

    private Term NewSlot(Kinds kinds)
    {
        ParameterExpression slot = Expression.Variable(Term.CodeType(kinds));
        _slots.Add(slot);
        return new(slot, kinds);
    }

    private Locals CopyOfLocals() => new(_locals, _locals.Comparer);

    /// <summary>
    /// Where two branches leave a variable in different places, each ends by copying it to a common one.
    /// </summary>
    private void Merge(Locals afterYes, List<Expression> yes, List<Expression> no)
    {
        foreach (string name in _locals.Keys.ToList())
        {
            Term ifNo = _locals[name];
            afterYes.TryGetValue(name, out Term? ifYes);
            if (ifYes == ifNo)
            {
                continue;
            }

            if (ifYes is null || ifYes.MayBe(Kinds.Other) || ifNo.MayBe(Kinds.Other))
            {
                _locals.Remove(name);
                continue;
            }

            Term slot = _locals[name] = NewSlot(ifYes.Kinds | ifNo.Kinds);
            yes.Add(Expression.Assign(slot.Code, ifYes.Widen(slot.Kinds)));
            no.Add(Expression.Assign(slot.Code, ifNo.Widen(slot.Kinds)));
            if (_inherited.Contains(ifYes) || _inherited.Contains(ifNo))
            {
                _inherited.Add(slot);
            }
        }
    }

    /// <summary>Goes back to the variables of before some code that may not have run, less those that it set.</summary>
    private void ForgetChangesSince(Locals before)
    {
        foreach (string name in before.Keys.ToList())
        {
            if (!_locals.TryGetValue(name, out Term? now) || now != before[name])
            {
                before.Remove(name);
            }
        }

        _locals = before;
    }
}

using System.Linq.Expressions;
using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>The part of the compiler that handles expressions.</summary>
internal sealed partial class BlockCompiler
{
    /// <summary>The longest range, as in $_.Hour -in 9..16, that is written out as a list.</summary>
    private const int LongestRange = 1000;

    /// <summary>A part of PowerShell 7's syntax tree that the 5.1 reference library lacks.</summary>
    private static object? Newer(Ast node, string property) => node.GetType().GetProperty(property)?.GetValue(node);

    /// <summary>The expression or the command that a statement consists of.</summary>
    private static Ast Bare(StatementAst statement) => statement switch
    {
        CommandExpressionAst { Redirections.Count: 0 } single => single.Expression,
        CommandAst { Redirections.Count: 0 } command => command,
        PipelineAst { PipelineElements: [var only] } when Newer(statement, "Background") is not true => Bare(only),
        _ => throw new NotCompiledException(statement),
    };

    private static ExpressionAst WithoutParentheses(ExpressionAst node) =>
        node is ParenExpressionAst { Pipeline: PipelineAst inner } && Bare(inner) is ExpressionAst bare
            ? WithoutParentheses(bare)
            : node;

    private static Type? TypeOf(AttributeBaseAst attribute)
    {
        Type? type = attribute is TypeConstraintAst ? attribute.TypeName.GetReflectionType() : null;
        return Term.CanHold(type) && type != typeof(DayOfWeek) ? type : null;
    }

    /// <summary>
    /// Refuses an object. Compiled code only passes one on, reads a row's cell, or asks if a row is there.
    /// </summary>
    private static Term Plain(Ast part, Term value) => value switch
    {
        { Known: ICompiledRow } => throw new NotCompiledException(part, "is the whole row"),
        { Kinds: Kinds.Other } => throw new NotCompiledException(
            part, $"holds an object of type {value.Known?.GetType().Name}, not a number, a time or text"),
        _ => value,
    };

    /// <summary>A number, a Boolean, text, a time, a duration or null.</summary>
    private Term Value(Ast node) => Plain(node, ValueOrObject(node));

    /// <summary>For a test, or a comparison with $null, to which a row is just something that is there.</summary>
    private Term ValueOrPresence(Ast node)
    {
        Term value = ValueOrObject(node);
        return value.Known is ICompiledRow ? Term.Constant(true) : Plain(node, value);
    }

    private Expression Truth(Ast node) => ValueOrPresence(node).To(typeof(bool));

    private Term ValueOrObject(Ast node)
    {
        Descend(node);
        Term? value = _cells?.Read(node) ?? node switch
        {
            IfStatementAst or SwitchStatementAst => ChoiceValue((StatementAst)node),
            CommandAst { Redirections.Count: 0 } command => _host.Command(command, ValueOrObject),
            StatementAst statement => ValueOrObject(Bare(statement)),
            ParenExpressionAst inner => ValueOrObject(inner.Pipeline),
            SubExpressionAst inner => InnerValue(inner, Untrapped(inner.SubExpression)),
            ConstantExpressionAst { Value: double or int or long or string } constant => Term.Constant(constant.Value),
            ExpandableStringExpressionAst text => TextCalls.Expand(text, [.. text.NestedExpressions.Select(Value)]),
            VariableExpressionAst variable => Variable(variable),
            IndexExpressionAst element when IsFirstArgument(element) => _host.Argument,
            IndexExpressionAst element => PartOfText(element),
            BinaryExpressionAst binary => Binary(binary),
            UnaryExpressionAst unary => Unary(unary),
            ConvertExpressionAst cast when TypeOf(cast.Type) is { } type => Cast(cast.Child, type),
            InvokeMemberExpressionAst call => Method(call),
            MemberExpressionAst member => Property(member),
            _ when node.GetType().Name == "TernaryExpressionAst" => Ternary(node),
            _ => null,
        };
        _depth--;
        return value ?? throw new NotCompiledException(node);
    }

    private bool IsFirstArgument(IndexExpressionAst element) =>
        element is { Target: VariableExpressionAst list, Index: ConstantExpressionAst { Value: 0 } }
        && _block.Parameters.Count == 0
        && list.VariablePath.UserPath.Equals("args", StringComparison.OrdinalIgnoreCase);

    private Term Ternary(Ast node)
    {
        Ast Part(string name) => (Ast)Newer(node, name)!;
        return Term.Choose(Truth(Part("Condition")), Value(Part("IfTrue")), Value(Part("IfFalse")));
    }

    private Term? Unary(UnaryExpressionAst unary) => unary.TokenKind switch
    {
        TokenKind.Not or TokenKind.Exclaim => Operators.Not(ValueOrPresence(unary.Child)),
        TokenKind.Join => TextCalls.Join(Items(unary.Child), string.Empty),

        // To PowerShell -$x is 0 - $x, so it is never a negative zero.
        _ => Operators.Arithmetic(unary, unary.TokenKind, Term.Constant(0), Value(unary.Child)),
    };

    private Term? Binary(BinaryExpressionAst binary)
    {
        static bool IsNull(Ast side) => side is VariableExpressionAst variable
            && variable.VariablePath.UserPath.Equals("null", StringComparison.OrdinalIgnoreCase);
        Term IsIn(ExpressionAst item, ExpressionAst list) =>
            Operators.IsIn(Value(item), FixedList(list), Operators.IgnoresCase(binary));
        Term OnPresence() =>
            Operators.Binary(binary, ValueOrPresence(binary.Left), ValueOrPresence(binary.Right), alignsZones: false);

        (ExpressionAst left, ExpressionAst right) = (binary.Left, binary.Right);
        return binary.Operator switch
        {
            TokenKind.And or TokenKind.Or or TokenKind.Xor => _cells?.Junction(binary, ValueOrPresence) ?? OnPresence(),
            TokenKind.Ieq or TokenKind.Ine when IsNull(left) || IsNull(right) => OnPresence(),
            TokenKind.Iin or TokenKind.Cin => IsIn(left, right),
            TokenKind.Inotin or TokenKind.Cnotin => Operators.Not(IsIn(left, right)),
            TokenKind.Icontains or TokenKind.Ccontains => IsIn(right, left),
            TokenKind.Inotcontains or TokenKind.Cnotcontains => Operators.Not(IsIn(right, left)),
            TokenKind.Format => TextCalls.Format(binary, Value(left), Items(right)),
            TokenKind.Join => Join(left, right),
            TokenKind.Ireplace or TokenKind.Creplace => TextCalls.Replace(binary, Value(left), Items(right)),
            _ when Operators.IsCoalescing(binary) => Value(left).IfNull(Value(right), present => present),
            _ => Operators.Binary(binary, Value(left), Value(right), _cells?.AlignsZones(binary) == true),
        };
    }

    /// <summary>As in $path.Split('/')[1] or ($path -split '/')[1].</summary>
    private Term? PartOfText(IndexExpressionAst element)
    {
        if (element.Index is not ConstantExpressionAst { Value: int index })
        {
            return null;
        }

        return WithoutParentheses(element.Target) switch
        {
            BinaryExpressionAst { Operator: TokenKind.Isplit or TokenKind.Csplit } split =>
                TextCalls.SplitByPattern(split, Value(split.Left), Value(split.Right), index),
            InvokeMemberExpressionAst { Static: false, Arguments: [var separator] } call
                when Spelling.IsOneOf($"{call.Member}", nameof(string.Split), []) =>
                TextCalls.SplitByLetter(Value(call.Expression), Value(separator), index),
            _ => null,
        };
    }

    private Term? Join(ExpressionAst list, ExpressionAst separator)
    {
        Term[] items = Items(list);
        return Value(separator).Known is string text ? TextCalls.Join(items, text) : null;
    }

    /// <summary>The items of a list that is written out, as in 1, 2 or @(1, 2), or else the one value.</summary>
    private Term[] Items(ExpressionAst list) => WithoutParentheses(list) switch
    {
        ArrayLiteralAst literal => [.. literal.Elements.Select(Value)],
        ArrayExpressionAst array
            when Untrapped(array.SubExpression) is [var only] && Bare(only) is ExpressionAst inner => Items(inner),
        var single => [Value(single)],
    };

    /// <summary>A list whose items are known now.</summary>
    private object?[] FixedList(ExpressionAst list)
    {
        // An array's items can change in the life of a distribution, but hardly while rows are read.
        if (_cells is not null && list is VariableExpressionAst && ValueOrObject(list).Known is Array array)
        {
            object?[] values = [.. array.Cast<object?>().Select(Values.Unwrap)];
            return Array.TrueForAll(values, value => Term.Constant(value).Kinds != Kinds.Other)
                ? values
                : throw new NotCompiledException(list, "holds objects other than numbers, times and text");
        }

        if (WithoutParentheses(list) is BinaryExpressionAst { Operator: TokenKind.DotDot } range
            && Value(range.Left).Known is int first && Value(range.Right).Known is int last
            && Math.Abs((long)last - first) < LongestRange)
        {
            return [.. Enumerable.Range(Math.Min(first, last), Math.Abs(last - first) + 1).Cast<object>()];
        }

        Term[] items = Items(list);
        return Array.TrueForAll(items, item => item.IsConstant)
            ? Array.ConvertAll(items, item => item.Known)
            : throw new NotCompiledException(list, "is not a list of fixed values");
    }

    private Term Cast(ExpressionAst child, Type type)
    {
        // [math]::Floor of a whole number is a decimal, which this cast turns straight back.
        if ((type == typeof(int) || type == typeof(long))
            && WithoutParentheses(child) is InvokeMemberExpressionAst call && MathCalls.RoundsToWhole(call))
        {
            Term number = Value(call.Arguments[0]);
            return number.Is(Kinds.Number)
                ? Term.Of(Term.Apply(MathCalls.NameOf(call)!, number.Kinds, number).To(type))
                : throw NoOverload(call);
        }

        return Term.Of((type == typeof(bool) ? ValueOrPresence(child) : Value(child)).To(type));
    }

    private Term? Method(InvokeMemberExpressionAst call)
    {
        Term[] Arguments() => call.Arguments is null ? [] : [.. call.Arguments.Select(Value)];
        if (call.Static && MathCalls.NameOf(call) is not null)
        {
            return MathCalls.Call(call, Arguments()) ?? throw NoOverload(call);
        }

        if (call.Member is not StringConstantExpressionAst name)
        {
            return null;
        }

        if (call.Static)
        {
            Type? type = (call.Expression as TypeExpressionAst)?.TypeName.GetReflectionType();
            return MemberCalls.HasStaticMethods(type) ? MemberCalls.Static(type!, name.Value, Arguments()) : null;
        }

        Term owner = ValueOrObject(call.Expression);
        return owner.MayBe(Kinds.Other) ? null : MemberCalls.Method(owner, name.Value, Arguments());
    }

    private Term? Property(MemberExpressionAst member)
    {
        if (member.Static)
        {
            return MathCalls.Constant(member);
        }

        if (member.Member is not StringConstantExpressionAst name)
        {
            return null;
        }

        Term owner = ValueOrObject(member.Expression);
        return owner.Known is ICompiledRow row ? row.Read(member, name.Value) : MemberCalls.Property(owner, name.Value);
    }

    private static NotCompiledException NoOverload(Ast call) => new(call, "has an argument that may not be a [double]");
}

using System.Collections;
using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Tells from the syntax around a cell how a block uses it.</summary>
/// <param name="block">The block.</param>
/// <param name="constants">Its values that are the same in every row.</param>
/// <param name="isKey">Whether its result is hashed, so that cells which it only joins stay as written.</param>
internal sealed class CellContext(CapturedBlock block, BlockConstants constants, bool isKey)
{
    /// <summary>What a cell of another type converts to. Any other type, such as [version], parses text.</summary>
    private static readonly Type[] TypedCasts =
    [
        typeof(double), typeof(float), typeof(decimal), typeof(int), typeof(long), typeof(uint), typeof(ulong),
        typeof(short), typeof(ushort), typeof(byte), typeof(bool), typeof(DateTime), typeof(TimeSpan),
    ];

    /// <summary>The outermost syntax that has just this value, past any parentheses.</summary>
    public static Ast Outermost(Ast value) => value.Parent
        is ParenExpressionAst or CommandExpressionAst or PipelineAst { PipelineElements.Count: 1 }
        ? Outermost(value.Parent)
        : value;

    public CellUse Describe(Ast read, string[] path, bool isOfPreviousRow)
    {
        Ast value = Outermost(read);
        List<Ast> uses = UsesOf(value);
        double? bound = uses.Count == 1 ? NumberReader.FromNumeric(Limit(uses[0])) : null;
        CellForm form = uses switch
        {
            [var only] when IsAgainstEmptyText(only) => CellForm.Presence,
            _ when uses.Exists(IsText) && uses.TrueForAll(use => IsText(use) || IsTest(use)) => CellForm.Written,
            _ when uses.Exists(IsInMathCall) => CellForm.Real,
            [var only] when IsDuration(Limit(only)) => CellForm.Clock,
            _ when bound is not null => CellForm.Number,
            _ => uses.Exists(BeginsSum) ? CellForm.Sum : CellForm.Typed,
        };
        return new(read, path)
        {
            Form = form,
            Method = MethodCalledOn(value),
            IsBesideFraction = uses.Exists(IsBesideFraction),
            IsAgainstZero = bound == 0,
            IsOrdered = uses is [var use] && IsOrdered(use),
            MayBeName = uses.Exists(use => IsResult(use) || IsJoined(use))
                && uses.TrueForAll(use => IsResult(use) || IsJoined(use) || IsTest(use) || IsText(use)),
            IsAgainstAmount = uses.Count == 1 && ConstantText.HasUnit(Limit(uses[0])),
            IsOfPreviousRow = isOfPreviousRow,
            IsTest = uses.Exists(IsTest),
        };
    }

    /// <summary>The value of a literal or a captured variable, or else null.</summary>
    public object? Known(Ast? node) => node switch
    {
        ConstantExpressionAst constant => constant.Value,
        ParenExpressionAst { Pipeline: PipelineAst inner } => Known(inner.GetPureExpression()),
        VariableExpressionAst variable => block.ConstantValue(variable),
        _ => null,
    };

    private static string? MethodCalledOn(Ast value) =>
        value.Parent is InvokeMemberExpressionAst call && call.Expression == value ? RowSyntax.NameIn(call) : null;

    private static ExpressionAst OtherSide(BinaryExpressionAst binary, Ast side) =>
        binary.Left == side ? binary.Right : binary.Left;

    private static bool BeginsSum(Ast value) =>
        value.Parent is BinaryExpressionAst { Operator: TokenKind.Plus or TokenKind.Multiply } sum && sum.Left == value;

    private static bool IsNull(Ast node) => node is VariableExpressionAst name && RowSyntax.IsNamed(name, "null");

    private static bool IsAgainstEmptyText(Ast value) => value.Parent is BinaryExpressionAst binary
        && Operators.IsEquality(binary.Operator)
        && OtherSide(binary, value) is StringConstantExpressionAst { Value: "" };

    /// <summary>Whether the block only asks if the value is blank.</summary>
    public static bool IsTest(Ast value) => IsAgainstEmptyText(value) || value.Parent switch
    {
        IfStatementAst or UnaryExpressionAst { TokenKind: TokenKind.Not or TokenKind.Exclaim } => true,
        BinaryExpressionAst binary when Operators.IsEquality(binary.Operator) => IsNull(OtherSide(binary, value)),
        BinaryExpressionAst binary => binary.Operator switch
        {
            TokenKind.And or TokenKind.Or or TokenKind.Xor or TokenKind.Is or TokenKind.IsNot => true,
            TokenKind.Icontains or TokenKind.Inotcontains => binary.Left == value,
            TokenKind.Iin or TokenKind.Inotin => binary.Right == value || binary.Right.Find(IsNull, false) is not null,
            _ => Operators.IsCoalescing(binary) && binary.Left == value,
        },
        ConvertExpressionAst cast => cast.StaticType == typeof(bool),
        InvokeMemberExpressionAst call => MemberCalls.IsBlankTest($"{call.Member}"),
        _ => IsConditionOfTernary(value),
    };

    private static bool IsResult(Ast value) => value.Parent switch
    {
        NamedBlockAst or ReturnStatementAst => true,
        StatementBlockAst { Parent: IfStatementAst or SwitchStatementAst } branch => IsResult(branch.Parent),
        BinaryExpressionAst binary => Operators.IsCoalescing(binary) && IsResult(Outermost(binary)),
        _ => value.Parent.GetType().Name == "TernaryExpressionAst" && IsResult(Outermost(value.Parent)),
    };

    private static bool IsConditionOfTernary(Ast value) =>
        value.Parent.GetType().Name == "TernaryExpressionAst"
        && value.Parent.Extent.StartOffset == value.Extent.StartOffset;

    private static bool IsInMathCall(Ast value) => value.Parent switch
    {
        // The second argument of Round is a count of digits.
        InvokeMemberExpressionAst call => MathCalls.IsOfMath(call)
            && (call.Arguments[0] == value || MathCalls.NameOf(call) != nameof(Math.Round)),
        BinaryExpressionAst { Operator: >= TokenKind.Multiply and <= TokenKind.Minus }
            or UnaryExpressionAst { TokenKind: TokenKind.Minus } => IsInMathCall(Outermost(value.Parent)),
        _ => false,
    };

    private static bool IsMethodOfText(InvokeMemberExpressionAst call)
    {
        string name = $"{call.Member}";
        bool IsOn(Type type) =>
            Array.Exists(type.GetMethods(), method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return Spelling.IsOneOf(name, nameof(ToString), [])
            ? call.Arguments is not { Count: > 0 }
            : IsOn(typeof(string)) && !IsOn(typeof(DateTime));
    }

    /// <summary>The value itself or, if it is put in a variable, each read of that.</summary>
    private List<Ast> UsesOf(Ast value)
    {
        if (value.Parent is not AssignmentStatementAst { Operator: TokenKind.Equals } assignment
            || assignment.Left is not VariableExpressionAst local)
        {
            return [value];
        }

        bool IsRead(Ast node) => node is VariableExpressionAst use
            && RowSyntax.IsNamed(use, local.VariablePath.UserPath)
            && !CapturedBlock.IsSet(use);
        return [.. block.Body.FindAll(IsRead, searchNestedScriptBlocks: true).Select(Outermost)];
    }

    private bool IsBesideFraction(Ast value) =>
        value.Parent is InvokeMemberExpressionAst { Arguments: { } arguments }
        && arguments.Any(argument => Known(argument) is double);

    /// <summary>What it is put in order against, if that is known.</summary>
    private object? Limit(Ast value) =>
        value.Parent is BinaryExpressionAst binary && Operators.IsOrdering(binary.Operator)
            ? Known(OtherSide(binary, value))
            : null;

    private bool IsJoined(Ast value) =>
        value.Parent is BinaryExpressionAst { Operator: TokenKind.Plus } sum && MakesText(OtherSide(sum, value));

    private bool IsOrdered(Ast value) => value.Parent is BinaryExpressionAst binary
        && Operators.IsOrdering(binary.Operator)
        && (Limit(value) is not string text || ConstantText.IsMeasure(text));

    private bool IsText(Ast value) => value.Parent switch
    {
        ExpandableStringExpressionAst => true,
        StatementBlockAst { Parent: SubExpressionAst or ArrayExpressionAst } inner => IsText(Outermost(inner.Parent)),
        ArrayLiteralAst list => IsText(Outermost(list)),
        UnaryExpressionAst unary => unary.TokenKind is TokenKind.Join or TokenKind.Isplit,
        BinaryExpressionAst binary => IsTextOperand(binary, value),
        ConvertExpressionAst cast => !TypedCasts.Contains(cast.StaticType),
        AssignmentStatementAst { Left: ConvertExpressionAst declared } => declared.StaticType == typeof(string),
        IndexExpressionAst element => element.Target == value || HasTextKeys(element.Target),
        InvokeMemberExpressionAst call => IsTextInCall(call, value),
        MemberExpressionAst access => access.Member == value && HasTextKeys(access.Expression),
        SwitchStatementAst choice => choice.Condition == value && choice.Clauses.All(arm => MakesText(arm.Item1)),
        NamedBlockAst or StatementBlockAst or ReturnStatementAst => isKey,
        _ => false,
    };

    private bool IsTextOperand(BinaryExpressionAst binary, Ast value) => binary.Operator switch
    {
        >= TokenKind.Ilike and <= TokenKind.Ireplace or >= TokenKind.Clike and <= TokenKind.Creplace => true,
        TokenKind.Isplit or TokenKind.Csplit or TokenKind.Join => true,
        TokenKind.Format => isKey || binary.Left == value,
        TokenKind.Plus when isKey => NumberReader.FromNumeric(Known(OtherSide(binary, value))) is null,
        TokenKind.Plus => MakesText(OtherSide(binary, value)) && !ConstantText.IsAmount(Known(binary.Right)),
        >= TokenKind.Icontains and <= TokenKind.Inotin or >= TokenKind.Ccontains and <= TokenKind.Cnotin =>
            MakesText(OtherSide(binary, value)),
        _ when ConstantText.IsEquatedByValue(constants.ValueOf(OtherSide(binary, value))) => false,
        _ => Operators.IsEquality(binary.Operator) && MakesText(OtherSide(binary, value)),
    };

    private static bool IsDuration(object? value) =>
        value is string text && text.Contains(':') && TimeOperators.TryConvert(text, typeof(TimeSpan)) is TimeSpan;

    private bool IsTextInCall(InvokeMemberExpressionAst call, Ast value)
    {
        if (call.Static)
        {
            Type? owner = (call.Expression as TypeExpressionAst)?.TypeName.GetReflectionType();
            return Spelling.IsOneOf($"{call.Member}", "Parse", ["ParseExact", "TryParse", "TryParseExact"])
                || owner?.Namespace is "System.IO" or "System.Text.RegularExpressions";
        }

        bool comparesWithText = call.Expression == value && call.Arguments is [var only] && MakesText(only)
            && Spelling.IsOneOf($"{call.Member}", nameof(Equals), []);
        return call.Expression != value && Known(call.Expression) is IDictionary
            ? HasTextKeys(call.Expression)
            : IsMethodOfText(call) || comparesWithText;
    }

    private bool HasTextKeys(Ast table) => table is HashtableAst literal
        ? literal.KeyValuePairs.All(entry => MakesText(entry.Item1))
        : Known(table) is IDictionary map && AreText(map.Keys);

    private static bool AreText(IEnumerable items) => items.Cast<object>().All(item => Values.Unwrap(item) is string);

    /// <summary>Whether it is plainly text, or a list of text.</summary>
    private bool MakesText(Ast? node) => node switch
    {
        ExpandableStringExpressionAst => true,
        ParenExpressionAst { Pipeline: PipelineAst inner } => MakesText(inner.GetPureExpression()),
        ArrayLiteralAst list => list.Elements.All(MakesText),
        ArrayExpressionAst array => array.SubExpression.Statements
            .All(statement => MakesText((statement as PipelineAst)?.GetPureExpression())),
        ConvertExpressionAst cast => cast.StaticType == typeof(string),
        BinaryExpressionAst { Operator: TokenKind.Plus } sum => MakesText(sum.Left) || MakesText(sum.Right),
        BinaryExpressionAst binary => binary.Operator is TokenKind.Format or TokenKind.Join,
        _ => Known(node) is IList { Count: > 0 } items ? AreText(items) : Known(node) is string,
    };
}

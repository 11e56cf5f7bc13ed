using System.Management.Automation.Language;
using static VariatePS.Commands.Scripting.RowSyntax;

namespace VariatePS.Commands.Scripting;

/// <summary>Where the syntax of a block names its row, and what it may do to it.</summary>
internal sealed class RowReads
{
    public const string RowNumber = "RowNumber";
    public const string PreviousRow = "PreviousRow";
    public const string Parent = "Parent";

    private readonly ScriptBlockAst _body;
    private readonly bool _hasParameters;
    private readonly bool _isOfParent;

    /// <summary>The variables other than $_ that hold the row.</summary>
    private readonly HashSet<string> _aliases = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="block">The block.</param>
    /// <param name="isOfParent">Whether the row to look for is $Parent, and not $_.</param>
    public RowReads(ScriptBlock block, bool isOfParent = false)
    {
        _body = BodyOf(block);
        _isOfParent = isOfParent;
        if (isOfParent)
        {
            _aliases.Add(Parent);
        }
        else if (((block.Ast as FunctionDefinitionAst)?.Parameters ?? _body.ParamBlock?.Parameters) is [var first, ..])
        {
            _hasParameters = true;
            _aliases.Add(first.Name.VariablePath.UserPath);
        }

        FindCopies();
        foreach (Ast node in _body.FindAll(node => node is VariableExpressionAst, searchNestedScriptBlocks: true))
        {
            if (!isOfParent || IsRow((VariableExpressionAst)node))
            {
                Note((VariableExpressionAst)node);
            }
        }
    }

    /// <summary>Each expression that is the row, but for those that only give it another name.</summary>
    public List<Ast> Rows { get; } = [];

    public List<Ast> PreviousRows { get; } = [];

    /// <summary>The names that it plainly reads from its row, as in $_.Latency.</summary>
    public IReadOnlyList<string> Names => NamesAfter(Rows);

    /// <summary>The names that it plainly reads from $PreviousRow.</summary>
    public IReadOnlyList<string> PreviousNames => NamesAfter(PreviousRows);

    /// <summary>The properties that it plainly sets.</summary>
    public HashSet<string> SetNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether code may reach the row in a way that <see cref="Rows"/> does not show.</summary>
    public bool MayShareRow { get; private set; }

    /// <summary>Whether it sets a property of the row, or hands the row to something that could.</summary>
    public bool MayChangeRow { get; private set; }

    private static string[] NamesAfter(List<Ast> rows) =>
        [.. rows.Select(row => NameIn(PropertyOf(row))).OfType<string>()];

    /// <summary>An inner block that is called with &amp; still sees the row as $_.</summary>
    private static bool IsInCalledBlock(Ast node) => node.Parent is not null
        && (node is ScriptBlockExpressionAst { Parent: CommandAst { InvocationOperator: not TokenKind.Unknown } }
            || IsInCalledBlock(node.Parent));

    /// <summary>As in $row = $_, which a block needs before an inner block hides $_.</summary>
    private void FindCopies()
    {
        foreach (Ast statement in _body.EndBlock?.Statements ?? Enumerable.Empty<Ast>())
        {
            if (statement is AssignmentStatementAst { Left: VariableExpressionAst copy } assignment
                && assignment.Right is CommandExpressionAst { Expression: VariableExpressionAst source }
                && IsRow(source)
                && copy.VariablePath.IsUnqualified
                && _body.Find(node => node != copy && IsSetting(node, copy), true) is null)
            {
                _aliases.Add(copy.VariablePath.UserPath);
            }
        }

        static bool IsSetting(Ast node, VariableExpressionAst same) => node is VariableExpressionAst other
            && IsNamed(other, same.VariablePath.UserPath)
            && CapturedBlock.IsSet(other);
    }

    private void Note(VariableExpressionAst variable)
    {
        if (IsRow(variable))
        {
            if (!CapturedBlock.IsSet(variable) && !IsCopied(variable))
            {
                AddRow(variable);
            }
        }
        else if (IsNamed(variable, PreviousRow))
        {
            PreviousRows.Add(variable);
        }
        else if (IsNamed(variable, "args") && IsFirstArgument(variable.Parent))
        {
            AddRow(variable.Parent);
        }
        else if (IsNamed(variable, "args", "input"))
        {
            MayShareRow = MayChangeRow = true;
        }
        else if (IsCurrentItem(variable))
        {
            MayShareRow |= IsInCalledBlock(variable);
            MayChangeRow |= PropertyOf(variable) is { } access && CapturedBlock.IsSet(access);
        }
    }

    private void AddRow(Ast row)
    {
        Rows.Add(row);
        MemberExpressionAst? access = PropertyOf(row);
        bool isSet = access is not null && CapturedBlock.IsSet(access);
        MayChangeRow |= access is null || isSet || Binding.Rows.IsReserved(NameIn(access));
        if (isSet && NameIn(access) is string name)
        {
            SetNames.Add(name);
        }
    }

    private bool IsFirstArgument(Ast element) =>
        element is IndexExpressionAst { Index: ConstantExpressionAst { Value: 0 } }
        && !_hasParameters
        && !IsRebound(element, _body);

    private bool IsCopied(VariableExpressionAst row) =>
        row.Parent.Parent is AssignmentStatementAst { Left: VariableExpressionAst copy } && IsRow(copy);

    private bool IsRow(VariableExpressionAst variable) => IsCurrentItem(variable)
        ? !_isOfParent && !IsRebound(variable, _body)
        : _aliases.Contains(variable.VariablePath.UserPath);
}

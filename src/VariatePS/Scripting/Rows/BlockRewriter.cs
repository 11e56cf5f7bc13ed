using System.Management.Automation.Language;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>Writes a block again, so that it reads its cells from <see cref="CellVariables"/>.</summary>
internal sealed class BlockRewriter(RowScript script)
{
    public const string AlignLeft = "aligned left";
    public const string AlignedRight = "aligned right";

    /// <summary>Reading this variable ends the block, with a missing result.</summary>
    public const string Missing = "missing result";

    private int _states;

    public static string CellName(int use) => "cell " + Show.Number(use);

    public static string BlankName(int use) => "blank " + Show.Number(use);

    public string Rewrite()
    {
        CapturedBlock block = script.Block;
        string text = Splice(block.Body);

        // A function may declare its parameters outside its body.
        string declarations = block.Body.ParamBlock is null && block.Parameters.Count > 0
            ? $"param({string.Join(", ", block.Parameters)}) "
            : string.Empty;
        return declarations + (block.Body.Parent is null ? text : text.Substring(1, text.Length - 2));
    }

    private static string Variable(string name) => "${" + name + "}";

    private int UseAt(Ast node) => Array.FindIndex(script.Uses, use => use.Syntax == node);

    private bool Changes(Ast node) =>
        UseAt(node) >= 0 || script.TimeOperations.Contains(node) || BlankLogic.Applies(node, script.Uses);

    private string TextOf(Ast node) => node switch
    {
        _ when !Changes(node) => Splice(node),
        BinaryExpressionAst binary => BlankLogic.IsJunction(binary) ? Decided(binary) : Aligned(binary),
        _ => Variable(CellName(UseAt(node))),
    };

    /// <summary>A node's own text, around that of the outermost parts that change.</summary>
    private string Splice(Ast node)
    {
        (string source, int origin) = (node.Extent.Text, node.Extent.StartOffset);
        IEnumerable<Ast> parts = node.FindAll(part => part != node && Changes(part), searchNestedScriptBlocks: true);
        StringBuilder text = new();
        int done = 0;
        foreach (Ast part in parts.OrderBy(part => (part.Extent.StartOffset, -part.Extent.EndOffset)))
        {
            int start = part.Extent.StartOffset - origin;
            if (start >= done)
            {
                text.Append(source, done, start - done).Append(TextOf(part));
                done = part.Extent.EndOffset - origin;
            }
        }

        return text.Append(source, done, source.Length - done).ToString();
    }

    private string Aligned(BinaryExpressionAst binary)
    {
        bool isComparison = binary.Operator != TokenKind.Minus;
        string arguments = $"({TextOf(binary.Left)}), ({TextOf(binary.Right)}), ${isComparison}";
        return $"{Variable(AlignLeft)}.Invoke({arguments}) {binary.ErrorPosition.Text} {Variable(AlignedRight)}";
    }

    private string Decided(BinaryExpressionAst junction)
    {
        string state = NewState();
        return $"$({state} = {State(junction)}; if ({state} -eq {BlankLogic.Unknown}) {{ {Variable(Missing)} }} "
            + $"else {{ {state} -eq {BlankLogic.True} }})";
    }

    /// <summary>Script for an operand's value in <see cref="BlankLogic"/>.</summary>
    private string State(ExpressionAst operand)
    {
        operand = BlankLogic.Bare(operand);
        if (BlankLogic.Negated(operand) is { } negated)
        {
            return $"({BlankLogic.True} - {State(negated)})";
        }

        if (operand is BinaryExpressionAst junction && BlankLogic.IsJunction(junction))
        {
            (string left, string right, int deciding) = (NewState(), NewState(), BlankLogic.Deciding(junction));
            string beats = deciding == BlankLogic.True ? "-gt" : "-lt";
            return $"$(if (({left} = {State(junction.Left)}) -ne {deciding} "
                + $"-and ({right} = {State(junction.Right)}) {beats} {left}) {{ {right} }} else {{ {left} }})";
        }

        IEnumerable<string> guards = BlankLogic.ReadBy(operand, script.Uses)
            .Select(use => $"if ({Variable(BlankName(use))}) {{ {BlankLogic.Unknown} }} else");
        string test = $"if ({TextOf(operand)}) {{ {BlankLogic.True} }} else {{ {BlankLogic.False} }}";
        return $"$({string.Concat(guards)}{test})";
    }

    private string NewState() => Variable("state " + Show.Number(_states++));
}

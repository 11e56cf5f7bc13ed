using System.Management.Automation.Language;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// Says which part of a block is beyond the compiler. It never reaches the user as an error: the block is invoked.
/// </summary>
/// <param name="part">The part.</param>
/// <param name="reason">The rest of a sentence about it.</param>
internal sealed class NotCompiledException(Ast part, string reason) : Exception($"{Quote(part)} {reason}")
{
    /// <summary>For a part of a kind that is never compiled.</summary>
    public NotCompiledException(Ast part)
        : this(part, Describe(part))
    {
    }

    private static string Quote(Ast part)
    {
        string[] words = Spelling.Words(part.Extent.Text);
        return Show.Value(string.Join(" ", words));
    }

    private static string Describe(Ast part) => part switch
    {
        CommandAst => "is a command",
        PipelineAst => "is a pipeline",
        LoopStatementAst => "is a loop",
        InvokeMemberExpressionAst => "is not a [math] method, or a compiled method of text or times",
        MemberExpressionAst or IndexExpressionAst => "reads from an object",
        _ => "is not arithmetic on [double], [int] or [long], or a compiled form of text",
    };
}

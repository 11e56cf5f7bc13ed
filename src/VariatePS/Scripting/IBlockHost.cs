using System.Linq.Expressions;
using System.Management.Automation.Language;

namespace VariatePS.Commands.Scripting;

/// <summary>What a compiled block is for: it supplies the block's inputs and takes its output.</summary>
internal interface IBlockHost
{
    /// <summary>The value of $_, of the first parameter and of $args[0].</summary>
    Term Argument { get; }

    /// <summary>The type of the code that <see cref="Output"/> and <see cref="NoOutput"/> give.</summary>
    Type ResultType { get; }

    /// <summary>The value of one of <see cref="CapturedBlock.GivenNames"/>.</summary>
    Term Given(string name);

    /// <summary>The block's result where it outputs this value.</summary>
    Expression Output(Ast part, Term value);

    /// <summary>The block's result where it outputs nothing.</summary>
    Expression NoOutput();

    /// <summary>The one value that a command outputs, or null if it must be invoked.</summary>
    /// <param name="command">The command.</param>
    /// <param name="compile">Compiles one of its arguments.</param>
    Term? Command(CommandAst command, Func<Ast, Term> compile);
}

/// <summary>The cells of the user's own rows, which a block reads typed.</summary>
internal interface IInputCells
{
    /// <summary>The value of a part that reads such a cell, or null for any other part.</summary>
    Term? Read(Ast part);

    /// <summary>The value of an -and or -or that may meet a blank, or null for any other operation.</summary>
    /// <param name="binary">The operation.</param>
    /// <param name="compile">Compiles one of its operands.</param>
    Term? Junction(BinaryExpressionAst binary, Func<ExpressionAst, Term> compile);

    /// <summary>Whether a local time that meets one in UTC here is first converted.</summary>
    bool AlignsZones(BinaryExpressionAst binary);
}

/// <summary>An object, such as a table's row, whose properties compiled code can read. It is never null.</summary>
internal interface ICompiledRow
{
    Term Read(Ast part, string property);
}

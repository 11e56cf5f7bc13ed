using System.Management.Automation.Language;
using System.Reflection;

namespace VariatePS.Commands;

/// <summary>
/// A user's script block, with the values that its outside variables had when it was given. GetNewClosure would not do:
/// it copies one scope only, and hides the functions of the script that wrote the block.
/// </summary>
internal sealed class CapturedBlock
{
    /// <summary>PowerShell sets these while a block runs, so their outside values mean nothing in it.</summary>
    private static readonly HashSet<string> Automatic = new(StringComparer.OrdinalIgnoreCase)
    {
        "_", "PSItem", "args", "input", "this", "null", "true", "false", "?", "^", "$", "foreach", "switch", "Error", "Matches", "LASTEXITCODE",
        "MyInvocation", "PSBoundParameters", "PSCmdlet", "PSCommandPath", "PSScriptRoot", "ErrorActionPreference",
    };

    private readonly Dictionary<string, object?> _variables = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _shared = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="block">The block.</param>
    /// <param name="parameter">What gave it, for messages.</param>
    /// <param name="owner">The running cmdlet. It is not kept.</param>
    /// <param name="givenNames">Variables that the caller will set at each call.</param>
    public CapturedBlock(ScriptBlock block, string parameter, PSCmdlet owner, params string[] givenNames)
    {
        Block = block;
        Parameter = parameter;
        GivenNames = givenNames;
        FunctionDefinitionAst? function = block.Ast as FunctionDefinitionAst;
        Body = function?.Body ?? (ScriptBlockAst)block.Ast;
        Parameters = [.. function?.Parameters ?? Body.ParamBlock?.Parameters ?? Enumerable.Empty<ParameterAst>()];
        Capture(HomeOf(block, parameter, owner.SessionState));
    }

    public ScriptBlock Block { get; }

    public string Parameter { get; }

    public IReadOnlyList<string> GivenNames { get; }

    public ScriptBlockAst Body { get; }

    public IReadOnlyList<ParameterAst> Parameters { get; }

    public IReadOnlyDictionary<string, object?> Variables => _variables;

    /// <summary>Whether assigning to the name makes an ordinary local variable.</summary>
    public bool CanBeLocal(string name) => !Automatic.Contains(name) && !_shared.Contains(name);

    /// <summary>The session state whose variables the block sees, which is not the cmdlet's when a module passes a block on.</summary>
    private static SessionState HomeOf(ScriptBlock block, string parameter, SessionState current)
    {
        // No public member tells a block of the top level from one that belongs nowhere yet.
        static object? Hidden(object? from, string name) => from?.GetType().GetProperty(name, BindingFlags.Instance | BindingFlags.NonPublic)?.GetValue(from);
        SessionState home = Hidden(Hidden(block, "SessionStateInternal"), "PublicSessionState") as SessionState ?? block.Module?.SessionState ?? current;

        return ReferenceEquals(home.PSVariable.GetValue("global:ExecutionContext"), current.PSVariable.GetValue("global:ExecutionContext"))
            ? home
            : throw new VariateException(
                ErrorId.WrongRunspace,
                $"The {parameter} block belongs to another runspace. Write it inside the parallel block or job, or pass its text and use [scriptblock]::Create.",
                block);
    }

    private static bool IsSet(Ast variable) => variable.Parent switch
    {
        AssignmentStatementAst assignment => assignment.Left == variable,
        ForEachStatementAst loop => loop.Variable == variable,
        ParameterAst declaration => declaration.Name == variable,
        UnaryExpressionAst step => step.TokenKind is TokenKind.PlusPlus or TokenKind.MinusMinus or TokenKind.PostfixPlusPlus or TokenKind.PostfixMinusMinus,
        ConvertExpressionAst cast when cast.Type.TypeName.Name.Equals("ref", StringComparison.OrdinalIgnoreCase) => true,
        AttributedExpressionAst or ArrayLiteralAst => IsSet(variable.Parent),
        _ => false,
    };

    private void Capture(SessionState home)
    {
        HashSet<string> own = new(GivenNames.Concat(Parameters.Select(declared => declared.Name.VariablePath.UserPath)), StringComparer.OrdinalIgnoreCase);

        // A command or a nested scope's qualifier can set a variable where the syntax does not show it.
        bool seesAllAssignments = Body.Find(node => node is CommandAst or VariableExpressionAst { VariablePath.IsUnqualified: false }, true) is null;
        IEnumerable<IGrouping<string, VariableExpressionAst>> names = Block.Ast.FindAll(node => node is VariableExpressionAst, true)
            .Cast<VariableExpressionAst>()
            .Where(use => use.VariablePath.IsUnqualified)
            .GroupBy(use => use.VariablePath.UserPath, StringComparer.OrdinalIgnoreCase)
            .Where(uses => !own.Contains(uses.Key) && !Automatic.Contains(uses.Key));

        foreach (IGrouping<string, VariableExpressionAst> uses in names)
        {
            PSVariable? found = home.PSVariable.Get(uses.Key);
            if (found is null && seesAllAssignments && !uses.Any(IsSet))
            {
                // PowerShell would read it as 0, and the result would be wrong without a word.
                throw new VariateException(
                    ErrorId.InvalidFunction,
                    $"The {Parameter} block reads ${uses.Key}, which is not defined. If it is the block's argument, write $_ or begin the block with param(${uses.Key}).",
                    Block);
            }

            // An AllScope variable such as $HOME cannot be hidden by a copy.
            if (found?.Options.HasFlag(ScopedItemOptions.AllScope) == true)
            {
                _shared.Add(uses.Key);
            }
            else if (found is not null)
            {
                _variables[uses.Key] = found.Value;
            }
        }
    }
}

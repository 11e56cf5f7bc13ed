using System.Management.Automation.Language;
using System.Reflection;
using VariatePS.Commands.Binding;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>What the caller of a block supplies besides its argument.</summary>
/// <param name="Given">Variables that it sets at each call.</param>
/// <param name="Offered">Variables that it sets only if the block names them.</param>
/// <param name="HasUpstream">Whether earlier commands of its pipeline may set variables for each object.</param>
internal sealed record BlockCaller(string[] Given, string[] Offered, bool HasUpstream);

/// <summary>
/// A user's script block, with the values that its outside variables had when it was given. GetNewClosure would not do:
/// it copies one scope only, and hides the functions of the script that wrote the block.
/// </summary>
internal sealed class CapturedBlock
{
    public const string ChangingVariables = "an earlier command of the pipeline changes a variable that it reads";

    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    /// <summary>PowerShell sets these while a block runs, so their outside values mean nothing in it.</summary>
    private static readonly HashSet<string> Automatic = new(StringComparer.OrdinalIgnoreCase)
    {
        "_", "PSItem", "args", "input", "this", "null", "true", "false", "?", "^", "$", "foreach", "switch", "Error",
        "Matches", "LASTEXITCODE", "MyInvocation", "PSBoundParameters", "PSCmdlet", "PSCommandPath", "PSScriptRoot",
        "ErrorActionPreference",
    };

    private readonly Dictionary<string, object?> _variables = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _shared = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _given;

    /// <summary>The variables that an earlier command of the pipeline may change.</summary>
    private readonly List<string> _followed = [];

    /// <summary>Those that it has yet to define.</summary>
    private readonly List<string> _awaited = [];

    /// <param name="block">The block.</param>
    /// <param name="parameter">What gave it, for messages.</param>
    /// <param name="owner">The running cmdlet. It is not kept.</param>
    /// <param name="caller">What its caller supplies, if anything.</param>
    public CapturedBlock(ScriptBlock block, string parameter, PSCmdlet owner, BlockCaller? caller = null)
    {
        Block = block;
        Parameter = parameter;
        _given = [.. caller?.Given ?? []];
        FunctionDefinitionAst? function = block.Ast as FunctionDefinitionAst;
        Body = function?.Body ?? (ScriptBlockAst)block.Ast;
        Parameters = [.. function?.Parameters ?? Body.ParamBlock?.Parameters ?? Enumerable.Empty<ParameterAst>()];
        Home = HomeOf(block, parameter, owner.SessionState);
        OutsideUses = FindOutsideUses();
        foreach (List<VariableExpressionAst> uses in OutsideUses)
        {
            Capture(uses, caller);
        }
    }

    public ScriptBlock Block { get; }

    public string Parameter { get; }

    /// <summary>The variables that the caller is to set at each call.</summary>
    public IReadOnlyList<string> GivenNames => _given;

    public ScriptBlockAst Body { get; }

    public IReadOnlyList<ParameterAst> Parameters { get; }

    /// <summary>
    /// The session state that the block sees, which is not the cmdlet's when a module passes a block on.
    /// </summary>
    public SessionState Home { get; }

    /// <summary>For each variable that may come from outside, the places that name it.</summary>
    public IReadOnlyList<List<VariableExpressionAst>> OutsideUses { get; }

    public IReadOnlyDictionary<string, object?> Variables => _variables;

    /// <summary>The variables that name a column, as in $_.$name, and so must keep their value.</summary>
    public HashSet<string> FixedVariables { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool HasCommands => Body.Find(node => node is CommandAst, true) is not null;

    public bool FollowsVariables => _followed.Count > 0;

    /// <summary>Whether a variable has changed since the start, so that compiled code would be out of date.</summary>
    public bool HasChangingVariables { get; private set; }

    /// <summary>For -Verbose.</summary>
    public string CompiledNote => $"The {Parameter} block was compiled.";

    /// <summary>Whether this use of a variable, or of a property, gives it a value.</summary>
    public static bool IsSet(Ast target) => target.Parent switch
    {
        AssignmentStatementAst assignment => assignment.Left == target,
        ForEachStatementAst loop => loop.Variable == target,
        ParameterAst declaration => declaration.Name == target,
        UnaryExpressionAst step => step.TokenKind
            is TokenKind.PlusPlus or TokenKind.MinusMinus or TokenKind.PostfixPlusPlus or TokenKind.PostfixMinusMinus,
        ConvertExpressionAst cast when Spelling.IsOneOf(cast.Type.TypeName.Name, "ref", []) => true,
        AttributedExpressionAst or ArrayLiteralAst => IsSet(target.Parent),
        _ => false,
    };

    /// <summary>For -Verbose.</summary>
    public string InvokedNote(string reason) =>
        $"The {Parameter} block will be invoked, which is slower than compiling it, because {reason}.";

    /// <summary>Whether assigning to the name makes an ordinary local variable.</summary>
    public bool CanBeLocal(string name) => !Automatic.Contains(name) && !_shared.Contains(name);

    /// <summary>The value of a captured variable that the block never sets, or else null.</summary>
    public object? ConstantValue(VariableExpressionAst variable) =>
        _variables.TryGetValue(variable.VariablePath.UserPath, out object? value)
        && !OutsideUses.Any(uses => uses.Contains(variable) && uses.Exists(IsSet))
            ? Values.Unwrap(value)
            : null;

    /// <summary>Before a piped row, takes up the values that earlier commands have given the variables.</summary>
    public void FollowVariables()
    {
        foreach (string name in _followed)
        {
            object? now = Home.PSVariable.Get(name)?.Value;
            _variables.TryGetValue(name, out object? before);
            if (!ReferenceEquals(now, before) && !Equals(Values.Unwrap(now), Values.Unwrap(before)))
            {
                _variables[name] = FixedVariables.Contains(name) ? throw NamesOtherColumn(name) : now;
                HasChangingVariables = true;
            }
        }

        if (_awaited.Count > 0 && _awaited.Find(name => Home.PSVariable.Get(name) is null) is string missing)
        {
            throw NotDefined(missing);
        }

        _awaited.Clear();
    }

    /// <summary>A block of other text, with this one's file, session state and language mode.</summary>
    public ScriptBlock WithText(string text)
    {
        ScriptBlock copy = Parser.ParseInput(text, Block.File, out _, out _).GetScriptBlock();
        foreach (string name in (string[])["SessionStateInternal", "LanguageMode"])
        {
            PropertyInfo property = typeof(ScriptBlock).GetProperty(name, Hidden)!;
            property.SetValue(copy, property.GetValue(Block));
        }

        return copy;
    }

    /// <summary>The session state that a block sees.</summary>
    public static SessionState HomeOf(ScriptBlock block, string parameter, SessionState current)
    {
        // No public member tells a block of the top level from one that belongs nowhere yet.
        static object? Peek(object? from, string name) => from?.GetType().GetProperty(name, Hidden)?.GetValue(from);
        static object Engine(SessionState state) => state.PSVariable.GetValue("global:ExecutionContext");

        SessionState? bound = Peek(Peek(block, "SessionStateInternal"), "PublicSessionState") as SessionState;
        SessionState home = bound ?? block.Module?.SessionState ?? current;
        if (!ReferenceEquals(Engine(home), Engine(current)))
        {
            throw new VariateException(
                ErrorId.WrongRunspace,
                $"The {parameter} block belongs to another runspace. "
                    + "Write it inside the parallel block or job, or pass its text and use [scriptblock]::Create.",
                block);
        }

        return home;
    }

    private List<List<VariableExpressionAst>> FindOutsideUses()
    {
        HashSet<string> own = new(_given, StringComparer.OrdinalIgnoreCase);
        own.UnionWith(Parameters.Select(declared => declared.Name.VariablePath.UserPath));

        Dictionary<string, List<VariableExpressionAst>> byName = new(StringComparer.OrdinalIgnoreCase);
        foreach (Ast node in Block.Ast.FindAll(node => node is VariableExpressionAst, true))
        {
            VariableExpressionAst use = (VariableExpressionAst)node;
            string name = use.VariablePath.UserPath;
            if (!use.VariablePath.IsUnqualified || own.Contains(name) || Automatic.Contains(name))
            {
                continue;
            }

            if (!byName.TryGetValue(name, out List<VariableExpressionAst>? uses))
            {
                byName[name] = uses = [];
            }

            uses.Add(use);
        }

        return [.. byName.Values];
    }

    private void Capture(List<VariableExpressionAst> uses, BlockCaller? caller)
    {
        string name = uses[0].VariablePath.UserPath;
        if (Array.Find(caller?.Offered ?? [], offered => Spelling.IsOneOf(name, offered, [])) is string given)
        {
            _given.Add(given);
            return;
        }

        PSVariable? found = Home.PSVariable.Get(name);
        if (found is not null && found.Options.HasFlag(ScopedItemOptions.AllScope))
        {
            // A variable such as $HOME cannot be hidden by a copy.
            _shared.Add(name);
            return;
        }

        bool isSet = uses.Exists(IsSet);
        bool hasUpstream = caller?.HasUpstream == true;
        if (hasUpstream && !isSet)
        {
            _followed.Add(name);
        }

        if (found is not null)
        {
            _variables[name] = found.Value;
        }
        else if (!isSet && Body.Find(MaySetVariables, true) is null)
        {
            _awaited.Add(hasUpstream ? name : throw NotDefined(name));
        }
    }

    /// <summary>A command or a scope's qualifier can set a variable where the syntax does not show it.</summary>
    private static bool MaySetVariables(Ast node) =>
        node is CommandAst or VariableExpressionAst { VariablePath.IsUnqualified: false };

    private VariateException NamesOtherColumn(string name) => new(
        ErrorId.InvalidFunction,
        $"In the {Parameter} block, ${name} names a column, but it has changed since the start. "
            + "Set it with -PipelineVariable.",
        Block);

    /// <summary>PowerShell would read it as 0, and the result would be wrong without a word.</summary>
    private VariateException NotDefined(string name) => new(
        ErrorId.InvalidFunction,
        $"The {Parameter} block reads ${name}, which is not defined. "
            + $"If it is the block's argument, write $_ or begin the block with param(${name}).",
        Block);
}

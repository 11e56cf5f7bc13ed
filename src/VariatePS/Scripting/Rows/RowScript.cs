using System.Management.Automation.Language;
using static VariatePS.Commands.RowSyntax;

namespace VariatePS.Commands;

/// <summary>What the syntax of a block shows of how it reads the cells of the user's own rows.</summary>
internal sealed class RowScript
{
    private readonly CellContext _context;
    private readonly bool _hasUpstream;

    /// <param name="block">The block.</param>
    /// <param name="reads">Where it names its row.</param>
    /// <param name="isInput">
    /// For a table, whether a name after $_ or, with true, after $PreviousRow is of the user's rows. Otherwise null.
    /// </param>
    /// <param name="isKey">Whether its result is hashed.</param>
    public RowScript(CapturedBlock block, RowReads reads, Func<string, bool, bool>? isInput = null, bool isKey = false)
    {
        Block = block;
        _context = new CellContext(block, isKey);
        _hasUpstream = block.FollowsVariables;
        List<CellUse> uses = [];
        foreach (Ast row in reads.Rows.Concat(reads.PreviousRows))
        {
            bool isPrevious = reads.PreviousRows.Contains(row);
            (Ast read, string[] path) = Follow(row, reads);
            if (path.Length == 0 ? isInput is null && IsUsedAsValue(row) : isInput?.Invoke(path[0], isPrevious) != false)
            {
                uses.Add(_context.Describe(read, path, isPrevious));
            }
            else
            {
                ReadsWholeRow |= path.Length == 0 && !isPrevious;
            }
        }

        foreach (CellUse use in uses)
        {
            use.IsTested = uses.Exists(other => other.IsTest && Covers(other, use));
        }

        // A function sees the $_ of the block that calls it.
        ReadsWholeRow |= reads.MayShareRow || (isInput is null && uses.Count == 0 && HasCommands(block));
        Uses = [.. uses];
        bool mayCallMethods = block.Home.LanguageMode == PSLanguageMode.FullLanguage;
        TimeOperations = uses.Count > 0 && mayCallMethods ? [.. block.Body.FindAll(MayBeOnTimes, false)] : [];
    }

    public CapturedBlock Block { get; }

    public CellUse[] Uses { get; }

    /// <summary>Whether it may read cells that its syntax does not name.</summary>
    public bool ReadsWholeRow { get; }

    /// <summary>The comparisons and subtractions in which a local time may meet one in UTC.</summary>
    public List<Ast> TimeOperations { get; }

    /// <summary>The error for a column that no row has.</summary>
    public VariateException NotFound(string column, IReadOnlyList<string> names)
    {
        string[] found = [.. names];
        string? owner = Array.Find(found, name => column.StartsWith(name + ".", StringComparison.OrdinalIgnoreCase));
        string suggestion = CellMembers.Suggest(column, found) is { Length: > 0 } near && owner is null ? near
            : CellMembers.Suggest(column, [.. found.Except([owner]).Concat(MembersOf(owner))!]);
        string fault = column == CellRead.Self
            ? "uses $_ as one value, but a row has several. Name a column, as in $_.Name."
            : $"reads {Show.Value(column)}, which no row has.{suggestion}";
        string columns = found.Length == 0 ? "none" : Show.List(found);
        return new(ErrorId.PropertyNotFound, $"The {Block.Parameter} block {fault} The columns are: {columns}.", column);
    }

    private static IEnumerable<string> MembersOf(string? column) =>
        column is null ? [] : CellUse.AllMembers.Select(member => $"{column}.{member}");

    private static bool HasCommands(CapturedBlock block) => block.Body.Find(node => node is CommandAst, true) is not null;

    /// <summary>A test of $_.Time also guards $_.Time.Hour.</summary>
    private static bool Covers(CellUse test, CellUse use) => test.IsOfPreviousRow == use.IsOfPreviousRow
        && test.Path.Take(test.LeastDepth).SequenceEqual(use.Path.Take(test.LeastDepth), StringComparer.OrdinalIgnoreCase);

    /// <summary>As in { $_ % 10 } or { $_.ToUpper() }, and not as in { Get-Score $_ }.</summary>
    private static bool IsUsedAsValue(Ast row)
    {
        Ast value = CellContext.Outermost(row);
        return value.Parent switch
        {
            InvokeMemberExpressionAst call => call.Expression == value || MathCalls.IsOfMath(call),
            BinaryExpressionAst binary => binary.Operator is not (TokenKind.Is or TokenKind.IsNot),
            UnaryExpressionAst or ConvertExpressionAst or ExpandableStringExpressionAst => true,
            NamedBlockAst or StatementBlockAst or ReturnStatementAst or SwitchStatementAst => true,
            _ => false,
        };
    }

    /// <summary>The names that follow a row, and the syntax that ends with the last.</summary>
    private (Ast Read, string[] Path) Follow(Ast row, RowReads reads)
    {
        List<string> path = [];
        Ast read = row;
        while (NameAfter(read, isRow: read == row) is string name && !CapturedBlock.IsSet(read.Parent))
        {
            path.Add(name);
            read = read.Parent;
        }

        bool isOwn = path.Count > 0 && reads.SetNames.Contains(path[0]);
        return isOwn ? (row, []) : (read, [.. path]);
    }

    private string? NameAfter(Ast owner, bool isRow)
    {
        Ast? name = PropertyOf(owner)?.Member;
        if (isRow && owner.Parent is IndexExpressionAst { Index: StringConstantExpressionAst key } && key != owner)
        {
            name = key;
        }

        // In a pipeline a variable may name another column for each row.
        string? text = name is VariableExpressionAst && _hasUpstream ? null : _context.Known(name) switch
        {
            string word => word,
            int number => Show.Number(number),
            _ => null,
        };
        return text is "" || Rows.IsReserved(text) ? null : text;
    }

    private bool MayBeOnTimes(Ast node)
    {
        static bool IsDay(ExpressionAst side) =>
            side is MemberExpressionAst access && Spelling.IsOneOf($"{access.Member}", "Date", ["Today"]);
        bool MayBeTime(ExpressionAst side) => side is not VariableExpressionAst { VariablePath.UserPath: "null" }
            && (side is not ConstantExpressionAst or StringConstantExpressionAst)
            && (_hasUpstream || _context.Known(side) is null or string or DateTime);

        // Two calendar days are compared as they stand.
        return node is BinaryExpressionAst { Operator: var sign, Left: var left, Right: var right }
            && (CellContext.IsOrdering(sign) || CellContext.IsEquality(sign) || sign == TokenKind.Minus)
            && MayBeTime(left) && MayBeTime(right) && !(IsDay(left) && IsDay(right));
    }
}

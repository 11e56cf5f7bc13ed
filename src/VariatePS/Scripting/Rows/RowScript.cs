using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;
using static VariatePS.Commands.Scripting.RowSyntax;

namespace VariatePS.Commands.Scripting;

/// <summary>What the syntax of a block shows of how it reads the cells of the user's own rows.</summary>
internal sealed class RowScript
{
    private readonly CellContext _context;
    private readonly CommonUnits _units;

    /// <param name="block">The block.</param>
    /// <param name="reads">Where it names its row.</param>
    /// <param name="isInput">
    /// For a table, whether a name after $_ or, with true, after $PreviousRow is of the user's rows. Otherwise null.
    /// </param>
    /// <param name="isKey">Whether its result is hashed.</param>
    public RowScript(CapturedBlock block, RowReads reads, Func<string, bool, bool>? isInput = null, bool isKey = false)
    {
        Block = block;
        BlockConstants constants = new(block);
        _context = new CellContext(block, constants, isKey);
        List<CellUse> uses = [];
        foreach (Ast row in reads.Rows.Concat(reads.PreviousRows))
        {
            bool isPrevious = reads.PreviousRows.Contains(row);
            (Ast read, string[] path) = Follow(row, reads);
            bool isCell = isInput is null
                ? path.Length > 0 || IsUsedAsValue(row)
                : path.Length > 0 && isInput(path[0], isPrevious);
            if (isCell)
            {
                uses.Add(_context.Describe(read, path, isPrevious));
            }
            else
            {
                ReadsWholeRow |= path.Length == 0 && (!isPrevious || row.Parent is CommandAst);
            }
        }

        foreach (CellUse use in uses)
        {
            use.IsTested = uses.Exists(other => other.IsTest && Covers(other, use));
        }

        // A function sees the $_ of the block that calls it.
        ReadsWholeRow |= reads.MayShareRow || (isInput is null && uses.Count == 0 && block.HasCommands);
        Uses = uses.Count == 0 ? [] : [.. uses, .. constants.Measures()];
        _units = new CommonUnits(constants, Uses);
        bool mayCallMethods = block.Home.LanguageMode == PSLanguageMode.FullLanguage;
        TimeOperations = uses.Count > 0 && mayCallMethods ? [.. block.Body.FindAll(MayBeOnTimes, false)] : [];
    }

    public CapturedBlock Block { get; }

    public CellUse[] Uses { get; }

    /// <summary>Whether it may read cells that its syntax does not name.</summary>
    public bool ReadsWholeRow { get; }

    /// <summary>The comparisons and subtractions in which a local time may meet one in UTC.</summary>
    public List<Ast> TimeOperations { get; }

    /// <summary>The columns behind those uses that are cells and are wanted.</summary>
    public CellRead[] Reads(Func<CellUse, bool> isWanted)
    {
        string? date = Uses.Select(use => use.Constant).FirstOrDefault(ConstantText.IsAmbiguousDate);
        IEnumerable<CellUse> cells = Uses.Where(use => use.Constant is null && isWanted(use));
        return [.. cells.Select(use => new CellRead(use.Column, use.IsWrittenAt(use.LeastDepth), date)).Distinct()];
    }

    /// <summary>What each of <see cref="Uses"/> gives in these rows.</summary>
    public UsedCells[] Load(ITypedRows rows) => _units.Load(rows);

    /// <summary>The error for a column that no row has.</summary>
    public VariateException NotFound(string column, IReadOnlyList<string> names)
    {
        // In Time.Huor, the part before the dot may be a column, and the rest a member of its cells.
        string? owner = names.FirstOrDefault(name => column.StartsWith(name + ".", StringComparison.OrdinalIgnoreCase));
        string? member = owner is null
            ? null
            : Spelling.Nearest(column.Substring(owner.Length + 1), CellUse.AllMembers);
        string[] candidates = member is null ? [.. names.Where(name => name != owner)] : [$"{owner}.{member}"];
        string suggestion = Spelling.Suggest(column, candidates);
        return new(
            ErrorId.PropertyNotFound,
            $"The {Block.Parameter} block reads {Show.Value(column)}, which no row has. {suggestion}"
                + $"The columns are: {(names.Count == 0 ? "none" : Show.List(names))}.",
            column);
    }

    /// <summary>A test of $_.Time also guards $_.Time.Hour.</summary>
    private static bool Covers(CellUse test, CellUse use) => test.IsOfPreviousRow == use.IsOfPreviousRow
        && test.LeastDepth <= use.Path.Length
        && test.Column.Equals(use.ColumnAt(test.LeastDepth), StringComparison.OrdinalIgnoreCase);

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

        string? text = _context.Known(name) switch
        {
            string word => word,
            int number => Show.Number(number),
            _ => null,
        };
        if (text is not null && name is VariableExpressionAst variable)
        {
            Block.FixedVariables.Add(variable.VariablePath.UserPath);
        }

        return text is "" || Rows.IsReserved(text) ? null : text;
    }

    private bool MayBeOnTimes(Ast node)
    {
        static bool IsDay(ExpressionAst side) =>
            side is MemberExpressionAst access && Spelling.IsOneOf($"{access.Member}", "Date", ["Today"]);
        bool MayBeTime(ExpressionAst side) => side is not VariableExpressionAst { VariablePath.UserPath: "null" }
            && (side is not ConstantExpressionAst or StringConstantExpressionAst)
            && (Block.FollowsVariables || _context.Known(side) is null or string or DateTime);

        if (node is not BinaryExpressionAst { Operator: var sign, Left: var left, Right: var right })
        {
            return false;
        }

        // Two calendar days are compared as they stand.
        bool areDays = IsDay(left) && IsDay(right);
        bool takesTimes = Operators.IsOrdering(sign) || Operators.IsEquality(sign) || sign == TokenKind.Minus;
        return takesTimes && !areDays && MayBeTime(left) && MayBeTime(right);
    }
}

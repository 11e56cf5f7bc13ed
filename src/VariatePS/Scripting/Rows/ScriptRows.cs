using System.Linq.Expressions;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>
/// A script block as a function of rows. It is compiled for each mix of types that its columns turn out to have, and
/// invoked for those that cannot be compiled.
/// </summary>
internal sealed class ScriptRows : RowFunction
{
    /// <summary>Keeps a block that reads many cells of varying types from being compiled without end.</summary>
    public const int MostVariants = 16;

    /// <summary>Making machine code takes as long as interpreting some thousands of rows.</summary>
    private const int MostInterpretedRows = 500;

    private readonly PSCmdlet _owner;
    private readonly RowScript _script;
    private readonly List<Variant> _variants = [];
    private CellVariables? _variables;
    private BlockInvoker? _invoker;
    private string? _obstacle;
    private (ITypedRows Rows, int Row) _invoked;

    private ScriptRows(ScriptBlock block, string parameter, PSCmdlet owner, bool isKey)
    {
        _owner = owner;
        CapturedBlock captured = new(block, parameter, owner, new([], [], owner.MyInvocation.ExpectingInput));
        BlockTraps.Check(captured);
        _script = new RowScript(captured, new RowReads(block), isKey: isKey);
        Reads = _script.Reads(_ => true);
    }

    public override IReadOnlyList<CellRead> Reads { get; }

    public override bool ReadsAllColumns => _script.ReadsWholeRow;

    public override bool JoinsColumns => BlankLogic.JoinsColumns(_script.Uses);

    /// <param name="block">The block, which gets each row as $_.</param>
    /// <param name="parameter">What gave it, for messages.</param>
    /// <param name="owner">The running cmdlet.</param>
    /// <param name="isKey">Whether its result is hashed, so that cells which it only joins stay as written.</param>
    public static RowFunction Function(ScriptBlock block, string parameter, PSCmdlet owner, bool isKey = false) =>
        new ScriptRows(block, parameter, owner, isKey);

    public override Cells? TryEvaluate(ITypedRows rows, bool[]? keep = null)
    {
        if (rows.Count == 0)
        {
            return new MixedCells(0);
        }

        if (_script.Block.FollowsVariables && rows.ArePiped)
        {
            return null;
        }

        UsedCells[] cells = _script.Load(rows);
        return VariantFor(cells) is { Obstacle: null } variant ? Run(variant, cells, rows, keep) : null;
    }

    public override Cells Evaluate(ITypedRows rows, bool[]? keep = null)
    {
        if (rows.Count == 0)
        {
            return new MixedCells(0);
        }

        _script.Block.FollowVariables();
        UsedCells[] cells = _script.Load(rows);
        return VariantFor(cells) is { Obstacle: null } variant
            ? Run(variant, cells, rows, keep)
            : Invoke(cells, rows, keep);
    }

    public override VariateException NotFound(string column, IReadOnlyList<string> names) =>
        _script.NotFound(column, names);

    private Variant? VariantFor(UsedCells[] cells)
    {
        if (_script.Block.HasChangingVariables)
        {
            _obstacle = CapturedBlock.ChangingVariables;
            return null;
        }

        lock (_variants)
        {
            foreach (Variant known in _variants)
            {
                if (UsedCells.AreAlike(known.Example, cells))
                {
                    return known;
                }
            }

            if (_variants.Count == MostVariants)
            {
                return null;
            }

            Variant added = new(_script, cells);
            _obstacle ??= added.Obstacle;
            _variants.Add(added);
            return added;
        }
    }

    [MethodImpl(Jit.Hot)]
    private SettableCells Run(Variant variant, UsedCells[] cells, ITypedRows rows, bool[]? keep)
    {
        int count = rows.Count;
        SettableCells results = variant.NewCells(count);
        bool[] blanks = results.Blanks = new bool[count];
        bool[]? truths = (results as BooleanCells)?.Values;
        Func<UsedCells[], int, Cell> code = variant.CodeFor(count);
        int row = 0;
        try
        {
            for (; row < count; row++)
            {
                Cell result = keep is null || keep[row] ? code(cells, row) : Cell.Null;
                if (result.Kind == Kinds.Null)
                {
                    blanks[row] = true;
                }
                else if (truths is not null)
                {
                    truths[row] = result.IsTrue;
                }
                else
                {
                    results.Set(row, result);
                }
            }
        }
        catch (Exception error) when (error is VariateException || BlockCompiler.IsBlockError(error))
        {
            throw Failed(rows, row, error);
        }

        return results;
    }

    private MixedCells Invoke(UsedCells[] cells, ITypedRows rows, bool[]? keep)
    {
        if (_variables is null)
        {
            _variables = new CellVariables(_script);
            _invoker = new BlockInvoker(_script.Block, _ => _invoked.Rows.Place(_invoked.Row), _variables.Script);
            _owner.WriteVerbose(_script.Block.InvokedNote(_obstacle ?? "its cells have too many types"));
        }

        WholeRows? whole = _script.ReadsWholeRow ? new(rows) : null;
        MixedCells results = new(rows.Count);
        for (int row = 0; row < rows.Count; row++)
        {
            object? result = null;
            if (keep is null || keep[row])
            {
                _invoked = (rows, row);
                object item = whole?.Row(row) ?? rows.Item(row) ?? new PSObject();
                result = _variables.Run(
                    cells, row, () => BlockInvoker.Collect(_invoker!.Invoke(item)), error => Failed(rows, row, error));
            }

            results.Values[row] = Cell.FromObject(result);
        }

        return results;
    }

    private VariateException Failed(ITypedRows rows, int row, Exception error) =>
        BlockFailure.Of(_script.Block.Parameter, rows.Place(row), error.Message, rows.Item(row), error);

    /// <summary>The block, compiled for cells like those of an example if it can be.</summary>
    private sealed class Variant : IBlockHost, ICompiledRow
    {
        private readonly Expression<Func<UsedCells[], int, Cell>>? _lambda;
        private Func<UsedCells[], int, Cell>? _interpreted;
        private Func<UsedCells[], int, Cell>? _compiled;
        private long _rows;
        private Kinds _kinds;

        public Variant(RowScript script, UsedCells[] example)
        {
            Example = example;
            ParameterExpression cells = Expression.Parameter(typeof(UsedCells[]), "cells");
            ParameterExpression row = Expression.Parameter(typeof(int), "row");
            CellCode reads = new(script, example, cells, row);
            try
            {
                Expression body = reads.Enclose(BlockCompiler.Translate(script.Block, this, reads));
                _lambda = Expression.Lambda<Func<UsedCells[], int, Cell>>(body, cells, row);
            }
            catch (NotCompiledException obstacle)
            {
                Obstacle = obstacle.Message;
            }
        }

        public UsedCells[] Example { get; }

        /// <summary>Why the block must be invoked for such cells, or null.</summary>
        public string? Obstacle { get; }

        public Term Argument => Term.Constant(this);

        public Type ResultType => typeof(Cell);

        /// <summary>The code with which to evaluate so many more rows.</summary>
        public Func<UsedCells[], int, Cell> CodeFor(int rows)
        {
            lock (_lambda!)
            {
                _rows += rows;
                return _rows > MostInterpretedRows
                    ? _compiled ??= _lambda.Compile()
                    : _interpreted ??= _lambda.Compile(preferInterpretation: true);
            }
        }

        public SettableCells NewCells(int count) => (_kinds & ~Kinds.Null) switch
        {
            Kinds.Int64 or Kinds.Whole => new WholeCells(count),
            Kinds.Number or (Kinds.Int32 | Kinds.Double) => new RealCells(count),
            Kinds kinds => Cells.For(kinds, count),
        };

        public Term Given(string name) => throw new InvalidOperationException("The block is given only its row.");

        public Expression Output(Ast part, Term value)
        {
            _kinds |= value.CellKinds;
            return value.AsCell();
        }

        public Expression NoOutput() => Expression.Constant(Cell.Null);

        public Term? Command(CommandAst command, Func<Ast, Term> compile) => null;

        public Term Read(Ast part, string property) => throw new NotCompiledException(part);
    }
}

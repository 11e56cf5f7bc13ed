using System.Linq.Expressions;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Records;

/// <summary>Where a formula's cells come from, and what is known of their types.</summary>
internal interface IFormulaInputs
{
    /// <param name="part">The syntax that reads it.</param>
    /// <param name="name">The name after $_ or $PreviousRow.</param>
    /// <param name="isPrevious">Whether it is after $PreviousRow.</param>
    Term Read(Ast part, string name, bool isPrevious);
}

/// <summary>A column's block, compiled for inputs of certain types.</summary>
internal sealed class Formula : IBlockHost
{
    private readonly BlockColumn _column;
    private readonly IFormulaInputs _inputs;
    private readonly Func<RowBlock, int, Cell> _code;

    /// <exception cref="NotCompiledException">The block must be invoked for such inputs.</exception>
    public Formula(BlockColumn column, IFormulaInputs inputs)
    {
        _column = column;
        _inputs = inputs;
        Argument = Term.Constant(new CompiledRow(inputs, isPrevious: false));
        CellCode? cells = column.Input is { } input ? CodeFor(input) : null;
        Expression body = BlockCompiler.Translate(column.Block, this, cells);
        body = cells?.Enclose(body) ?? body;
        _code = Expression.Lambda<Func<RowBlock, int, Cell>>(body, BlockParameter, RowParameter).Compile();
    }

    public static ParameterExpression BlockParameter { get; } = Expression.Parameter(typeof(RowBlock), "block");

    public static ParameterExpression RowParameter { get; } = Expression.Parameter(typeof(int), "row");

    /// <summary>The types that its result may have.</summary>
    public Kinds Kinds { get; private set; }

    /// <summary>Whether it draws, so that its caller must hold the source's lock.</summary>
    public bool Draws { get; private set; }

    public Term Argument { get; }

    public Type ResultType => typeof(Cell);

    [MethodImpl(Jit.Inline)]
    public static Cell RowNumber(RowBlock block, int row) => Cell.FromCount(block.FirstRowNumber + row);

    [MethodImpl(Jit.Hot)]
    public Cell Compute(RowBlock block, int row)
    {
        try
        {
            return _code(block, row);
        }
        catch (Exception error) when (error is VariateException || BlockCompiler.IsBlockError(error))
        {
            throw _column.Failed(block.FirstRowNumber + row, error);
        }
    }

    public Term Given(string name) => name == RowReads.RowNumber
        ? new(Term.Call(typeof(Formula), nameof(RowNumber), BlockParameter, RowParameter), _column.Table.RowNumberKinds)
        : Term.Constant(name == RowReads.Parent ? new WholeParent() : new CompiledRow(_inputs, true));

    public Expression Output(Ast part, Term value)
    {
        Kinds |= value.CellKinds;
        return value.AsCell();
    }

    public Expression NoOutput()
    {
        Kinds |= Kinds.Null;
        return Expression.Constant(Cell.Null);
    }

    public Term? Command(CommandAst command, Func<Ast, Term> compile)
    {
        Term? draw = DrawCalls.Compile(command, compile, _column);
        Draws |= draw is not null;
        return draw;
    }

    private static CellCode CodeFor(InputReads input)
    {
        Expression row = Expression.Property(Expression.Constant(input), nameof(input.Row));
        return new(input.Script, input.Cells, Expression.Constant(input.Cells), row);
    }

    /// <summary>What is left of $Parent once its plain reads have become cells.</summary>
    private sealed class WholeParent : ICompiledRow
    {
        public Term Read(Ast part, string property) => throw new NotCompiledException(part);
    }

    private sealed class CompiledRow(IFormulaInputs inputs, bool isPrevious) : ICompiledRow
    {
        public Term Read(Ast part, string property) => inputs.Read(part, property, isPrevious);
    }
}

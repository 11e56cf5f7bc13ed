using System.Linq.Expressions;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>
/// A block whose inputs show their types only row by row: piped properties, the row before, or an invoked block's
/// results. It is compiled for each mix of types that turns up, and invoked for those that cannot be compiled.
/// </summary>
/// <param name="column">The block.</param>
/// <param name="index">Where it stands.</param>
/// <param name="mayCompile">False if it is known already that no mix of types would compile.</param>
internal sealed class AdaptiveFormula(BlockColumn column, int index, bool mayCompile) : CellMaker
{
    private readonly List<Variant> _variants = [];

    // In row 1 $PreviousRow is null, and what that does depends on the strict mode.
    private readonly int _rowsToInvoke = Math.Max(column.Table.RowsToInvoke, column.ReadsPreviousRow ? 1 : 0);

    public override Kinds Kinds => Kinds.Any;

    public override Computing Computing => Computing.Script;

    public override bool ReadsPreviousRow => column.ReadsPreviousRow;

    public override Cells NewCells(int capacity) => new MixedCells(capacity);

    public override void Compute(RowBlock block, int row)
    {
        column.Block.FollowVariables();
        column.Input?.MoveTo(block, row);
        bool isWarm = block.FirstRowNumber + row > _rowsToInvoke;
        bool compiles = mayCompile && isWarm && !column.Block.HasChangingVariables;
        Formula? formula = compiles ? FormulaFor(block, row) : null;
        Cell cell = formula is null ? Cell.FromObject(column.Invoke(index, block, row)) : Run(formula, block, row);
        ((MixedCells)block.Columns[index]).Values[row] = cell;
    }

    private Cell Run(Formula formula, RowBlock block, int row)
    {
        if (!formula.Draws)
        {
            return formula.Compute(block, row);
        }

        lock (column.Table.Generator.Source)
        {
            return formula.Compute(block, row);
        }
    }

    private Formula? FormulaFor(RowBlock block, int row)
    {
        foreach (Variant variant in _variants)
        {
            if (variant.Takes(block, row))
            {
                return variant.Formula;
            }
        }

        return _variants.Count < ScriptRows.MostVariants ? AddVariant(block, row) : null;
    }

    /// <summary>-Verbose tells of the first variant that compiles, and of the first that does not.</summary>
    private Formula? AddVariant(RowBlock block, int row)
    {
        Variant added = new(column, index, block, row);
        string note = column.Block.CompiledNote;
        try
        {
            added.Formula = new Formula(column, added);
        }
        catch (NotCompiledException obstacle)
        {
            note = column.Block.InvokedNote(obstacle.Message);
        }

        if (!_variants.Exists(earlier => (earlier.Formula is null) == (added.Formula is null)))
        {
            column.Table.Owner.WriteVerbose(note);
        }

        _variants.Add(added);
        return added.Formula;
    }

    /// <summary>
    /// The block for the types that its inputs have in one row, which is the example while it compiles.
    /// </summary>
    private sealed class Variant(BlockColumn column, int index, RowBlock example, int exampleRow) : IFormulaInputs
    {
        private readonly List<Input> _inputs = [];
        private readonly UsedCells[] _cells = [.. column.Input?.Cells ?? []];

        /// <summary>Null if the block must be invoked for these types.</summary>
        public Formula? Formula { get; set; }

        /// <summary>Loads a row's inputs, and tells whether they have this variant's types.</summary>
        [MethodImpl(Jit.Hot)]
        public bool Takes(RowBlock block, int row)
        {
            foreach (Input input in _inputs)
            {
                if (input.Load(block, row) != input.Kind)
                {
                    return false;
                }
            }

            return column.Input is null || UsedCells.AreAlike(_cells, column.Input.Cells);
        }

        public Term Read(Ast part, string name, bool isPrevious)
        {
            Input input = new(column.Table, index, name, isPrevious);
            input.Kind = input.Load(example, exampleRow);
            _inputs.Add(input);
            if (input.Kind == Kinds.Other)
            {
                string reason = input.IsMissing ? "is not in the row" : CellCode.OtherObject;
                throw new NotCompiledException(part, reason);
            }

            return Term.OfCell(Expression.Property(Expression.Constant(input), nameof(Input.Value)), input.Kind);
        }
    }

    /// <summary>One cell or property that a block reads.</summary>
    private sealed class Input
    {
        /// <summary>Counts as an object, so that PowerShell decides what a missing property is.</summary>
        private static readonly object Missing = new();

        private readonly RowObjects _objects;
        private readonly int _reader;
        private readonly string _name;
        private readonly bool _isPrevious;

        /// <summary>The column that holds it, or -1 if it must be read from the row's object.</summary>
        private readonly int _column;

        public Input(FormulaTable table, int reader, string name, bool isPrevious)
        {
            _objects = table.Objects;
            _reader = reader;
            _name = name;
            _isPrevious = isPrevious;

            int column = isPrevious ? table.IndexOf(name) : table.IndexOf(name, before: reader);
            bool mayHaveChanged = table.MayChangeBefore(reader);
            bool isCell = isPrevious ? !table.BlocksMayChangeRows : !mayHaveChanged;
            _column = isCell ? column : -1;
        }

        /// <summary>The type that the code was compiled for.</summary>
        public Kinds Kind { get; set; }

        public Cell Value { get; private set; }

        public bool IsMissing => Value.ToObject() == Missing;

        [MethodImpl(Jit.Hot)]
        public Kinds Load(RowBlock block, int row)
        {
            if (_column >= 0)
            {
                Value = _isPrevious ? _objects.PreviousCells[_column] : block.Columns[_column][row];
                return Value.Kind;
            }

            long rowNumber = block.FirstRowNumber + row;
            PSObject owner = _isPrevious ? _objects.Previous(rowNumber)! : _objects.Before(_reader, block, row);
            object? value = owner.Properties[_name] is PSNoteProperty note ? Values.Unwrap(note.Value) : Missing;
            Value = Cell.FromObject(value);
            return Value.Kind;
        }
    }
}

using VariatePS.Catalog;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>A column whose cells depend only on the row's key, the salt and the column's definition.</summary>
internal sealed class KeyedColumn : Column
{
    private readonly Column _values;
    private readonly KeyedEngine _engine;
    private readonly byte[] _definition;
    private readonly byte[] _blankDefinition;
    private readonly double _blankShare;

    /// <summary>Whose each value is, where two keys must not share one. Otherwise null.</summary>
    private readonly Dictionary<object, long>? _owners;

    /// <param name="column">The column as it was defined.</param>
    /// <param name="definition">Text that stands for that definition.</param>
    /// <param name="engine">The table's engine.</param>
    /// <param name="replacesKey">Whether its values take the place of the keys.</param>
    public KeyedColumn(Column column, string definition, KeyedEngine engine, bool replacesKey)
        : base(column.Name)
    {
        TestData? data = (column as TestDataColumn)?.Data;
        Check(data);
        _engine = engine;

        // Blanks are drawn apart, so that a person's name is the first draw in each column that follows it.
        _values = data is null ? column : new TestDataColumn(Name, new($"{data}", data.Kind, 0, isUnique: false));
        _blankShare = data?.BlankShare ?? 0;
        _blankDefinition = KeyedEngine.HashOf("blank:" + definition);
        PersonField? person = (data?.Kind as PersonKind)?.Field;
        _definition = KeyedEngine.HashOf(person is { FollowsName: true } ? "person:" + person.Person : definition);
        _owners = (replacesKey || data?.IsUnique == true) && data?.Kind is not GuidKind ? [] : null;
    }

    public override CellMaker CreateMaker(ColumnPlace place) =>
        new Maker(this, _values.CreateMaker(place), place.Index);

    private void Check(TestData? data)
    {
        string? fault = data switch
        {
            { Kind.NeedsEarlierRows: true } => "depends on the rows before it. For an id, write Guid or a Pattern",
            { Kind: Kind<DateTime> } when $"{data}".Split('(', ')', ',', '=').Any(IsRelative) =>
                "would give other values on another day. Write fixed dates",
            _ => null,
        };
        if (fault is not null)
        {
            throw Refusal($"must depend only on the Key, but {Show.Value($"{data}")} {fault}.");
        }

        static bool IsRelative(string argument) => RelativeTime.Is(argument.Trim(' ', '\'', '"'));
    }

    /// <summary>Starts a cell's draws. False if the cell is blank.</summary>
    private bool Start(byte[]? key)
    {
        if (key is null)
        {
            return false;
        }

        if (_blankShare > 0)
        {
            _engine.Restart(key, _blankDefinition);
            if (_engine.Generator.Source.NextUniform() < _blankShare)
            {
                return false;
            }
        }

        _engine.Restart(key, _definition);
        return true;
    }

    /// <summary>Drawing again after a repeat would make a value depend on the other keys of the file.</summary>
    private void CheckOwner(object value, byte[] key, long rowNumber)
    {
        long owner = BitConverter.ToInt64(key, 0);
        if (_owners!.TryGetValue(value, out long earlier) && earlier != owner)
        {
            throw new VariateException(
                ErrorId.NotEnoughValues,
                $"Column {Show.Value(Name)} gives {Show.Value(value)} to two keys, the second in row "
                    + $"{Show.Number(rowNumber)}, so they could not be told apart. "
                    + "Give it far more values, as with Guid or a longer Pattern.",
                value);
        }

        _owners[value] = owner;
    }

    private sealed class Maker(KeyedColumn column, CellMaker values, int index) : CellMaker
    {
        public override Kinds Kinds => values.Kinds | Kinds.Null;

        public override bool Draws => values.Draws;

        public override Computing Computing => values.Computing;

        public override bool ReadsPreviousRow => values.ReadsPreviousRow;

        public override Cells NewCells(int capacity)
        {
            Cells cells = values.NewCells(capacity);
            cells.Blanks = new bool[capacity];
            return cells;
        }

        public override void Draw(RandomSource source, RowBlock block, int row) => Make(block, row, source);

        public override void Compute(RowBlock block, int row) => Make(block, row, drawsFrom: null);

        private void Make(RowBlock block, int row, RandomSource? drawsFrom)
        {
            long rowNumber = block.FirstRowNumber + row;
            byte[]? key = column._engine.KeyOf(rowNumber);
            Cells cells = block.Columns[index];
            if (cells.Blanks![row] = !column.Start(key))
            {
                return;
            }

            if (drawsFrom is null)
            {
                values.Compute(block, row);
            }
            else
            {
                values.Draw(drawsFrom, block, row);
            }

            if (column._owners is not null && cells.Box(row) is { } value)
            {
                column.CheckOwner(value, key!, rowNumber);
            }
        }
    }
}

using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Rows as UTF-8 text. One thread at a time works on it.</summary>
internal sealed class TextBatch(RowWriter writer, IReadOnlyList<string> names, SinkHost host) : RowBatch
{
    private readonly Choices?[] _choices = new Choices?[names.Count];
    private CellSlots? _slots;

    public TextBuffer Text => writer.Text;

    public override long Size => Text.Length;

    /// <summary>Names the first text that was guarded from running as a formula, if any was.</summary>
    public string? FirstFormula { get; private set; }

    public override void Clear() => Text.Length = 0;

    public void AddHeader()
    {
        writer.AddHeader();
        FirstFormula = writer.GuardedText is string name ? $"The column name {Show.Value(name)}" : null;
    }

    /// <summary>Adds a row's own text, which has no line break at its end.</summary>
    public void AddLine(byte[] utf8, int offset, int length)
    {
        Text.Add(utf8, offset, length);
        Text.Add('\n');
    }

    public void AddLine(string line)
    {
        Text.Add(line);
        Text.Add('\n');
    }

    [MethodImpl(Jit.Hot)]
    public override void Add(Cells[] columns, int count)
    {
        CellSlots slots = _slots ??= new CellSlots(writer);
        int width = slots.SlotsInRow;
        for (int first = 0; first < count; first += slots.Rows)
        {
            int end = Math.Min(first + slots.Rows, count);
            for (int column = 0; column < columns.Length; column++)
            {
                Snippet?[]? texts = columns[column] is PickCells picks ? ChoicesOf(picks, column).Texts : null;
                slots.Fill(column, columns[column], texts, first, end);
            }

            int filled = (end - first) * width;
            for (int slot = slots.Join(0, filled); slot < filled; slot = slots.Join(slot + 1, filled))
            {
                AddCellOrExplain(columns, slot % width, first + (slot / width));
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void AddRow(Cells[] columns, int row)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            AddCellOrExplain(columns, column, row);
        }

        writer.EndRow();
    }

    /// <summary>Adds a row in which some stretches of columns are text in this format already.</summary>
    /// <param name="columns">The other columns. Within a stretch they are null.</param>
    /// <param name="stretches">The text of each stretch, at the index of its first column.</param>
    /// <param name="row">The index in both.</param>
    [MethodImpl(Jit.Hot)]
    public void AddRow(Cells?[] columns, Utf8Cells?[] stretches, int row)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            if (stretches[column] is Utf8Cells own)
            {
                writer.StartCell(column);
                Text.Add(own.Bytes, own.Starts[row], own.Ends[row] - own.Starts[row]);
            }
            else if (columns[column] is not null)
            {
                AddCellOrExplain(columns!, column, row);
            }
        }

        writer.EndRow();
    }

    private Choices ChoicesOf(PickCells picks, int column) =>
        _choices[column] is { } known && known.Table == picks.Table ? known : _choices[column] = new(picks.Table);

    [MethodImpl(Jit.Hot)]
    private void AddCellOrExplain(Cells[] columns, int column, int row)
    {
        try
        {
            writer.StartCell(column);
            AddCell(columns[column], column, row);
        }
        catch (VariateException error)
        {
            throw error.InCell(names[column], FirstRowNumber + row);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void AddCell(Cells cells, int column, int row)
    {
        switch (cells)
        {
            case { Blanks: bool[] blanks } when blanks[row]:
                writer.AddBlank();
                break;
            case Utf8Cells texts when writer.TryAddText(texts.At(row)):
                break;
            case { NumberForm: { } write } when cells[row] is { Kind: Kinds.Int32 or Kinds.Int64 or Kinds.Double } cell:
                writer.AddText(write(cell.Kind == Kinds.Double ? cell.Real : cell.Whole));
                break;
            case DateCells { Form: string form } dates:
                writer.AddText(dates.Values[row].ToString(form, CultureInfo.InvariantCulture));
                break;
            case DateCells dates:
                writer.AddDate(dates.Values[row], dates.IsDays);
                break;
            case GuidCells ids:
                writer.AddGuid(ids.Values[row]);
                break;
            case RecordCells records:
                writer.AddPlain(host.Plain(records, row));
                break;
            case PickCells picks:
                AddPick(ChoicesOf(picks, column), picks.Indexes[row], column);
                break;
            default:
                AddValue(cells[row], column);
                break;
        }
    }

    private void AddPick(Choices choices, int index, int column)
    {
        if (choices.Texts?[index] is Snippet known)
        {
            Text.Add(known);
            return;
        }

        int start = Text.Length;
        if (choices.AreDays && choices.Table[index] is DateTime day)
        {
            writer.AddDate(day, isDay: true);
        }
        else
        {
            AddValue(Cell.FromObject(choices.Table[index]), column);
        }

        if (choices.Texts is not null)
        {
            Text.Add(choices.Texts[index] = new Snippet(Text.Cut(start)));
        }
    }

    private void AddValue(in Cell cell, int column)
    {
        switch (cell.Kind)
        {
            case Kinds.Int32 or Kinds.Int64:
                writer.AddWhole(cell.Whole);
                return;
            case Kinds.Double:
                writer.AddReal(cell.Real);
                return;
            case Kinds.Boolean:
                writer.AddBoolean(cell.IsTrue);
                return;
            case Kinds.Text:
                writer.AddText(cell.Text);
                break;
            default:
                writer.AddPlain(host.Plain(cell.ToObject()));
                break;
        }

        if (FirstFormula is null && writer.GuardedText is string guarded)
        {
            FirstFormula = $"The text {Show.Value(guarded)} in column {Show.Value(names[column])}";
        }
    }

    /// <summary>What is worked out once for a column of picks.</summary>
    private sealed class Choices(object?[] table)
    {
        private const int MostKeptTexts = 4096;

        public object?[] Table => table;

        /// <summary>The text of each choice that has come up. Null if there are too many to keep.</summary>
        public Snippet?[]? Texts { get; } = table.Length <= MostKeptTexts ? new Snippet[table.Length] : null;

        /// <summary>Not decided cell by cell, because R drops a whole column's times if one cell has none.</summary>
        public bool AreDays { get; } = Array.TrueForAll(table, RowWriter.HasNoTimeOfDay);
    }
}

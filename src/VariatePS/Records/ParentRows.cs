using System.Collections;
using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Records;

/// <summary>
/// The rows of -Parent. A file is read in several passes and never held, so memory grows only by a count for each row.
/// </summary>
internal sealed class ParentRows
{
    private const string PerParent = "PerParent";

    /// <summary>Far more than could be made, and small enough that no sum overflows.</summary>
    private const double MostRows = 1e15;

    private readonly DataFiles? _files;
    private readonly List<object?> _items = [];
    private readonly CultureInfo? _culture;
    private readonly VariateCmdlet _owner;
    private readonly long _count;

    public ParentRows(object parent, CultureInfo? culture, FileCmdlet owner)
    {
        (_culture, _owner) = (culture, owner);
        if (InputPath.NamesIn(parent) is not string[] paths)
        {
            KeepItems(Values.Items(parent), owner);
            _count = _items.Count;
            return;
        }

        _files = DataFiles.From(owner, RowReads.Parent, paths);
        if (!_files.CanReadTwice)
        {
            const string Rule = "rows, or a file that can be read twice, which a pipe cannot";
            throw Guard.Broken(RowReads.Parent, Rule, _files.Names, ErrorId.InvalidPath);
        }

        using RowSource source = _files.Rows();
        _count = source.Scan(block => (long)block.Count).Sum();
    }

    /// <summary>Draws how many rows each parent gets.</summary>
    /// <param name="perParent">A number, or the definition of a column. Null stands for 1.</param>
    /// <param name="generator">The table's generator.</param>
    public ParentCursor CountChildren(object? perParent, RandomGenerator generator)
    {
        object? definition = Values.Unwrap(perParent) ?? 1;
        if (definition is ValueType || (definition is string text && Quantity.Read(text).IsNumber))
        {
            long each = Guard.AtLeast(PerParent, NumberReader.Whole(PerParent, definition), 0);
            return new ParentCursor(_ => each, CheckTotal((double)each * _count));
        }

        long[] counts = DrawCounts(definition, generator);
        return new ParentCursor(parent => counts[parent], CheckTotal(counts.Sum(count => (double)count)));
    }

    /// <summary>Checks what a table's blocks read from their parents, and starts its cursor.</summary>
    public void Start(ParentCursor cursor, RowMaker maker)
    {
        IEnumerable<InputReads?> inputs = maker.Columns.OfType<BlockColumn>().Select(column => column.Input);
        Selector[] reads = [.. inputs.OfType<InputReads>().Select(input => new Selector("Parent", function: input))];
        if (reads.Length == 0)
        {
            return;
        }

        TypedRows Prepare(TypedRows rows)
        {
            Array.ForEach(reads, read => rows.Cells(read));
            return rows;
        }

        RowQuery query = new(where: null, _culture);
        if (_files is null)
        {
            cursor.Start(Blocks(query, Prepare, _items, owner: null));
            return;
        }

        // A misspelt column, or a cell that cannot be read, fails before any row is made.
        try
        {
            _ = Scan(query, Prepare).Count();
        }
        catch (VariateException error) when (error.Id == ErrorId.MissingParameter)
        {
            throw new VariateException(error.Id, error.Message.Replace("$_", "$Parent"), error.Target);
        }

        cursor.Start(Scan(query, Prepare));
    }

    private static List<TypedRows> Blocks(
        RowQuery query, Func<TypedRows, TypedRows> prepare, IEnumerable items, FileCmdlet? owner)
    {
        List<TypedRows> blocks = [];
        PipedRows<TypedRows> rows = new(query, prepare, blocks.Add, owner);
        rows.AddAll(items);
        rows.Finish();
        return blocks;
    }

    private static long CheckTotal(double total) => (long)Guard.Limit("The number of child rows", total, MostRows);

    private static long CountIn(Cell cell, long parent)
    {
        double count = cell.Kind switch
        {
            Kinds.Int32 or Kinds.Int64 or Kinds.Double or Kinds.Boolean => cell.Real,
            Kinds.Text => DoubleText.TryParse(cell.Text, NumberStyles.Integer, out double key) ? key : double.NaN,
            _ => NumberReader.FromNumeric(cell.ToObject()) ?? double.NaN,
        };
        if (count >= 0 && count == Math.Floor(count))
        {
            return CheckTotal(count);
        }

        throw new VariateException(
            ErrorId.InvalidParameter,
            $"{PerParent} must give a whole number from 0, as 'Poisson(3)' does, but for parent "
                + $"{Show.Number(parent)} it gives {Show.Value(cell.ToObject())}.",
            cell.ToObject());
    }

    /// <summary>Rows that are totals are left out, as they are from a file.</summary>
    private void KeepItems(IEnumerable items, FileCmdlet owner)
    {
        foreach (TypedRows rows in Blocks(new RowQuery(where: null, _culture), rows => rows, items, owner))
        {
            _items.AddRange(Enumerable.Range(0, rows.Count).Select(rows.Item));
        }
    }

    private IEnumerable<TypedRows> Scan(RowQuery query, Func<TypedRows, TypedRows> prepare)
    {
        using RowSource source = _files!.Rows();
        foreach (TypedRows rows in query.Scan(source, prepare))
        {
            yield return rows;
        }
    }

    /// <summary>The counts are a table of one column, with one row for each parent.</summary>
    private long[] DrawCounts(object definition, RandomGenerator generator)
    {
        long[] counts = new long[Guard.ArrayLength("The number of parents", _count)];
        using ParentCursor cursor = new(_ => 1, _count);
        TableRequest request = new(new Hashtable { [PerParent] = definition }, _count, Correlation: null);
        RowMaker maker = new(request with { Parents = cursor }, _owner, generator);
        Start(cursor, maker);
        RowBlock block = maker.Plan.BlockFor(_count);
        for (int done = 0; done < counts.Length; done += block.Count)
        {
            maker.Plan.Fill(block, Math.Min(block.Capacity, counts.Length - done));
            for (int row = 0; row < block.Count; row++)
            {
                counts[done + row] = CountIn(block.Shown[0][row], done + row + 1);
            }

            LongWork.Checkpoint((double)done / counts.Length);
        }

        return counts;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>A block of the user's rows, with all that any core could work out for it.</summary>
internal sealed record InputBlock(TypedRows Rows, KeyHashes? Keys);

/// <summary>Gives the user's own rows a table's columns, as objects or as cells for a file.</summary>
internal sealed class RowExtender
{
    private readonly RowMaker _maker;
    private readonly TableRequest _request;
    private readonly NewNames _names;
    private readonly Selector[] _reads;
    private RowBlock? _block;
    private long _rowsDone;
    private int _width;

    /// <summary>A bare value is much quicker to copy than the row that was made of it.</summary>
    private (object Row, object? Item) _lastPiped;

    /// <summary>The columns of a destination whose rows must be made as objects. Otherwise null.</summary>
    private string[]? _copied;

    public RowExtender(RowMaker maker, TableRequest request)
    {
        (_maker, _request) = (maker, request);
        _names = new NewNames(maker.Plan.Names, request);
        _reads = [.. Inputs.Select(input => new Selector(input.Script.Block.Parameter, function: input))];
    }

    /// <summary>Whether rows must come in an <see cref="InputBlock"/>.</summary>
    public bool ReadsCells => _reads.Length > 0 || _request.Masking is not null;

    /// <summary>The names that may show which row of a file is its header.</summary>
    public IEnumerable<string> NamedColumns => Inputs.SelectMany(input => input.Reads).Select(read => read.Column)
        .Concat(_request.Masking?.KeyColumns ?? [])
        .Concat(_request.Replaces ? _maker.Plan.Names : []);

    private IEnumerable<InputReads> Inputs => _maker.Columns.OfType<BlockColumn>().Select(column => column.Input!);

    /// <summary>Text, a number or a date becomes a row's Value.</summary>
    public object AsRow(object? item)
    {
        _lastPiped = (RowMembers.IsValue(item) ? Values.Row("Value", Values.Unwrap(item)) : item!, item);
        return _lastPiped.Row;
    }

    /// <summary>Whether a column that this first row lacks is a slip, as it is in rows from Import-Csv.</summary>
    public bool SettlesNames(object? item) => Values.Unwrap(item) is PSObject row
        && row.Properties.All(cell => cell.Value is null or string)
        && !Inputs.SelectMany(input => input.Script.Uses).Any(use => use.IsTest);

    /// <summary>It may run on any core.</summary>
    public InputBlock Prepare(TypedRows rows)
    {
        foreach (Selector read in _reads)
        {
            rows.Cells(read);
        }

        return new(rows, _request.Masking?.Hash(rows));
    }

    /// <summary>A copy of a piped row, with the columns.</summary>
    [MethodImpl(Jit.Hot)]
    public PSObject Extend(object? item)
    {
        PSObject row = Rows.New(_width + _maker.Plan.Names.Count);
        bool replaces = false;
        int width = 0;
        foreach ((string name, object? value) in RowMembers.Of(item))
        {
            replaces |= _names.Contains(name);
            Rows.Add(row, name, value);
            width++;
        }

        _rowsDone++;
        if (width != _width || (replaces && !_request.Replaces))
        {
            _width = width;
            string[] names = [.. row.Properties.Select(property => property.Name)];
            _names.Check(names, $"Row {Show.Number(_rowsDone)}", path => PropertyNames.TryRead(row, path, out _));
        }

        return _maker.Fill(row, replaces);
    }

    public IEnumerable<PSObject> Extend(InputBlock block)
    {
        TypedRows rows = Start(block);
        for (int row = 0; row < rows.Count; row++)
        {
            yield return rows.Item(row) is { } item
                ? Extend(ReferenceEquals(item, _lastPiped.Row) ? _lastPiped.Item : item)
                : ExtendRead(rows.Source, row);
        }
    }

    public RowCopier OpenCopier(FileTarget target, TableShape shape, VariateCmdlet owner)
    {
        string[] all = [.. shape.Names.Union(_maker.Plan.Names, StringComparer.OrdinalIgnoreCase)];
        _request.Excluded.Check([.. all.Union(_maker.Columns.Select(column => column.Name))]);
        string[] excluded = Array.FindAll(all, _request.Excluded.Includes);
        bool needsObjects = _maker.BlocksMayChangeRows || Inputs.Any(input => input.Script.ReadsWholeRow);
        _copied = needsObjects ? [.. all.Except(excluded)] : null;
        return new RowCopier(target, shape, _copied ?? [.. _maker.Plan.Names], owner, excluded);
    }

    /// <summary>The cells that the copier adds to a block of a file. They are good until the next call.</summary>
    public Cells[] NewCells(InputBlock block)
    {
        if (_copied is not null)
        {
            return CellsOfObjects(block, _copied);
        }

        int count = Start(block).Count;
        _block = _block?.Capacity >= count ? _block : _maker.Plan.NewBlock(2 * count);
        _maker.Plan.Fill(_block, count);
        _rowsDone += count;
        return _block.Shown;
    }

    private TypedRows Start(InputBlock block)
    {
        TypedRows rows = block.Rows;
        if (rows.Source.Table.File is { } file)
        {
            _names.Check(rows.Source.Names, file.Name, name => rows.Source.Column(name) is not null);
        }

        _maker.Read(rows, _rowsDone + 1);
        _request.Masking?.Engine.Read(block.Keys!, _rowsDone + 1);
        return rows;
    }

    private PSObject ExtendRead(SourceBlock source, int row)
    {
        _rowsDone++;
        object read = DataFiles.Row(source, row);
        return _maker.Fill(read as PSObject ?? Values.Row(source.Names[0], read), _request.Replaces);
    }

    private MixedCells[] CellsOfObjects(InputBlock block, string[] names)
    {
        MixedCells[] columns = Array.ConvertAll(names, _ => new MixedCells(block.Rows.Count));
        Cells?[] numerals = Array.ConvertAll(names, block.Rows.Source.WithNumerals);
        int index = 0;
        foreach (PSObject row in Extend(block))
        {
            IEnumerable<string> found = row.Properties.Select(property => property.Name);
            if (found.Except(names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is string added)
            {
                throw new VariateException(
                    ErrorId.InvalidColumn,
                    $"A block added {Show.Value(added)} to row {Show.Number(_rowsDone)}, but the Destination has "
                        + "no such column. Give the value a column of its own.",
                    row);
            }

            for (int column = 0; column < names.Length; column++)
            {
                object? value = row.Properties[names[column]]?.Value;
                columns[column].Values[index] = Cell.FromObject(Numerals.Restore(value, numerals[column]?.Box(index)));
            }

            index++;
        }

        return columns;
    }
}

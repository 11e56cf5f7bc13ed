using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>Turns -Column, -Like and -Correlation into a plan, which checks them, and makes its rows.</summary>
internal sealed class RowMaker
{
    private readonly FormulaTable _table;
    private readonly ColumnTraps _traps;
    private readonly ExcludedProperties _excluded;
    private readonly string[] _hidden;
    private readonly bool _keepsPrevious;

    /// <summary>Objects never run ahead of the commands that take them, so their blocks have one row.</summary>
    private readonly RowBlock _oneRow;

    public RowMaker(TableRequest request, VariateCmdlet owner, RandomGenerator generator)
    {
        LikeRows? like = request.Like;
        List<ColumnEntry> own = request.Column is null && like is not null ? [] : ReadColumns(request);
        List<(string, double)> correlations = ReadCorrelations(request.Correlation);
        LikeLayout? layout = like is null ? null : new(like, own, correlations, owner.WriteVerbose);
        List<ColumnEntry> entries = layout?.Entries ?? own;
        _excluded = request.Excluded;
        int[]? shown = Shown(entries, layout?.Shown, isPiped: request.Count is null);

        string[] names = [.. entries.Select(entry => entry.Name)];
        _table = new FormulaTable(names, shown?.Select(i => names[i]).ToArray(), request.Count, owner, generator)
        {
            Parents = request.Parents,
        };
        for (int i = 0; i < entries.Count; i++)
        {
            if (entries[i].Reads?.MayChangeRow == true)
            {
                _table.MutatingBlocks.Add((i, $"{entries[i].Definition}"));
            }
        }

        Column[] columns = [.. entries.Select(Define)];
        _traps = new ColumnTraps(columns);
        CorrelationRules rules = new(layout?.Correlations ?? [], owner.WriteVerbose);
        Column[] planned = request.Masking?.Apply(entries, columns) ?? columns;
        Plan = new TablePlan(planned, correlations, generator.Source, request.Design, rules, shown)
        {
            Inspect = Inspect,
        };
        Columns = columns;
        Count = request.Count ?? 0;
        ShownColumns = shown is null ? columns : Array.ConvertAll(shown, i => columns[i]);
        _hidden = [.. names.Except(Plan.Names, StringComparer.OrdinalIgnoreCase)];
        _traps.CheckDefinitions();
        _table.Objects.PreviousCells = Plan.PreviousRow;
        _keepsPrevious = (_table.IsPiped || _table.BlocksMayChangeRows) && Plan.PreviousRow.Length > 0;
        _oneRow = Plan.NewBlock(1);
    }

    public TablePlan Plan { get; }

    /// <summary>How many rows there will be, unless they are piped.</summary>
    public long Count { get; }

    public IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<Column> ShownColumns { get; }

    /// <summary>
    /// Whether a block may change its row, so that the plan's cells can differ from the finished object.
    /// </summary>
    public bool BlocksMayChangeRows => _table.BlocksMayChangeRows;

    /// <summary>Gives the blocks the user's own rows, to which the next rows of the table belong.</summary>
    public void Read(ITypedRows rows, long firstRowNumber) =>
        (_table.Input, _table.FirstInputRow) = (rows, firstRowNumber);

    /// <summary>The plan whose cells are those of the finished rows.</summary>
    public TablePlan FinishedPlan(RandomSource source) =>
        BlocksMayChangeRows ? FinishedRows.PlanOf(this, source) : Plan;

    [MethodImpl(Jit.Hot)]
    public PSObject NewRow()
    {
        if (_hidden.Length == 0 || BlocksMayChangeRows)
        {
            return Fill(_table.Objects.NewRow());
        }

        Plan.Fill(_oneRow, 1);
        PSObject row = Rows.New(_oneRow.Shown.Length);
        for (int i = 0; i < _oneRow.Shown.Length; i++)
        {
            Rows.Add(row, Plan.Names[i], _oneRow.Shown[i].Box(0));
        }

        return row;
    }

    /// <param name="row">Gets the columns.</param>
    /// <param name="replaces">Whether it has some of them already. Those keep their place.</param>
    [MethodImpl(Jit.Hot)]
    public PSObject Fill(PSObject row, bool replaces = false)
    {
        _table.Objects.Start(row, replaces);
        Plan.Fill(_oneRow, 1);
        _table.Objects.Before(_oneRow.Columns.Length, _oneRow, 0);
        if (_keepsPrevious)
        {
            _table.Objects.KeepAsPrevious(row);
        }

        if (_hidden.Length > 0 || !_excluded.IsEmpty)
        {
            RemoveUnshown(row);
        }

        return row;
    }

    private static List<ColumnEntry> ReadColumns(TableRequest request) => ColumnEntries.Read(
        request.Column,
        entry => request.Replaces || (request.Like is { } like && LikeLayout.ReadsOldValue(entry, like)));

    private static List<(string Pair, double Value)> ReadCorrelations(object? correlation)
    {
        if (correlation is null)
        {
            return [];
        }

        if (Entries.TryRead(correlation) is not { } entries)
        {
            const string Rule = "a dictionary such as @{ 'Cpu,Latency' = 0.7 }";
            throw Guard.Broken("Correlation", Rule, Values.Unwrap(correlation), ErrorId.InvalidCorrelation);
        }

        List<(string, double)> pairs = [];
        foreach ((string pair, object? value) in entries.Named)
        {
            pairs.Add((pair, NumberReader.Real($"Correlation {Show.Value(pair)}", value)));
        }

        return pairs;
    }

    /// <summary>The entries that a finished row has, in its order. Null if that is all of them, as they are.</summary>
    private int[]? Shown(List<ColumnEntry> entries, int[]? order, bool isPiped)
    {
        IEnumerable<int> all = Enumerable.Range(0, entries.Count);
        int[] visible = [.. (order ?? all).Where(i => !entries[i].IsHidden)];
        if (!isPiped)
        {
            _excluded.Check(Array.ConvertAll(visible, i => entries[i].Name));
        }

        int[] shown = Array.FindAll(visible, i => !_excluded.Includes(entries[i].Name));
        return shown.SequenceEqual(all) ? null : shown;
    }

    private void RemoveUnshown(PSObject row)
    {
        string[] names = [.. row.Properties.Select(property => property.Name)];
        if (_table.IsPiped && _oneRow.FirstRowNumber == 1)
        {
            _excluded.Check(names);
        }

        foreach (string name in _hidden.Union(names.Where(_excluded.Includes)))
        {
            row.Properties.Remove(name);
        }
    }

    private Column Define(ColumnEntry entry) => entry switch
    {
        { Definition: Column learned } => learned,
        { Definition: ScriptBlock block, Reads: { } reads } => new BlockColumn(entry.Name, block, reads, _table),
        _ => ColumnDefinition.Read(entry.Name, entry.Definition),
    };

    private void Inspect(RowBlock block)
    {
        _traps.CheckResults(block);
        if (BlocksMayChangeRows && !_table.IsPiped && block.FirstRowNumber == 1 && block.Count > 0)
        {
            PSObject firstRow = _table.Objects.Before(block.Columns.Length, block, 0);
            ColumnReads.CheckNames(Columns.OfType<BlockColumn>(), firstRow);
        }
    }
}

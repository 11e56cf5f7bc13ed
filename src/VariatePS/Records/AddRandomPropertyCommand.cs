using System.Collections;
using System.Runtime.CompilerServices;

namespace VariatePS.Commands;

/// <summary>Adds columns of random data to copies of rows.</summary>
/// <remarks>
/// <para>
/// The columns are those of Get-RandomRecord. A script block sees the piped row's properties in $_, with the columns
/// added so far.
/// </para>
/// <para>
/// The piped objects are not changed. Each copy is a custom object with the original's properties, or a dictionary's
/// entries. Text, a number or a date becomes the property Value.
/// </para>
/// </remarks>
/// <example>
/// <summary>Write a request log</summary>
/// <code>
/// Get-ArrivalTime -Rate 120 -Per Minute -Start '2026-01-05' -Duration '00:01:00' -AsObject |
///     Add-RandomProperty ([ordered]@{
///         Server  = 'web1', 'web2', 'web3'
///         Status  = @{ 200 = 97; 404 = 2; 500 = 1 }
///         Cpu     = 'Beta(2, 5)'
///         Latency = 'LogNormal(4, 0.6)'
///         Slow    = { $_.Latency -gt 200 }
///     }) -Correlation @{ 'Cpu,Latency' = 0.7 } | Export-Csv requests.csv -NoTypeInformation
/// </code>
/// <para>The rows stream, so a log of any length takes the same memory.</para>
/// </example>
/// <example>
/// <summary>Replace a column</summary>
/// <code>
/// 'Name,Salary', 'Ana,52000', 'Ben,61000' | ConvertFrom-Csv |
///     Add-RandomProperty @{ Salary = { [Math]::Round([double] $_.Salary * (Get-RUnif 1 0.9 1.1)) } } -Force -Seed 1
/// </code>
/// <para>Moves each salary by up to 10%. The seed governs the draw inside the block.</para>
/// </example>
/// <seealso href="Get-RandomRecord"/>
/// <seealso href="Get-ArrivalTime"/>
[Cmdlet(VerbsCommon.Add, "RandomProperty")]
[OutputType(typeof(PSObject))]
public sealed class AddRandomPropertyCommand : RecordCmdlet
{
    private RowMaker _maker = null!;
    private HashSet<string> _names = null!;
    private long _rows;
    private int _width;

    /// <summary>
    /// The new columns' names and definitions, as for Get-RandomRecord: distributions, test data such as 'Guid' or
    /// 'Phone null 10%', arrays, dictionaries of weights and script blocks.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    public object Column { get; set; } = null!;

    /// <summary>The rows to copy.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject InputObject { get; set; } = null!;

    /// <summary>
    /// Replaces properties that have a new column's name, in their place. Without it they are an error.
    /// </summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _maker = new RowMaker(Request(Column, count: null) with { Replaces = Force }, this, ActiveGenerator);
        _names = new HashSet<string>(_maker.Plan.Names, StringComparer.OrdinalIgnoreCase);
    }

    [MethodImpl(Jit.Hot)]
    private protected override void Process()
    {
        if (Values.AsCollection(InputObject) is not { } rows)
        {
            Extend(InputObject);
            return;
        }

        foreach (object? row in rows)
        {
            Extend(row);
            LongWork.Checkpoint();
        }
    }

    private static IEnumerable<(string Name, object? Value)> Cells(object? original)
    {
        object? bare = Values.Unwrap(original);
        if (bare is IDictionary)
        {
            Entries entries = Entries.TryRead(bare)!;
            Rows.CheckNames("A piped dictionary", entries.Named.Select(entry => entry.Name), ErrorId.InvalidData);
            return entries.Named;
        }

        return bare is null or IConvertible or TimeSpan or DateTimeOffset or Guid
            ? [("Value", bare)]
            : PSObject.AsPSObject(original).Properties.Select(property => (property.Name, Rows.Read(property)));
    }

    [MethodImpl(Jit.Hot)]
    private void Extend(object? original)
    {
        _rows++;
        PSObject row = Rows.New(_width + _names.Count);
        bool replace = false;
        _width = 0;
        foreach ((string name, object? value) in Cells(original))
        {
            replace |= _names.Contains(name);
            if (replace && !Force)
            {
                throw new VariateException(
                    ErrorId.PropertyExists,
                    $"Row {Show.Number(_rows)} already has a property {Show.Value(name)}. "
                        + "Give the column another name, or pass -Force to replace it.",
                    original);
            }

            Rows.Add(row, name, value);
            _width++;
        }

        if (_rows == 1 && _width == 1)
        {
            WarnOfWrongDelimiter(row.Properties.First().Name);
        }

        _maker.Read(new OneRow(original, row.Copy()), _rows);
        WriteObject(_maker.Fill(row, replace));
    }

    private sealed class OneRow(object? item, PSObject cells) : ITypedRows
    {
        public int Count => 1;

        public IReadOnlyList<string> Names => [.. cells.Properties.Select(property => property.Name)];

        public Cells? Typed(string column) => Written(column);

        public Cells? Written(string column)
        {
            object? value = cells;
            foreach (string name in cells.Properties[column] is null ? column.Split('.') : [column])
            {
                if (value is null || !PropertySelector.TryGet(value, name, out value))
                {
                    return null;
                }
            }

            return new MixedCells(1) { Values = { [0] = Cell.FromObject(value) } };
        }

        public object? Item(int row) => item;

        public string Place(int row) => string.Empty;
    }

    private void WarnOfWrongDelimiter(string onlyName)
    {
        if (PropertySelector.LooksLikeSeveral(onlyName))
        {
            WriteWarning(
                $"The rows have one property, {Show.Value(onlyName)}. "
                    + "If they came from Import-Csv, give it the file's -Delimiter.");
        }
    }
}

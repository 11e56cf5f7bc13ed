using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Output;
using VariatePS.Commands.Records;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands;

/// <summary>Makes rows of random data.</summary>
/// <remarks>
/// <para>
/// A column is a distribution or its text, an array (equal picks), a dictionary of weights, a dictionary of such
/// definitions (a nested object), a number (a constant) or a script block. A block sees the row so far as $_, the row's
/// number, from 1, as $RowNumber, and the row before as $PreviousRow, which is null in row 1. A block that ends in
/// @(...) always gives an array. In a large table, simple blocks are compiled; -Verbose says which, and why not.
/// </para>
/// <para>A seed gives the same table in every process, and also governs this module's cmdlets inside blocks.</para>
/// </remarks>
/// <example>
/// <summary>Make a table of requests</summary>
/// <code>
/// Get-RandomRecord 5 -Seed 1 -Column ([ordered]@{
///     Id      = { $RowNumber }
///     Server  = 'web1', 'web2', 'web3'
///     Status  = @{ 200 = 97; 404 = 2; 500 = 1 }
///     Latency = 'LogNormal(4, 0.6)'
///     Slow    = { $_.Latency -gt 200 }
/// }) | Format-Table
/// </code>
/// <para>Each server is equally likely, and 97% of requests have status 200.</para>
/// </example>
/// <example>
/// <summary>Make test users</summary>
/// <code>
/// Get-RandomRecord 5 -Seed 1 ([ordered]@{
///     Id = 'Guid'; Name = 'Name'; Mail = 'Email unique'; Hired = 'Date(2015-01-01, 2025-12-31)'
///     Salary = 'LogNormal(11, 0.4) round -2'; Phone = 'Phone null 10%'
/// })
/// </code>
/// <para>Each mail address follows the name. The addresses and phone numbers are reserved, and reach nobody.</para>
/// </example>
/// <example>
/// <summary>Make two columns move together</summary>
/// <code>
/// Get-RandomRecord 5 @{ Cpu = 'Beta(2, 5)'; Latency = 'LogNormal(4, 0.6)' } -Correlation @{ 'Cpu,Latency' = 0.7 }
/// </code>
/// <para>A busy processor tends to come with a slow answer.</para>
/// </example>
/// <example>
/// <summary>Make a series with memory</summary>
/// <code>
/// Get-RandomRecord 5 @{ Cpu = { if ($PreviousRow) { 0.9 * $PreviousRow.Cpu + (Get-RNorm 1 4 2) } else { 40 } } }
/// </code>
/// <para>The load wanders around 40, and each value stays near the one before.</para>
/// </example>
/// <example>
/// <summary>Read the columns from JSON</summary>
/// <code>'{ "Plan": { "free": 9, "paid": 1 }, "Logins": "Poisson(3)" }' | ConvertFrom-Json | Get-RandomRecord 3</code>
/// <para>What Import-PowerShellDataFile returns works too.</para>
/// </example>
/// <example>
/// <summary>Make rows like real ones</summary>
/// <code>
/// $real = 'Id,Plan,Seats', '1,free,1', '2,team,12', '3,free,2', '4,team,30', '5,free,1', '6,team,8' | ConvertFrom-Csv
/// Get-RandomRecord 10 -Like $real -Column @{ Owner = 'Name' }
/// </code>
/// <para>Ids count on from 7, teams have more seats, and rows get an owner. -Like also takes a path.</para>
/// </example>
/// <example>
/// <summary>Give each customer some orders</summary>
/// <code>
/// $customers = Get-RandomRecord 3 @{ Id = 'Sequence'; Joined = 'Date(2024-01-01, 2025-12-31)' }
/// Get-RandomRecord -Parent $customers -PerParent 'Poisson(3)' -ExcludeProperty Days ([ordered]@{
///     Customer = { $Parent.Id }; Days = 0..365; Placed = { $Parent.Joined.AddDays($_.Days) }
/// })
/// </code>
/// <para>No order is older than its customer. Days is a helper, and is left out.</para>
/// </example>
/// <example>
/// <summary>Make tables for a database</summary>
/// <code>
/// Get-RandomRecord 250 @{ Id = 'Sequence'; Phone = 'Phone null 10%' } -AsDataTable -BatchSize 100 |
///     ForEach-Object { $_.Rows.Count }
/// </code>
/// <para>Gives three tables, ready for SqlBulkCopy or dbatools.</para>
/// </example>
/// <seealso href="Export-RandomRecord"/>
/// <seealso href="Add-RandomProperty"/>
/// <seealso href="Get-ArrivalTime"/>
[Cmdlet(VerbsCommon.Get, "RandomRecord", DefaultParameterSetName = nameof(Column))]
[OutputType("System.Management.Automation.PSObject", "System.Data.DataTable")]
public sealed class GetRandomRecordCommand : NewRowsCmdlet
{
    private const int RowsPerCheckpoint = 64;

    /// <summary>How many rows to make. The default is 1.</summary>
    [Parameter(Position = 0, ParameterSetName = nameof(Column))]
    [Parameter(Position = 0, ParameterSetName = nameof(Like))]
    [Alias("N")]
    [Whole]
    public long Count { get; set; } = 1;

    /// <summary>
    /// The columns' names and definitions. An [ordered] dictionary or an object from ConvertFrom-Json keeps its order.
    /// A plain hashtable has none, so its columns are sorted by name, with the computed ones last. Text is a
    /// distribution or a kind of test data: Sequence(INV-0001), Sequence(2026-01-05, 1, Minute), Date(-30d, now),
    /// DateTime(Start, End), Arrivals(Start, Rate, Per), Bool(30%), Guid, Password(16), Pattern(AA-9999), IPv4, IPv6,
    /// MAC, Url, Word, Sentence, JobTitle, FirstName, LastName, Name, UserName, Email(Domain=contoso.com), Phone,
    /// Company, Street, City, State, Zip or Country. In a pattern, A is a capital, a a small letter, 9 a digit and x a
    /// hex digit, and quotes keep text as it is. A row's names and accounts are one person's, and Name(de) picks a
    /// locale. After any text may come round 2 (or -3 for thousands, or 15 Minute), null 5% and unique.
    /// </summary>
    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true, ParameterSetName = nameof(Column))]
    [Parameter(Position = 1, ValueFromPipeline = true, ParameterSetName = nameof(Like))]
    [Parameter(Position = 1, ValueFromPipeline = true, ParameterSetName = nameof(Parent))]
    public object? Column { get; set; }

    /// <summary>
    /// Returns a DataTable, as SqlBulkCopy and Write-DbaDbTableData take it. Each column has a type, and a blank is
    /// DBNull. The table is not unrolled into its rows.
    /// </summary>
    [Parameter]
    public SwitchParameter AsDataTable { get; set; }

    /// <summary>With -AsDataTable, the most rows in one table, so that any number of rows fit in memory.</summary>
    [Parameter]
    [Whole]
    public long? BatchSize { get; set; }

    private protected override void Process()
    {
        if (BatchSize is not null && !AsDataTable)
        {
            throw new VariateException(ErrorId.MissingParameter, "BatchSize is for tables. Add -AsDataTable.");
        }

        RowMaker maker = CreateMaker(Column, Count);
        if (AsDataTable)
        {
            WriteTables(PlanForSink(maker), maker.Count);
        }
        else
        {
            WriteRows(maker, maker.Count);
        }

        Release();
    }

    [MethodImpl(Jit.Hot)]
    private void WriteRows(RowMaker maker, long count)
    {
        for (long done = 0; done < count; done++)
        {
            WriteObject(maker.NewRow());
            if ((done + 1) % RowsPerCheckpoint == 0)
            {
                LongWork.Checkpoint((double)done / count);
            }
        }
    }

    private void WriteTables(TablePlan plan, long count)
    {
        long rowsInTable = Math.Min(Guard.AtLeast(nameof(BatchSize), BatchSize ?? long.MaxValue, 1), count);
        Guard.Limit("The number of rows in one DataTable (see -BatchSize)", rowsInTable, DataTables.MostRows);
        SinkHost host = new(ExportValues.Simplify, WriteWarning);
        foreach (object table in DataTables.Of(plan, count, (int)Math.Max(rowsInTable, 1), host))
        {
            WriteObject(table);
        }
    }
}

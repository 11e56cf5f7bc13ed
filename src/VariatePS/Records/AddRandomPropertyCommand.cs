using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Commands.Records;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>Adds columns of random data to rows, or replaces real values with fake ones.</summary>
/// <remarks>
/// <para>
/// The columns are those of Get-RandomRecord. A script block sees the row in $_, with the columns added so far. Cells
/// that are numbers, dates or Booleans need no cast, and a blank one makes the result blank unless the block tests it.
/// </para>
/// <para>
/// Piped objects are not changed. Each copy is a custom object with the original's properties, or a dictionary's
/// entries. Text, a number or a date becomes the property Value. With Path and Destination, rows go from file to file.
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
///     Add-RandomProperty @{ Salary = { [Math]::Round($_.Salary * (Get-RUnif 1 0.9 1.1)) } } -Force -Seed 1
/// </code>
/// <para>Moves each salary by up to 10%. The seed governs the draw inside the block.</para>
/// </example>
/// <example>
/// <summary>Mask a file</summary>
/// <code>
/// 'CustomerId,Name,Email', '17,Ana Ruiz,ana@contoso.com' | Set-Content customers.csv
/// $secret = New-RandomPassword
/// Add-RandomProperty -Path customers.csv -Destination masked.csv @{ Name = 'Name'; Email = 'Email' } `
///     -Key CustomerId -Salt $secret -Force
/// Import-Csv masked.csv
/// </code>
/// <para>With that secret, each customer gets the same fake identity in every file and on every day.</para>
/// </example>
/// <seealso href="Get-RandomRecord"/>
/// <seealso href="Get-ArrivalTime"/>
[Cmdlet(VerbsCommon.Add, "RandomProperty", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject))]
public sealed class AddRandomPropertyCommand : RecordCmdlet, IFileParameters
{
    private RowExtender _extender = null!;
    private DataFiles? _files;
    private FileTarget? _target;
    private PipedRows<InputBlock>? _piped;

    /// <summary>
    /// The new columns' names and definitions, as for Get-RandomRecord: distributions, test data such as 'Guid' or
    /// 'Phone null 10%', arrays, dictionaries of weights and script blocks.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    public object Column { get; set; } = null!;

    /// <summary>The rows to copy.</summary>
    [Parameter(ValueFromPipeline = true)]
    [ValidateNotNull]
    public PSObject? InputObject { get; set; }

    /// <summary>Files to read in place of piped rows. Wildcards are allowed, and several files count as one.</summary>
    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    /// <summary>The same as Path, but with no character taken as a wildcard.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    /// <summary>
    /// A file for the rows of Path, which is much faster than making objects. Its extension gives its format. After a
    /// failure, an old file is as it was.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    /// <summary>
    /// A property or a script block that says whose row it is. Values then depend only on that key, on Salt and on the
    /// column's definition, so files that are masked apart still join.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Key { get; set; }

    /// <summary>The secret that Key needs, as text or a SecureString.</summary>
    [Parameter]
    [ValidateNotNull]
    public object? Salt { get; set; }

    /// <summary>Settles cells such as 1,234 and 05/01/2026 for script blocks, where their column does not.</summary>
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? Culture { get; set; }

    /// <summary>
    /// Replaces properties that have a new column's name, in their place, and a Destination that exists. A name that
    /// only nearly matches a property is then an error, so that a slip cannot leave real data behind.
    /// </summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        _files = DataFiles.From(this);
        CheckInput();
        _target = Destination is null ? null : RowCopier.Target(this, _files?.Paths, Destination, Force);
        Masking? masking = ReadMasking();
        if (masking is null)
        {
            base.Begin();
        }

        TableRequest request = Request(Column, count: null) with { Replaces = Force, Masking = masking };
        RowMaker maker = new(request, this, masking?.Engine.Generator ?? ActiveGenerator);
        _extender = new RowExtender(maker, request);
    }

    private protected override void Process()
    {
        if (InputObject is null)
        {
            return;
        }

        foreach (object? item in Values.Items(InputObject))
        {
            LongWork.Checkpoint();
            if (_extender.ReadsCells || TotalRow is not null)
            {
                _piped ??= StartPipe(item);
                _piped.Add(_extender.AsRow(item));
            }
            else
            {
                WriteObject(_extender.Extend(item));
            }
        }
    }

    private protected override void End()
    {
        _piped?.Finish();
        if (_files is null || (Destination is not null && _target is null))
        {
            return;
        }

        using RowSource source = _files.Rows(_extender.NamedColumns);
        IEnumerable<InputBlock> blocks = new RowQuery(where: null, Culture).Scan(source, _extender.Prepare);
        if (_target is null)
        {
            foreach (InputBlock block in blocks)
            {
                WriteRows(block);
            }

            return;
        }

        using RowCopier copier = _extender.OpenCopier(_target, TableShape.Of(source), this);
        foreach (InputBlock block in blocks)
        {
            copier.Write(copier.Copy(block.Rows.Source, _extender.NewCells(block)));
        }

        source.Dispose();
        RowCopier.Commit(copier);
    }

    private void CheckInput()
    {
        bool isPiped = MyInvocation.ExpectingInput || InputObject is not null;
        Guard.NotBoth(nameof(Path), _files is not null, nameof(InputObject), isPiped);
        if (_files is null && !isPiped)
        {
            throw new VariateException(
                ErrorId.MissingParameter,
                "Pipe the rows in, or give their file to -Path. For new rows, use Get-RandomRecord.");
        }
    }

    private Masking? ReadMasking()
    {
        if (Key is null)
        {
            return Salt is null
                ? null
                : throw new VariateException(ErrorId.MissingParameter, "Salt needs -Key, which says whose row it is.");
        }

        string[] others = [nameof(Seed), nameof(Generator), nameof(Engine), nameof(Stream), nameof(Correlation)];
        foreach (string other in others)
        {
            Guard.NotBoth(nameof(Key), true, other, MyInvocation.BoundParameters.ContainsKey(other));
        }

        return new Masking(Selectors.One(nameof(Key), Key, this, isKey: true), Salt);
    }

    private PipedRows<InputBlock> StartPipe(object? first)
    {
        RowQuery query = new(where: null, Culture);
        bool checksNames = _extender.SettlesNames(first);
        void Write(InputBlock block)
        {
            if (checksNames)
            {
                query.Finish();
                checksNames = false;
            }

            WriteRows(block);
        }

        // A piped row of totals gets the columns like any other, unless -TotalRow says otherwise.
        return new(query, _extender.Prepare, Write, TotalRow is null ? null : this);
    }

    private void WriteRows(InputBlock block)
    {
        foreach (PSObject row in _extender.Extend(block))
        {
            WriteObject(row);
        }
    }
}

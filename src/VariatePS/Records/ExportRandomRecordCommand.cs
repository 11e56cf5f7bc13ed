using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Output;
using VariatePS.Commands.Records;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands;

/// <summary>Writes rows of random data straight to a CSV, TSV, JSON, JSON Lines or Parquet file.</summary>
/// <remarks>
/// <para>The rows are those that Get-RandomRecord gives for the same columns and seed. No objects are made, so it is
/// far faster than piping to Export-Csv, and its memory does not grow with the number of rows.</para>
/// <para>By default it writes UTF-8, a decimal point, the shortest digits that read back exactly, ISO 8601 dates, and
/// quotes only where they are needed. A file that exists is replaced only with -Force, and a failure or Ctrl+C leaves
/// it as it was.</para>
/// </remarks>
/// <example>
/// <summary>Write a table of requests</summary>
/// <code>
/// Export-RandomRecord load.csv 1e4 -Seed 1 ([ordered]@{
///     Id      = { $RowNumber }
///     Server  = 'web1', 'web2', 'web3'
///     Status  = @{ 200 = 97; 404 = 2; 500 = 1 }
///     Latency = 'LogNormal(4, 0.6)'
///     Slow    = { $_.Latency -gt 200 }
/// })
/// </code>
/// <para>The same seed writes the same file again.</para>
/// </example>
/// <example>
/// <summary>Write compressed JSON Lines</summary>
/// <code>Export-RandomRecord logins.jsonl.gz 1000 @{ Plan = 'free', 'paid'; Logins = 'Poisson(3)' } -PassThru</code>
/// <para>The extension chooses the format, and -PassThru returns the file.</para>
/// </example>
/// <example>
/// <summary>Write a file for Excel in German</summary>
/// <code>Export-RandomRecord sizes.csv 100 @{ Rack = 1..9; Size = 'Exp(2)' } -Culture de-DE -Encoding utf8BOM</code>
/// <para>Numbers get a decimal comma, and semicolons part the cells.</para>
/// </example>
/// <example>
/// <summary>Write a large file like a small one</summary>
/// <code>
/// Export-RandomRecord small.csv 200 ([ordered]@{ Id = 'Sequence'; Server = 'web1', 'web2'; Ms = 'Exp(0.01) round 1' })
/// Export-RandomRecord large.csv 1e4 -Like small.csv
/// </code>
/// <para>The first line stands in for a real file. The second needs no definitions.</para>
/// </example>
/// <seealso href="Get-RandomRecord"/>
[Cmdlet(VerbsData.Export, "RandomRecord", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Column))]
[OutputType(typeof(FileInfo))]
public sealed class ExportRandomRecordCommand : NewRowsCmdlet
{
    private FileTarget _file = null!;
    private TableFormat _format = null!;
    private object? _columns;

    /// <summary>
    /// The file to write. It ends in .csv, .tsv, .json or .jsonl, perhaps with .gz after that to compress it, or on
    /// PowerShell 7.4 and later in .parquet. It is taken literally, so brackets are not wildcards.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath")]
    public string Path { get; set; } = string.Empty;

    /// <summary>How many rows to write. The default is 1.</summary>
    [Parameter(Position = 1, ParameterSetName = nameof(Column))]
    [Parameter(Position = 1, ParameterSetName = nameof(Like))]
    [Alias("N")]
    [Whole(Advice = "The path comes first, then the count, then the columns.")]
    public long Count { get; set; } = 1;

    /// <summary>
    /// The columns' names and definitions, as for Get-RandomRecord: a distribution or its text, test data such as
    /// 'Email unique' or 'Phone null 10%', an array, a dictionary of weights or a script block for each. Use [ordered]
    /// to keep their order.
    /// </summary>
    [Parameter(Mandatory = true, Position = 2, ValueFromPipeline = true, ParameterSetName = nameof(Column))]
    [Parameter(Position = 2, ValueFromPipeline = true, ParameterSetName = nameof(Like))]
    [Parameter(Position = 2, ValueFromPipeline = true, ParameterSetName = nameof(Parent))]
    public object? Column { get; set; }

    /// <summary>
    /// The character between cells, or the word tab. The default is a tab for .tsv, and for .csv a comma, the list
    /// separator of -Culture, or else the delimiter of the file of -Like, along with its decimal mark.
    /// </summary>
    [Parameter]
    [DelimiterArgument]
    public new char? Delimiter { get; set; }

    /// <summary>The culture whose decimal mark and list separator to use, such as de-DE. Dates ignore it.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public new CultureInfo? Culture { get; set; }

    /// <summary>
    /// A name such as utf8BOM, unicode or windows-1252, a code page's number, or an Encoding. The default is UTF-8
    /// with no byte order mark. A character that the encoding cannot hold is an error, or in JSON Lines an escape.
    /// </summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public new Encoding? Encoding { get; set; }

    /// <summary>The delimiter of the file of -Like or -Parent, if it is not found.</summary>
    [Parameter]
    [DelimiterArgument]
    public char? InputDelimiter { get => base.Delimiter; set => base.Delimiter = value; }

    /// <summary>The culture of the numbers and dates of -Like or -Parent, if they can be read in two ways.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? InputCulture { get => base.Culture; set => base.Culture = value; }

    /// <summary>The encoding of the file of -Like or -Parent, if it is not UTF-8 and has no byte order mark.</summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? InputEncoding { get => base.Encoding; set => base.Encoding = value; }

    /// <summary>
    /// Writes text such as =A1+1 as it is. Otherwise, in CSV and TSV, text that a spreadsheet would run as a formula
    /// gets an apostrophe in front.
    /// </summary>
    [Parameter]
    public SwitchParameter AllowFormula { get; set; }

    /// <summary>Refuses to replace a file that exists, even with -Force.</summary>
    [Parameter]
    [Alias("NoOverwrite")]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>Replaces a file that exists, which is otherwise an error. A read-only file stays read-only.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Returns the file that was written.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _file = OutputFile.ForData(SessionState, nameof(Path), Path, Force, NoClobber);
        _format = new TableFormat(_file.Path, Delimiter, Culture, Encoding, AllowFormula);
    }

    private protected override void Process()
    {
        if (_columns is not null)
        {
            const string Message = "A file holds one table, but several sets of columns were piped in. Pipe one. "
                + "To write rows that you already have, use Export-Csv.";
            throw new VariateException(ErrorId.InvalidColumn, Message, Values.Unwrap(Column));
        }

        _columns = Column;
    }

    private protected override void End()
    {
        if (_columns is null && MyInvocation.ExpectingInput)
        {
            throw new VariateException(ErrorId.MissingParameter, "No columns were piped in, so no file was written.");
        }

        RowMaker maker = ReadInput();
        TablePlan plan = PlanForSink(maker);
        if (LikeShape is { } real && Delimiter is null && Culture is null)
        {
            // What imports the real file must be able to import its stand-in.
            (char? delimiter, CultureInfo? culture) = RowCopier.DialectFor(_file.Path, real);
            _format = new TableFormat(_file.Path, delimiter, culture, Encoding, AllowFormula);
        }

        if (!ShouldProcess(_file.Path))
        {
            return;
        }

        using (RowSink sink = _format.Open(_file, plan.Names, ExportValues.Simplify, WriteWarning))
        {
            new TableExport(plan, sink).Write(maker.Count);
            Release();
            RowSink.Commit(sink);
        }

        if (PassThru)
        {
            WriteObject(OutputFile.Item(SessionState, _file.Path), enumerateCollection: true);
        }
    }

    /// <summary>The reader's advice names parameters that here describe the file to write.</summary>
    private RowMaker ReadInput()
    {
        try
        {
            return CreateMaker(_columns, Count);
        }
        catch (VariateException error)
        {
            string message = Regex.Replace(error.Message, @"(?<=\s-)(?=(Delimiter|Culture|Encoding)\b)", "Input");
            throw new VariateException(error.Id, message, error.Target, error.InnerException);
        }
    }
}

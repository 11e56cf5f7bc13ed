using System.Collections;
using System.Data;
using System.Globalization;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>The real rows of -Like, and what the call says of them.</summary>
internal sealed class LikeRows
{
    private const string Parameter = "Like";
    private const string Rule = "rows with properties, such as those of Import-Csv, or the path of a file";
    private const int MostLevels = 32;

    /// <param name="like">Rows, or the paths of files.</param>
    /// <param name="keep">The value of -Keep.</param>
    /// <param name="owner">The running cmdlet.</param>
    public LikeRows(object like, string[] keep, PSCmdlet owner)
    {
        Keep = keep;
        object?[] items = [.. Values.Items(like)];
        if (items.Length > 0 && Array.TrueForAll(items, item => Values.Unwrap(item) is string or FileInfo))
        {
            AddFiles(DataFiles.From(owner, Parameter, Array.ConvertAll(items, PathOf)));
        }
        else
        {
            Array.ForEach(items, AddRow);
        }

        Names = [.. Table.Columns.Select(column => column.Name)];
        if (Table.RowCount == 0 || Names.Length == 0)
        {
            const string Message = "Like must have at least one row with a column, but it has none.";
            throw new VariateException(ErrorId.InsufficientData, Message, Values.Unwrap(like));
        }

        Rows.CheckNames(Parameter, Names, ErrorId.InvalidData);
        if (Names is [string only] && ColumnNames.LooksLikeSeveral(only))
        {
            string message = $"The rows of Like have one column, {Show.Value(only)}. "
                + "Give Like the file's path, or read it with Import-Csv and its -Delimiter.";
            throw new VariateException(ErrorId.InvalidData, message, only);
        }
    }

    public RealTable Table { get; } = new();

    /// <summary>That of the files, or null for objects.</summary>
    public TableShape? Shape { get; private set; }

    public string[] Names { get; }

    public string[] Keep { get; }

    public CultureInfo? Culture { get; init; }

    private static string PathOf(object? item) =>
        Values.Unwrap(item) is FileInfo file ? file.FullName : (string)Values.Unwrap(item)!;

    private static IEnumerable<(string Name, object? Value)> CellsOf(object row)
    {
        if (Values.Unwrap(row) is IDictionary dictionary)
        {
            return Entries.TryRead(dictionary)!.Named;
        }

        if (Values.Unwrap(row) is DataRow record)
        {
            IEnumerable<DataColumn> columns = record.Table.Columns.Cast<DataColumn>();
            return columns.Select(column => (column.ColumnName, (object?)record[column]));
        }

        PSObject wrapped = PSObject.AsPSObject(row);
        return PropertyNames.Of(row).Select(name => (name, Rows.Read(wrapped.Properties[name])));
    }

    private static JsonObject Members(object row, int level) =>
        [.. CellsOf(row).Select(cell => new KeyValuePair<string, object?>(cell.Name, Plain(cell.Value, level + 1)))];

    /// <summary>A value as JSON would give it. Any other object becomes text, so that none is handed on.</summary>
    private static object? Plain(object? cell, int level)
    {
        Guard.Limit("The depth of nested objects in Like", level, MostLevels);
        return Values.Unwrap(cell) switch
        {
            null or DBNull => null,
            (string or ValueType) and var value => value,
            byte[] bytes => Convert.ToBase64String(bytes),
            IList items => items.Cast<object?>().Select(item => Plain(item, level + 1)).ToArray(),
            IDictionary or PSObject or PSCustomObject => Members(cell!, level),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture),
        };
    }

    private void AddFiles(DataFiles files)
    {
        using RowSource source = files.Rows(named: Keep, areNames: NameHints.AreColumnNames);
        Shape = TableShape.Of(source);
        foreach (SourceBlock block in source.Scan(block => block))
        {
            Table.AddBlock(block);
        }
    }

    private void AddRow(object? row)
    {
        object? bare = Values.Unwrap(row);
        if (RowMembers.IsValue(bare) || bare is ScriptBlock or IList)
        {
            string message = $"Like must be {Rule}, but item {Show.Number(Table.RowCount + 1)} is {Show.Value(bare)}.";
            throw new VariateException(ErrorId.InvalidData, message, bare);
        }

        Table.AddRow(Members(row!, level: 0));
    }
}

using VariatePS.Data;

namespace VariatePS.Commands.Output;

/// <summary>What a file that takes rows of a source must know of them before the first.</summary>
internal sealed class TableShape
{
    private readonly RowSource _source;
    private readonly string[] _firstNames;
    private (string[] Names, bool IsUniform)? _survey;

    private TableShape(RowSource source)
    {
        SourceBlock? first = source.Peek();
        (_source, _firstNames) = (source, first?.Names ?? []);
        First = first?.Table ?? new(null, TableInfo.Lines);
        HasDecimalComma = First is { Format: TableInfo.Delimited, Delimiter: not (null or ',') } && ShowsComma(first!);
    }

    /// <summary>The table of the first rows.</summary>
    public TableInfo First { get; }

    /// <summary>Whether the first rows have numbers such as 1,5 and none such as 1.5. New ones must match.</summary>
    public bool HasDecimalComma { get; }

    /// <summary>Every column that any row has, in order of first appearance.</summary>
    public string[] Names => (_survey ??= Survey()).Names;

    /// <summary>Whether the text of every row would mean the same in a file like the first.</summary>
    public bool IsUniform => (_source.IsOneFile && NeedsNoHeader(First)) || (_survey ??= Survey()).IsUniform;

    /// <summary>Columns that may vary take a pass of their own, so do not ask for them during another.</summary>
    public static TableShape Of(RowSource source) => new(source);

    private static bool ShowsComma(SourceBlock block)
    {
        const int RowsToSee = 100;
        NumberText[] numbers =
        [
            .. from column in Enumerable.Range(0, block.Names.Length)
               from row in Enumerable.Range(0, Math.Min(block.Count, RowsToSee))
               select Quantity.Read((block.Column(column) as Utf8Cells)?.Preview(row) ?? string.Empty).Number,
        ];
        return numbers.Any(number => double.IsNaN(number.WithPoint) && !double.IsNaN(number.WithComma))
            && !numbers.Any(number => double.IsNaN(number.WithComma) && !double.IsNaN(number.WithPoint));
    }

    private static bool NeedsNoHeader(TableInfo table) =>
        table.Format is TableInfo.Lines or TableInfo.JsonLines or TableInfo.AccessLog;

    private (string[] Names, bool IsUniform) Survey()
    {
        if (_source.IsOneFile && !First.ColumnsVary)
        {
            return (_firstNames, true);
        }

        List<string> names = [.. _firstNames];
        HashSet<string> seen = new(names, StringComparer.OrdinalIgnoreCase);
        bool isUniform = true;
        static (TableInfo, string[]) Describe(SourceBlock block) => (block.Table, block.Count > 0 ? block.Names : []);
        foreach ((TableInfo table, string[] own) in _source.Scan(Describe))
        {
            names.AddRange(own.Where(seen.Add));
            bool fitsHeader = NeedsNoHeader(table) || own.SequenceEqual(_firstNames, StringComparer.OrdinalIgnoreCase);
            bool isAlike = table.Format == First.Format && table.Delimiter == First.Delimiter && fitsHeader;
            isUniform &= isAlike || own.Length == 0;
        }

        return ([.. names], isUniform);
    }
}

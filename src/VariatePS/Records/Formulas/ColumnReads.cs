using System.Management.Automation.Language;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Tables;
using static VariatePS.Commands.Scripting.RowSyntax;

namespace VariatePS.Commands.Records;

/// <summary>Checks what a block reads from the table's own columns, since PowerShell takes a slip for null.</summary>
internal sealed class ColumnReads(BlockColumn column, ColumnPlace place)
{
    private FormulaTable Table => column.Table;

    /// <summary>Where a block may add to its row, only a finished row shows what there is to read.</summary>
    public static void CheckNames(IEnumerable<BlockColumn> columns, PSObject firstRow)
    {
        foreach (BlockColumn block in columns)
        {
            IEnumerable<string> names = block.Reads.Names.Concat(block.Reads.PreviousNames);
            if (names.FirstOrDefault(name => firstRow.Members[name] is null) is string missing)
            {
                throw NotFound(block, missing, [.. firstRow.Properties.Select(property => property.Name)]);
            }
        }
    }

    public void CheckNames()
    {
        foreach (Ast row in column.Reads.Rows.Concat(column.Reads.PreviousRows))
        {
            if (NameIn(PropertyOf(row)) is not string name || Rows.IsReserved(name))
            {
                continue;
            }

            // The user's own rows, and blocks that add to the row, bring names that are not known yet.
            bool mayBeAdded = Table.IsPiped || Table.BlocksMayChangeRows;
            if (Table.IndexOf(name) < 0 && !mayBeAdded)
            {
                throw NotFound(column, name, [.. Table.Names]);
            }

            if (!Table.BlocksMayChangeRows && Table.IndexOf(name, before: place.Index) >= 0)
            {
                CheckMember(name, row.Parent);
            }
        }
    }

    /// <summary>Whether the part reads an earlier column of whole numbers.</summary>
    public bool IsWhole(Ast part)
    {
        bool isRead = part is MemberExpressionAst access && column.Reads.Rows.Contains(access.Expression);
        int index = isRead ? Table.IndexOf($"{((MemberExpressionAst)part).Member}", before: place.Index) : -1;
        return index >= 0 && (place.Earlier[index].Kinds & ~Kinds.Whole) == 0;
    }

    private void CheckMember(string name, Ast read)
    {
        if (NameIn(PropertyOf(read)) is not string member || Spelling.IsOneOf(member, "Count", ["Length", "PSObject"]))
        {
            return;
        }

        string path = $"{name}.{member}";
        if (Table.IndexOf(path, before: place.Index) >= 0)
        {
            CheckMember(path, read.Parent);
            return;
        }

        object? example = place.Earlier[Table.IndexOf(name, before: place.Index)].NewCells(0) switch
        {
            DateCells => DateTime.MinValue,
            TextCells => string.Empty,
            RealCells or WholeCells => 0.0,
            _ => null,
        };
        string[] known = example is null
            ? [.. Table.Names.Where(other => other.StartsWith(name + ".", StringComparison.OrdinalIgnoreCase))]
            : [.. new PSObject(example).Members.Select(found => $"{name}.{found.Name}")];
        if (known.Length > 0 && !known.Contains(path, StringComparer.OrdinalIgnoreCase))
        {
            throw NotFound(column, path, known);
        }
    }

    private static VariateException NotFound(BlockColumn column, string name, string[] known) => new(
        ErrorId.PropertyNotFound,
        $"Column {Show.Value(column.Name)} reads {Show.Value(name)}, which no row has. "
            + $"{Spelling.Suggest(name, known)}The columns are: {Show.List(column.Table.Names)}.",
        name);
}

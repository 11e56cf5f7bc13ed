using System.Management.Automation.Language;
using VariatePS.Commands.Scripting;
using VariatePS.Foundation;
using VariatePS.Tables;

namespace VariatePS.Commands.Records;

/// <summary>Reads a table's columns as a model: which are results, and which bring chance into them.</summary>
internal static class SimulationModel
{
    public static List<ModelColumn> Read(IReadOnlyList<Column> columns)
    {
        List<ModelColumn> model = [];
        bool hasMemory = false;
        foreach (Column column in columns)
        {
            BlockColumn? block = column as BlockColumn;
            hasMemory |= block is { ReadsPreviousRow: true };
            bool isDrawn = block is null || Draws(block);
            model.Add(new ModelColumn(column.Name, IsComputed: block is not null, isDrawn, hasMemory));
        }

        if (!model.Exists(column => column.IsComputed))
        {
            throw new VariateException(
                ErrorId.InvalidColumn,
                "Column must have a script block to measure, such as Total = { $_.Build + $_.Test }, but it has none.");
        }

        return model;
    }

    /// <summary>Whether a block names the column, which makes it a step on the way to another.</summary>
    public static bool IsRead(string name, IReadOnlyList<Column> columns) =>
        columns.OfType<BlockColumn>().Any(block => block.Reads.Names.Contains(name, StringComparer.OrdinalIgnoreCase));

    private static bool Draws(BlockColumn column) =>
        column.Block.Body.Find(node => node is CommandAst command && Draws(command), true) is not null;

    /// <summary>The name is enough, since a wrong guess only lists one more driver.</summary>
    private static bool Draws(CommandAst command)
    {
        string plain = RowSyntax.NameOf(command);
        return plain.StartsWith("Get-R", StringComparison.OrdinalIgnoreCase)
            || Spelling.IsOneOf(plain, "Get-Variate", ["Get-Sample", "Get-SecureRandom"]);
    }
}

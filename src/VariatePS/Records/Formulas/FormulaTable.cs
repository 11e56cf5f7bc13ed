using System.Text.RegularExpressions;
using VariatePS.Data;

namespace VariatePS.Commands.Records;

/// <summary>What the script blocks of one table share.</summary>
internal sealed class FormulaTable
{
    /// <summary>The first compiling in a shell takes about as long as invoking a block for this many rows.</summary>
    private const int RowsToRepayCompiling = 2000;

    private readonly string[] _names;

    /// <param name="names">The columns' names.</param>
    /// <param name="shown">The names of a finished row, if they are fewer or in another order.</param>
    /// <param name="count">How many rows there will be, or null if they are piped.</param>
    /// <param name="owner">The running cmdlet.</param>
    /// <param name="generator">Its generator.</param>
    public FormulaTable(string[] names, string[]? shown, long? count, VariateCmdlet owner, RandomGenerator generator)
    {
        _names = names;
        Owner = owner;
        Generator = generator;
        Objects = new RowObjects(names, shown);
        IsPiped = count is null;
        RowNumberKinds = count <= int.MaxValue ? Kinds.Int32 : Kinds.Whole;

        // Whoever asks with -Verbose wants to know what would be compiled, and tries that on a few rows.
        RowsToInvoke = count >= RowsToRepayCompiling || owner.IsVerbose ? 0 : RowsToRepayCompiling;
    }

    public PSCmdlet Owner { get; }

    public RandomGenerator Generator { get; }

    public RowObjects Objects { get; }

    public bool IsPiped { get; }

    public Kinds RowNumberKinds { get; }

    /// <summary>For how many rows every block is invoked before any is compiled.</summary>
    public int RowsToInvoke { get; }

    /// <summary>The columns whose blocks may change their row, in order, each with its block's text.</summary>
    public List<(int Index, string Text)> MutatingBlocks { get; } = [];

    /// <summary>Whether a finished row may hold other values than its cells do.</summary>
    public bool BlocksMayChangeRows => MutatingBlocks.Count > 0;

    /// <summary>The user's own rows that are getting the columns, if any.</summary>
    public ITypedRows? Input { get; set; }

    /// <summary>The number in the table of the first of those.</summary>
    public long FirstInputRow { get; set; }

    /// <summary>With -Parent, what keeps <see cref="Input"/> on the parent of each row.</summary>
    public ParentCursor? Parents { get; init; }

    public IReadOnlyList<string> Names => _names;

    /// <summary>The last column with this name in any letter case, or -1. It replaces any earlier one.</summary>
    /// <param name="name">The name.</param>
    /// <param name="before">The index at which to stop looking.</param>
    public int IndexOf(string name, int before = int.MaxValue) =>
        Array.FindLastIndex([.. _names.Take(before)], known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a block before this column may change the row, so that only its object is right.</summary>
    public bool MayChangeBefore(int column) => BlocksMayChangeRows && MutatingBlocks[0].Index < column;

    /// <summary>Whether a block before this column may give the row such a property.</summary>
    public bool MayAdd(string name, int before) => MutatingBlocks.Exists(
        block => block.Index < before && Regex.IsMatch(block.Text, Regex.Escape(name), RegexOptions.IgnoreCase));
}

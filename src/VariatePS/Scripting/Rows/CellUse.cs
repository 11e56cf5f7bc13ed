using System.Management.Automation.Language;
using System.Reflection;

namespace VariatePS.Commands.Scripting;

/// <summary>How a block uses a cell, which decides what it is given.</summary>
internal enum CellForm
{
    Typed,

    /// <summary>As text, so it gets what was written.</summary>
    Written,

    /// <summary>Inside a call of [math], where a whole number would pick an overload that rounds.</summary>
    Real,

    /// <summary>In order against a number, which text would pass by its spelling.</summary>
    Number,

    /// <summary>In order against text such as '09:30', which PowerShell would take for that time today.</summary>
    Clock,

    /// <summary>Before + or *, where text among numbers would be joined or repeated.</summary>
    Sum,

    /// <summary>Against '', which asks if it is blank, though to PowerShell 0 equals '' too.</summary>
    Presence,
}

/// <summary>One place where a block reads a cell, such as $_.http.status or $_.Time.Hour.</summary>
internal sealed class CellUse
{
    /// <summary>The properties of the types that cells have.</summary>
    private static readonly HashSet<string> CellProperties = new(
        PropertiesOf(typeof(DateTime)).Concat(PropertiesOf(typeof(TimeSpan))).Concat(["Length", "Count", "DateTime"]),
        StringComparer.OrdinalIgnoreCase);

    private readonly string[] _columns;

    /// <param name="syntax">The whole of the read.</param>
    /// <param name="path">The names after the row. With none, it reads a piped value itself.</param>
    public CellUse(Ast? syntax, string[] path)
    {
        Syntax = syntax;
        Path = path;
        _columns = new string[path.Length + 1];
        for (int depth = 0; depth <= path.Length; depth++)
        {
            _columns[depth] = string.Join(".", path, 0, depth);
        }

        LeastDepth = Math.Min(1, path.Length);
        while (LeastDepth < path.Length && !CellProperties.Contains(path[LeastDepth]))
        {
            LeastDepth++;
        }
    }

    public Ast? Syntax { get; }

    public string[] Path { get; }

    /// <summary>How many of the names surely belong to the column's. The rest may be members of its cells.</summary>
    public int LeastDepth { get; }

    public string Column => _columns[LeastDepth];

    /// <summary>The form in which the block wants the value at the end of the path.</summary>
    public CellForm Form { get; init; }

    /// <summary>The method that is called on that value, if any.</summary>
    public string? Method { get; init; }

    /// <summary>Whether the number that it is compared with is 0, which is the same in every unit.</summary>
    public bool IsAgainstZero { get; init; }

    /// <summary>As in [math]::Max($_.Count, 0.5), where even a whole number of a .NET object must not round.</summary>
    public bool IsBesideFraction { get; init; }

    /// <summary>Whether it is put in order against anything but a word, which text would pass by spelling.</summary>
    public bool IsOrdered { get; init; }

    /// <summary>Whether that is text such as '1 s', against which no word has a place.</summary>
    public bool IsAgainstAmount { get; init; }

    /// <summary>Whether the block only gives it back or joins it to text, and computes nothing with it.</summary>
    public bool MayBeName { get; init; }

    /// <summary>For what is no cell, but text such as '500 ms' that is read like the cells that it meets.</summary>
    public string? Constant { get; init; }

    public bool IsOfPreviousRow { get; init; }

    /// <summary>Whether this use asks if the cell is blank.</summary>
    public bool IsTest { get; init; }

    /// <summary>Whether any use does, so that a blank is the block's to handle.</summary>
    public bool IsTested { get; set; }

    /// <summary>The names of all the members that a cell may have, for a misspelt one.</summary>
    public static string[] AllMembers => [.. CellProperties];

    public string ColumnAt(int depth) => _columns[depth];

    /// <summary>Whether it wants the cells as written, when this many of the names are their column's.</summary>
    public bool IsWrittenAt(int depth) => depth == Path.Length
        ? Form == CellForm.Written
        : Path[depth].Equals(nameof(string.Length), StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> PropertiesOf(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Select(property => property.Name);
}

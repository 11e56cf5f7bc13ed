using System.Management.Automation.Language;
using VariatePS.Data;

namespace VariatePS.Commands.Scripting;

/// <summary>Cells and constants that meet in a block, and so must be in one unit.</summary>
internal sealed class UnitGroup
{
    public List<int> Uses { get; } = [];

    /// <summary>A unit of the kind that they have, as in <see cref="Dimension"/>.</summary>
    public Unit? Kind { get; set; }

    /// <summary>The unit that they must have, as beside 500MB or a [timespan].</summary>
    public Unit? Fixed { get; set; }

    /// <summary>What they meet that has no unit.</summary>
    public Ast? Bare { get; set; }

    /// <summary>The numbers by which they are multiplied or divided.</summary>
    public List<Ast> Factors { get; } = [];

    /// <summary>Whether they give a result that would be another in another unit.</summary>
    public bool IsConsumed { get; set; }

    /// <summary>Whether one may be the block's result, and so keeps its column's unit.</summary>
    public bool IsShown { get; set; }

    public void Add(UnitGroup other)
    {
        Uses.AddRange(other.Uses);
        Fixed ??= other.Fixed;
        Bare ??= other.Bare;
        Factors.AddRange(other.Factors);
        IsConsumed |= other.IsConsumed;
        IsShown |= other.IsShown;
        Note(other.Kind);
    }

    public void Note(Unit? kind) =>
        Kind = kind is null || kind == Dimension.Any || Dimension.IsReal(Kind) ? Kind : kind;
}

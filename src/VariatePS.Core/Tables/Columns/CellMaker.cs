using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>What a column's <see cref="CellMaker.Compute"/> needs, which decides where and when it runs.</summary>
internal enum Computing
{
    /// <summary>It is not called: drawing gives the whole cell.</summary>
    None,

    /// <summary>It reads only its own row and keeps no state, so any thread may run it at any time.</summary>
    Anywhere,

    /// <summary>It draws or keeps state, so it runs row by row on the plan's thread, under the source's lock.</summary>
    InOrder,

    /// <summary>It may run a user's script, which sees every earlier column and must not run under the lock.</summary>
    Script,
}

/// <summary>
/// Makes one column's cells for one table. A row is made in two passes from left to right: every column draws,
/// and then every column computes. Seeded tables depend on that order.
/// </summary>
internal abstract class CellMaker
{
    /// <summary>The types that its cells may have.</summary>
    public abstract Kinds Kinds { get; }

    /// <summary>Whether <see cref="Draw"/> is to be called.</summary>
    public virtual bool Draws => false;

    public virtual Computing Computing => Computing.None;

    /// <summary>The indexes of the earlier columns that <see cref="Compute"/> reads.</summary>
    public virtual IReadOnlyList<int> Reads => [];

    /// <summary>Whether it needs <see cref="TablePlan.PreviousRow"/>.</summary>
    public virtual bool ReadsPreviousRow => false;

    /// <summary>Whether its draws keep no state and run no script, so that any thread may make them.</summary>
    public virtual bool CanDrawApart => false;

    public abstract Cells NewCells(int capacity);

    /// <summary>The buffer for a block, whose earlier columns have these.</summary>
    public virtual Cells NewCells(int capacity, Cells[] earlier) => NewCells(capacity);

    /// <summary>The first pass. It runs row by row on the plan's thread, under the source's lock.</summary>
    public virtual void Draw(RandomSource source, RowBlock block, int row)
    {
    }

    /// <summary>The first pass for a whole block, from a source that this thread alone uses.</summary>
    [MethodImpl(Jit.Hot)]
    public virtual void DrawApart(RandomSource source, RowBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            Draw(source, block, row);
        }
    }

    /// <summary>The second pass.</summary>
    public virtual void Compute(RowBlock block, int row)
    {
    }
}

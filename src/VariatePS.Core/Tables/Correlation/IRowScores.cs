using VariatePS.Engines;

namespace VariatePS.Tables;

/// <summary>Gives some columns a normal score in each row, which decides the rank of their cell.</summary>
internal interface IRowScores
{
    /// <summary>The indexes of the columns that get a score, in rising order.</summary>
    int[] Columns { get; }

    /// <summary>Writes one row's score for each of <see cref="Columns"/>. The caller holds the source's lock.</summary>
    void Draw(RandomSource source, double[][] scores, int row);
}

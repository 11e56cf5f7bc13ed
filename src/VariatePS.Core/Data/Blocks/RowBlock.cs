namespace VariatePS.Data;

/// <summary>Consecutive rows of a table, in a typed buffer for each column. It is filled again and again.</summary>
/// <param name="columns">A buffer for each column.</param>
/// <param name="capacity">The length of each buffer.</param>
/// <param name="scoresPerRow">The number of correlated columns.</param>
internal sealed class RowBlock(Cells[] columns, int capacity, int scoresPerRow = 0)
{
    public Cells[] Columns { get; } = columns;

    /// <summary>The columns that a finished row has, in its order. Others are made only for blocks to read.</summary>
    public Cells[] Shown { get; init; } = columns;

    public int Capacity { get; } = capacity;

    /// <summary>How many rows it holds now.</summary>
    public int Count { get; set; }

    /// <summary>Whether every cell of those rows has been computed.</summary>
    public bool IsWhole { get; set; }

    /// <summary>The number in the table, from 1, of the row at index 0.</summary>
    public long FirstRowNumber { get; set; } = 1;

    /// <summary>For each correlated column, each row's normal score, which gives its cell's rank.</summary>
    public double[][] Scores { get; } = NewScores(scoresPerRow, capacity);

    private static double[][] NewScores(int columns, int capacity)
    {
        double[][] scores = new double[columns][];
        for (int i = 0; i < columns; i++)
        {
            scores[i] = new double[capacity];
        }

        return scores;
    }
}

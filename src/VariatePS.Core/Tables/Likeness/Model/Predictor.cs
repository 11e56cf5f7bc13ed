using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Tables;

/// <summary>A variable as trees split on it. Rare levels are one group, so that no leaf is one person's rows.</summary>
internal sealed class Predictor
{
    public const int MostGroups = 256;

    private const int Rare = 1;

    /// <summary>The group of each level. Null for measurements.</summary>
    private readonly int[]? _groups;

    /// <param name="variable">The variable.</param>
    /// <param name="fewestRows">What a level needs for a group of its own. Blanks always have one.</param>
    public Predictor(LikeVariable variable, int fewestRows)
    {
        Variable = variable;
        if (variable.Scale is not null)
        {
            return;
        }

        int[] counts = new int[(int)variable.Values.Max() + 1];
        foreach (double level in variable.Values)
        {
            counts[(int)level]++;
        }

        int[] groups = [RealColumn.Blank, .. Enumerable.Repeat(Rare, counts.Length - 1)];
        IEnumerable<int> common = Enumerable.Range(1, counts.Length - 1).Where(level => counts[level] >= fewestRows);
        GroupCount = Rare + 1;
        foreach (int level in common.OrderByDescending(level => counts[level]).Take(MostGroups - GroupCount))
        {
            groups[level] = GroupCount++;
        }

        _groups = groups;
    }

    public LikeVariable Variable { get; }

    /// <summary>It is 0 for measurements.</summary>
    public int GroupCount { get; }

    /// <summary>The group of a level, or a measurement with blanks below all others.</summary>
    [MethodImpl(Jit.Inline)]
    public double Read(double value) =>
        _groups is not null ? _groups[(int)value] : double.IsNaN(value) ? double.NegativeInfinity : value;
}

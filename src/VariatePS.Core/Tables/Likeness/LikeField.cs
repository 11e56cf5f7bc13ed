using System.Globalization;
using VariatePS.Data;
using VariatePS.Samplers;

namespace VariatePS.Tables;

/// <summary>Makes a column's cell, or a part of a nested one, from the row that a run has drawn.</summary>
/// <param name="kinds">The types that its cells may have, blanks aside.</param>
/// <param name="real">The real cells.</param>
internal abstract class LikeField(Kinds kinds, RealColumn real)
{
    public Kinds Kinds => kinds;

    public virtual bool HasBlanks { get; } = real.Counts[RealColumn.Blank] > 0;

    /// <summary>Null unless its cells are measurements.</summary>
    public virtual Scale? Scale => null;

    /// <summary>The variable whose ranks are those of its cells, if they have any.</summary>
    public virtual LikeVariable? Ranked => null;

    public abstract Cell Make(LikeRun run);
}

/// <summary>Numbers, times or Booleans.</summary>
/// <param name="variable">Their variable.</param>
/// <param name="real">The real cells.</param>
/// <param name="others">What stands in the real rows that have none: mostly null, or a word such as "never".</param>
internal sealed class MeasuredField(LikeVariable variable, RealColumn real, object?[] others)
    : LikeField(Array.TrueForAll(others, other => other is null) ? variable.Scale!.Kinds : Kinds.Any, real)
{
    public override bool HasBlanks => variable.HasBlanks;

    public override Scale? Scale => variable.Scale;

    public override LikeVariable? Ranked => variable.IsCopied ? null : variable;

    public override Cell Make(LikeRun run)
    {
        double value = run.Row[variable.Index];
        if (!double.IsNaN(value))
        {
            return variable.Scale!.CellAt(value);
        }

        return Kinds == Kinds.Any ? Cell.FromObject(UniformIndex.Pick(run.Source, others)) : Cell.Null;
    }
}

/// <summary>Values that are copied, and stand-ins for those that may not be.</summary>
/// <param name="variable">Their levels.</param>
/// <param name="column">The real column.</param>
/// <param name="codes">The real code of each level.</param>
internal sealed class CategoryField(LikeVariable variable, ColumnProfile column, int[] codes)
    : LikeField(column.Real.Values.TrueForAll(value => value is null or string) ? Kinds.Text : Kinds.Any, column.Real)
{
    private TextForm? _form;

    public override LikeVariable? Ranked => variable.IsCopied ? null : variable;

    public override Cell Make(LikeRun run)
    {
        int code = codes[(int)run.Row[variable.Index]];
        return code == RealColumn.Blank || column.Treatment == Treatment.Keep || column.Copies[code]
            ? Cell.FromObject(column.Real.Values[code])
            : Cell.FromString(run.Inventor.For(column.Real.Text(code), _form ??= TextForm.Of(column), lasts: true));
    }
}

/// <summary>Stand-ins for identifying values, which repeat just where the real ones do.</summary>
internal sealed class InventedField(ColumnProfile column) : LikeField(KindsOf(column), column.Real)
{
    private TextForm? _form;

    public override Cell Make(LikeRun run)
    {
        RealColumn real = column.Real;
        int code = real.Codes[run.Template];
        if (code == RealColumn.Blank)
        {
            return Cell.Null;
        }

        string text = column.Running is { } ids
            ? run.StateOf(this, () => new Counter(ids, real, run.RealTexts)).For(code, run.PassOf(real, code))
            : run.Inventor.For(real.Text(code), _form ??= TextForm.Of(column), real.IsFixture(code));
        return Kinds switch
        {
            Kinds.Text => Cell.FromString(text),
            Kinds.Other => Cell.FromObject(Guid.Parse(text)),
            _ => Cell.FromCount(long.Parse(text, CultureInfo.InvariantCulture)),
        };
    }

    private static Kinds KindsOf(ColumnProfile column) =>
        column.Measurements is { HasWords: false } ? Kinds.Whole
        : column.Texts.All(Inventor.IsGuid) ? Kinds.Other
        : Kinds.Text;

    /// <summary>Numbers the real ids in the order in which they come, and anew in each pass.</summary>
    private sealed class Counter(RunningIds ids, RealColumn real, TextSet realTexts)
    {
        private readonly (long Count, long Pass)[] _given = new (long, long)[real.Values.Count];
        private long _count;

        public string For(int code, long pass)
        {
            if (_given[code].Pass != pass)
            {
                _count = ids.Next(_count, realTexts);
                _given[code] = (_count, pass);
            }

            return ids.Text(_given[code].Count);
        }
    }
}

/// <summary>Nested objects. A blank property is left out, unless real objects have it as null.</summary>
/// <param name="presence">Whether a row has one, if not all do.</param>
/// <param name="real">The real cells.</param>
/// <param name="members">The properties.</param>
/// <param name="newRecord">Makes an object.</param>
internal sealed class ObjectField(
    LikeVariable? presence, RealColumn real, (RealColumn Real, LikeField Field)[] members, RecordFactory newRecord)
    : LikeField(Kinds.Any, real)
{
    public override bool HasBlanks => presence is not null;

    public override Cell Make(LikeRun run)
    {
        if (presence is not null && run.Row[presence.Index] == RealColumn.Blank)
        {
            return Cell.Null;
        }

        (List<string> names, List<object?> values) = ([], []);
        foreach ((RealColumn member, LikeField field) in members)
        {
            if (field.Make(run).ToObject() is var value && (value is not null || member.HasNull))
            {
                names.Add(member.Name);
                values.Add(value);
            }
        }

        return Cell.FromObject(newRecord([.. names], [.. values]));
    }
}

/// <summary>Arrays, whose items are drawn as the rows of a table of their own.</summary>
/// <param name="length">How many items a row has.</param>
/// <param name="real">The real cells.</param>
/// <param name="items">The model of that table.</param>
/// <param name="item">Makes one item.</param>
internal sealed class ArrayField(LikeVariable length, RealColumn real, LikeModel items, LikeField item)
    : LikeField(Kinds.Any, real)
{
    public override Cell Make(LikeRun run)
    {
        if (double.IsNaN(run.Row[length.Index]))
        {
            return Cell.Null;
        }

        LikeRun itemRun = run.StateOf(this, () => run.NewRun(items));
        object?[] array = new object?[(int)run.Row[length.Index]];
        for (int i = 0; i < array.Length; i++)
        {
            itemRun.Next(block: null, 0, drawScores: null);
            array[i] = item.Make(itemRun).ToObject();
        }

        return Cell.FromObject(array);
    }
}

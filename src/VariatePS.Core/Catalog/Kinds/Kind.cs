using VariatePS.Distributions;
using VariatePS.Engines;

namespace VariatePS.Catalog;

/// <summary>A kind of test data, with its arguments. It is immutable.</summary>
internal abstract class Kind
{
    /// <summary>The most different values that it can give.</summary>
    public virtual double Size => double.PositiveInfinity;

    public virtual bool IsConstant => Size <= 1;

    /// <summary>Whether people use its values as secrets, so that with no seed they must be unpredictable.</summary>
    public virtual bool MayBeSecret => false;

    /// <summary>Whether a value depends on how many came before, so that it has a meaning only in a table.</summary>
    public virtual bool NeedsEarlierRows => false;

    /// <summary>Whether its values are dates with no time of day.</summary>
    public virtual bool IsDays => false;

    /// <summary>Whether it can draw by each <see cref="DrawMethod"/>.</summary>
    public virtual bool TakesMethod => false;
}

/// <typeparam name="T">double, long, bool, DateTime, Guid or string.</typeparam>
internal abstract class Kind<T> : Kind
{
    /// <summary>The value with a probability in its lower or upper tail. Null if the values have no ranks.</summary>
    public virtual Func<double, bool, T>? InverseTail => null;

    /// <summary>The value at an index below its size. Null unless all are different and equally likely.</summary>
    public virtual Func<long, T>? ValueAt => null;

    /// <summary>What gives the value of each row in one run. Whoever calls that holds the source's lock.</summary>
    public abstract Func<RandomSource, T> Start(KindRun run);

    /// <summary>The same, with no value twice.</summary>
    /// <param name="run">The run.</param>
    /// <param name="subject">The user's text, for the message when the values run out.</param>
    public virtual Func<RandomSource, T> StartUnique(KindRun run, string subject) =>
        new UniqueDraws<T>(this, Start(run), subject).Next;
}

/// <summary>What the kinds in one table, or in one call that draws, have in common.</summary>
internal sealed class KindRun(RandomEngine engine, DrawMethod method = DrawMethod.Default)
{
    public RandomEngine Engine => engine;

    public DrawMethod Method => method;

    /// <summary>The number, from 1, of the row that is being made. A kind is not asked for its blank rows.</summary>
    public long Row { get; set; }

    public People People { get; } = new();
}

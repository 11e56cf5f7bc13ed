using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>
/// A family's parameters as a cmdlet gets them: each is one number, or a list with a number for each draw.
/// </summary>
internal sealed class ParameterLists
{
    private readonly Family _family;
    private readonly Array?[] _values;

    /// <summary>The places of the parameters that have more than one number.</summary>
    private readonly int[] _listed = [];

    /// <param name="family">The family.</param>
    /// <param name="values">For each of its parameters a double[] or a long[] that is not empty, or null.</param>
    public ParameterLists(Family family, Array?[] values)
    {
        (_family, _values) = (family, values);
        for (int index = 0; index < values.Length; index++)
        {
            if (values[index] is { Length: > 1 })
            {
                _listed = [.. _listed, index];
            }
        }
    }

    /// <summary>The length of the first list, or null if every parameter is one number.</summary>
    public int? Length => _listed.Length == 0 ? null : _values[_listed[0]]!.Length;

    /// <summary>The distribution of the first draw, which is that of all when there are no lists.</summary>
    public NamedDistribution First()
    {
        FamilyArguments arguments = new(_family);
        LoadFirst(arguments);
        return _family.Create(arguments);
    }

    /// <summary>
    /// A sampler for exactly count draws. Every item is checked first, so a bad one leaves nothing drawn.
    /// </summary>
    public Sampler CreateSampler(RandomEngine engine, DrawMethod method, long count)
    {
        foreach (int index in _listed)
        {
            if (_values[index]!.Length != count)
            {
                string rule = $"one number, or a list with one for each draw (the count is {Show.Number(count)})";
                throw Guard.Broken(_family.Parameters[index].Name, rule, _values[index]);
            }
        }

        // The first item shows that no parameter is missing or in conflict with another.
        CheckItems(engine, method, count: 1);
        if (method == DrawMethod.Default && TryDirect() is Sampler direct)
        {
            return direct;
        }

        CheckItems(engine, method, (int)count);
        return _family.IsCount ? new ListSampler<long>(this, method) : new ListSampler<double>(this, method);
    }

    /// <summary>A sampler that makes no objects, if the family has a direct draw and that takes every item.</summary>
    private Sampler? TryDirect()
    {
        if (_family.Direct?.Invoke() is not DirectDraw draw)
        {
            return null;
        }

        double[][] lists = Array.ConvertAll(_listed, index => AsReals(_values[index]!));
        ItemNumbers items = new(NewDraw(DrawMethod.Default).Arguments.Numbers, _listed, lists);
        if (!items.AllSuit(draw))
        {
            return null;
        }

        return draw is DirectDraw<long> counts
            ? new DirectListSampler<long>(counts, items)
            : new DirectListSampler<double>((DirectDraw<double>)draw, items);
    }

    private static double[] AsReals(Array list) =>
        list as double[] ?? Array.ConvertAll((long[])list, whole => (double)whole);

    private NamedDraw NewDraw(DrawMethod method)
    {
        NamedDraw draw = new(_family, method, likeCmdlet: false);
        LoadFirst(draw.Arguments);
        return draw;
    }

    [MethodImpl(Jit.Hot)]
    private void CheckItems(RandomEngine engine, DrawMethod method, int count)
    {
        NamedDraw draw = NewDraw(method);
        int item = 0;
        try
        {
            for (; item < count; item++)
            {
                LoadListed(draw.Arguments, item);
                draw.Check(engine);
                LongWork.Tick(item);
            }
        }
        catch (VariateException error)
        {
            throw new VariateException(error.Id, $"For draw {Show.Number(item + 1)}: {error.Message}", error.Target);
        }
    }

    private void LoadFirst(FamilyArguments arguments)
    {
        for (int index = 0; index < _values.Length; index++)
        {
            Load(arguments, index, item: 0);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void LoadListed(FamilyArguments arguments, int item)
    {
        foreach (int index in _listed)
        {
            Load(arguments, index, item);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Load(FamilyArguments arguments, int index, int item)
    {
        if (_values[index] is double[] reals)
        {
            arguments.Set(index, reals[item]);
        }
        else if (_values[index] is long[] wholes)
        {
            arguments.Set(index, wholes[item]);
        }
    }

    /// <summary>As <see cref="DirectListSampler{T}"/>, for any items: it makes a distribution for each.</summary>
    private sealed class ListSampler<T>(ParameterLists lists, DrawMethod method) : PureSampler<T>
        where T : struct
    {
        private readonly NamedDraw _draw = lists.NewDraw(method);
        private int _nextItem;

        public override T Next(RandomSource source) => DrawItem(_draw, source, _nextItem++);

        [MethodImpl(Jit.Hot)]
        public override void Fill(RandomSource source, T[] buffer, int offset, int count)
        {
            // Its own, because other threads may be filling other parts.
            NamedDraw draw = lists.NewDraw(method);
            for (int item = offset; item < offset + count; item++)
            {
                buffer[item] = DrawItem(draw, source, item);
            }
        }

        [MethodImpl(Jit.Inline)]
        private T DrawItem(NamedDraw draw, RandomSource source, int item)
        {
            lists.LoadListed(draw.Arguments, item);
            return typeof(T) == typeof(long) ? (T)(object)draw.NextCount(source) : (T)(object)draw.NextReal(source);
        }
    }
}

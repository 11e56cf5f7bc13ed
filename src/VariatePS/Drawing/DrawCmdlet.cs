using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Drawing;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Commands;

/// <summary>The one draw loop, and the parameters that shape its output.</summary>
public abstract class DrawCmdlet : RandomCmdlet
{
    private const int DrawsPerCheckpoint = 64;

    // About how much memory an object takes, and a property beside a bare number.
    private const double BytesPerObject = 400;
    private const double PropertyToNumberSize = 20;

    private readonly List<Array> _arrays = [];
    private CsvDestination? _csv;

    private protected DrawCmdlet()
    {
    }

    /// <summary>
    /// How many values to draw; with piped parameters, how many for each piped object. The default is 1. Where a
    /// distribution's parameter is given a list, with one number for each draw, the count is the length of that list.
    /// </summary>
    [Parameter(Position = 0)]
    [Alias("N")]
    [Whole(Advice = "The count comes first, before any other value without a name.")]
    public long Count { get; set; } = 1;

    /// <summary>
    /// Returns all the draws as one array; for vectors, an array of rows. This is by far the fastest way to get many.
    /// </summary>
    [Parameter]
    public SwitchParameter AsArray { get; set; }

    /// <summary>
    /// Returns objects with a Value property. Vectors get a property for each component. Draws that are piped straight
    /// into Export-Csv have one anyway.
    /// </summary>
    [Parameter]
    public SwitchParameter AsObject { get; set; }

    private protected override bool ContinuesAfterBadInput => true;

    /// <summary>The sampler for the parameters as they are now bound, and how many draws to take from it.</summary>
    private protected abstract (Sampler Sampler, long Count) PlanDraws(RandomEngine engine);

    /// <summary>The property names for vector draws, if the user gave any.</summary>
    private protected virtual string[]? ComponentNames => null;

    private protected override void Begin()
    {
        base.Begin();
        Guard.AtLeast(nameof(Count), Count, 0);
        _csv = CsvDestination.Of(MyInvocation);
        if (_csv is not null)
        {
            // CSV would get the array's own properties, such as its Length.
            AsArray = false;
        }
    }

    private protected override void Process()
    {
        (Sampler sampler, long count) = PlanDraws(Source.Engine);
        Func<object?, object?>? present = ChoosePresentation(sampler);
        if (AsArray)
        {
            _arrays.Add(DrawArray(sampler, count, present));
        }
        else
        {
            DrawToPipeline(sampler, count, present);
        }
    }

    private protected override void End()
    {
        if (AsArray)
        {
            WriteObject(_arrays.Count == 1 ? _arrays[0] : Join(_arrays));
        }
    }

    private static Array Join(List<Array> parts)
    {
        if (parts.Exists(part => part.Length > 0))
        {
            parts.RemoveAll(part => part.Length == 0);
        }

        Type element = parts.Count == 0 ? typeof(double) : parts[0].GetType().GetElementType()!;
        bool areAlike = parts.TrueForAll(part => part.GetType() == parts[0].GetType());
        int length = Guard.ArrayLength(nameof(Count), parts.Sum(part => (long)part.Length));
        Array all = Array.CreateInstance(areAlike ? element : typeof(object), length);
        int offset = 0;
        foreach (Array part in parts)
        {
            part.CopyTo(all, offset);
            offset += part.Length;
        }

        return all;
    }

    /// <summary>What turns a draw into an object, or null if draws go out as they are.</summary>
    private Func<object?, object?>? ChoosePresentation(Sampler sampler)
    {
        if (VectorRows.AreDrawnBy(sampler))
        {
            return AsObject || !AsArray || ComponentNames is not null ? new VectorRows(ComponentNames).Present : null;
        }

        if (ComponentNames is not null)
        {
            const string Rule = "left out unless the draws are vectors";
            throw Guard.Broken("Name", Rule, ComponentNames, ErrorId.ConflictingParameters);
        }

        if (AsObject)
        {
            return draw => Values.Row("Value", draw);
        }

        return _csv is null ? null : _csv.Present;
    }

    // One at a time, so that the generator never runs ahead of what later commands have seen.
    [MethodImpl(Jit.Hot)]
    private void DrawToPipeline(Sampler sampler, long count, Func<object?, object?>? present)
    {
        RandomSource source = Source;
        for (long done = 0; done < count; done++)
        {
            object? draw = sampler.Draw(source);
            WriteObject(present is null ? draw : present(draw));
            if ((done + 1) % DrawsPerCheckpoint == 0)
            {
                LongWork.Checkpoint((double)done / count);
            }
        }
    }

    private Array DrawArray(Sampler sampler, long count, Func<object?, object?>? present)
    {
        double bytesAsObject = BytesPerObject + (PropertyToNumberSize * sampler.BytesPerValue);
        int length = Guard.ArrayLength(nameof(Count), count, present is null ? sampler.BytesPerValue : bytesAsObject);
        if (present is null)
        {
            Array values = sampler.NewBuffer(length);
            sampler.FillAll(Source, values);
            return values;
        }

        object?[] rows = new object?[length];
        for (int i = 0; i < length; i++)
        {
            rows[i] = present(sampler.Draw(Source));
            LongWork.Checkpoint((double)i / length);
        }

        return rows;
    }
}

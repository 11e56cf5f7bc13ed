using System.Management.Automation.Host;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Output;

/// <summary>Makes an analysis's results into output: a group's keys first, and Unit and Missing last.</summary>
/// <param name="frame">The data.</param>
/// <param name="analyze">Gives a group's results.</param>
/// <param name="unitOf">Gives a result's unit.</param>
internal sealed class ResultRows(
    Frame frame, Func<DataGroup, IEnumerable<object>> analyze, Func<object, DataGroup, string?> unitOf)
{
    private const string Name = "Name";
    private const string Count = "Count";
    private const string Unit = "Unit";
    private const string Missing = "Missing";
    private const string Note = "Note";

    // Export-Csv takes its columns from the first result, so all have a Unit if any may.
    private readonly bool _hasUnit = frame.Groups.Any(group => (group.Data.Unit ?? group.Reference?.Unit) is not null);

    public bool IsTable => frame.IsGrouped || frame.HasColumns;

    /// <summary>Whether results keep their own views, as rows with bars must. Only a note then needs a table.</summary>
    public bool KeepsViews { get; init; }

    /// <summary>The results for all the data, which keep their own views.</summary>
    public IEnumerable<object> Plain()
    {
        DataGroup all = frame.Groups[0];
        foreach (object result in analyze(all))
        {
            yield return result is bool ? result : ExtraProperties.Append(result, Extras(result, all));
        }
    }

    /// <summary>The results of each group and column, shown as one table.</summary>
    /// <param name="shown">The properties to show after the keys, or null for all.</param>
    /// <param name="spare">Those that go, in this order, while a line is too long.</param>
    /// <param name="host">Has the screen.</param>
    public List<PSObject> Table(string[]? shown, string[] spare, PSHost host)
    {
        List<Outcome> results = [];
        for (int i = 0; i < frame.Groups.Count; i++)
        {
            Analyze(frame.Groups[i], results);
            LongWork.Checkpoint((double)i / frame.Groups.Count);
        }

        object? example = results.Select(row => row.Result).FirstOrDefault(result => result is not null);
        string[] own = example is null ? [Count] : [.. ExtraProperties.Of(example).Select(found => found.Name)];
        string[] name = frame.HasColumns ? [Name] : [];
        string[] keys = [.. FreeNames(frame.KeyNames, [.. own, .. name, Unit, Missing, Note]), .. name];
        Rows.CheckNames("GroupBy", keys, ErrorId.InvalidParameter);

        bool hasNotes = results.Exists(row => row.Note is not null);
        List<PSObject> rows = [];
        foreach ((DataGroup group, object? result, string? note) in results)
        {
            object?[] values = [.. group.Key.Select(Values.OfCell), group.Data.Name];
            PSNoteProperty[] notes = hasNotes ? [new(Note, note)] : [];
            IEnumerable<PSNoteProperty> first = keys.Select((key, i) => new PSNoteProperty(key, values[i]));
            object filled = result ?? new Extended(new PSObject(), [.. Blank(own, group)]);
            rows.Add(ExtraProperties.Arrange(filled, first, [.. Extras(result, group), .. notes]));
            LongWork.Tick(rows.Count);
        }

        string[] unit = _hasUnit ? [Unit] : [];
        string[] missing = frame.Groups.Any(group => MissingIn(group) > 0) ? [Missing] : [];
        string[] last = [.. unit, .. missing, .. hasNotes ? [Note] : Array.Empty<string>()];
        string[] columns = [.. keys, .. (shown ?? own).Intersect(own).Except([Missing]).Union(last)];
        List<PSObject> laidOut = KeepsViews ? [.. rows.Where((_, i) => results[i].Note is not null)] : rows;
        columns = KeepsViews ? [.. keys, Note] : columns;
        TableLayout.Apply(laidOut, columns, keys.Length, spare, TableLayout.ScreenWidth(host));
        return rows;
    }

    private static long MissingIn(DataGroup group) => group.Data.MissingCount + (group.Reference?.MissingCount ?? 0);

    /// <summary>A grouping property called Count, say, becomes GroupCount.</summary>
    private static string[] FreeNames(string[] wanted, string[] own)
    {
        HashSet<string> taken = new(own, StringComparer.OrdinalIgnoreCase);
        string Free(string name) => name.Length > 0 && taken.Add(name) ? name : Free("Group" + name);
        return Array.ConvertAll(wanted, name => Free(Show.Text(name)));
    }

    /// <summary>In place of a result for too little data: the same properties, with only the count.</summary>
    private static IEnumerable<PSNoteProperty> Blank(string[] names, DataGroup group) =>
        names.Select(name => new PSNoteProperty(name, name == Count ? Boxed.Count(group.Data.Count) : null));

    private void Analyze(DataGroup group, List<Outcome> results)
    {
        try
        {
            results.AddRange([.. analyze(group).Select(result => new Outcome(group, result, null))]);
        }
        catch (VariateException error) when (error.Id == ErrorId.InsufficientData)
        {
            results.Add(new(group, null, group.Data.Count == 0 ? "The group has no values." : error.Message));
        }
        catch (VariateException error) when (group.Label is not null)
        {
            throw error.WithMessage($"In the group {Show.Value(group.Label)}: {error.Message}");
        }
    }

    private PSNoteProperty[] Extras(object? result, DataGroup group)
    {
        PSNoteProperty missing = new(Missing, Boxed.Count(MissingIn(group)));
        return _hasUnit ? [new(Unit, result is null ? null : unitOf(result, group)), missing] : [missing];
    }

    /// <summary>One of a group's results, or why it has none.</summary>
    private sealed record Outcome(DataGroup Group, object? Result, string? Note);
}

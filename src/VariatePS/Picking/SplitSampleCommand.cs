using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Commands.Picking;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Selection;

namespace VariatePS.Commands;

/// <summary>Splits items into parts at random, or by a key so that each item stays in its part.</summary>
/// <remarks>
/// <para>
/// Every item goes to exactly one part. A part has a Name, a Count and its items in Group, in the order of the input.
/// Sizes are as near to the shares as whole numbers allow. -As gives rows that name their part instead, and
/// -Destination writes files.
/// </para>
/// <para>
/// With -Key nothing is drawn: an item's part depends on its key alone, so it stays put as the list changes, and a
/// first part that grows keeps its members. Sizes are then approximate. To split such a part again, give another -Salt.
/// </para>
/// </remarks>
/// <example>
/// <summary>Make a training set and a test set</summary>
/// <code>$train, $test = 1..100 | Split-Sample 80, 20 -Seed 1; $test.Group</code>
/// <para>The parts have exactly 80 and 20 items.</para>
/// </example>
/// <example>
/// <summary>Write each part to a file</summary>
/// <code>
/// Get-Command -Module VariatePS | Select-Object Verb, Noun | Export-Csv all.csv -NoTypeInformation
/// Split-Sample ([ordered]@{ train = 80; test = 20 }) -Path all.csv -Destination '{Name}.csv' -Force
/// </code>
/// <para>Writes train.csv and test.csv, with no objects made.</para>
/// </example>
/// <example>
/// <summary>Give each server a patch night</summary>
/// <code>1..9 | ForEach-Object { [pscustomobject]@{ Name = "web$_" } } | Split-Sample Mon, Tue, Wed -As Night</code>
/// <para>Gives the rows in their order, three for each night.</para>
/// </example>
/// <example>
/// <summary>Make three rings, each with its share of every group</summary>
/// <code>
/// Get-Command -Module VariatePS | Split-Sample ([ordered]@{ Pilot = 10; Early = 30; Broad = 60 }) -GroupBy Verb
/// </code>
/// <para>A plain hashtable has no order, and is refused.</para>
/// </example>
/// <example>
/// <summary>Choose canaries that stay put</summary>
/// <code>1..200 | ForEach-Object { "web$_" } | Split-Sample ([ordered]@{ Canary = 5; Rest = 95 }) -Key { $_ }</code>
/// <para>The same servers are canaries on every run and machine, whichever others come and go.</para>
/// </example>
/// <seealso href="Get-Sample"/>
[Cmdlet(VerbsCommon.Split, "Sample", SupportsShouldProcess = true)]
[OutputType(typeof(SamplePart), typeof(PSObject))]
public sealed class SplitSampleCommand : ItemCmdlet
{
    private PartShares _parts = null!;
    private ItemQuery _query = null!;
    private SplitFeed _feed = null!;
    private FileTarget?[]? _targets;

    /// <summary>
    /// The sizes of the parts relative to each other: a list such as 80, 20, or an [ordered] dictionary of names and
    /// shares. A list of names means equal shares, and (@(1) * 7) is seven equal parts with numbers for names.
    /// Percentages such as '5%' must add up to 100.
    /// </summary>
    [Parameter(Position = 0, Mandatory = true)]
    public object Share { get; set; } = null!;

    /// <summary>
    /// Properties, script blocks of $_ or calculated properties that divide the items into groups. Each group is spread
    /// over the parts as the whole is. Letter case is ignored.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object[]? GroupBy { get; set; }

    /// <summary>
    /// The property, or a script block of $_, whose value alone decides an item's part. Items with the same key go to
    /// the same part. Letter case and surrounding spaces are ignored. A blank key is an error.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Key { get; set; }

    /// <summary>Any text, such as the name of a rollout. Each salt sends the same keys to unrelated parts.</summary>
    [Parameter]
    [ValidateNotNull]
    public string? Salt { get; set; }

    /// <summary>Gives a copy of each row, in order, with the name of its part in this property.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? As { get; set; }

    /// <summary>
    /// Files for the rows of -Path, in place of objects. {Name} stands for each part's name, as in '{Name}.csv'. With
    /// -As, one file may take all rows. In the same format, rows keep their text.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    /// <summary>Replaces files of Destination that exist, and a property that has the name given to -As.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        CheckKey();
        base.Begin();
        if (!HasInputObject && Files is null)
        {
            throw new VariateException(
                ErrorId.MissingParameter, "There is nothing to split. Pipe items in, or give -InputObject or -Path.");
        }

        RefuseBarePath();
        Rows.CheckNames(nameof(As), As is null ? [] : [As], ErrorId.InvalidParameter);
        _parts = new PartShares(Share);
        if (Destination is not null)
        {
            string[] paths = PartFiles.Paths(Destination, _parts.Names, hasColumn: As is not null);
            _targets = Array.ConvertAll(paths, path => Target(path, Force));
        }

        KeySplit? keys = Key is null ? null : new(_parts.Shares, Salt ?? string.Empty);
        KeyPlace? place = keys is null ? null : new(Selectors.One(nameof(Key), Key, this, isKey: true), keys);
        _feed = new SplitFeed(_parts.Shares, keys, holdsItems: Destination is null);
        _query = NewQuery(GroupBy, place);
        _query.Consume = _feed.Add;
    }

    [MethodImpl(Jit.Hot)]
    private protected override void Add(object? item)
    {
        if (_query.IsPlain)
        {
            _feed.Add(item);
        }
        else
        {
            _query.Add(item, mayWait: !_query.RunsScripts);
        }
    }

    private protected override void EndItems()
    {
        using RowSource? rows = Files?.Rows(_query.NamedColumns, AsLine);
        if (_targets is null)
        {
            WriteObjects(rows);
        }
        else if (!_targets.Contains(null))
        {
            WriteFiles(rows!, _targets!);
        }
    }

    private void ReadItems(RowSource? rows)
    {
        if (rows is null)
        {
            _query.Finish(PassedItems());
        }
        else
        {
            _query.ReadAll(rows);
        }

        _feed.Finish(RecordedSource);
    }

    [MethodImpl(Jit.Hot)]
    private void WriteObjects(RowSource? rows)
    {
        ReadItems(rows);
        List<object?>[] lists = Array.ConvertAll(_parts.Names, _ => new List<object?>());
        for (int i = 0; i < _feed.Items.Count; i++)
        {
            LongWork.Tick(i, _feed.Items.Count);
            int part = _feed.NextPart();
            if (As is null)
            {
                lists[part].Add(_feed.Items[i]);
            }
            else
            {
                _feed.Items[i] = WithPart(_feed.Items[i], _parts.Names[part]);
            }
        }

        WarnOfEmptyPart();
        IEnumerable<object?> output = As is null
            ? lists.Select((members, part) => new SamplePart(_parts.Names[part], [.. members]))
            : Enumerable.Range(0, _feed.Items.Count).Select(i => _feed.Items[i]);
        WriteObject(output, enumerateCollection: true);
    }

    private void WriteFiles(RowSource rows, FileTarget[] targets)
    {
        TableShape shape = TableShape.Of(rows);
        if (As is not null && !Force && shape.Names.Contains(As, StringComparer.OrdinalIgnoreCase))
        {
            throw PropertyExists();
        }

        using PartFiles files = new(targets, shape, _parts.Names, As, this);
        ReadItems(rows);
        files.Write(rows, _feed);
        WarnOfEmptyPart();
        files.Commit();
    }

    private PSObject WithPart(object? item, string part)
    {
        PSObject row = Rows.New(capacity: 0);
        bool isReplaced = false;
        foreach ((string name, object? value) in AsLine ? [("Line", item)] : RowMembers.Of(item))
        {
            bool isTaken = name.Equals(As, StringComparison.OrdinalIgnoreCase);
            Rows.Add(row, name, !isTaken ? value : Force ? part : throw PropertyExists());
            isReplaced |= isTaken;
        }

        if (!isReplaced)
        {
            Rows.Add(row, As!, part);
        }

        return row;
    }

    private VariateException PropertyExists() => new(
        ErrorId.PropertyExists,
        $"The rows already have a property {Show.Value(As)}. Give -As another name, or add -Force to replace it.",
        As);

    /// <summary>Not for a few items: a server may well ask for its own part.</summary>
    private void WarnOfEmptyPart()
    {
        long[] sizes = _feed.PartSizes;
        string? empty = _parts.Names.Where((_, part) => sizes[part] == 0 && _parts.Shares[part] > 0).FirstOrDefault();
        if (empty is not null && sizes.Sum() > sizes.Length)
        {
            string remedy = Key is null ? "Give it a larger share." : "Give it a larger share, or try another -Salt.";
            WriteWarning($"Part {Show.Value(empty)} got none of the {Show.Number(sizes.Sum())} items. {remedy}");
        }
    }

    private void CheckKey()
    {
        Guard.NotBoth(nameof(Key), Key is not null, nameof(GroupBy), GroupBy is not null);
        if (Key is null && Salt is not null)
        {
            throw new VariateException(
                ErrorId.MissingParameter, "Salt needs -Key. To repeat a split without a key, give -Seed.");
        }

        string[] drawing = [nameof(Seed), nameof(Stream), nameof(Engine), nameof(Generator)];
        if (Key is not null && Array.Find(drawing, MyInvocation.BoundParameters.ContainsKey) is string unused)
        {
            throw new VariateException(
                ErrorId.ConflictingParameters,
                $"Key and {unused} cannot be used together, since a split by key draws nothing. " +
                "For other parts from the same keys, give -Salt.",
                unused);
        }
    }
}

using System.Collections;

namespace VariatePS.Commands;

/// <summary>Splits items into parts at random, or by a key so that each item stays in its part.</summary>
/// <remarks>
/// <para>
/// Every item goes to exactly one part. A part has a Name, a Count and its items in Group, in the order of the input.
/// Sizes are as near to the shares as whole numbers allow.
/// </para>
/// <para>
/// With -Key nothing is drawn: an item's part depends on its key alone, so it stays put as the list changes, and a
/// first part that grows keeps its members. Sizes are then approximate.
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
/// Get-Command -Module VariatePS | Select-Object Verb, Noun | Split-Sample ([ordered]@{ train = 80; test = 20 }) |
///     ForEach-Object { $_.Group | Export-Csv "$($_.Name).csv" -NoTypeInformation }
/// </code>
/// <para>Writes train.csv and test.csv. A part's rows are in its Group.</para>
/// </example>
/// <example>
/// <summary>Make three rings, each with its share of every group</summary>
/// <code>
/// Get-Command -Module VariatePS | Split-Sample ([ordered]@{ Pilot = 10; Early = 30; Broad = 60 }) -GroupBy Verb
/// </code>
/// <para>Write [ordered], since a plain hashtable's parts come in the order of their names.</para>
/// </example>
/// <example>
/// <summary>Choose canaries that stay put</summary>
/// <code>1..200 | ForEach-Object { "web$_" } | Split-Sample ([ordered]@{ Canary = 5; Rest = 95 }) -Key { $_ }</code>
/// <para>The same servers are canaries on every run and machine, whichever others come and go.</para>
/// </example>
/// <seealso href="Get-Sample"/>
[Cmdlet(VerbsCommon.Split, "Sample")]
[OutputType(typeof(SamplePart))]
public sealed class SplitSampleCommand : ItemCmdlet
{
    private readonly ChunkedList<object?> _items = new();

    /// <summary>Each item's group, or with a key its part.</summary>
    private readonly ChunkedList<int> _labels = new();

    private PartShares _parts = null!;
    private GroupReader? _groups;
    private KeyReader? _keys;

    /// <summary>
    /// The sizes of the parts relative to each other: a list such as 80, 20, or a dictionary of names and shares.
    /// Percentages such as '5%' must add up to 100.
    /// </summary>
    [Parameter(Position = 0, Mandatory = true)]
    public object Share { get; set; } = null!;

    /// <summary>
    /// Properties, or script blocks of $_, that divide the items into groups. Each group is spread over the parts as
    /// the whole is. Letter case is ignored.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object[]? GroupBy { get; set; }

    /// <summary>
    /// The property, or a script block of $_, whose value alone decides an item's part. Items with the same key go to
    /// the same part. Letter case and surrounding spaces are ignored.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? Key { get; set; }

    /// <summary>Any text, such as the name of a rollout. Each salt sends the same keys to unrelated parts.</summary>
    [Parameter]
    [ValidateNotNull]
    public string? Salt { get; set; }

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
        _parts = new PartShares(Share);
        _groups = GroupBy is null ? null : new GroupReader(GroupBy);
        _keys = Key is null ? null : new KeyReader(Key, new KeySplit(_parts.Shares, Salt ?? string.Empty));
    }

    private protected override void Add(object? item)
    {
        long number = _items.Count + 1;
        LongWork.Tick(number);
        _labels.Add(_keys?.PartOf(item, number) ?? _groups?.Read(item, number) ?? 0);
        _items.Add(item is RecordReader record ? DataFiles.Row(record) : item);
    }

    private protected override void End()
    {
        foreach (object? item in PassedItems() ?? Records())
        {
            Add(item);
        }

        _keys?.Finish();
        int[] labels = _labels.ToArray();
        long[] groupSizes = new long[labels.DefaultIfEmpty().Max() + 1];
        Array.ForEach(labels, label => groupSizes[label]++);
        RandomSplit? split = _keys is null ? new(RecordedSource(), _parts.Shares, groupSizes) : null;
        List<int>[] members = Array.ConvertAll(_parts.Names, _ => new List<int>());
        for (int i = 0; i < labels.Length; i++)
        {
            members[split?.NextPart(labels[i]) ?? labels[i]].Add(i);
        }

        if (FindEmptyPart(members) is string warning)
        {
            WriteWarning(warning);
        }

        for (int part = 0; part < members.Length; part++)
        {
            WriteObject(new SamplePart(_parts.Names[part], [.. members[part].Select(index => _items[index])]));
        }
    }

    /// <summary>Not for a few items: a server may well ask for its own part.</summary>
    private string? FindEmptyPart(List<int>[] members)
    {
        bool IsEmpty(int part) => members[part].Count == 0 && _parts.Shares[part] > 0;
        int[] empty = [.. Enumerable.Range(0, members.Length).Where(IsEmpty)];
        if (empty.Length == 0 || _items.Count <= members.Length)
        {
            return null;
        }

        string remedy = Key is null ? "Give it a larger share." : "Give it a larger share, or try another -Salt.";
        return $"Part {Show.Value(_parts.Names[empty[0]])} got none of the {Show.Number(_items.Count)} items. {remedy}";
    }

    /// <summary>The reader of the files, at each record in turn.</summary>
    private IEnumerable Records()
    {
        using RecordReader? records = Files?.Open(AsLine);
        while (records is not null && records.Read())
        {
            yield return FileItems.RowAt(records);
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

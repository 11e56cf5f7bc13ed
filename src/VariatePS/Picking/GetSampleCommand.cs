using System.Collections;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Commands.Picking;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Selection;

namespace VariatePS.Commands;

/// <summary>Picks items from a collection or rows from a file, or shuffles them.</summary>
/// <remarks>
/// <para>
/// This is R's sample, with or without replacement and weights. With no count it returns every item in random order.
/// It also picks from each group, shares a sample among groups by their sizes, and picks at even steps.
/// </para>
/// <para>
/// It returns the very objects that it was given. With one seed, items give the same picks whether they are piped in,
/// passed, or read with -Path. A file is never held in memory, and -Destination writes the picks to another. -Verbose
/// gives what an auditor must record: the population, the method, the seed, and a systematic sample's start and
/// interval.
/// </para>
/// </remarks>
/// <example>
/// <summary>Pick three of ten</summary>
/// <code>1..10 | Get-Sample 3 -Seed 2021</code>
/// <para>Gives 7, 6 and 9, as R's set.seed(2021); sample(10, 3) does.</para>
/// </example>
/// <example>
/// <summary>Pick with weights and repeats</summary>
/// <code>200, 404, 500 | Get-Sample 20 -Replace -Weight 97, 2, 1</code>
/// <para>Weights need not add up to 1.</para>
/// </example>
/// <example>
/// <summary>Pick from each group</summary>
/// <code>Get-Command -CommandType Cmdlet -Module VariatePS | Get-Sample 1 -GroupBy Verb</code>
/// <para>Picks one command for each verb.</para>
/// </example>
/// <example>
/// <summary>Share a sample among groups</summary>
/// <code>Get-Command -Module VariatePS | Get-Sample 15 -GroupBy Verb -Allocation Proportional -MinPerGroup 1</code>
/// <para>Picks exactly 15 commands: more for the common verbs, and at least one for each.</para>
/// </example>
/// <example>
/// <summary>Pick in proportion to size, as auditors do</summary>
/// <code>Get-ChildItem $PSHOME -File | Get-Sample 10 -WeightProperty Length -Method Systematic -Verbose</code>
/// <para>Every byte has the same chance, so a file with a tenth of all the bytes is sure to be picked. For a
/// ledger with credits, add -Where { $_.Amount -gt 0 }.</para>
/// </example>
/// <example>
/// <summary>Pick rows of a file</summary>
/// <code>
/// Get-Command -Module VariatePS | Select-Object Verb, Noun | Export-Csv commands.csv -NoTypeInformation
/// Get-Sample -Path commands.csv -Where { $_.Verb -eq 'Get' } -Fraction '10%' -KeepOrder
/// Get-Sample 5 -Path commands.csv -Destination five.csv -Force
/// </code>
/// <para>The first gives rows in the order of the file, and the second writes five to a new one.</para>
/// </example>
/// <example>
/// <summary>Pick distinct numbers from a huge range</summary>
/// <code>Get-Sample 5 -PopulationSize 1e12</code>
/// <para>The range is never built in memory.</para>
/// </example>
/// <seealso href="Split-Sample"/>
/// <seealso href="Get-RInt"/>
[Cmdlet(VerbsCommon.Get, "Sample", SupportsShouldProcess = true)]
[OutputType(typeof(object))]
public sealed class GetSampleCommand : ItemCmdlet
{
    private const string CountAdvice =
        "The count comes first. Pipe the items in or name them with -InputObject or -Path, " +
        "and give a share of them as -Fraction.";

    private SampleRequest _request = null!;
    private RandomSource _source = null!;
    private SampleFeed _feed = null!;
    private ItemQuery _query = null!;
    private RowSource? _rows;
    private FileTarget? _target;
    private bool _itemsMayWait;

    /// <summary>
    /// How many to pick. With -GroupBy it is from each group, unless -Allocation says otherwise. The default is as
    /// many as there are.
    /// </summary>
    [Parameter(Position = 0)]
    [Alias("N")]
    [Whole(Advice = CountAdvice)]
    public long? Count { get; set; }

    /// <summary>
    /// The share of the items to pick, as 0.05 or '5%', in place of -Count. The total is rounded, halves up. Groups
    /// round at random, so that every item has the same chance.
    /// </summary>
    [Parameter]
    [Share]
    public double? Fraction { get; set; }

    /// <summary>Gives all that there is, in place of an error, where the input or a group has too few.</summary>
    [Parameter]
    public SwitchParameter UpTo { get; set; }

    /// <summary>Picks from the numbers 1 to this, in place of items.</summary>
    [Parameter]
    [Whole]
    public long? PopulationSize { get; set; }

    /// <summary>Lets an item be picked more than once.</summary>
    [Parameter]
    public SwitchParameter Replace { get; set; }

    /// <summary>
    /// One weight for each item, 0 or more. Each pick is in proportion to the weights of the items still available.
    /// </summary>
    [Parameter]
    [Alias("Prob")]
    [RealList(Advice = "For weights that are in a property of each item, use -WeightProperty.")]
    public double[]? Weight { get; set; }

    /// <summary>
    /// The property that holds each item's weight, or a script block that computes it from $_. A missing weight is an
    /// error.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object? WeightProperty { get; set; }

    /// <summary>
    /// Simple, the default, makes each pick at random. Systematic takes every k-th item from a random start, in the
    /// order of the input. With weights, it makes each item's chance of being in the sample proportional to its weight,
    /// up to certainty, as in monetary-unit sampling.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(SampleMethod.Simple), nameof(SampleMethod.Systematic))]
    public SampleMethod Method { get; set; }

    /// <summary>
    /// Properties, script blocks of $_ or calculated properties that divide the items into groups. Letter case is
    /// ignored, and groups come out in order of first appearance.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(PropertyCompleter))]
    public object[]? GroupBy { get; set; }

    /// <summary>
    /// PerGroup, the default, takes -Count from each group. Proportional takes that many in all, shared among the
    /// groups by their numbers of items, so that every item has the same chance.
    /// </summary>
    [Parameter]
    [ValidateSet(nameof(SampleAllocation.PerGroup), nameof(SampleAllocation.Proportional))]
    public SampleAllocation Allocation { get; set; }

    /// <summary>
    /// The fewest to pick from any group. With -Allocation Proportional the larger groups give way, so the total stays.
    /// With -Fraction alone, the total grows.
    /// </summary>
    [Parameter]
    [Whole]
    public long? MinPerGroup { get; set; }

    /// <summary>Gives the same picks, but in the order of the input.</summary>
    [Parameter]
    public SwitchParameter KeepOrder { get; set; }

    /// <summary>
    /// A file for the picks from -Path, in place of objects: .csv, .tsv, .json, .jsonl or .parquet.
    /// Lines and logs may go to .txt or .log. In the same format, rows keep their text.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    /// <summary>Replaces a Destination that exists.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Returns the picks as one array, even when there is one or none.</summary>
    [Parameter]
    public SwitchParameter AsArray { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        CheckParameters();
        RefuseBarePath();
        _target = Destination is null ? null : Target(Destination, Force);
        ItemWeight? weight =
            WeightProperty is null ? null : new(Selectors.One(nameof(WeightProperty), WeightProperty, this));
        _query = NewQuery(GroupBy, weight);
        _request = new SampleRequest
        {
            Count = Count,
            Fraction = Fraction,
            Replace = Replace,
            UpTo = UpTo,
            KeepOrder = KeepOrder,
            IsWeighted = (Weight ?? WeightProperty) is not null,
            Method = Method,
            Allocation = Allocation,
            MinPerGroup = MinPerGroup,
            Log = IsVerbose ? new SampleLog(text => WriteVerbose(Show.Text(text))) { Items = DescribeItems() } : null,
        }.Checked();
        _source = RecordedSource();
        _rows = Files?.Rows(_query.NamedColumns, AsLine);
        _feed = new SampleFeed(_request, _source, _query, Weight, _rows);

        // With a seeded generator that others share, each item must take its draws before the next is made.
        bool takesTurns = _request.FitsReservoir(_source.Engine) && Seed is null && ActiveGenerator.Seed is not null;
        _itemsMayWait = !takesTurns && !_query.RunsScripts;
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
            _query.Add(item, _itemsMayWait);
        }
    }

    private protected override void EndItems()
    {
        if (PopulationSize is long population)
        {
            Write(RangeSample.Pick(_request, _source, population, Weight, WriteWarning), Boxed.Count);
        }
        else if (Destination is null)
        {
            Write(Pick(), item => item);
        }
        else if (_target is not null)
        {
            using RowCopier copier = new(_target, TableShape.Of(_rows!), [], this);
            _feed.Take = copier.Hold;
            Picks<object?> picks = Pick();
            copier.WriteHeld(picks.Items, picks.Size);
            RowCopier.Commit(copier);
        }
    }

    private protected override void Release() => _rows?.Dispose();

    private Picks<object?> Pick()
    {
        using (_feed)
        {
            IEnumerable? passed = PassedItems();
            _query.PreviewPassed(passed);
            if (_rows is not null)
            {
                _query.ReadAll(_rows);
            }
            else if (!_query.IsPlain)
            {
                _query.Finish(passed);
            }
            else if (passed is not null)
            {
                _feed.AddAll(passed);
            }

            return _feed.Finish(WriteWarning);
        }
    }

    private string DescribeItems()
    {
        string items = Files is null ? "items" : $"{(AsLine ? "lines" : "rows")} of {Files.Names}";
        return Where is null ? items : $"{items} where {{{Where}}}";
    }

    private void CheckParameters()
    {
        bool hasRange = PopulationSize is not null;
        Guard.NotBoth(nameof(Weight), Weight is not null, nameof(WeightProperty), WeightProperty is not null);
        Guard.NotBoth(nameof(PopulationSize), hasRange, nameof(InputObject), HasInputObject);
        Guard.NotBoth(nameof(PopulationSize), hasRange, nameof(Path), Files is not null);
        Guard.NotBoth(nameof(PopulationSize), hasRange, nameof(WeightProperty), WeightProperty is not null);
        Guard.NotBoth(nameof(PopulationSize), hasRange, nameof(GroupBy), GroupBy is not null);
        Guard.NotBoth(nameof(PopulationSize), hasRange, nameof(Where), Where is not null);
        Guard.NotBoth(nameof(Destination), Destination is not null, nameof(AsArray), AsArray);
        if (!HasInputObject && !hasRange && Files is null)
        {
            throw new VariateException(
                ErrorId.MissingParameter,
                "There is nothing to pick from. Pipe items in, or give -InputObject, -Path or -PopulationSize.");
        }

        if (Allocation == SampleAllocation.Proportional && GroupBy is null)
        {
            throw new VariateException(
                ErrorId.MissingParameter, "Allocation shares a sample among groups. Give -GroupBy to name them.");
        }

        if (Weight is not null)
        {
            Guard.Weights(nameof(Weight), Weight, PopulationSize ?? Weight.Length);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Write<T>(Picks<T> picks, Func<T, object?> present)
    {
        if (AsArray)
        {
            WriteObject(picks.ToArray());
            return;
        }

        long done = 0;
        foreach (T pick in picks.Items)
        {
            WriteObject(present(pick));
            LongWork.Tick(done++, picks.Size);
        }
    }
}

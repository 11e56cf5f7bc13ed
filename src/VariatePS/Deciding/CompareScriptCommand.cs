using System.Diagnostics;
using System.Text.RegularExpressions;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Deciding;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>Times two or more script blocks until it is sure which is faster, and by how much.</summary>
/// <remarks>
/// <para>
/// It warms the blocks up, then times them in pairs, in a random order, so that a busy machine favours neither. A quick
/// block is repeated until the clock can resolve it. The cost of calling a block is taken out, and output is dropped.
/// </para>
/// <para>
/// It stops when the difference is surely within -Tolerance (Same), or surely beyond it (Higher for slower, Lower for
/// faster). At -MaxTime it gives what it has, which is Unclear if the block may be slower or faster. Passed is true if
/// the block is shown to be no slower than the tolerance allows. Times are in milliseconds.
/// </para>
/// <para>
/// As with Measure-Command, the blocks run in your scope, but thousands of times. An error in one, or a program that
/// exits with a code other than 0, ends the call.
/// </para>
/// </remarks>
/// <example>
/// <summary>See which of two ways is faster</summary>
/// <code>Compare-Script { 1..100 | ForEach-Object { $_ * 2 } } { foreach ($n in 1..100) { $n * 2 } }</code>
/// <para>The first block is the reference. The statement says how many times as fast the second is.</para>
/// </example>
/// <example>
/// <summary>Compare several ways by name, each on fresh data</summary>
/// <code>
/// Compare-Script -Setup { $numbers = Get-RUnif 200 -AsArray } ([ordered]@{
///     Cmdlet = { $numbers | Sort-Object }
///     InPlace = { [Array]::Sort($numbers) }
///     Linq = { [Linq.Enumerable]::ToArray([Linq.Enumerable]::OrderBy($numbers, [Func[double, double]] { $args[0] })) }
/// }) -MaxTime 5s
/// </code>
/// <para>Each is compared with the first. Setup runs before every run, so InPlace never gets sorted numbers.</para>
/// </example>
/// <seealso href="Compare-Sample"/>
/// <seealso href="Export-SamplePlot"/>
[Cmdlet(VerbsData.Compare, "Script")]
[OutputType(typeof(ScriptComparison))]
public sealed class CompareScriptCommand : VariateCmdlet
{
    private const string BlocksRule = "a script block, or names and blocks as in ([ordered]@{ Old = { }; New = { } })";

    /// <summary>
    /// The block to compare with, such as the old code. Or an ordered dictionary of names and blocks, each of which is
    /// compared with the first.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    public object? Reference { get; set; }

    /// <summary>The block to judge, such as the new code. Several give a result each.</summary>
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public ScriptBlock[]? ScriptBlock { get; set; }

    /// <summary>
    /// The largest difference that does not matter: a share of the reference's time, or a time such as '2 ms'. The
    /// default is '5%'.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object Tolerance { get; set; } = "5%";

    /// <summary>When to give up, such as 30s (the default) or 5m. A pair that has begun is finished.</summary>
    [Parameter]
    [Duration]
    public TimeSpan MaxTime { get; set; } = TimeSpan.FromSeconds(30);

    /// <summary>Runs before every run of a block, and is not timed. The blocks see its variables.</summary>
    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Setup { get; set; }

    /// <summary>How sure all the verdicts together are to be, as 0.95, 95 or '95%'. That is the default.</summary>
    [Parameter]
    [Share]
    public double Level { get; set; } = ConfidenceLevel.Default;

    private protected override void End()
    {
        (string Name, ScriptBlock Block)[] blocks = NamedBlocks();
        double maxSeconds = Guard.Positive($"{nameof(MaxTime)}, in seconds,", MaxTime.TotalSeconds);
        Stopwatch clock = new();

        // The orders must not use up the session's seeded values, nor repeat with them.
        RandomSource source = RandomGenerator.Create(null, RandomEngine.Fast).Source;
        Benchmark benchmark = new(ReadTolerance(), new(Level), maxSeconds, () => clock.Elapsed.TotalSeconds, source);
        ScriptComparison[] results;
        using (BlockTimer timer = new(this))
        {
            Workload idle = timer.Workload("idle", InvokeCommand.NewScriptBlock("$null = 0"), setup: null);
            Workload[] work = Array.ConvertAll(blocks, named => timer.Workload(named.Name, named.Block, Setup));
            clock.Start();
            results = benchmark.Compare(idle, work[0], [.. work.Skip(1)]);
        }

        WriteObject(results, enumerateCollection: true);
    }

    private static string TextOf(ScriptBlock block) => Regex.Replace($"{{ {block} }}", @"\s+", " ");

    private Tolerance ReadTolerance()
    {
        Tolerance tolerance = Statistics.Tolerance.Read(IntervalCmdlet.AsTyped(Tolerance));
        bool isClear = tolerance.IsShare || tolerance.Size == 0 || tolerance.Given.Unit?.Kind == Unit.Seconds.Kind;
        const string Rule = "a share such as '5%', or a time such as '2 ms'";
        return isClear ? tolerance : throw Guard.Broken(nameof(Tolerance), Rule, Values.Unwrap(Tolerance));
    }

    private (string Name, ScriptBlock Block)[] NamedBlocks()
    {
        List<(string Name, ScriptBlock Block)> blocks = [.. ReferenceBlocks()];
        blocks.AddRange((ScriptBlock ?? []).Select(block => (TextOf(block), block)));
        if (blocks.Count < 2)
        {
            const string Message = "ScriptBlock is missing. Give two blocks, as in Compare-Script { old } { new }.";
            throw new VariateException(ErrorId.MissingParameter, Message);
        }

        // Timings are told apart by their names.
        bool IsRepeat(string name, int index) => blocks.FindIndex(other => other.Name == name) < index;
        return
        [
            .. blocks.Select((named, index) =>
                IsRepeat(named.Name, index) ? ($"{named.Name} #{Show.Number(index + 1)}", named.Block) : named),
        ];
    }

    private IEnumerable<(string, ScriptBlock)> ReferenceBlocks()
    {
        ScriptBlock AsBlock(object? item) =>
            Values.Unwrap(item) as ScriptBlock ?? throw Guard.Broken(nameof(Reference), BlocksRule, item);
        if (Entries.TryRead(Reference) is not { } entries)
        {
            return Values.Items(Reference).Select(AsBlock).Select(block => (TextOf(block), block));
        }

        if (!entries.IsOrdered && entries.Items.Length > 1)
        {
            const string Message = "Reference must keep its order, since each block is compared with the first, "
                + "but it is a plain hashtable. Write ([ordered]@{ }).";
            throw new VariateException(ErrorId.InvalidParameter, Message, Reference);
        }

        return entries.Named.Select(entry => (entry.Name, AsBlock(entry.Value)));
    }
}

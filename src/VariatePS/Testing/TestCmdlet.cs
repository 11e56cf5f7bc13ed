using VariatePS.Commands.Binding;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Statistics;

namespace VariatePS.Commands;

/// <summary>What the Test- cmdlets share.</summary>
public abstract class TestCmdlet : DataCmdlet
{
    private protected TestCmdlet()
    {
    }

    /// <summary>The false-alarm rate: the largest share of good samples that fail. The default is 0.05.</summary>
    [Parameter]
    [Real]
    public double Alpha { get; set; } = Findings.DefaultAlpha;

    /// <summary>
    /// Returns only whether the data passed, for use in an if statement. With groups, it is whether all of them pass,
    /// each at Alpha divided by their number.
    /// </summary>
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override string[] TableColumns =>
    [
        nameof(TestResult.Passed),
        nameof(TestResult.PValue),
        nameof(TestResult.PValueIsBound),
        nameof(TestResult.Count),
        nameof(TestResult.Hypothesis),
    ];

    private protected override string[] SpareColumns => [nameof(TestResult.Hypothesis)];

    /// <summary>Properties that only some calls give, for the result of the last test.</summary>
    private protected virtual PSNoteProperty[] Extras => [];

    private protected abstract TestResult Test(DataGroup group, double alpha);

    private protected override void Begin()
    {
        Findings.CheckAlpha(Alpha);
        base.Begin();
    }

    private protected sealed override IEnumerable<object> Analyze(DataGroup group) => [Portable(Run(group, Alpha))];

    private protected sealed override void Write(Frame frame)
    {
        if (Quiet)
        {
            WriteObject(AllPass(frame.Groups));
        }
        else
        {
            base.Write(frame);
        }
    }

    private TestResult Run(DataGroup group, double alpha)
    {
        TestResult result = Test(group, alpha);
        Array.ForEach(result.Caveats, WriteVerbose);
        return result;
    }

    /// <summary>A group that is too small is no evidence either way, but some group must be tested.</summary>
    private bool AllPass(IReadOnlyList<DataGroup> groups)
    {
        List<string> untested = [];
        foreach (DataGroup group in groups)
        {
            try
            {
                if (!Run(group, Alpha / groups.Count).Passed)
                {
                    return false;
                }
            }
            catch (VariateException error)
                when (error.Id == ErrorId.InsufficientData && untested.Count + 1 < groups.Count)
            {
                untested.Add(Show.Value(group.Label));
            }
        }

        if (untested.Count > 0)
        {
            WriteWarning($"These groups have too little data, and were not tested: {Show.List(untested)}.");
        }

        return true;
    }

    /// <summary>
    /// Lets Tests survive a job, and export as text. A types file would do that too, but slows the import.
    /// </summary>
    private PSObject Portable(TestResult result)
    {
        // Export-Csv prints a bare array as its type's name, and a wrapped one as its items.
        PSObject tests = new(result.Tests);

        // On Windows PowerShell this type name adds a Count, which ConvertTo-Json would write beside the items.
        tests.TypeNames.Remove(typeof(Array).FullName);
        PSObject portable = ExtraProperties.Arrange(result, [], [new(nameof(result.Tests), tests), .. Extras]);
        portable.Members.Add(new PSMemberSet("PSStandardMembers", [new PSNoteProperty("SerializationDepth", 2)]));
        return portable;
    }
}

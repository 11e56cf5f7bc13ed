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

    /// <summary>Returns only whether the data passed, for use in an if statement.</summary>
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected abstract TestResult Test(SampleData data);

    private protected override void Begin()
    {
        Findings.CheckAlpha(Alpha);
        base.Begin();
    }

    /// <summary>Properties that only some calls give.</summary>
    private protected virtual PSNoteProperty[] Extras => [];

    private protected sealed override void End()
    {
        TestResult result = Test(ReadData());
        Array.ForEach(result.Caveats, WriteVerbose);
        WriteObject(Quiet ? result.Passed : Portable(result));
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
        PSNoteProperty[] extras = [new(nameof(result.Tests), tests), .. Extras, .. ExtraProperties.Unit(DataUnit)];
        PSObject portable = ExtraProperties.Append(result, extras);
        portable.Members.Add(new PSMemberSet("PSStandardMembers", [new PSNoteProperty("SerializationDepth", 2)]));
        return portable;
    }
}

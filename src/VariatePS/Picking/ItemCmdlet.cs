using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Commands.Output;
using VariatePS.Commands.Picking;
using VariatePS.Data;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>A cmdlet that takes whole items: piped in, passed, or read from files.</summary>
public abstract class ItemCmdlet : RandomFileCmdlet
{
    private bool _piped;
    private ItemQuery? _query;
    private PlainRows? _plainRows;

    private protected ItemCmdlet()
    {
    }

    /// <summary>
    /// The items. Each piped object is one item, even a null or an array; a passed collection gives its elements.
    /// </summary>
    [Parameter(Position = 1, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Takes each line of the files as an item, as Get-Content does. It works on any text file.</summary>
    [Parameter]
    public SwitchParameter AsLine { get; set; }

    /// <summary>Takes only the items for which this block is true, such as { $_.Amount -gt 1000 }.</summary>
    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? Where { get; set; }

    /// <summary>Settles cells such as 1,234 and 05/01/2026, where their column does not.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public CultureInfo? Culture { get; set; }

    /// <summary>The files to read, or null if the items come another way.</summary>
    private protected DataFiles? Files { get; private set; }

    /// <summary>Whether items were piped or passed, even if there were none.</summary>
    private protected bool HasInputObject => _piped || MyInvocation.BoundParameters.ContainsKey(nameof(InputObject));

    private protected override void Begin()
    {
        base.Begin();
        _piped = MyInvocation.ExpectingInput;
        Guard.NotBoth(nameof(Path), (Path ?? LiteralPath) is not null, "piped or passed items", HasInputObject);
        Files = DataFiles.From(this);
        if (AsLine && Files is null)
        {
            throw new VariateException(ErrorId.MissingParameter, "AsLine needs a file to read. Give -Path.");
        }
    }

    [MethodImpl(Jit.Hot)]
    private protected sealed override void Process()
    {
        if (!_piped)
        {
            return;
        }

        if (_plainRows is null && !_query!.BeginsPlainRows(InputObject))
        {
            Add(InputObject);
        }
        else
        {
            (_plainRows ??= new(InputObject!, this, Add)).Add(InputObject);
        }
    }

    private protected sealed override void End()
    {
        _plainRows?.Finish();
        EndItems();
    }

    /// <summary>What to read from each item.</summary>
    private protected ItemQuery NewQuery(object[]? groupBy, ItemNumber? number) =>
        _query = new(this, Where, Culture, Selectors.Keys("GroupBy", groupBy, this), number);

    private protected FileTarget? Target(string path, bool force) =>
        RowCopier.Target(this, Files?.Paths, path, force);

    /// <summary>As in "Get-Sample 20 hosts.csv".</summary>
    private protected void RefuseBarePath()
    {
        if (InputPath.LooksLikeData(InputObject))
        {
            throw new VariateException(
                ErrorId.MissingParameter,
                $"{Show.Value(Values.Unwrap(InputObject))} would be one item. To read the file, put -Path before it. "
                    + "If the name is the item, pipe it.",
                InputObject);
        }
    }

    /// <summary>The random numbers. Under -Verbose they come from a seed that is shown.</summary>
    private protected RandomSource RecordedSource()
    {
        if (!IsVerbose)
        {
            return Source;
        }

        RecordedSeed recorded = RecordedSeed.For(ActiveGenerator, isOwn: Seed is not null);
        WriteVerbose(recorded.Statement);
        return recorded.Generator.Source;
    }

    /// <summary>Takes one piped item.</summary>
    private protected abstract void Add(object? item);

    /// <summary>All piped items have been taken.</summary>
    private protected abstract void EndItems();

    /// <summary>The elements of a passed collection, or else the passed item. Null if none was passed.</summary>
    private protected IEnumerable? PassedItems()
    {
        if (_piped || InputObject is null)
        {
            return null;
        }

        return Values.AsCollection(InputObject) ?? new[] { InputObject };
    }
}

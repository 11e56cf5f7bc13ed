using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Input;

/// <summary>The files that -Path or another parameter names, and how to read them.</summary>
internal sealed class DataFiles
{
    private readonly DataFile[] _files;
    private readonly ReadOptions _options;
    private ReadLog? _log;

    private DataFiles(DataFile[] files, ReadOptions options, ReadLog log) =>
        (_files, _options, _log) = (files, options, log);

    /// <summary>False if one of them may be a pipe, which gives its bytes only once.</summary>
    public bool CanReadTwice => !Array.Exists(_files, file => file.MayBePipe);

    /// <summary>For messages.</summary>
    public string Names => Show.List(_files.Select(file => file.Name));

    public IEnumerable<string> Paths => _files.Select(file => file.Path);

    /// <summary>The cmdlet's files, or null if it was given no path.</summary>
    /// <param name="cmdlet">The running cmdlet.</param>
    /// <param name="pathName">What it calls its path, for messages.</param>
    /// <param name="readsOtherFile">Whether another parameter names a file, which the options then serve.</param>
    public static DataFiles? From<T>(T cmdlet, string pathName = "Path", bool readsOtherFile = false)
        where T : FileCmdlet, IFileParameters
    {
        Guard.NotBoth(pathName, cmdlet.Path is not null, "LiteralPath", cmdlet.LiteralPath is not null);
        if ((cmdlet.Path ?? cmdlet.LiteralPath) is { } paths)
        {
            return From(cmdlet, cmdlet.Path is null ? "LiteralPath" : pathName, paths, isLiteral: cmdlet.Path is null);
        }

        if (cmdlet.OptionThatNeedsFile is string option && !readsOtherFile)
        {
            throw new VariateException(
                ErrorId.MissingParameter, $"{option} says how to read a file, so it needs -{pathName}.", option);
        }

        return null;
    }

    /// <summary>The files of any parameter that takes paths. They are read with the cmdlet's options.</summary>
    public static DataFiles From(PSCmdlet cmdlet, string parameter, string[] paths, bool isLiteral = false)
    {
        ReadOptions options = (cmdlet as FileCmdlet)?.FileOptions ?? new();
        Guard.AtLeast($"The number of files in {parameter}", paths.Length, 1);
        IEnumerable<string> found =
            paths.SelectMany(path => InputPath.Resolve(cmdlet.SessionState, parameter, path, isLiteral));
        ReadLog log = new(text => cmdlet.WriteVerbose(Show.Text(text)), text => cmdlet.WriteWarning(Show.Text(text)));
        return new([.. found.Select(path => new DataFile(path))], options, log);
    }

    /// <summary>A row as Import-Csv or ConvertFrom-Json would give it, or its line of text.</summary>
    public static object Row(SourceBlock block, int row) => block.Table.Format == TableInfo.Lines
        ? block.Column(0).Box(row)!
        : Values.OfMembers(block.Members(row), block.Names.Length);

    /// <summary>The rows of all the files. Only the first pass writes warnings and verbose messages.</summary>
    /// <param name="named">The columns that the call names, which may show which row is the header.</param>
    /// <param name="asLine">Whether each line is a row.</param>
    /// <param name="areNames">See <see cref="ReadOptions.AreColumnNames"/>.</param>
    public RowSource Rows(
        IEnumerable<string>? named = null, bool asLine = false, Func<string[], bool>? areNames = null) =>
        new(_files, Options(asLine) with { NamedColumns = [.. named ?? []], AreColumnNames = areNames }, TakeLog());

    private ReadOptions Options(bool asLine)
    {
        Guard.NotBoth("AsLine", asLine, "Delimiter", _options.Delimiter is not null);
        Guard.NotBoth("AsLine", asLine, "Header", _options.Header is not null);
        Guard.NotBoth("AsLine", asLine, "HeaderRow", _options.HeaderRow is not null);
        return _options with { AsLine = asLine };
    }

    private ReadLog? TakeLog()
    {
        ReadLog? log = _log;
        _log = null;
        return log;
    }
}

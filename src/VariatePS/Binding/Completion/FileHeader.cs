using System.Collections;
using VariatePS.Data;

namespace VariatePS.Commands.Binding;

/// <summary>The columns of the file that a half-written command names.</summary>
internal static class FileHeader
{
    /// <summary>Nothing, if there is no such file or it cannot be read.</summary>
    /// <param name="arguments">The command's arguments so far.</param>
    /// <param name="pathIsOutput">Whether its -Path is a file to write.</param>
    public static IEnumerable<string> Names(IDictionary arguments, bool pathIsOutput)
    {
        if (Texts(arguments["Header"]) is [_, ..] given)
        {
            return given;
        }

        string[] parameters = pathIsOutput ? ["DataPath"] : ["Path", "DataPath", "LiteralPath"];
        string? parameter = Array.Find(parameters, name => Texts(arguments[name]).Length > 0);
        if (parameter is null || Find(Texts(arguments[parameter])[0], parameter == "LiteralPath") is not string path)
        {
            return [];
        }

        try
        {
            // Reading a pipe would take its bytes from the command, or wait for ever.
            DataFile file = new(path);
            char? delimiter = Texts(arguments["Delimiter"]) is [[char only]] ? only : null;
            ReadOptions options = new()
            {
                Delimiter = delimiter,
                HeaderRow = Values.Unwrap(arguments["HeaderRow"]) as int?,
                Sheet = Texts(arguments["Sheet"]).FirstOrDefault(),
                TotalRow = TotalRowAction.Keep,
            };
            using RowSource rows = new(file.MayBePipe ? [] : [file], options, log: null);
            return rows.Peek()?.Names ?? [];
        }
        catch (VariateException)
        {
            return [];
        }
    }

    private static string[] Texts(object? argument) =>
        [.. Values.Items(argument).Select(Values.Unwrap).OfType<string>()];

    private static string? Find(string path, bool isLiteral)
    {
        using PowerShell shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand(@"Microsoft.PowerShell.Management\Convert-Path")
            .AddParameter(isLiteral ? "LiteralPath" : "Path", path)
            .AddParameter("ErrorAction", ActionPreference.Ignore);
        return shell.Invoke<string>().FirstOrDefault(File.Exists);
    }
}

using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using VariatePS.Commands.Output;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Selection;

namespace VariatePS.Commands.Picking;

/// <summary>The files of a split: one for each part, or one for all rows.</summary>
internal sealed class PartFiles : IDisposable
{
    private readonly List<RowCopier> _copiers = [];
    private readonly object?[]? _partNames;

    /// <param name="targets">From <see cref="Paths"/>.</param>
    /// <param name="shape">That of the rows.</param>
    /// <param name="partNames">Those of all parts.</param>
    /// <param name="column">The column that gets a row's part, or null.</param>
    /// <param name="owner">Shows warnings.</param>
    public PartFiles(FileTarget[] targets, TableShape shape, string[] partNames, string? column, VariateCmdlet owner)
    {
        _partNames = column is null ? null : [.. partNames];
        try
        {
            Array.ForEach(targets, target => _copiers.Add(new(target, shape, column is null ? [] : [column], owner)));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The paths that a -Destination stands for.</summary>
    public static string[] Paths(string destination, string[] partNames, bool hasColumn)
    {
        string[] pieces = Regex.Split(destination, @"\{name\}", RegexOptions.IgnoreCase);
        if (pieces.Length == 1)
        {
            string message = $"Destination {Show.Value(destination)} is one file. For a file for each part, put "
                + "{Name} in it, as in '{Name}.csv'. For one file with the part in a column, add -As.";
            return hasColumn ? [destination] : throw new VariateException(ErrorId.InvalidPath, message, destination);
        }

        char[] unfit = [.. Path.GetInvalidFileNameChars(), '\\'];
        return Array.ConvertAll(partNames, name => name.IndexOfAny(unfit) < 0 && name.Trim('.').Length > 0
            ? string.Join(name, pieces)
            : throw Guard.Broken("The name of a part", "fit for a file's name", name, ErrorId.InvalidPath));
    }

    /// <summary>Reads the rows again, and sends each to its file.</summary>
    [MethodImpl(Jit.Hot)]
    public void Write(RowSource source, SplitFeed split)
    {
        List<int>[] members = [.. _copiers.Select(_ => new List<int>())];
        foreach (SourceBlock block in source.Scan(block => block))
        {
            int count = block.Count;
            PickCells? parts = _partNames is null ? null : new(count, _partNames);
            for (int row = 0; row < count; row++)
            {
                if (split.NextPart() is not RowLabels.None and int part)
                {
                    members[members.Length == 1 ? 0 : part].Add(row);
                    parts?.Indexes[row] = part;
                }
            }

            for (int file = 0; file < members.Length; file++)
            {
                List<int>? rows = members[file].Count == count ? null : members[file];
                _copiers[file].Write(_copiers[file].Copy(block, parts is null ? [] : [parts], rows));
                members[file].Clear();
            }
        }

        split.CheckAllGiven();
    }

    public void Commit() => RowCopier.Commit([.. _copiers]);

    public void Dispose() => _copiers.ForEach(copier => copier.Dispose());
}

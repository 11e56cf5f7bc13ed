using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Finds the records of a JSON document by its brackets, chunk by chunk, so that they can be parsed on any core and the
/// document is never in memory. They are the objects of its one array of objects, or else its outermost objects.
/// </summary>
/// <param name="file">For messages.</param>
/// <param name="takesOutermost">Whether the outermost objects are the records.</param>
/// <param name="hasColumns">Whether rows may be arrays, whose names are in <see cref="JsonColumns"/>.</param>
internal sealed class JsonRecordFinder(DataFile file, bool takesOutermost, bool hasColumns)
{
    private readonly Stack<Container> _open = new();
    private string _lastName = string.Empty;
    private Container? _records;

    /// <summary>An array of arrays that have no names.</summary>
    private Container? _unnamed;

    /// <summary>The records before the end that <see cref="LastRecordEnd"/> last gave.</summary>
    public List<RowSpan> Found { get; private set; } = [];

    public bool HasArray => _records is not null;

    public bool IsClosed => _open.Count == 0;

    /// <summary>Where the string, object or array that begins here ends, or -1 if not before the limit.</summary>
    [MethodImpl(Jit.Hot)]
    public static int EndOfValue(byte[] bytes, int start, int limit)
    {
        int depth = 0;
        for (int at = start; at < limit; at++)
        {
            byte letter = bytes[at];
            if (letter == '"')
            {
                for (at++; at < limit && bytes[at] != '"'; at++)
                {
                    at += bytes[at] == '\\' ? 1 : 0;
                }
            }

            depth += (char)letter is '{' or '[' ? 1 : 0;
            depth -= (char)letter is '}' or ']' ? 1 : 0;
            if (depth == 0 && at < limit)
            {
                return at + 1;
            }
        }

        return -1;
    }

    /// <summary>The <see cref="TextInput.RecordEnd"/>. It goes on from where it last stopped.</summary>
    [MethodImpl(Jit.Hot)]
    public int LastRecordEnd(Chunk chunk, int limit)
    {
        Found = [];
        (byte[] bytes, int at, int counted, int line) = (chunk.Bytes, 0, 0, 0);
        while (at < limit)
        {
            char letter = (char)bytes[at];
            if (letter is ' ' or '\t' or '\r' or '\n' or ',' or ':' || (letter == '`' && IsClosed))
            {
                at++;
                continue;
            }

            line += LineBreaks.Count(bytes, counted, at);
            counted = at;
            bool isRecord = _open.Count == 0 ? letter == '{' && takesOutermost : _open.Peek().HasRecordAt(letter);
            int end = isRecord || letter == '"' ? EndOfValue(bytes, at, limit) : at + 1;
            if (end < 0)
            {
                return chunk.IsLast ? throw CutOff(file) : at;
            }

            if (isRecord)
            {
                NoteRecord(chunk.FirstLine + line);
                Found.Add(new(at, end, 0, 0, line));
            }
            else
            {
                NoteOther(letter, chunk.Preview(at, end), chunk.FirstLine + line);
            }

            at = end;
        }

        return at;
    }

    public static VariateException CutOff(DataFile file) => file.Invalid("Its JSON ends before the document does.");

    private void NoteRecord(long line)
    {
        Container? array = _open.Count == 0 ? null : _open.Peek();
        if ((_records ??= array) != array || _unnamed is not null)
        {
            throw Second(line, array, _unnamed ?? _records);
        }
    }

    private VariateException Second(long line, Container? array, Container? first) => file.Invalid(
        line,
        $"begins a second array of records, {array?.Name}, after {first?.Name}. Pipe in the one that you "
            + "mean: (Get-Content -Raw <file> | ConvertFrom-Json).<name>.");

    private void NoteOther(char letter, string text, long line)
    {
        Container? outer = _open.Count == 0 ? null : _open.Peek();
        if (letter is '}' or ']' && outer?.IsArray == (letter == ']'))
        {
            _open.Pop();
        }
        else if (letter is '}' or ']' || (outer is null && letter is not ('{' or '[')))
        {
            throw file.Invalid(line, $"is not JSON: {Show.Value(text)} is out of place.");
        }
        else if (outer is not null && outer == _records)
        {
            throw file.Invalid(line, "has a value among the records that is not an object.");
        }
        else if (letter is '{' or '[')
        {
            Open(letter == '[', outer, line);
        }
        else if (letter == '"')
        {
            _lastName = text;
        }
    }

    private void Open(bool isArray, Container? outer, long line)
    {
        if (isArray && outer is { IsArray: true } && !hasColumns)
        {
            _unnamed = _records is null ? outer : throw Second(line, outer, _records);
        }

        string name = outer is null ? "the document" : _lastName;
        bool holdsObjects = isArray && !(hasColumns && JsonColumns.IsFrame(name));
        _open.Push(new(isArray, name, holdsObjects, holdsArrays: isArray && hasColumns && JsonColumns.IsRows(name)));
    }

    private sealed class Container(bool isArray, string name, bool holdsObjects, bool holdsArrays)
    {
        public bool IsArray => isArray;

        public string Name => name;

        public bool HasRecordAt(char letter) => letter == '{' ? holdsObjects : letter == '[' && holdsArrays;
    }
}

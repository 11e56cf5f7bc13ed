using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// CSV and TSV, quoted as in RFC 4180, with a line feed after each row on every system. It is ours because the CSV
/// libraries write characters, and those would have to be encoded again.
/// </summary>
internal sealed class DelimitedWriter : RowWriter
{
    private const char LastAscii = '\x7F';
    private const char ByteOrderMark = '\uFEFF';

    private readonly IReadOnlyList<string> _names;
    private readonly TableFormat _format;
    private readonly char _delimiter;
    private JsonLinesWriter? _json;

    public DelimitedWriter(IReadOnlyList<string> names, TableFormat format)
    {
        _names = names;
        _format = format;
        _delimiter = format.Delimiter;
        SimpleMark = FindSimpleMark(format.DecimalMark, _delimiter);
        Truths = [FieldSnippet(bool.FalseString), FieldSnippet(bool.TrueString)];

        Snippet delimiter = new(_delimiter.ToString());
        CellStarts = new Snippet[names.Count];
        for (int column = 0; column < names.Count; column++)
        {
            CellStarts[column] = column == 0 ? new Snippet(string.Empty) : delimiter;
        }
    }

    public override void AddHeader()
    {
        for (int column = 0; column < _names.Count; column++)
        {
            StartCell(column);
            string name = _names[column];
            if (column == 0 && MisleadsAtStartOfFile(name))
            {
                CheckEncoding(name);
                AddQuoted(name);
            }
            else
            {
                AddText(name);
            }
        }

        EndRow();
    }

    public override void AddBlank()
    {
        // Many readers skip an empty line, and that would lose the row.
        if (_names.Count == 1)
        {
            AddQuoted(string.Empty);
        }
    }

    public override void AddText(string text)
    {
        if (!_format.AllowsFormula && FormulaGuard.WouldRun(text))
        {
            GuardedText ??= text;
            text = "'" + text;
        }

        AddField(text);
    }

    [MethodImpl(Jit.Hot)]
    public override bool TryAddText(Utf8Cell text)
    {
        byte[] bytes = text.Bytes;
        int end = text.Start + text.Length;
        if (text.Length == 0 || bytes[end - 1] == ' ' || NeedsCareAtStart(bytes[text.Start]))
        {
            return false;
        }

        for (int at = text.Start; at < end; at++)
        {
            char character = (char)bytes[at];
            if (character is < ' ' or > LastAscii or '"' or ',' or ';' or '|' || character == _delimiter)
            {
                return false;
            }
        }

        Text.Add(bytes, text.Start, text.Length);
        return true;
    }

    protected override void AddDigits(string digits) =>
        AddField(digits.Replace(".", _format.DecimalMark), isNumber: true);

    protected override void AddNested(object value)
    {
        _json ??= new JsonLinesWriter([], _format.Encoding);
        _json.AddPlain(value);
        AddField(_json.Text.Cut(0));
    }

    protected override int StartWord() => Text.Length;

    protected override void EndWord(int start)
    {
        if (SimpleMark == NoSimpleMark)
        {
            AddField(Text.Cut(start));
        }
    }

    /// <summary>Without quotes, Excel takes ID for the start of a SYLK file, and any reader drops a U+FEFF.</summary>
    private static bool MisleadsAtStartOfFile(string name) =>
        name[0] == ByteOrderMark || name.StartsWith("ID", StringComparison.Ordinal);

    private static char FindSimpleMark(string decimalMark, char delimiter)
    {
        bool mayBeInValues = char.IsLetterOrDigit(delimiter) || delimiter is '.' or '+' or '-' or ':';
        bool isSimple = decimalMark is "." or "," && delimiter != decimalMark[0] && !mayBeInValues;
        return isSimple ? decimalMark[0] : NoSimpleMark;
    }

    private bool NeedsCareAtStart(byte first) =>
        (char)first is ' ' or '#' || ((char)first is '=' or '@' or '+' or '-' && !_format.AllowsFormula);

    private Snippet FieldSnippet(string text)
    {
        AddField(text);
        return new Snippet(Text.Cut(0));
    }

    [MethodImpl(Jit.Hot)]
    private void AddField(string text, bool isNumber = false)
    {
        if (text.Length == 0)
        {
            AddBlank();
            return;
        }

        // Import-Csv drops the spaces round a cell that has no quotes, and a # may begin a comment.
        bool needsQuotes = char.IsWhiteSpace(text[0]) || char.IsWhiteSpace(text[text.Length - 1]) || text[0] == '#';
        bool isAscii = true;
        foreach (char character in text)
        {
            needsQuotes |= character == _delimiter || character is '"' or '\n' or '\r';

            // A reader that has to find the delimiter could take any of these for it.
            needsQuotes |= character is ',' or ';' or '\t' or '|' && !isNumber;
            isAscii &= character <= LastAscii;
        }

        if (!isAscii)
        {
            CheckEncoding(text);
        }

        if (needsQuotes)
        {
            AddQuoted(text);
        }
        else
        {
            Text.Add(text);
        }
    }

    private void AddQuoted(string text)
    {
        Text.Add('"');
        Text.Add(text.Replace("\"", "\"\""));
        Text.Add('"');
    }

    private void CheckEncoding(string text)
    {
        if (_format.Encoding.FindMissing(text) is string missing)
        {
            throw _format.Encoding.Lacks(missing, $"The text {Show.Value(text)}");
        }
    }
}

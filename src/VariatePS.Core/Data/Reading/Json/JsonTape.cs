using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using VariatePS.Foundation;

namespace VariatePS.Data;

internal enum JsonKind
{
    Null,
    Boolean,
    Number,
    Text,
    Object,
    Array,
}

/// <summary>A value in a JSON record. The values inside it follow it.</summary>
internal struct JsonToken
{
    public JsonKind Kind;

    /// <summary>The index of its name, or -1 in an array.</summary>
    public int Name;

    /// <summary>Where a number or text lies in the chunk, without its quotes or escapes.</summary>
    public int Start;
    public int End;

    /// <summary>The index of the first token that is not inside it.</summary>
    public int Next;
}

/// <summary>
/// The tokens of a chunk's records in one array, so that a path is reached without making objects. Utf8JsonReader took
/// three times the CPU on a first call, refuses the NaN that Python writes, and is not in the portable build.
/// </summary>
internal sealed unsafe class JsonTape(Chunk chunk)
{
    private const int DeepestNesting = 64;
    private const int NoName = -1;

    private readonly Dictionary<string, int> _nameIndexes = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<byte[]> _writtenNames = [];
    private readonly int[] _open = new int[DeepestNesting];
    private JsonToken[] _tokens = chunk.Scratch as JsonToken[] ?? new JsonToken[64];
    private int _count;
    private int _previousRecord;

    public JsonToken[] Tokens => _tokens;

    /// <summary>Each name once, in the case in which it first appears.</summary>
    public List<string> Names { get; } = [];

    /// <summary>The index of a name in any case, or -1.</summary>
    public int Find(string name) => _nameIndexes.TryGetValue(name, out int index) ? index : NoName;

    /// <summary>Adds the object that lies here, and returns the index of its token.</summary>
    /// <exception cref="FormatException">It is not one JSON object.</exception>
    /// <exception cref="DecoderFallbackException">A name, or text with escapes, is not UTF-8.</exception>
    [MethodImpl(Jit.Rare)]
    public int Add(int start, int end, bool mayBeArray = false)
    {
        fixed (byte* bytes = &chunk.Bytes[0])
        {
            (int record, int depth, int at) = (_count, 0, PassSpace(bytes, start, end));
            Expect(bytes[at] == '{' || (mayBeArray && bytes[at] == '['), at - start);
            for (bool isInObject = false; ;)
            {
                int name = NoName;
                if (isInObject)
                {
                    Expect(bytes[at] == '"', at - start);
                    name = PassName(bytes, ref at, record);
                    at = PassSpace(bytes, at, end);
                    Expect(bytes[at] == ':', at - start);
                    at = PassSpace(bytes, at + 1, end);
                }

                bool opens = bytes[at] is (byte)'{' or (byte)'[';
                if (opens)
                {
                    Expect(depth < DeepestNesting, at - start);
                    isInObject = bytes[at] == '{';
                    _open[depth++] = _count;
                    Push(isInObject ? JsonKind.Object : JsonKind.Array, name, at, ++at);
                }
                else
                {
                    int valueEnd = bytes[at] == '"' ? PushText(bytes, at, name) : PushWord(bytes, at, name);
                    Expect(valueEnd > at, at - start);
                    at = valueEnd;
                }

                // A comma may also stand before a closing bracket, as people type it.
                bool mayGoOn = opens || PassComma(bytes, ref at, end);
                for (at = PassSpace(bytes, at, end); bytes[at] == (isInObject ? '}' : ']');)
                {
                    _tokens[_open[--depth]].Next = _count;
                    at = PassSpace(bytes, at + 1, end);
                    if (depth == 0)
                    {
                        Expect(at == end, at - start);
                        return _previousRecord = record;
                    }

                    isInObject = _tokens[_open[depth - 1]].Kind == JsonKind.Object;
                    mayGoOn = PassComma(bytes, ref at, end);
                }

                Expect(mayGoOn && at < end, at - start);
            }
        }
    }

    /// <summary>Adds an array as an object with these names.</summary>
    /// <exception cref="FormatException">It is not JSON, or has more values than there are names.</exception>
    [MethodImpl(Jit.Hot)]
    public int AddArray(int start, int end, string[] names)
    {
        // They are the first names, and match nothing that is written in a record.
        while (Names.Count < names.Length)
        {
            AddName(names[Names.Count], [0]);
        }

        int array = Add(start, end, mayBeArray: true);
        _tokens[array].Kind = JsonKind.Object;
        for (int value = array + 1, name = 0; value < _tokens[array].Next; value = _tokens[value].Next)
        {
            _tokens[value].Name = name < names.Length
                ? name++
                : throw new FormatException("It has more values than there are columns.");
        }

        return array;
    }

    public IEnumerable<int> Inside(int index)
    {
        for (int inner = index + 1; inner < _tokens[index].Next; inner = _tokens[inner].Next)
        {
            yield return inner;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Expect(bool holds, int offset)
    {
        if (!holds)
        {
            throw Unexpected(offset);
        }
    }

    private static FormatException Unexpected(int offset) => new($"It goes wrong at byte {Show.Number(offset + 1)}.");

    [MethodImpl(Jit.Inline)]
    private static int PassSpace(byte* bytes, int at, int end)
    {
        while (bytes[at] <= ' ' && at < end)
        {
            at++;
        }

        return at;
    }

    [MethodImpl(Jit.Inline)]
    private static bool PassComma(byte* bytes, ref int at, int end)
    {
        at = PassSpace(bytes, at, end);
        bool isComma = bytes[at] == ',';
        at = isComma ? PassSpace(bytes, at + 1, end) : at;
        return isComma;
    }

    /// <summary>The byte after the quote that closes this one.</summary>
    [MethodImpl(Jit.Inline)]
    private static int EndOfText(byte* bytes, int quote, out bool hasEscapes)
    {
        hasEscapes = false;
        for (int at = quote + 1; ; at += 2)
        {
            at = new Marks(bytes, (byte)'\\', at).Next();
            if (bytes[at] == '"')
            {
                return at + 1;
            }

            if (bytes[at] != '\\' || LineBreaks.IsBreak(bytes[at + 1]))
            {
                throw new FormatException("A quote is never closed.");
            }

            hasEscapes = true;
        }
    }

    [MethodImpl(Jit.Inline)]
    private int PushText(byte* bytes, int quote, int name)
    {
        int after = EndOfText(bytes, quote, out bool hasEscapes);
        (int start, int end) = (quote + 1, after - 1);
        if (hasEscapes)
        {
            string text = Unescape(start, end);
            start = chunk.Length;
            chunk.Append(text);
            end = chunk.Length;
        }

        Push(JsonKind.Text, name, start, end);
        return after;
    }

    /// <summary>Adds a number or a keyword, and returns its end. A number is checked only when it is used.</summary>
    [MethodImpl(Jit.Inline)]
    private int PushWord(byte* bytes, int start, int name)
    {
        int end = start;
        while (bytes[end] > ',' ? (bytes[end] | 0x20) != '}' : bytes[end] == '+')
        {
            end++;
        }

        JsonKind kind = (char)bytes[start] switch
        {
            't' when IsAt(bytes + start, end - start, "true") => JsonKind.Boolean,
            'f' when IsAt(bytes + start, end - start, "false") => JsonKind.Boolean,
            'n' when IsAt(bytes + start, end - start, "null") => JsonKind.Null,
            _ => JsonKind.Number,
        };
        Push(kind, name, start, end);
        return kind != JsonKind.Number || (char)bytes[start] is <= '9' or 'N' or 'I' ? end : start;
    }

    [MethodImpl(Jit.Hot)]
    private static bool IsAt(byte* bytes, int length, string word)
    {
        int same = 0;
        while (same < word.Length && bytes[same] == word[same])
        {
            same++;
        }

        return same == word.Length && same == length;
    }

    [MethodImpl(Jit.Inline)]
    private void Push(JsonKind kind, int name, int start, int end)
    {
        if (_count == _tokens.Length)
        {
            Array.Resize(ref _tokens, 4 * _count);
            chunk.Scratch = _tokens;
        }

        ref JsonToken token = ref _tokens[_count++];
        (token.Kind, token.Name, token.Start, token.End, token.Next) = (kind, name, start, end, _count);
    }

    /// <summary>Records are mostly alike, so a name is likely to be the one at the same place in the last.</summary>
    [MethodImpl(Jit.Inline)]
    private int PassName(byte* bytes, ref int at, int record)
    {
        int twin = _previousRecord + _count - record;
        if (twin < record && _tokens[twin].Name is not NoName and int name)
        {
            byte[] written = _writtenNames[name];
            int same = 0;
            while (same < written.Length && bytes[at + same] == written[same])
            {
                same++;
            }

            if (same == written.Length)
            {
                at += same;
                return name;
            }
        }

        (int index, at) = LookUpName(bytes, at);
        return index;
    }

    [MethodImpl(Jit.Rare)]
    private (int Index, int After) LookUpName(byte* bytes, int quote)
    {
        int after = EndOfText(bytes, quote, out _);
        string name = Unescape(quote + 1, after - 1);
        if (!_nameIndexes.TryGetValue(name, out int index))
        {
            index = AddName(name, new byte[after - quote]);
            Array.Copy(chunk.Bytes, quote, _writtenNames[index], 0, after - quote);
        }

        return (index, after);
    }

    private int AddName(string name, byte[] written)
    {
        Names.Add(name);
        _writtenNames.Add(written);
        return _nameIndexes[name] = Names.Count - 1;
    }

    /// <summary>JSON's escapes are all among those of regular expressions.</summary>
    [MethodImpl(Jit.Rare)]
    private string Unescape(int start, int end)
    {
        string written = Utf8Cells.Decode(new(chunk.Bytes, start, end)) ?? throw new DecoderFallbackException();
        try
        {
            return written.Contains('\\') ? Regex.Unescape(written) : written;
        }
        catch (ArgumentException error)
        {
            throw new FormatException($"{Show.Value(written)} has a backslash that begins no escape.", error);
        }
    }
}

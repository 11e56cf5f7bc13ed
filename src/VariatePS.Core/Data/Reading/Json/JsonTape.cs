using System.Numerics;
using System.Runtime.CompilerServices;
using Newtonsoft.Json;
#if NET
using System.Text.Json;
#endif

namespace VariatePS;

internal enum JsonKind : byte
{
    Null,
    True,
    False,

    /// <summary>Text that lies in the chunk.</summary>
    Text,

    /// <summary>A number that lies in the chunk.</summary>
    Digits,

    /// <summary>A number that has been parsed. Start is its index.</summary>
    Number,
    Object,
    Array,
}

/// <summary>A value in a JSON record. The values inside it follow it.</summary>
internal struct JsonValueToken
{
    public JsonKind Kind;

    /// <summary>The index of its name, or -1 in an array.</summary>
    public int Name;

    public int Start;
    public int End;

    /// <summary>The index of the first token that is not inside it.</summary>
    public int Next;
}

/// <summary>The tokens of a chunk's records in one flat array, so that a path is reached without making objects.</summary>
internal sealed class JsonTape(Chunk chunk)
{
    private const int DeepestNesting = 64;
    private const int NoName = -1;

    private readonly Dictionary<string, int> _nameIndexes = [];
    private readonly int[] _open = new int[DeepestNesting + 1];
    private JsonValueToken[] _tokens = chunk.Scratch as JsonValueToken[] ?? new JsonValueToken[64];
    private int _count;
    private int _depth;
#if NET
    private readonly List<byte[]> _writtenNames = [];
    private int _previousRecord;
#endif

    public JsonValueToken[] Tokens => _tokens;

    /// <summary>Each spelling once, in order of appearance.</summary>
    public List<string> Names { get; } = [];

    public List<Cell> Numbers { get; } = [];

    /// <summary>Adds the object that lies here, and returns the index of its token.</summary>
    /// <exception cref="FormatException">It is not one JSON object.</exception>
    public int Add(int start, int end)
    {
        int first = _count;
#if NET
        // Python writes NaN, which only the slower reader takes. That one also words the errors alike on both builds.
        if (TryAddStrict(start, end))
        {
            return _previousRecord = first;
        }
#endif
        (_count, _depth) = (first, 0);
        AddLenient(Utf8Cells.Decode(new(chunk.Bytes, start, end)) ?? throw new System.Text.DecoderFallbackException());
        return first;
    }

    [MethodImpl(Jit.Inline)]
    private void Push(JsonKind kind, int name, int start = 0, int end = 0)
    {
        if (_count == _tokens.Length)
        {
            Array.Resize(ref _tokens, 4 * _count);
            chunk.Scratch = _tokens;
        }

        _tokens[_count] = new() { Kind = kind, Name = name, Start = start, End = end, Next = _count + 1 };
        if (kind >= JsonKind.Object)
        {
            _open[_depth++] = _count;
        }

        _count++;
    }

    private void PushText(int name, string text)
    {
        int start = chunk.Length;
        chunk.Append(text);
        Push(JsonKind.Text, name, start, chunk.Length);
    }

    private void Close() => _tokens[_open[--_depth]].Next = _count;

    private int IndexOf(string name)
    {
        if (!_nameIndexes.TryGetValue(name, out int index))
        {
            index = _nameIndexes[name] = Names.Count;
            Names.Add(name);
#if NET
            _writtenNames.Add(System.Text.Encoding.UTF8.GetBytes(name));
#endif
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddLenient(string text)
    {
        using JsonTextReader json = new(new StringReader(text));
        (json.DateParseHandling, json.MaxDepth) = (DateParseHandling.None, DeepestNesting);
        try
        {
            if (!json.Read() || json.TokenType != JsonToken.StartObject)
            {
                throw new FormatException("It does not begin with {.");
            }

            for (int name = PushLenient(json, NoName); _depth > 0; name = PushLenient(json, name))
            {
                if (!json.Read())
                {
                    throw new FormatException("It ends before the object does.");
                }
            }

            if (json.Read())
            {
                throw new FormatException("More follows the object.");
            }
        }
        catch (Newtonsoft.Json.JsonException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

    /// <summary>Returns the name of the next value.</summary>
    private int PushLenient(JsonTextReader json, int name)
    {
        switch (json.TokenType, json.Value)
        {
            case (JsonToken.PropertyName, string text):
                return IndexOf(text);
            case (JsonToken.Comment, _):
                return name;
            case (JsonToken.StartConstructor, _):
                throw new FormatException("A constructor is not JSON.");
            case (JsonToken.StartObject or JsonToken.StartArray, _):
                Push(json.TokenType == JsonToken.StartObject ? JsonKind.Object : JsonKind.Array, name);
                break;
            case (JsonToken.EndObject or JsonToken.EndArray, _):
                Close();
                break;
            case (_, bool truth):
                Push(truth ? JsonKind.True : JsonKind.False, name);
                break;
            case (_, long or double):
                Push(JsonKind.Number, name, Numbers.Count);
                Numbers.Add(Cell.FromObject(json.Value));
                break;
            case (_, string or BigInteger):
                PushText(name, Convert.ToString(json.Value, System.Globalization.CultureInfo.InvariantCulture)!);
                break;
            default:
                Push(JsonKind.Null, name);
                break;
        }

        return NoName;
    }

#if NET
    [MethodImpl(Jit.Hot)]
    private bool TryAddStrict(int start, int end)
    {
        try
        {
            return AddStrict(start, end);
        }
        catch (Exception error) when (error is System.Text.Json.JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    [MethodImpl(Jit.Hot)]
    private bool AddStrict(int start, int end)
    {
        Utf8JsonReader json = new(chunk.Bytes.AsSpan(start, end - start));
        (int first, int name) = (_count, NoName);
        _depth = 0;
        while (json.Read())
        {
            int at = start + (int)json.TokenStartIndex;
            switch (json.TokenType)
            {
                case JsonTokenType.PropertyName:
                    // Records are mostly alike, so the name is likely to be the one at this place in the last.
                    int twin = _previousRecord + _count - first;
                    name = twin < first ? _tokens[twin].Name : NoName;
                    bool isTwin = name != NoName && !json.ValueIsEscaped && json.ValueSpan.SequenceEqual(_writtenNames[name]);
                    name = isTwin ? name : IndexOf(json.GetString()!);
                    continue;
                case JsonTokenType.String when json.ValueIsEscaped:
                    PushText(name, json.GetString()!);
                    break;
                case JsonTokenType.String:
                    Push(JsonKind.Text, name, at + 1, at + 1 + json.ValueSpan.Length);
                    break;
                case JsonTokenType.EndObject or JsonTokenType.EndArray:
                    Close();
                    break;
                default:
                    Push(KindOf(json.TokenType), name, at, at + json.ValueSpan.Length);
                    break;
            }

            name = NoName;
        }

        return _tokens[first].Kind == JsonKind.Object;
    }

    [MethodImpl(Jit.Inline)]
    private static JsonKind KindOf(JsonTokenType type) => type switch
    {
        JsonTokenType.Number => JsonKind.Digits,
        JsonTokenType.StartObject => JsonKind.Object,
        JsonTokenType.StartArray => JsonKind.Array,
        JsonTokenType.True => JsonKind.True,
        JsonTokenType.False => JsonKind.False,
        _ => JsonKind.Null,
    };
#endif
}

using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>JSON objects as rows, with the types of their values. Of a name twice, the last counts.</summary>
/// <param name="table">What the blocks of the file have in common.</param>
/// <param name="chunk">The text.</param>
/// <param name="records">Where the objects of a document lie, or null for one on each line.</param>
/// <param name="columns">The names for records that are arrays.</param>
internal sealed class JsonBlock(TableInfo table, Chunk chunk, List<RowSpan>? records = null, string[]? columns = null)
    : TextBlock(table, chunk)
{
    private const int Absent = -1;

    /// <summary>A double holds any whole number of this many digits.</summary>
    private const int ExactLength = 15;

    private readonly Dictionary<string, Cells?> _columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly JsonTape _tape = new(chunk);
    private bool _hasMetList;

    public override string[] Names => field ??= ListNames();

    /// <summary>Blank lines, comments and Markdown's code fences hold none.</summary>
    public static bool HoldsData(string line) =>
        line.TrimStart() is not ([] or ['#', ..] or ['/', '/', ..] or ['`', '`', '`', ..]);

    [MethodImpl(Jit.Hot)]
    public override void Load()
    {
        records?.ForEach(record => Add(record.Start, record.End, record.Line));
        for (int start = 0, line = 0; records is null && start < Chunk.End; line++)
        {
            int end = LineBreaks.Next(Chunk.Bytes, start, Chunk.End);
            int next = LineBreaks.After(Chunk.Bytes, end);
            if (Chunk.Bytes[start] == '{' || (start < end && HoldsData(Chunk.Preview(start, end))))
            {
                Add(start, end, line);
            }

            start = next;
        }
    }

    /// <summary>A dotted path reaches into objects, unless a member has that very name.</summary>
    public override Cells? Column(string name)
    {
        if (!_columns.TryGetValue(name, out Cells? cells))
        {
            _hasMetList = false;
            int[]? values = Follow(Records(), name);
            cells = _columns[name] = _hasMetList ? Gather(name) : values is null ? null : CellsOf(values);
        }

        return cells;
    }

    public override Cells? WithNumerals(string name)
    {
        if (Follow(Records(), name) is not { } values || !Array.Exists(values, HoldsLongNumber))
        {
            return null;
        }

        return Fill(new MixedCells(Count), values, keepsDigits: true);
    }

    public override IEnumerable<KeyValuePair<string, object?>> Members(int row) =>
        ObjectAt(Chunk.Rows[row].FirstCell, row, keepsDigits: false);

    public override Utf8Cell? RowText(int row) => records is null ? base.RowText(row) : null;

    protected override Cells MakeColumn(int index) => Column(Names[index])!;

    [MethodImpl(Jit.Hot)]
    private void Add(int start, int end, int line)
    {
        try
        {
            bool isArray = columns is not null && Chunk.Bytes[start] == '[';
            AddRow(new(start, end, isArray ? _tape.AddArray(start, end, columns!) : _tape.Add(start, end), 0, line));
        }
        catch (DecoderFallbackException) when (!MayBeUnfinished(end))
        {
            throw File.NotUtf8(Chunk.FirstLine + line);
        }
        catch (Exception error) when (error is FormatException or DecoderFallbackException)
        {
            RefuseUnlessUnfinished(records is null ? end : 0, line, $"is not one JSON object. {error.Message}");
        }
    }

    [MethodImpl(Jit.Hot)]
    private string[] ListNames()
    {
        (JsonToken[] tokens, bool[] isOutermost) = (_tape.Tokens, new bool[_tape.Names.Count]);
        for (int row = 0; row < Count; row++)
        {
            int record = Chunk.Rows[row].FirstCell;
            for (int member = record + 1; member < tokens[record].Next; member = tokens[member].Next)
            {
                isOutermost[tokens[member].Name] = true;
            }
        }

        string[] names = [.. _tape.Names.Where((_, name) => isOutermost[name])];
        File.CheckWidth(names.Length, Chunk.FirstLine);
        return names;
    }

    private int[] Records()
    {
        int[] records = new int[Count];
        for (int row = 0; row < records.Length; row++)
        {
            records[row] = Chunk.Rows[row].FirstCell;
        }

        return records;
    }

    [MethodImpl(Jit.Hot)]
    private bool HoldsLongNumber(int value)
    {
        JsonToken[] tokens = _tape.Tokens;
        for (int inner = value; value != Absent && inner < tokens[value].Next; inner++)
        {
            if (IsLongNumber(tokens[inner]))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsLongNumber(in JsonToken token) =>
        token.Kind == JsonKind.Number && token.End - token.Start > ExactLength;

    /// <summary>The token at the end of a path from each of these, or null if none has one.</summary>
    private int[]? Follow(int[] objects, string path)
    {
        int[]? found = MembersNamed(objects, path);
        for (int dot = path.IndexOf('.'); dot >= 0; dot = path.IndexOf('.', dot + 1))
        {
            int[]? inner = MembersNamed(objects, path.Substring(0, dot));
            int[]? deeper = inner is null ? null : Follow(inner, path.Substring(dot + 1));
            _hasMetList |= inner is not null && Array.Exists(inner, IsList);
            found = found is null || deeper is null
                ? found ?? deeper
                : [.. found.Select((token, row) => token == Absent ? deeper[row] : token)];
        }

        return found;
    }

    private bool IsList(int value) => value != Absent && _tape.Tokens[value].Kind == JsonKind.Array;

    /// <summary>As in PowerShell, a path through a list gives the member of each of its objects.</summary>
    private MixedCells? Gather(string path)
    {
        (MixedCells cells, bool hasAny) = (new(Count), false);
        for (int row = 0; row < Count; row++)
        {
            Cell[] found = [.. Reach(Chunk.Rows[row].FirstCell, path).Select(value => ValueAt(value, row, false))];
            hasAny |= found.Length > 0;
            cells.Values[row] = found.Length > 1
                ? Cell.FromObject(Array.ConvertAll(found, cell => cell.ToObject()))
                : found.DefaultIfEmpty(Cell.Null).First();
        }

        return hasAny ? cells : null;
    }

    private IEnumerable<int> Reach(int value, string path)
    {
        if (IsList(value))
        {
            return _tape.Inside(value).SelectMany(item => Reach(item, path));
        }

        IEnumerable<int> deeper =
            from dot in Enumerable.Range(0, path.Length)
            where path[dot] == '.'
            from inner in MembersNamed([value], path.Substring(0, dot)) ?? []
            from found in Reach(inner, path.Substring(dot + 1))
            select found;
        return MembersNamed([value], path) ?? deeper;
    }

    [MethodImpl(Jit.Hot)]
    private int[]? MembersNamed(int[] objects, string name)
    {
        (JsonToken[] tokens, int wanted, bool hasAny) = (_tape.Tokens, _tape.Find(name), false);
        int[] members = new int[wanted < 0 ? 0 : objects.Length];
        for (int row = 0; row < members.Length; row++)
        {
            int outer = objects[row];
            int end = outer != Absent && tokens[outer].Kind == JsonKind.Object ? tokens[outer].Next : 0;
            members[row] = Absent;
            for (int member = outer + 1; member < end; member = tokens[member].Next)
            {
                if (tokens[member].Name == wanted)
                {
                    (members[row], hasAny) = (member, true);
                }
            }
        }

        return hasAny ? members : null;
    }

    [MethodImpl(Jit.Hot)]
    private Cells CellsOf(int[] values)
    {
        (JsonToken[] tokens, bool[]? blanks, int kinds) = (_tape.Tokens, null, 0);
        for (int row = 0; row < values.Length; row++)
        {
            if (values[row] == Absent || tokens[values[row]].Kind == JsonKind.Null)
            {
                (blanks ??= new bool[values.Length])[row] = true;
                values[row] = Absent;
            }
            else
            {
                kinds |= 1 << (int)tokens[values[row]].Kind;
            }
        }

        Cells cells = kinds switch
        {
            0 or 1 << (int)JsonKind.Text => TextOf(values),
            1 << (int)JsonKind.Number => PlainNumbersOf(values) ?? Fill(new MixedCells(Count), values),
            1 << (int)JsonKind.Boolean => Fill(new BooleanCells(Count), values),
            _ => Fill(new MixedCells(Count), values),
        };
        cells.Blanks = blanks;
        return cells;
    }

    [MethodImpl(Jit.Hot)]
    private Utf8Cells TextOf(int[] values)
    {
        (int[] starts, int[] ends) = (new int[values.Length], new int[values.Length]);
        for (int row = 0; row < values.Length; row++)
        {
            if (values[row] != Absent)
            {
                (starts[row], ends[row]) = (_tape.Tokens[values[row]].Start, _tape.Tokens[values[row]].End);
            }
        }

        return new(this, Chunk.Bytes, starts, ends);
    }

    /// <summary>Null if a double could not hold one of them exactly, or it is not written plainly.</summary>
    [MethodImpl(Jit.Hot)]
    private SettableCells? PlainNumbersOf(int[] values)
    {
        (RealCells reals, JsonToken[] tokens, bool areWhole) = (new(Count), _tape.Tokens, true);
        for (int row = 0; row < values.Length; row++)
        {
            if (values[row] != Absent)
            {
                Utf8Cell digits = new(Chunk.Bytes, tokens[values[row]].Start, tokens[values[row]].End);
                PlainForm form = PlainNumber.Read(digits, '.', out double value);
                if (form == PlainForm.None || (form == PlainForm.Unmarked && digits.Length > ExactLength))
                {
                    return null;
                }

                areWhole &= form == PlainForm.Unmarked && value == (long)value;
                reals.Values[row] = value;
            }
        }

        WholeCells? wholes = areWhole ? new(Count) : null;
        for (int row = 0; wholes is not null && row < values.Length; row++)
        {
            wholes.Values[row] = (long)reals.Values[row];
        }

        return wholes ?? (SettableCells)reals;
    }

    [MethodImpl(Jit.Hot)]
    private SettableCells Fill(SettableCells cells, int[] values, bool keepsDigits = false)
    {
        for (int row = 0; row < values.Length; row++)
        {
            cells.Set(row, values[row] == Absent ? Cell.Null : ValueAt(values[row], row, keepsDigits));
        }

        return cells;
    }

    [MethodImpl(Jit.Hot)]
    private Cell ValueAt(int index, int row, bool keepsDigits)
    {
        JsonToken token = _tape.Tokens[index];
        Utf8Cell text = new(Chunk.Bytes, token.Start, token.End);
        return token.Kind switch
        {
            JsonKind.Number when keepsDigits && IsLongNumber(token) =>
                NumeralOf(Chunk.Preview(token.Start, token.End), row),
            JsonKind.Number => NumberOf(Chunk.Preview(token.Start, token.End), row),
            JsonKind.Text => Cell.FromString(Utf8Cells.Decode(text) ?? throw File.NotUtf8(Line(row))),
            JsonKind.Object => Cell.FromObject(ObjectAt(index, row, keepsDigits)),
            JsonKind.Array => Cell.FromObject(ArrayAt(index, row, keepsDigits)),
            JsonKind.Null => Cell.Null,
            _ => Cell.FromBoolean(Chunk.Bytes[token.Start] == 't'),
        };
    }

    /// <summary>A whole number too long for an Int64 is a code, and stays text.</summary>
    private Cell NumberOf(string text, int row)
    {
        if (long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long whole))
        {
            return Cell.FromInt64(whole);
        }

        if (text.TrimStart('-') is [_, ..] digits && digits.All(char.IsDigit))
        {
            return Cell.FromString(text);
        }

        return Cell.FromDouble(text switch
        {
            "NaN" => double.NaN,
            "Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            _ when DoubleText.TryParse(text, NumberStyles.Float, out double value) => value,
            _ => throw File.Invalid(Line(row), $"has {Show.Value(text)}, which is not a JSON value."),
        });
    }

    private Cell NumeralOf(string text, int row) =>
        NumberOf(text, row) is { Kind: Kinds.Int64 } whole ? whole : Cell.FromObject(new Numeral(text));

    private object?[] ArrayAt(int index, int row, bool keepsDigits) =>
        [.. _tape.Inside(index).Select(item => ValueAt(item, row, keepsDigits).ToObject())];

    private JsonObject ObjectAt(int index, int row, bool keepsDigits)
    {
        JsonObject members = [];
        Dictionary<int, int> places = [];
        foreach (int member in _tape.Inside(index))
        {
            int name = _tape.Tokens[member].Name;
            KeyValuePair<string, object?> pair = new(_tape.Names[name], ValueAt(member, row, keepsDigits).ToObject());
            if (places.TryGetValue(name, out int place))
            {
                members[place] = pair;
            }
            else
            {
                places[name] = members.Count;
                members.Add(pair);
            }
        }

        return members;
    }
}

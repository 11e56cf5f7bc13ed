using System.Globalization;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// JSON Lines: each row is an object on a line of its own. It is ours because System.Text.Json needs System.Memory.
/// </summary>
internal sealed class JsonLinesWriter : RowWriter
{
    private const char LastAscii = '\x7F';

    private readonly Snippet _null = new("null");

    /// <summary>Outside Unicode's encodings, escapes keep the file ASCII, which any reader gets right.</summary>
    private readonly bool _isAsciiOnly;

    /// <param name="names">The columns' names.</param>
    /// <param name="encoding">That of the file.</param>
    /// <param name="isInArray">Whether each row begins with a comma, as an item of an array.</param>
    public JsonLinesWriter(IReadOnlyList<string> names, OutputEncoding encoding, bool isInArray = false)
    {
        _isAsciiOnly = !encoding.IsUnicode;
        Truths = [new Snippet("false"), new Snippet("true")];
        RowEnd = new Snippet(isInArray ? "}" : "}\n");
        CellStarts = new Snippet[names.Count];
        for (int column = 0; column < names.Count; column++)
        {
            Text.Add(column > 0 ? "," : isInArray ? ",\n  {" : "{");
            AddKey(names[column]);
            CellStarts[column] = new Snippet(Text.Cut(0));
        }
    }

    public override void AddBlank() => Text.Add(_null);

    [MethodImpl(Jit.Hot)]
    public override void AddText(string text)
    {
        Text.Add('"');
        int written = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (NeedsEscape(text, at))
            {
                Text.Add(text, written, at - written);
                Text.Add(Escape(text[at]));
                written = at + 1;
            }
        }

        Text.Add(text, written, text.Length - written);
        Text.Add('"');
    }

    [MethodImpl(Jit.Hot)]
    public override bool TryAddText(Utf8Cell text)
    {
        for (int at = text.Start; at < text.Start + text.Length; at++)
        {
            if ((char)text.Bytes[at] is < ' ' or > LastAscii or '"' or '\\')
            {
                return false;
            }
        }

        Text.Add('"');
        Text.Add(text.Bytes, text.Start, text.Length);
        Text.Add('"');
        return true;
    }

    protected override void AddDigits(string digits) => Text.Add(digits);

    protected override void AddNested(object value)
    {
        if (value is PlainList list)
        {
            AddList(list.Items);
        }
        else
        {
            AddRecord(((PlainRecord)value).Fields);
        }
    }

    protected override int StartWord()
    {
        Text.Add('"');
        return Text.Length;
    }

    protected override void EndWord(int start) => Text.Add('"');

    private static string Escape(char character) => character switch
    {
        '"' => "\\\"",
        '\\' => @"\\",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => @"\u" + ((int)character).ToString("x4", CultureInfo.InvariantCulture),
    };

    private static bool IsHalfOfCharacter(string text, int at)
    {
        if (char.IsLowSurrogate(text[at]))
        {
            return at == 0 || !char.IsHighSurrogate(text[at - 1]);
        }

        return char.IsHighSurrogate(text[at]) && !char.IsSurrogatePair(text, at);
    }

    [MethodImpl(Jit.Inline)]
    private bool NeedsEscape(string text, int at)
    {
        char character = text[at];
        if (character <= LastAscii)
        {
            return character is < ' ' or '"' or '\\';
        }

        // Some readers end a line at Unicode's other line breaks.
        return _isAsciiOnly || character is '\u0085' or '\u2028' or '\u2029' || IsHalfOfCharacter(text, at);
    }

    private void AddKey(string name)
    {
        AddText(name);
        Text.Add(':');
    }

    private void AddList(IReadOnlyList<object?> items)
    {
        Text.Add('[');
        for (int i = 0; i < items.Count; i++)
        {
            AddCommaBefore(i);
            AddPlain(items[i]);
        }

        Text.Add(']');
    }

    private void AddRecord(IReadOnlyList<(string Name, object? Value)> fields)
    {
        Text.Add('{');
        for (int i = 0; i < fields.Count; i++)
        {
            AddCommaBefore(i);
            AddKey(fields[i].Name);
            AddPlain(fields[i].Value);
        }

        Text.Add('}');
    }

    private void AddCommaBefore(int index)
    {
        if (index > 0)
        {
            Text.Add(',');
        }
    }
}

using System.Text;
using VariatePS.Engines;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>Text with random parts, from formats such as "#{street_name} ##" that are parsed only once.</summary>
internal sealed class Phrase
{
    private const char Digit = '#';
    private const char Capital = '?';
    private const string ListStart = "#{";

    /// <summary>The parts of each format.</summary>
    private readonly Part[][] _formats;

    private Phrase(Part[][] formats) => _formats = formats;

    private delegate void Part(StringBuilder text, RandomSource source);

    /// <summary>A choice among formats, without those that name a missing list. Null if that leaves none.</summary>
    /// <param name="formats">In each, # is a digit, ? a capital and #{name} a pick from a list.</param>
    /// <param name="findList">Gives a list by its name, or null.</param>
    /// <param name="allowsLeadingZero">Whether a run of digits may begin with 0.</param>
    public static Phrase? Of(IEnumerable<string> formats, Func<string, Phrase?> findList, bool allowsLeadingZero)
    {
        Part[][] usable = [.. formats.Select(format => Parse(format, findList, allowsLeadingZero)).OfType<Part[]>()];
        return usable.Length == 0 ? null : new Phrase(usable);
    }

    public void Append(StringBuilder text, RandomSource source)
    {
        long choice = _formats.Length == 1 ? 0 : UniformIndex.Below(source, _formats.Length);
        foreach (Part part in _formats[choice])
        {
            part(text, source);
        }
    }

    private static Part[]? Parse(string format, Func<string, Phrase?> findList, bool allowsLeadingZero)
    {
        List<Part> parts = [];
        for (int at = 0, end; at < format.Length; at = end)
        {
            if (string.CompareOrdinal(format, at, ListStart, 0, ListStart.Length) == 0)
            {
                int nameStart = at + ListStart.Length;
                end = format.IndexOf('}', at) + 1;
                if (end == 0 || findList(format.Substring(nameStart, end - 1 - nameStart)) is not Phrase list)
                {
                    return null;
                }

                parts.Add(list.Append);
            }
            else if (format[at] == Digit)
            {
                bool mayBeZero = allowsLeadingZero || (at > 0 && format[at - 1] == Digit);
                parts.Add(DigitFrom(mayBeZero ? '0' : '1'));
                end = at + 1;
            }
            else if (format[at] == Capital)
            {
                parts.Add((text, source) => text.Append((char)('A' + UniformIndex.Below(source, 'Z' - 'A' + 1))));
                end = at + 1;
            }
            else
            {
                int next = format.IndexOfAny([Digit, Capital], at);
                end = next < 0 ? format.Length : next;
                parts.Add(Fixed(format.Substring(at, end - at)));
            }
        }

        return [.. parts];
    }

    private static Part DigitFrom(char least) =>
        (text, source) => text.Append((char)(least + UniformIndex.Below(source, '9' - least + 1)));

    private static Part Fixed(string words) => (text, _) => text.Append(words);
}

using System.Text;
using CsCheck;

namespace VariatePS.Tests;

public class ColumnFormatTests
{
    /// <summary>A file's bytes take short ways that piped text does not. The first cell has taught both the same.</summary>
    [Fact]
    public void A_file_is_typed_as_its_text_is()
    {
        Gen<string> cell = Gen.Frequency(
            (6, Gen.Long[0, 99_999].Select(whole => $"{whole}")),
            (1, Gen.OneOfConst("", "-", "NA", "0", "09", "007", "-3", "2.50", "5.0", "1e3", "1,5", "0.25", "x", "3 ms")),
            (1, Gen.OneOfConst("999999999999999", "4111111111111111", "12345678901234567890", " 7", "True", "1.234")));
        int errors = 0;
        Properties.Hold(Gen.Select(Gen.OneOfConst("1", "0.5", "0,5"), cell.Array[1, 5]), count: 5000, property: given =>
        {
            foreach (bool asNumbers in new[] { false, true })
            {
                string fromText = Read(given.Item1, RawColumn.Of(given.Item2), asNumbers);
                Assert.Equal(fromText, Read(given.Item1, InBytes(given.Item2), asNumbers));
                errors += fromText.StartsWith("Row", StringComparison.Ordinal) ? 1 : 0;
            }
        });
        Assert.InRange(errors, 100, 5000);
    }

    private static string Read(string first, RawColumn column, bool asNumbers)
    {
        ColumnFormat format = new(culture: null);
        format.Type(RawColumn.Of([first]));
        try
        {
            Cells? typed = asNumbers ? null : format.Type(column);
            return typed is null
                ? string.Join('|', format.Numbers(column))
                : string.Join('|', Enumerable.Range(0, column.Count).Select(row => $"{typed[row].Kind} {typed.Box(row)}"));
        }
        catch (VariateException error)
        {
            return error.Message;
        }
    }

    private static RawColumn InBytes(string[] texts)
    {
        int end = 0;
        int[] ends = Array.ConvertAll(texts, text => end += text.Length);
        int[] starts = [.. ends.Zip(texts, (own, text) => own - text.Length)];
        byte[] bytes = Encoding.ASCII.GetBytes(string.Concat(texts) + new string('1', 64));
        return new(new Utf8Cells(null!, bytes, starts, ends), texts.Length);
    }
}

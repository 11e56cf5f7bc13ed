using System.Globalization;
using System.Xml;

namespace VariatePS.Mono;

/// <summary>Writes plain values so that Import-Clixml gives them back with their types.</summary>
internal static class Clixml
{
    private const string Schema = "http://schemas.microsoft.com/powershell/2004/04";

    public static void Write(string path, IEnumerable<object?> values)
    {
        using XmlWriter xml = XmlWriter.Create(path, new() { NewLineHandling = NewLineHandling.Entitize });
        xml.WriteStartElement("Objs", Schema);
        xml.WriteAttributeString("Version", "1.1.0.1");
        foreach ((string tag, string text) in values.Select(Element))
        {
            xml.WriteElementString(tag, Schema, text);
        }
    }

    private static (string Tag, string Text) Element(object? value) => value switch
    {
        null => ("Nil", string.Empty),
        double real => ("Db", real.ToString("G17", CultureInfo.InvariantCulture)),
        bool truth => ("B", XmlConvert.ToString(truth)),
        int whole => ("I32", XmlConvert.ToString(whole)),
        long whole => ("I64", XmlConvert.ToString(whole)),
        DateTime time => ("DT", XmlConvert.ToString(time, XmlDateTimeSerializationMode.RoundtripKind)),
        Guid id => ("G", XmlConvert.ToString(id)),
        string text => ("S", text),
        _ => throw new NotSupportedException($"A {value.GetType()} cannot be written."),
    };
}

using System.Text.Json;

namespace VariatePS.Tests;

/// <summary>Reads the values in tests/reference, and compares with them.</summary>
internal static class Reference
{
    public static JsonElement Load(string name) =>
        JsonDocument.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "reference", name + ".json"))).RootElement;

    /// <summary>JSON has no infinity or NaN, so R writes them as text.</summary>
    public static double Number(this JsonElement value) => value.ValueKind == JsonValueKind.Number ? value.GetDouble() : value.GetString() switch
    {
        "Inf" => double.PositiveInfinity,
        "-Inf" => double.NegativeInfinity,
        _ => double.NaN,
    };

    public static double Number(this JsonElement parent, string name) => parent.GetProperty(name).Number();

    public static double[] Numbers(this JsonElement parent, string name) => parent.GetProperty(name) is { ValueKind: JsonValueKind.Array } array
        ? [.. array.EnumerateArray().Select(Number)]
        : [parent.Number(name)];

    public static void AssertClose(double expected, double actual, double relative, string what = "") => Assert.True(
        expected.Equals(actual) || (double.IsFinite(expected) && Math.Abs(actual - expected) <= relative * Math.Abs(expected)),
        $"{what}: expected {expected:R} within {relative} relative, but got {actual:R}");
}

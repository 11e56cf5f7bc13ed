namespace VariatePS.Data;

/// <summary>The members of a JSON object, in their order. An array is an object?[].</summary>
internal sealed class JsonObject : List<KeyValuePair<string, object?>>;

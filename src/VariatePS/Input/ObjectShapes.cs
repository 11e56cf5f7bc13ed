using VariatePS.Commands.Binding;

namespace VariatePS.Commands.Input;

/// <summary>The property names of the first object of each type, such as a folder and a file.</summary>
internal sealed class ObjectShapes
{
    private readonly HashSet<Type> _types = [];
    private string[] _names = [];

    public string[] Add(object?[] items)
    {
        foreach (object? item in items)
        {
            if (!ObjectBlock.IsBare(item) && _types.Add(Values.Unwrap(item)!.GetType()))
            {
                _names = [.. _names.Union(PropertyNames.Of(item!), StringComparer.OrdinalIgnoreCase)];
            }
        }

        return _names;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Commands.Input;

/// <summary>Collects data while they are only doubles, integers and typed arrays, which need no rule.</summary>
internal sealed class BareNumbers
{
    private ChunkedList<double>? _list;
    private double[]? _onlyArray;

    public bool IsEmpty => _list is null && _onlyArray is null;

    /// <summary>Returns false for any other input.</summary>
    [MethodImpl(Jit.Hot)]
    public bool TryAdd(object? input)
    {
        if (input is not (double or int))
        {
            return input is Array array && TryAddArray(array);
        }

        (_list ?? StartList()).Add(input is int whole ? whole : (double)input);
        return true;
    }

    /// <summary>In an array that the caller owns.</summary>
    public double[] ToArray() => _onlyArray ?? _list?.ToArray() ?? [];

    private bool TryAddArray(Array array)
    {
        // The runtime lets a ulong[] pass for a long[], so the test is for the exact type.
        Type type = array.GetType();
        if (type != typeof(double[]) && type != typeof(long[]) && type != typeof(int[]) && type != typeof(byte[]))
        {
            return false;
        }

        double[] copy = BulkArray.New<double>(Guard.ArrayLength("The number of values", array.Length));
        Array.Copy(array, copy, array.Length);
        if (IsEmpty)
        {
            _onlyArray = copy;
        }
        else
        {
            (_list ?? StartList()).AddRange(copy, copy.Length);
        }

        return true;
    }

    private ChunkedList<double> StartList()
    {
        _list = new();
        _list.AddRange(_onlyArray ?? [], _onlyArray?.Length ?? 0);
        _onlyArray = null;
        return _list;
    }
}

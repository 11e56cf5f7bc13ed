using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Distributions;

/// <summary>The numbers given for a family's parameters. They can be set again and again, for one draw each.</summary>
internal sealed class FamilyArguments
{
    private readonly bool[] _isGiven;

    /// <summary>Whole parameters once more, because a double cannot hold every Int64.</summary>
    private readonly long[] _wholes;

    public FamilyArguments(Family family)
    {
        Family = family;
        _isGiven = new bool[family.Parameters.Length];
        _wholes = new long[family.Parameters.Length];
        Numbers = new double[family.Parameters.Length];
        for (int i = 0; i < Numbers.Length; i++)
        {
            Numbers[i] = family.Parameters[i].Default ?? double.NaN;
        }
    }

    public Family Family { get; }

    /// <summary>Each parameter's value or default, and NaN where it has neither.</summary>
    public double[] Numbers { get; }

    /// <summary>Set when a value changes. Whoever keeps something made from the values clears it.</summary>
    public bool HasChanged { get; set; } = true;

    public bool IsGiven(int index) => _isGiven[index];

    [MethodImpl(Jit.Inline)]
    public void Set(int index, double value)
    {
        if (double.IsNaN(value) || Family.Parameters[index].Domain.IsWhole())
        {
            SetWhole(index, value);
            return;
        }

        HasChanged |= BitConverter.DoubleToInt64Bits(value) != BitConverter.DoubleToInt64Bits(Numbers[index]);
        Numbers[index] = value;
        _isGiven[index] = true;
    }

    [MethodImpl(Jit.Inline)]
    public void Set(int index, long value)
    {
        HasChanged |= value != _wholes[index] || value != Numbers[index];
        _wholes[index] = value;
        Numbers[index] = value;
        _isGiven[index] = true;
    }

    /// <summary>The value that was given, with no default.</summary>
    public double? Optional(string name)
    {
        int index = Family.IndexOf(name);
        return _isGiven[index] ? Numbers[index] : null;
    }

    public double Real(string name) => Numbers[Settled(name)];

    public long Whole(string name) => _wholes[Settled(name)];

    /// <summary>The reader refuses NaN and fractions in the words that users know from the cmdlets.</summary>
    private void SetWhole(int index, double value) =>
        Set(index, value == (int)value ? (int)value : NumberReader.Whole(Family.Parameters[index].Name, value));

    private int Settled(string name)
    {
        int index = Family.IndexOf(name);
        if (double.IsNaN(Numbers[index]))
        {
            string message = $"{Family.Name} needs a value for {name}. The form is {Family.Signature}.";
            throw new VariateException(ErrorId.MissingParameter, message, name);
        }

        return index;
    }
}

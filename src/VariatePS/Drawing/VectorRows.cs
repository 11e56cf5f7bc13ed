using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Commands.Drawing;

/// <summary>Turns vector draws into objects with a property for each component.</summary>
internal sealed class VectorRows
{
    private readonly bool _named;
    private string[] _names;

    /// <param name="names">From -Name, or null for X1, X2 and so on.</param>
    public VectorRows(string[]? names)
    {
        _named = names is not null;
        _names = names ?? [];
        Rows.CheckNames("Name", _names, ErrorId.InvalidParameter);
    }

    public static bool AreDrawnBy(Sampler sampler) => sampler is Sampler<double[]> or Sampler<long[]>;

    /// <param name="draw">A double[] or a long[].</param>
    [MethodImpl(Jit.Hot)]
    public PSObject Present(object? draw)
    {
        int length = ((Array)draw!).Length;
        if (length != _names.Length)
        {
            if (_named)
            {
                throw Guard.Broken("Name", $"a list of {Show.Number(length)} names, one for each component", _names);
            }

            _names = [.. Enumerable.Range(1, length).Select(number => "X" + Show.Number(number))];
        }

        PSObject row = Rows.New(length);
        for (int i = 0; i < length; i++)
        {
            Rows.Add(row, _names[i], draw is double[] reals ? reals[i] : Boxed.Count(((long[])draw)[i]));
        }

        return row;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Input;
using VariatePS.Data;
using VariatePS.Foundation;
using VariatePS.Selection;

namespace VariatePS.Commands.Picking;

/// <summary>A number that is read from every item that -Where keeps. Reading may run on any core, and twice.</summary>
internal abstract class ItemNumber(Selector selector)
{
    public Selector Selector => selector;

    public RowQuery Query { private get; set; } = null!;

    public abstract double[] Read(TypedRows rows);

    protected VariateException Blank(TypedRows rows, int row, ErrorId id, string advice)
    {
        // The cause may be a name that no item has, which is the better error.
        rows.RequireOrder();
        Query.Finish();
        string fault = $"{selector.Parameter} is blank {rows.Place(row)}.";
        return Values.Unwrap(rows.Item(row)) is DirectoryInfo
            ? new(ErrorId.PropertyNotFound, $"{fault} It is a folder. Add -File to Get-ChildItem to leave those out.")
            : new(id, $"{fault} {advice}, or leave such items out with -Where.");
    }
}

/// <summary>Reads -WeightProperty.</summary>
internal sealed class ItemWeight(Selector selector) : ItemNumber(selector)
{
    [MethodImpl(Jit.Hot)]
    public override double[] Read(TypedRows rows)
    {
        double[] weights = Numbers(rows);
        for (int row = 0; row < weights.Length; row++)
        {
            if (weights[row] is not (>= 0 and <= double.MaxValue) && rows.Keep?[row] != false)
            {
                throw double.IsNaN(weights[row])
                    ? Blank(rows, row, ErrorId.InvalidWeight, "Give every item a weight")
                    : Guard.Broken(
                        $"{Selector.Parameter} {rows.Place(row)}",
                        "a finite number, 0 or more (-Where can leave items out)",
                        weights[row],
                        ErrorId.InvalidWeight);
            }
        }

        return weights;
    }

    private double[] Numbers(TypedRows rows)
    {
        try
        {
            return rows.Numbers(Selector);
        }
        catch (VariateException error) when (error.Id == ErrorId.InvalidNumber)
        {
            throw new VariateException(
                ErrorId.InvalidWeight, $"{Selector.Parameter}: {error.Message}", error.Target, error);
        }
    }
}

/// <summary>Reads -Key, and hashes it as it was written.</summary>
internal sealed class KeyPlace(Selector selector, KeySplit split) : ItemNumber(selector)
{
    [MethodImpl(Jit.Hot)]
    public override double[] Read(TypedRows rows)
    {
        Cells keys = rows.Cells(Selector);
        double[] places = new double[rows.Count];
        for (int row = 0; row < places.Length; row++)
        {
            if (rows.Keep?[row] == false)
            {
                continue;
            }

            Cell key = keys[row];
            if (key.Kind == Kinds.Other)
            {
                // Its text may come from PowerShell.
                rows.RequireOrder();
            }

            string text = key.Kind == Kinds.Text ? key.Text : KeyText.Of(key.ToObject());
            places[row] = string.IsNullOrWhiteSpace(text)
                ? throw Blank(rows, row, ErrorId.InvalidData, "All blanks would go to one part, so choose another key")
                : split.PlaceOf(text);
        }

        return places;
    }
}

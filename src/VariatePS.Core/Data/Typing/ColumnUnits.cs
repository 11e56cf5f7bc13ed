using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>Holds a column to one kind of unit, and converts its values to the first unit that it met.</summary>
/// <param name="wanted">The unit of other data that these are compared with, which then comes first.</param>
internal sealed class ColumnUnits(Unit? wanted)
{
    private volatile Unit? _unit;
    private volatile Unit? _second;
    private volatile string? _firstBare;
    private string? _firstWithUnit;

    public Unit? Unit => _unit;

    /// <summary>Another unit in the column, so that <see cref="Unit"/> depends on the order of rows.</summary>
    public Unit? Second => _second;

    /// <summary>Whether a number with no unit has been admitted, so that others can be taken as they are.</summary>
    public bool HasBare => _firstBare is not null;

    /// <summary>Whether such a value needs no <see cref="Learn"/>. Zero is the same in every unit.</summary>
    [MethodImpl(Jit.Inline)]
    public bool Knows(Unit? unit, double value) => unit is null
        ? HasBare || value == 0
        : unit.Kind == _unit?.Kind && (unit.Size == _unit.Size || (_second ?? wanted) is not null);

    /// <summary>Admits a value's unit, or returns why it does not agree with those before it.</summary>
    public VariateException? Learn(Unit? unit, string place, object cell)
    {
        if (unit is not null && unit.Kind == _unit?.Kind)
        {
            _second = unit;
            return null;
        }

        string statement = $"{place} is {Show.Value(cell)}";
        if (Conflict(unit) is string conflict)
        {
            return new(ErrorId.InvalidNumber, $"{RowPlace.Capital(statement)}, but {conflict}", cell);
        }

        if (unit is null)
        {
            _firstBare = statement;
        }
        else
        {
            _firstWithUnit = statement;
            _unit = wanted ?? unit;
        }

        return null;
    }

    public double Convert(double value, Unit? from) => from is null ? value : from.Convert(value, _unit!);

    private string? Conflict(Unit? unit)
    {
        // Spreadsheets often show the currency in a few rows only.
        const string AllOrNone = "Give every value a unit, or none.";
        return (unit, _unit) switch
        {
            (null, { IsMoney: false }) => $"{_firstWithUnit}. {AllOrNone}",
            (null, _) => null,
            ({ IsMoney: true }, { IsMoney: true }) => $"{_firstWithUnit}. One column cannot hold two currencies.",
            ({ IsMoment: true }, { IsMoment: true }) => $"{_firstWithUnit}. Give every time a zone, or none.",
            (_, not null) => $"{_firstWithUnit}. One column cannot hold two kinds of unit.",
            ({ IsMoney: false }, _) when HasBare => $"{_firstBare}. {AllOrNone}",
            _ => wanted is null || wanted.Kind == unit.Kind ? null : $"the data are in {wanted.Symbol}.",
        };
    }
}

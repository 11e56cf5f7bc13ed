using System.Globalization;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Settles whether a column's decimal mark is a point or a comma. The first cell that allows only one settles it for
/// all, so a cell such as 1,234 looks ahead for that.
/// </summary>
/// <param name="culture">Settles it from the start.</param>
internal sealed class ColumnMark(CultureInfo? culture)
{
    /// <summary>How far to look for a reason against a usual reading. One that comes later is an error.</summary>
    private const int CellsToSearch = 10_000;
    private const int NeighborRows = 100;

    private volatile char _mark =
        culture is null ? '\0' : culture.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';

    private string _settledBy = $"-Culture {Show.Value(culture?.Name)}";
    private bool _hasSearched;
    private double _largestPassed;

    /// <summary>Null until it is settled.</summary>
    public bool? IsComma => _mark == '\0' ? null : _mark == ',';

    /// <summary>The number's value by what is known so far, or NaN.</summary>
    public double Read(NumberText number) => _mark switch
    {
        ',' => number.WithComma,
        '.' => number.WithPoint,
        _ => number.WithPoint == number.WithComma ? number.WithPoint : double.NaN,
    };

    /// <summary>Notes a value read before the mark is settled, as piped rows cannot be looked at again.</summary>
    public void NoteWhole(double value)
    {
        if (IsComma is null && Math.Abs(value) > _largestPassed)
        {
            _largestPassed = Math.Abs(value);
        }
    }

    /// <summary>Learns from a number that <see cref="Read"/> could not read. Returns why it still cannot.</summary>
    public VariateException? Learn(TextCell cell, Quantity quantity)
    {
        if (IsComma is null && Shows(cell.Text, quantity.Number) is bool isComma)
        {
            Settle(isComma, cell.Citation);
        }
        else if (IsComma is null && !_hasSearched)
        {
            Search(cell, quantity);
            _hasSearched = true;
        }

        return double.IsNaN(Read(quantity.Number)) ? Refusal(cell) : null;
    }

    /// <summary>An address is a number only if another cell shows that points group thousands here.</summary>
    private static bool? Shows(string text, NumberText number) =>
        double.IsNaN(number.WithPoint) == double.IsNaN(number.WithComma) || NumberText.IsAddress(text)
            ? null
            : double.IsNaN(number.WithPoint);

    private static bool? NeighborsShow(RawColumn column)
    {
        IEnumerable<TextCell> cells = column.Neighbors().SelectMany(other => other.Texts().Take(NeighborRows));
        bool?[] shown = [.. cells.Select(cell => Shows(cell.Text, Quantity.Read(cell.Text).Number)).Distinct()];
        return shown.OfType<bool>().ToList() is [bool only] ? only : null;
    }

    private void Search(TextCell first, Quantity quantity)
    {
        RawColumn column = first.Column;
        bool isAddress = NumberText.IsAddress(first.Text);
        bool hasComma = first.Text.Contains(',');
        bool hasPoint = !hasComma;
        bool mayGroup = column.PointMayGroup || quantity.Unit is { GroupsWithPoint: true };
        WholeNumbers wholes = default;
        wholes.Add(column.Cells is Utf8Cells ? 0 : _largestPassed);
        bool IsUsual() => hasComma
            ? !hasPoint && quantity.Unit is { GroupsWithComma: true }
            : !isAddress && (column.PointIsDecimal || !(mayGroup || wholes.SuggestGrouping));

        int seen = 0;
        foreach (TextCell cell in column.Onward().SelectMany(block => block.Texts()))
        {
            NumberText number = Quantity.Read(cell.Text).Number;
            if (Shows(cell.Text, number) is bool isComma)
            {
                Settle(isComma, cell.Citation);
                return;
            }

            wholes.Add(number);
            hasComma |= number.IsAmbiguous && cell.Text.Contains(',');
            hasPoint |= number.IsAmbiguous && !cell.Text.Contains(',');
            if (++seen >= CellsToSearch && (isAddress || IsUsual()))
            {
                break;
            }
        }

        // Points elsewhere do not lift the doubt about these: some columns are written in no culture.
        bool? elsewhere = isAddress || (column.PointIsDecimal && !hasComma) ? null : NeighborsShow(column);
        if (elsewhere == true || (elsewhere == false && !hasPoint))
        {
            Settle(elsewhere.Value, "another column");
        }
        else if (IsUsual())
        {
            Settle(isComma: false, first.Citation);
        }
    }

    private void Settle(bool isComma, string cause)
    {
        _settledBy = cause;
        _mark = isComma ? ',' : '.';
    }

    private VariateException Refusal(TextCell cell)
    {
        if (NumberText.IsAddress(cell.Text))
        {
            string address = "which looks like an IP address. If its points mark thousands, pass -Culture de-DE.";
            return new(ErrorId.InvalidNumber, $"{cell.Statement}, {address}", cell.Text);
        }

        if (IsComma is bool isComma)
        {
            string conflict = $"but {_settledBy} shows that the decimal mark is a {(isComma ? "comma" : "point")}";
            string message = $"{cell.Statement}, {conflict}. Write all values the same way.";
            return new(ErrorId.InvalidNumber, message, cell.Text);
        }

        (string mark, string decimals, string thousands) =
            cell.Text.Contains(',') ? ("comma", "de-DE", "en-US") : ("point", "en-US", "de-DE");
        return new(
            ErrorId.AmbiguousNumber,
            $"{cell.Statement}, and no other value shows whether its {mark} marks decimals or thousands. "
                + $"Pass -Culture, for example {decimals} for decimals or {thousands} for thousands.",
            cell.Text);
    }

    /// <summary>Tells 850, 920, 1.006 from 12, 15.125, 18.</summary>
    private struct WholeNumbers
    {
        private const double Thousand = 1000;
        private const double TellingRatio = 10;

        private double _largest;
        private double? _smallestAmbiguous;
        private bool _hasTrailingZero;

        /// <summary>
        /// A writer that groups thousands would have grouped a bare 1200, and one that writes 12 for 12.000 would not
        /// write 1.250.
        /// </summary>
        public readonly bool SuggestGrouping =>
            _largest is > 0 and < Thousand && (_hasTrailingZero || _largest >= TellingRatio * _smallestAmbiguous);

        public void Add(double whole) => _largest = Math.Max(_largest, Math.Abs(whole));

        public void Add(NumberText number)
        {
            if (number.IsAmbiguous)
            {
                _smallestAmbiguous = Math.Min(_smallestAmbiguous ?? Thousand, Math.Abs(number.WithPoint));
                _hasTrailingZero |= number.WithComma % 10 == 0;
            }
            else if (number.WithPoint == number.WithComma)
            {
                Add(number.WithPoint);
            }
        }
    }
}

using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>One sheet of an Excel workbook, .xlsx or .xls. Its head and its totals follow the rules for text.</summary>
internal sealed class WorkbookFormat(FileInput input, IExcelDataReader book)
{
    public const long MostUnpackedBytes = 1L << 30;

    /// <summary>A column that is empty in all of these first rows is no part of the table.</summary>
    private const int HeadRows = 1000;
    private const int CellsInBlock = 1 << 15;

    /// <summary>A time with no date falls on day 0, which is this in workbooks that count from 1904.</summary>
    private static readonly DateTime DayZeroOf1904 = new(1904, 1, 1);

    private readonly Dictionary<string, NumberFormat> _formats = [];
    private int _firstColumn;
    private int _endColumn;

    /// <summary>Text that is made of a number must be read as the user's own text is.</summary>
    private string DecimalMark => input.Options.Culture?.NumberFormat.NumberDecimalSeparator == "," ? "," : ".";

    public static IEnumerable<SourceBlock> Read(FileInput input)
    {
        if (input.Options.AsLine)
        {
            throw input.File.Invalid("It is a workbook or an archive, not lines of text. Leave out -AsLine.");
        }

        Stream stream = input.OpenSeekable();
        if (input.Head[0] == 'P')
        {
            CheckArchive(input.File, stream);
        }

        using IExcelDataReader book = Slowly(input.File, () => ExcelReaderFactory.CreateReader(stream));
        foreach (SourceBlock block in new WorkbookFormat(input, book).Blocks())
        {
            yield return block;
        }
    }

    private static void CheckArchive(DataFile file, Stream stream)
    {
        using ZipArchive zip = Guarded(file, () => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
        IReadOnlyCollection<ZipArchiveEntry> entries = Guarded(file, () => zip.Entries);
        if (!entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            throw file.Invalid("It is a zip archive, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
        }

        if (entries.Sum(entry => (double)entry.Length) > MostUnpackedBytes)
        {
            string message = $"{file.Name} unpacks to more than 1 GB (a limit of VariatePS). Save the sheet as CSV.";
            throw new VariateException(ErrorId.LimitExceeded, message, file.Path);
        }
    }

    /// <summary>For a call in which the library goes through a whole sheet, and would not hear Ctrl+C.</summary>
    private static T Slowly<T>(DataFile file, Func<T> call) => Cores.Await(() => Guarded(file, call));

    /// <summary>Damage shows as an exception of almost any type.</summary>
    private static T Guarded<T>(DataFile file, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (InvalidPasswordException error)
        {
            throw file.Invalid("It has a password. Save a copy without one.", error);
        }
        catch (Exception error)
        {
            throw file.Invalid($"It is a damaged workbook, or another kind of file. {error.Message}", error);
        }
    }

    private static string TextOf(object? value) => value switch
    {
        DateTime time => time.ToString(time == time.Date ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        Money money => TextOf(money.Amount),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty,
    };

    private static bool IsFilled(object? value) => value is string text ? HeadRow.IsFilled(text) : value is not null;

    private IEnumerable<SourceBlock> Blocks()
    {
        OpenSheet();
        using IEnumerator<SheetRow> rows = FilledRows().GetEnumerator();
        List<SheetRow> held = [];
        while (held.Count < HeadRows && rows.MoveNext())
        {
            if (rows.Current.Number >= (input.Options.HeaderRow ?? 0))
            {
                held.Add(rows.Current);
            }
        }

        // A title may stand to the left of its table, so the margin is measured again below it.
        TableHead head = FindHead(held);
        long top = head.Row?.Line ?? head.FirstDataLine;
        if (held.RemoveAll(row => row.Number < top) > 0)
        {
            head = FindHead(held);
        }

        input.Verbose($"a workbook, sheet {Show.Value(book.Name)}, {head.Description}");
        TableInfo table = new(input.File, "a workbook")
        {
            MayHoldTotals = head.Names.Length > 1,
            RepeatedNames = head.RepeatedNames,
        };

        held.RemoveAll(row => row.Number < head.FirstDataLine);
        while (rows.MoveNext())
        {
            if ((long)held.Count * head.Names.Length >= CellsInBlock)
            {
                yield return new SheetBlock(table, head.Names, held, _firstColumn, DecimalMark);
                held = [];
            }

            held.Add(rows.Current);
        }

        yield return new SheetBlock(table, head.Names, held, _firstColumn, DecimalMark);
    }

    private TableHead FindHead(List<SheetRow> rows)
    {
        _firstColumn = rows.Select(row => Array.FindIndex(row.Values, IsFilled)).DefaultIfEmpty().Min();
        _endColumn = rows.Select(row => Array.FindLastIndex(row.Values, IsFilled) + 1).DefaultIfEmpty().Max();
        return TableHead.Find(rows.ConvertAll(AsText), input);
    }

    /// <summary>Moves to the sheet that was asked for, or else to the only visible one that has data.</summary>
    private void OpenSheet()
    {
        string? wanted = input.Options.Sheet;
        if (wanted is null && book.ResultsCount == 1)
        {
            return;
        }

        List<string> names = [];
        for (bool hasSheet = book.ResultsCount > 0; hasSheet; hasSheet = Slowly(input.File, book.NextResult))
        {
            if (book.Name.Trim().Equals(wanted?.Trim(), StringComparison.OrdinalIgnoreCase))
            {
                return;
            }

            if (wanted is not null || (book.VisibleState is null or "visible" && FilledRows().Any()))
            {
                names.Add(book.Name);
            }
        }

        string list = Show.List(names.Select(Show.Value));
        if (wanted is not null || names.Count != 1)
        {
            throw input.File.Invalid((wanted, names.Count) switch
            {
                (not null, _) => $"It has no sheet {Show.Value(wanted)}. Its sheets are {list}.",
                (_, 0) => "No visible sheet of it has data. For a hidden one, give -Sheet.",
                _ => $"It has data on several sheets: {list}. Name one with -Sheet.",
            });
        }

        Slowly(input.File, () => ReturnTo(names[0]));
    }

    private bool ReturnTo(string sheet)
    {
        book.Reset();
        while (book.Name != sheet && book.NextResult())
        {
        }

        return true;
    }

    private IEnumerable<SheetRow> FilledRows()
    {
        _endColumn = book.FieldCount;
        ILookup<int, CellRange> merges = (book.MergeCells ?? []).ToLookup(range => range.FromRow);
        List<(CellRange Range, object Label)> labels = [];
        for (int row = 0; Guarded(input.File, book.Read); row++)
        {
            LongWork.Checkpoint();
            input.FractionRead = (double)row / book.RowCount;
            object?[] values = Guarded(input.File, Values);
            bool isFilled = Array.FindIndex(values, _firstColumn, IsFilled) >= 0;

            // A label that is merged down a column stands for each of its rows. An amount would count several times.
            labels.RemoveAll(merge => merge.Range.ToRow < row || merge.Range.FromColumn >= values.Length);
            labels.ForEach(merge => values[merge.Range.FromColumn] = merge.Label);
            labels.AddRange(
                from range in merges[row]
                let label = values.ElementAtOrDefault(range.FromColumn)
                where label is string or DateTime
                select (range, label));
            if (isFilled)
            {
                yield return new(row + 1, values);
            }
        }
    }

    private object?[] Values()
    {
        object?[] values = new object?[_endColumn];
        for (int column = _firstColumn; column < _endColumn; column++)
        {
            values[column] = book.GetValue(column) switch
            {
                // Excel keeps a duration to the millisecond, as a fraction of a day that comes back a tick short.
                TimeSpan span => TimeSpan.FromMilliseconds(Math.Round(span.TotalMilliseconds)),
                DateTime time when time.Year < 1900 || time.Date == DayZeroOf1904 => time.TimeOfDay,
                double number => Formatted(number, column),
                int number => Formatted(number, column),
                var other => other,
            };
        }

        return values;
    }

    private object Formatted(double number, int column)
    {
        string text = book.GetNumberFormatString(column) ?? string.Empty;
        if (!_formats.TryGetValue(text, out NumberFormat? format))
        {
            format = _formats[text] = new(text);
        }

        return format.Currency is { } currency ? new Money(number, currency) : format.Read(number, DecimalMark);
    }

    private HeadRow AsText(SheetRow row) =>
        new([.. row.Values.Take(_endColumn).Skip(_firstColumn).Select(TextOf)], row.Number);

    private readonly record struct SheetRow(int Number, object?[] Values);

    private sealed record Money(double Amount, Unit Currency);

    private sealed class SheetBlock(
        TableInfo table, string[] names, List<SheetRow> rows, int firstColumn, string decimalMark) : SourceBlock(table)
    {
        public override int Count => rows.Count;

        public override string[] Names => names;

        public override long Line(int row) => rows[row].Number;

        public override string Place(int row) => $"row {Show.Number(Line(row))} of {Table.File!.Name}";

        /// <summary>Excel has only doubles, which PowerShell would show as 500.00.</summary>
        public override IEnumerable<KeyValuePair<string, object?>> Members(int row) =>
            from member in base.Members(row)
            select member.Value is double number && number == (int)number ? new(member.Key, (int)number) : member;

        protected override Cells MakeColumn(int index)
        {
            object?[] values = [.. rows.Select(row => row.Values.ElementAtOrDefault(firstColumn + index))];
            if (values.Any(IsFilled) && values.All(value => value is null or DateTime { TimeOfDay.Ticks: 0 }))
            {
                DateCells days = new(Count, isDays: true) { Blanks = Array.ConvertAll(values, day => day is null) };
                Array.ConvertAll(values, day => day as DateTime? ?? default).CopyTo(days.Values, 0);
                return days;
            }

            // Amounts are plain numbers, unless that would let two currencies be added up.
            bool isMixed = values.OfType<Money>().Select(money => money.Currency.Kind).Distinct().Skip(1).Any();
            Cell CellOf(object? value) => Cell.FromObject(value switch
            {
                Money money when isMixed =>
                    $"{NumberFormat.Digits(money.Amount, 1, decimalMark)} {money.Currency.Symbol}",
                Money money => money.Amount,
                _ => value,
            });
            MixedCells cells = new(Count);
            Array.ConvertAll(values, CellOf).CopyTo(cells.Values, 0);
            return cells;
        }
    }
}

using System.Collections;
using System.Dynamic;
using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// Collects one column as numbers or as categories. Where it may be either, that is decided only at the end, so that
/// the order of the rows plays no part; until then both readings are kept.
/// </summary>
/// <param name="source">The column in its query.</param>
/// <param name="kind">What it may hold.</param>
/// <param name="acceptsTimes">Whether times count as numbers.</param>
internal sealed class FrameColumn(QueryColumn source, DataKind kind, bool acceptsTimes = false)
{
    /// <summary>How many more cells tell a column of text from one of numbers with a stray word.</summary>
    private const int CellsToJudge = 100;

    private readonly Labels _labels = new();
    private volatile VariateException? _notNumbers;
    private volatile bool _keepsLabels = kind != DataKind.Numbers;
    private volatile bool _holdsAnswers;
    private long _numbersBeforeLabels;

    public Selector Selector => source.Selector;

    public string? Name => (Selector.Function is null ? source.Name ?? Selector.Name : Selector.Label)?.Trim();

    /// <summary>A number or, after <see cref="Finish"/>, a category's index for each row. NaN is missing.</summary>
    public ChunkedList<double> Values { get; private set; } = new();

    /// <summary>After <see cref="Finish"/>: the categories, or null if it holds numbers.</summary>
    public GroupIndex? Categories { get; private set; }

    /// <summary>Whether it identifies rows, so that it may have any number of different values.</summary>
    public bool IsKey { get; init; }

    /// <summary>Why it does not hold numbers, if it does not.</summary>
    public VariateException? NotNumbers => _notNumbers;

    /// <summary>Whether a wildcard found it, so that it is left out if it does not hold numbers.</summary>
    public bool IsOptional => Selector.MayBeAbsent && kind == DataKind.Numbers;

    public bool IsMostlyText => 2 * _labels.Count(IsWord) > _numbersBeforeLabels + _labels.Count(IsFilled);

    private bool IsNamed => Selector is { Function: null, Name: not null };

    private bool MayHoldAnswers => kind == DataKind.Numbers && !IsOptional && !source.Format.HasNumbers;

    /// <summary>The column as a script block would read it.</summary>
    private string Member => "$_." + (Name!.All(char.IsLetterOrDigit) ? Name : Show.Value(Name));

    /// <summary>Moves the kept rows' values to the front.</summary>
    [MethodImpl(Jit.Hot)]
    public static T[] Compact<T>(T[] values, bool[]? keep)
    {
        for (int row = 0, kept = 0; keep is not null && row < keep.Length; row++)
        {
            values[kept] = values[row];
            kept += keep[row] ? 1 : 0;
        }

        return values;
    }

    /// <summary>The kept rows of a block. For any core.</summary>
    public Piece Read(TypedRows rows)
    {
        double[]? numbers = kind == DataKind.Categories || _notNumbers is not null ? null : ReadNumbers(rows);
        RowKeys? labels = _keepsLabels ? RowKeys.Of(rows.Cells(Selector), rows.Count, rows.Keep) : null;
        if (labels is not null)
        {
            RefuseLists(labels, rows.Source);
            Compact(labels.Codes, rows.Keep);
        }

        return new(numbers is null ? null : Compact(numbers, rows.Keep), labels);
    }

    /// <param name="piece">Null if the column was found only after these rows had been read.</param>
    /// <param name="start">How many rows came before.</param>
    /// <param name="count">How many rows it has.</param>
    public void Append(Piece? piece, int start, int count)
    {
        if (kind != DataKind.Categories && _notNumbers is null)
        {
            while (Values.Count < (piece is null ? start + count : start))
            {
                Values.Add(double.NaN);
            }

            Values.AddRange(piece?.Numbers ?? [], piece is null ? 0 : count);
        }

        if (piece?.Labels is not null && _keepsLabels)
        {
            _labels.Add(piece.Labels, count);
            bool isFull = !IsKey && _labels.Distinct > CategoryCounts.MostCategories;
            _keepsLabels = !isFull && !(IsOptional && _labels.Rows >= CellsToJudge);
        }
    }

    /// <summary>Decides what it holds, or fails.</summary>
    /// <param name="categories">Numbers the categories. The reference shares it with the data.</param>
    /// <param name="known">Names that are categories even if they look missing.</param>
    public void Finish(GroupIndex categories, string[]? known = null)
    {
        // Export-Csv writes $true as text. Where categories are allowed, that text stays one.
        bool holdsCategories = kind == DataKind.Categories || (kind == DataKind.NumbersOrCategories
            && (_notNumbers is null ? source.Format.IsBoolean && IsMostlyText : IsMostlyText));
        if (holdsCategories)
        {
            Values = _keepsLabels ? _labels.ToCategories(categories, known) : throw Labels.TooMany();
            Categories = categories;
        }
        else if (_notNumbers is not null)
        {
            throw _labels.Count(IsWord) == 0 ? _notNumbers : WithCategoryHint(_notNumbers);
        }
        else if (Selector.Function is { JoinsColumns: true } && source.Format.IsBoolean)
        {
            Answers.RefuseUndecided(Values, Name!);
        }
    }

    /// <summary>Some of its values as a data set.</summary>
    public SampleData Describe(SampleData data)
    {
        Unit? unit = Categories is null ? source.Format.Unit : null;
        DateTimeKind zone = unit is { Symbol: "UTC" } ? DateTimeKind.Utc : DateTimeKind.Unspecified;
        return data with
        {
            Name = Name is null ? null : Show.Text(Name),
            Unit = unit is { IsMoment: false } ? unit.Symbol : null,
            TimeKind = unit is { IsMoment: true } ? zone : null,
        };
    }

    private static bool IsFilled(object value) => CellText.KindOf(Cell.FromObject(value)) is not null;

    private void RefuseLists(RowKeys labels, SourceBlock rows)
    {
        // PowerShell's custom objects are dynamic.
        int code = labels.Keys.FindIndex(key => key[0] is not string and (IEnumerable or IDynamicMetaObjectProvider));
        if (code >= 0 && !Selector.MayBeAbsent)
        {
            string place = RowPlace.Capital(rows.Place(Array.IndexOf(labels.Codes, code)));
            throw Guard.Broken(place, "one number or one category", labels.Keys[code][0], ErrorId.InvalidData);
        }
    }

    private bool IsWord(object value) => value is string text
        ? !CellText.IsGap(text) && !IsNumber(text) && !(acceptsTimes && TimeText.Read(text).IsTime)
        : CellText.KindOf(Cell.FromObject(value)) switch
        {
            ColumnKind.Time => IsOptional,
            var other => other == ColumnKind.Text,
        };

    private bool IsNumber(string text) =>
        Quantity.Read(text).IsNumber && (source.Format.IsComma == true || !NumberText.IsAddress(text));

    private double[]? ReadNumbers(TypedRows rows)
    {
        // A script block's own errors are not about what the column holds.
        Cells cells = rows.Cells(Selector);
        if (_holdsAnswers)
        {
            return Answers.Read(cells, rows.Count, rows.Keep) ?? throw new VariateException(
                ErrorId.InvalidNumber,
                $"{Selector.Parameter} begins with Yes and No, but has other values from the rows {rows.Place(0)} on. "
                    + "Leave those out with -Where, or say what to count in a block.");
        }

        try
        {
            return rows.Numbers(Selector, acceptsTimes);
        }
        catch (VariateException) when (MayHoldAnswers && Answers.Read(cells, rows.Count, rows.Keep) is { } answers)
        {
            rows.RequireOrder();
            _holdsAnswers = true;
            return answers;
        }
        catch (VariateException error)
            when (kind != DataKind.Numbers || (IsOptional && error.Id == ErrorId.InvalidNumber))
        {
            rows.RequireOrder();
            _numbersBeforeLabels = IsOptional ? Values.ToArray().Count(value => !double.IsNaN(value)) : 0;
            _keepsLabels |= IsOptional;
            _notNumbers = error;
            Values = new();
            return null;
        }
        catch (VariateException error) when (WordIn(error) is string word)
        {
            bool isStray = CellText.KindOf(cells, rows.Count) != ColumnKind.Text;
            throw error.WithMessage(error.Message + Hint(word, isStray));
        }
    }

    private string? WordIn(VariateException error) =>
        error.Id == ErrorId.InvalidNumber && IsNamed ? error.Target as string : null;

    /// <summary>Text with digits is a value in another form, which must not be thrown away.</summary>
    private string Hint(string word, bool isStray) => word switch
    {
        _ when word.Any(char.IsDigit) => $" A script block can work out the number from the text in \"$({Member})\".",
        _ when isStray => $" To leave such rows out, add -Where {{ {Member} -ne {Show.Value(word)} }}.",
        _ => $" To count such rows, write {{ {Member} -eq {Show.Value(word)} }}.",
    };

    private VariateException WithCategoryHint(VariateException error)
    {
        long filled = _labels.Count(IsFilled);
        string share = $"{Show.Number(filled - _labels.Count(IsWord))} of the {Show.Number(filled)} values are numbers";
        string hint = WordIn(error) is string word ? Hint(word, isStray: true) : string.Empty;
        string message = $"{error.Message}{hint} {share}; if all are meant as categories, pass -AsCategory.";
        return new(error.Id, message, error.Target);
    }

    /// <summary>One block's share of the column, in each reading that is still open.</summary>
    internal sealed record Piece(double[]? Numbers, RowKeys? Labels);
}

using System.Globalization;
using System.Text;
using VariatePS.Commands.Binding;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands;

/// <summary>A cmdlet that can read files. These parameters say how, where the rules need help.</summary>
public abstract class FileCmdlet : VariateCmdlet
{
    private protected FileCmdlet()
    {
    }

    /// <summary>
    /// The character between the cells of a file. Tabs, semicolons, pipes and commas are found without it.
    /// </summary>
    [Parameter]
    [DelimiterArgument]
    public char? Delimiter { get; set; }

    /// <summary>
    /// The encoding of a file that is not UTF-8 and has no byte order mark, such as ansi or windows-1252.
    /// </summary>
    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    /// <summary>
    /// Names for the columns of a file that has no header. With HeaderRow, they replace the names on that line.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public string[]? Header { get; set; }

    /// <summary>The line of a file that holds the names of its columns, from 1, or 0 if no line does.</summary>
    [Parameter]
    [Whole]
    public long? HeaderRow { get; set; }

    /// <summary>
    /// What to do with rows that are labelled as totals or averages: Keep them as data, or Skip them all. By default,
    /// those that agree with the other rows are left out.
    /// </summary>
    [Parameter]
    public TotalRowAction? TotalRow { get; set; }

    /// <summary>The sheet of a workbook. The default is the only visible one that has data.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    /// <summary>The first of these parameters that was given and has no meaning without a file, or null.</summary>
    internal string? OptionThatNeedsFile => Array.Find(
        [nameof(Delimiter), nameof(Encoding), nameof(Header), nameof(HeaderRow), nameof(Sheet)],
        MyInvocation.BoundParameters.ContainsKey);

    internal ReadOptions FileOptions
    {
        get
        {
            if (Header is not null)
            {
                Guard.AtLeast("The number of names in Header", Header.Length, 1);
                Rows.CheckNames(nameof(Header), Header, ErrorId.InvalidParameter);
            }

            if (HeaderRow is < 0 or > int.MaxValue)
            {
                throw Guard.Broken(nameof(HeaderRow), "the number of a line, or 0", HeaderRow);
            }

            return new()
            {
                Delimiter = Delimiter,
                Encoding = Encoding,
                Header = Header,
                HeaderRow = (int?)HeaderRow,
                TotalRow = TotalRow,
                Sheet = Sheet,
                Culture = FileCulture,
            };
        }
    }

    /// <summary>The culture in which cells are read.</summary>
    private protected virtual CultureInfo? FileCulture => BoundCulture;
}

namespace VariatePS.Tests;

public sealed class TotalsTests : IDisposable
{
    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    /// <summary>Rows are parted by |, and those that must go begin with !.</summary>
    [Theory]
    [InlineData("a;10|b;20|!Total;30")]
    [InlineData("!Service total;30|a;10|b;20")]
    [InlineData("!Total;30|a;10|b;20|!Total;30")]
    [InlineData("a;10|b;20|!Subtotal;30|c;5|!Subtotal;5|d;1|e;2|!Subtotal;3|!Grand Total;38")]
    [InlineData("a;1|b;2|!A total;3|c;4|d;5|!C total;9|!East total;12|e;6|f;7|!E total;13|g;8|h;9|!G total;17|!West total;30|!Total;42")]
    [InlineData("!Total;48|!East total;30|a;10|b;20|!West total;18|c;7|d;11")]
    [InlineData("a;10|b;20|!Total;30|!Average;15|!Max;20|!Printed today;|!Page one;")]
    [InlineData("a;10|b;20|!Subtotal;30|Bob;|c;5")]
    [InlineData("a;100;1.5|b;200;2.5|!Aggregated;300;2.2")]
    [InlineData("a;33|b;33|c;33|!Total (all sites);100")]
    [InlineData("a;1.000,5|b;2.000|!Summe;3.000,5")]
    [InlineData("a;1|b;2|!** \u0418\u0442\u043E\u0433\u043E **;3")]
    [InlineData("a;1|b;2|!\u5408\u8BA1;3")]
    [InlineData("a;512 MB|b;1.5 GB|!Total;2 GB")]
    [InlineData("a;10.25|b;20.10|!Total;30.36")]
    [InlineData("a;0|b;0|Total;0")]
    [InlineData("Total;5|Shell;10|BP;20|!Total;35")]
    [InlineData("Shell;10|Total;5|BP;20|!Total;35")]
    [InlineData("1;Alien;1979|2;Heat;1995|3;Total Recall;1990")]
    [InlineData("7;Used;30|7;Total;100")]
    [InlineData("a;500|b;-500|Lump sum;75")]
    [InlineData("7;Partial;30|8;Total;10|9;Partial;15|10;Total;20")]
    [InlineData("up;1|errors;7|requests_total;75")]
    [InlineData("Ann;40|Bo;50|Cy;90|!Average;60")]
    [InlineData("Ann;40|Bo;abs|Cy;51|Di;90|!Class average;60.3|!Printed today;")]
    [InlineData("Ann;40|Bo;50|Cy;90|!Median;50")]
    [InlineData("Ann;40|Bo;50|Cy;90|!Count;3")]
    [InlineData("Ann;40|Bo;50|Cy;90|!Std. dev.;26.5")]
    [InlineData("Ann;40|Bo;50|Cy;90|!SD;21.6")]
    [InlineData("Ann;40|Bo;50|Cy;90|!%RSD;44.1")]
    [InlineData("Ann;40|Bo;50|Cy;90|!Min;40|!Max;90")]
    [InlineData("Ann;40;1;7|Bo;50;3;5|Cy;90;2;6|!Max;90;3;7")]
    [InlineData("Ann;40|Bo;50|Cy;90|!n;3|!Mean;60|!Range;50|!Max;100")]
    [InlineData("Ann;40|Bo;50|Cy;90|!Average;60|!Total;180")]
    [InlineData("Ann;40|Max;50|Cy;90|!Max;90|!Average;60")]
    [InlineData("Ann;40|Bo;50|Max;90|!Average;60")]
    [InlineData("Ann;40|Bo;90|Max;90|!Average;73.3")]
    [InlineData("Ann;40|Bo;90|Max;90|!Total;220")]
    [InlineData("a;1|b;2|!Subtotal;3|Max;4|d;5|!Subtotal;9")]
    [InlineData("a;1|b;3|!Subtotal;4|!Average;2|c;4|d;6|!Subtotal;10|!Average;5")]
    [InlineData("a;1,5|b;2,5|c;5|!Mittelwert;3|!\u00C9cart-type;1,8")]
    [InlineData("9B;Ann;40|9B;Bo;50|9B;Cy;91|!9B;Average;60.3")]
    [InlineData("Ann;40|Bo;90|Max;55")]
    [InlineData("Ann;F;40|Bo;M;90|Max;M;90")]
    [InlineData("Ann;40;3|Bo;90;5|Max;90;4")]
    [InlineData("Ann;40|Bo;90|Max Weber;90")]
    [InlineData("Ann;40|Bo;90|Average;12")]
    [InlineData("Good;10|Poor;30|Average;20")]
    [InlineData("Ann;Average;10|Bo;Top;30|Cy;Average;20")]
    [InlineData("Good;4|Poor;3|Average;3.5")]
    [InlineData("Ann;Good;4|Bo;Poor;3|Cy;Good;3|Di;Average;3.3")]
    [InlineData("Good;4|Poor;3|Average;3|!Average;3.33")]
    [InlineData("Print;10|Radio;30|Social media;20")]
    [InlineData("Ann;Y;40|Bo;Y;50|Mean;;90|Cy;N;7")]
    [InlineData("Ann;Top;40|Bo;Mid;80|Mean;;66|Cy;Average;7")]
    [InlineData("Ann;40;1;7|Bo;90;3;5|Max;90;3;7|!Total;220;7;19")]
    [InlineData("Min;1|Mean;5|Max;9")]
    [InlineData("a;100|b;20|c;35|!NULL;155")]
    [InlineData("a;100|b;20|c;35|!;155")]
    [InlineData("a;100|b;20|c;35|!All services;155")]
    [InlineData("a;100|b;20|c;35|;154")]
    [InlineData("a;100|b;20|;120")]
    [InlineData("a;0|b;1|c;0|;1")]
    [InlineData("a;x;100|b;y;20|c;x;35|;z;155")]
    public void Files_and_piped_rows_lose_the_same_rows(string marked)
    {
        string[] kept = [.. marked.Split('|').Where(row => row[0] != '!')];
        string[] rows = marked.Replace("!", string.Empty).Split('|');
        Assert.Equal(kept, Piped(rows, null));
        Assert.Equal(kept, FromFile(rows, null));
        Assert.Equal(rows, Piped(rows, TotalRowAction.Keep));
        Assert.Equal(rows, FromFile(rows, TotalRowAction.Keep));
    }

    [Theory]
    [InlineData("a;10|b;20|Total Energies;30", 2)]
    [InlineData("Total Energies;30|a;10|b;20", 2)]
    [InlineData("a;1|b;1|Total;2|a;5|b;5|Total;99|a;3|b;4|Total;50", 6)]
    [InlineData("a;10.25|b;20.10|Total;30.38", 2)]
    [InlineData("a;1000|b;2000|Total;3002", 2)]
    [InlineData("a;2|b;2|Total;5", 2)]
    [InlineData("a;100|b;20|c;35|Grand Total;170|Average;42.5|Printed today;", 3)]
    [InlineData("Total;170|a;100|b;20|c;35", 3)]
    [InlineData("Ann;40|Bo;50|Cy;90|Max;90", 3)]
    [InlineData("Ann;40|Bo;50|Cy;90|Class average;66", 3)]
    [InlineData("Ann;5|Bo;5|Average;5", 2)]
    [InlineData("9B;Ann;40|9B;Bo;80|9B;Average;60", 2)]
    [InlineData("a;1|b;3|Average;2|c;5|d;9|Average;7|e;1|f;2|Average;1.5", 6)]
    [InlineData("a;1|b;2|c;3|;6", 3)]
    [InlineData("1;knn;3|2;forest;5|3;mean;4", 2)]
    public void A_doubtful_label_is_an_error_that_the_option_settles(string table, int withoutTotals)
    {
        string[] rows = table.Split('|');
        Assert.Contains("-TotalRow Skip", Assert.Throws<VariateException>(() => Piped(rows, null)).Message);
        Assert.Contains("-TotalRow Skip", Assert.Throws<VariateException>(() => FromFile(rows, null)).Message);
        Assert.Equal(withoutTotals, Piped(rows, TotalRowAction.Skip).Count);
        Assert.Equal(withoutTotals, FromFile(rows, TotalRowAction.Skip).Count);
    }

    [Theory]
    [InlineData("Data;30|EC2;10|S3;20|Web;12|EC2;5|S3;7|Grand Total;42")]
    [InlineData("a;x;100|a;y;20|a;NULL;120|b;x;35|b;NULL;35|NULL;NULL;155")]
    public void Subtotals_with_no_label_are_an_error_that_skipping_does_not_settle(string table)
    {
        string[] rows = table.Split('|');
        foreach (TotalRowAction? option in new TotalRowAction?[] { null, TotalRowAction.Skip })
        {
            Assert.DoesNotContain("Skip", Assert.Throws<VariateException>(() => Piped(rows, option)).Message);
            Assert.Contains("-TotalRow Keep", Assert.Throws<VariateException>(() => FromFile(rows, option)).Message);
        }
    }

    [Theory]
    [InlineData("Ann;40|Bo;90|Average;12", 2)]
    [InlineData("Ann;40|Bo;90|Max;55|Total;999", 3)]
    [InlineData("Average;40|Good;90|Average;12", 3)]
    public void Skipping_takes_summaries_by_their_label_but_no_name_or_rating(string table, int left)
    {
        Assert.Equal(left, Piped(table.Split('|'), TotalRowAction.Skip).Count);
        Assert.Equal(left, FromFile(table.Split('|'), TotalRowAction.Skip).Count);
    }

    [Fact]
    public void Summaries_close_a_long_file_wherever_its_last_block_begins()
    {
        string pad = new(' ', 5000);
        int most = TextInput.ChunkLength / pad.Length;
        for (int count = most - 5; count < most + 2; count++)
        {
            string[] rows = [.. Enumerable.Repeat($"a;2;{pad}", count), $"Mean;2;{pad}", $"Count;{count};{pad}", $"Max;2;{pad}"];
            Assert.Equal(count, FromFile(rows, null).Count);
        }
    }

    [Fact]
    public void A_flag_or_a_rating_costs_no_second_pass()
    {
        File.WriteAllLines(_path, Enumerable.Repeat("N;Average;2", 100));
        using RowSource source = new([new(_path)], new() { HeaderRow = 0, TotalRow = TotalRowAction.Keep }, log: null);
        SourceBlock block = source.Peek()!;
        FileTotals totals = new(new(_path), skipsAll: false, () => throw new InvalidOperationException());
        Assert.Same(block, totals.Remove(block, number: 1, isLast: true));
    }

    [Fact]
    public void Totals_are_found_in_any_block_of_a_long_file()
    {
        string[] group = [.. Enumerable.Repeat($"{new string('x', 100)};2", 4000)];
        Assert.Equal(12000, FromFile([.. group, "Subtotal;8000", .. group, "East total;8000", .. group, "Total;24000"], null).Count);
        Assert.Equal(8000, FromFile(["Total;16000", .. group, .. group], null).Count);
    }

    [Fact]
    public void Subtotals_beyond_the_first_blocks_are_refused_or_skipped_but_never_counted()
    {
        int count = (FileTotals.FirstBlocks + 2) * TextInput.ChunkLength / 1000;
        string[] group = [.. Enumerable.Repeat($"{new string('x', 1000)};1", count)];
        string[] rows = [.. group, $"Subtotal;{count}", .. group.Take(1000), "Subtotal;1000"];
        Assert.Equal(count + 1000, FromFile(rows, null).Count);

        string[] indented = Array.ConvertAll(rows, row => "a;" + row);
        Assert.Contains("-TotalRow Skip", Assert.Throws<VariateException>(() => FromFile(indented, null)).Message);
        Assert.Equal(count + 1000, FromFile(indented, TotalRowAction.Skip).Count);
    }

    [Fact]
    public void A_json_document_on_one_line_loses_only_its_total()
    {
        File.WriteAllText(_path, """[{"n":"a","v":{"x":1},"c":1},{"c":2,"n":"b","v":{"x":2}},{"n":"Total","c":3}]""");
        using RowSource source = new([new(_path)], new(), log: null);
        SourceBlock block = source.Peek()!;
        Assert.Equal((2, 2), (block.Count, block.Column("v.x")![1].Whole));
    }

    [Fact]
    public void Piped_rows_are_passed_on_at_once_unless_one_is_undecided()
    {
        List<int> kept = [];
        TotalsFilter<int> filter = new(null, kept.Add, _ => { });
        filter.Add(1, ["a", 10]);
        filter.Add(2, ["Total Recall", 3.5]);
        Assert.Equal([1, 2], kept);
    }

    private static List<string> Piped(string[] rows, TotalRowAction? option)
    {
        List<string> kept = [];
        TotalsFilter<string> filter = new(option, kept.Add, _ => { });
        Array.ForEach(rows, row => filter.Add(row, row.Split(';')));
        filter.Finish();
        return kept;
    }

    private List<string> FromFile(string[] rows, TotalRowAction? option)
    {
        File.WriteAllLines(_path, rows);
        using RowSource source = new([new(_path)], new() { HeaderRow = 0, TotalRow = option }, log: null);
        static string[] Texts(SourceBlock block) =>
            [.. Enumerable.Range(0, block.Count).Select(row => string.Join(';', block.Members(row).Select(pair => pair.Value)))];
        return [.. source.Scan(Texts).SelectMany(texts => texts)];
    }
}

using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;

namespace VariatePS.Tests;

public class TestDataTests
{
    private const string NorthAmerica = @"[2-9](?!00|11|22|33|44|55|66|77|88)[0-8]\d55501\d\d";
    private const string Germany = @"(3023125|4066969|6990009|8999998|2214710)\d{3}";
    private const string France = @"(19900|26191|35301|46571|53649|63998)\d{4}";
    private const string Britain = @"(7700900|2079460|11[3-8]4960|1[2-6]14960|1914980|2896496|2920180|1632960)\d{3}";
    private const string Australia = @"[2378](5550|7010)\d{4}";
    private const string Sweden = @"(8465004|3139006|4062804|9803192)\d\d";

    public static TheoryData<string> Locales => [.. Locale.All.Select(locale => locale.Spellings[0])];

    [Theory]
    [MemberData(nameof(Locales))]
    public void No_locale_reaches_anyone_or_leaves_a_format_unfilled(string locale)
    {
        // The regulators' ranges for fiction: as dialled at home, or else with their country's code.
        string reserved = locale switch
        {
            "en" or "en-CA" or "fr-CA" => NorthAmerica,
            "de" => "0" + Germany,
            "fr" => "0" + France,
            "en-GB" => "0" + Britain,
            "en-AU" => "0" + Australia,
            "sv" => "0" + Sweden,
            _ => $@"\+1({NorthAmerica})|\+49{Germany}|\+33{France}",
        };
        string[] phones = Draw($"Phone({locale})", 500);
        AssertAllMatch(phones.Select(phone => string.Concat(phone.Split(' ', '(', ')', '-'))), reserved);
        AssertAllMatch(Draw($"Email({locale})", 500), @"([a-z]+\.[a-z]+|user\d+)@example\.(com|net|org)");
        AssertAllMatch(Draw($"UserName({locale})", 500), @"[a-z][a-z\d]{1,11}");

        string[] kinds = ["FirstName", "LastName", "Name", "Company", "Street", "City", "State", "Zip", "Country"];
        string[] texts = [.. kinds.SelectMany(kind => Draw($"{kind}({locale})", 200))];
        AssertAllMatch(texts, @"(?!.*  )[^\s#{}]([^#{}]*[^\s#{}])?");
        Assert.DoesNotContain(texts.Concat(phones), FormulaGuard.WouldRun);
    }

    [Theory]
    [MemberData(nameof(Locales))]
    public void Every_name_is_letters_with_single_marks_between_them(string locale)
    {
        Names names = Locale.Find(locale).Names;
        string[] all = [.. names.First.Concat(names.Last).SelectMany(list => list.Names)];

        AssertAllMatch(all, @"[\p{L}\p{M}]+([ '\u2019\u200C-][\p{L}\p{M}]+)*");
        AssertAllMatch(all, @"(Mc|Mac|Du|Von)?(?!.*\p{Ll}\p{Lu}).+");
    }

    [Fact]
    public void The_default_addresses_are_the_hosts_kept_for_documentation()
    {
        string[] networks = ["192.0.2", "198.51.100", "203.0.113"];
        IEnumerable<string> hosts = from net in networks from host in Enumerable.Range(1, 254) select $"{net}.{host}";

        Assert.Equal(hosts.Order(), Draw("IPv4 unique", 762).Order());
    }

    [Theory]
    [InlineData("Email unique", 100_000)]
    [InlineData("UserName unique", 30_000)]
    [InlineData("UserName(ru) unique", 30_000)]
    [InlineData("Email(ja) unique", 5_000)]
    [InlineData("Name(pl) unique", 30_000)]
    [InlineData("Company unique", 10_000)]
    public void Unique_text_differs_in_more_than_letter_case(string text, int count) =>
        Assert.Equal(count, Draw(text, count).Distinct(StringComparer.OrdinalIgnoreCase).Count());

    [Theory]
    [InlineData("Integer(-999, 1000) unique", 2000)]
    [InlineData("Pattern(A-99) unique", 2600)]
    [InlineData("Date(2020-01-01, 2023-12-31) unique", 1461)]
    [InlineData("IPv4(10.0.0.0/22, 10.1.0.0/22) unique", 2044)]
    public void The_last_values_of_a_range_take_no_search(string text, int size)
    {
        Kind kind = ((TestData)TestDataText.Parse(text)).Kind;
        int draws = kind switch
        {
            Kind<long> counts => DrawsToUseAll(counts),
            Kind<DateTime> times => DrawsToUseAll(times),
            _ => DrawsToUseAll((Kind<string>)kind),
        };

        // Seven eighths of n values take n ln 8 draws, with an SD of 2.2 sqrt(n). All would take over 7 n.
        Assert.InRange(draws, size, 2.5 * size);
        Assert.Equal(size, Draw(text, size).Distinct().Count());
    }

    /// <summary>A fair order of n values has (n - 1) / 2 falls, with a variance of n / 12.</summary>
    [Fact]
    public void The_last_values_of_a_range_come_in_a_fair_order()
    {
        int[] last = [.. Draw("Integer(1, 8000) unique", 8000).Skip(7000).Select(int.Parse)];

        int falls = last.Zip(last.Skip(1)).Count(pair => pair.First > pair.Second);
        Assert.Equal(499.5, falls, 4.5 * Math.Sqrt(1000 / 12.0));
    }

    [Fact]
    public void First_and_last_names_agree_in_sex() =>
        Assert.DoesNotContain(Draw("Name(pl)", 500), name => Regex.IsMatch(name, "a .*ski$|[^a] .*ska$"));

    /// <summary>Each bit's count is within 4.7 SD, which right code misses on 1 seed in 1,500.</summary>
    [Theory]
    [InlineData(RandomEngine.R)]
    [InlineData(RandomEngine.Fast)]
    public void A_guid_has_its_version_and_variant_and_122_fair_bits(RandomEngine engine)
    {
        const int Count = 1600;
        string[] ids = Draw("Guid", Count, engine);
        AssertAllMatch(ids, ".{14}4.{4}[89ab].{16}");

        UInt128[] bits = [.. ids.Select(id => UInt128.Parse(id.Replace("-", ""), NumberStyles.HexNumber, null))];
        bool IsFair(int place) => Math.Abs(bits.Count(id => (id >> place & 1) == 1) - (Count / 2)) < 94;
        Assert.Equal(122, Enumerable.Range(0, 128).Count(IsFair));
    }

    [Theory]
    [InlineData("First Name", "UnknownDistribution", "Did you mean FirstName?")]
    [InlineData("Nromal round 2", "UnknownDistribution", "Did you mean Normal(")]
    [InlineData("Phone number", "InvalidDistributionText", "The modifiers are")]
    [InlineData("Normal round", "InvalidDistributionText", "a value after round")]
    [InlineData("Normal null 1% null 2%", "InvalidDistributionText", "only once")]
    [InlineData("Normal round 2 on [0, 1]", "InvalidDistributionText", "bounds first")]
    [InlineData("Normal round 16", "InvalidParameter", "from -15 to 15")]
    [InlineData("Normal round 100", "InvalidParameter", "for hundreds, write round -2")]
    [InlineData("Normal round 0.5", "InvalidNumber", "whole")]
    [InlineData("Normal null 5", "InvalidParameter", "100%")]
    [InlineData("Guid round 2", "InvalidDistributionText", "numbers and times")]
    [InlineData("Guid(4)", "InvalidDistributionText", "of the form Guid")]
    [InlineData("Date(2020-01-01)", "MissingParameter", "needs End")]
    [InlineData("Date(01/02/2020, 2021-01-01)", "InvalidParameter", "year first")]
    [InlineData("Date(2023-02-29, 2024-01-01)", "InvalidParameter", "'2023-02-29'")]
    [InlineData("Date(2021-01-01, 2020-01-01)", "InvalidParameter", "no earlier than Start")]
    [InlineData("Date(2020-01-01, 2021-01-01) round Week", "InvalidParameter", "Hour, Day")]
    [InlineData("DateTime(2020-01-01T00:00Z, 2021-01-01)", "InvalidParameter", "time zone")]
    [InlineData("Arrivals(2020-01-01, 0)", "InvalidParameter", "Rate")]
    [InlineData("Arrivals(2020-01-01, 1, Week)", "InvalidParameter", "Per")]
    [InlineData("Sequence(1, 1, Day)", "InvalidParameter", "Start")]
    [InlineData("Normal(0, 1) round(2)", "InvalidDistributionText", "no brackets after a modifier")]
    [InlineData("Name null(5%)", "InvalidDistributionText", "no brackets after a modifier")]
    [InlineData("Pattern(###-###)", "InvalidDistributionText", "9 for a digit")]
    [InlineData("Name(da)", "InvalidParameter", "az, cs, de,")]
    [InlineData("Sequence(007, 0.5)", "InvalidNumber", "Step")]
    [InlineData("Pattern()", "InvalidDistributionText", "AA-9999")]
    [InlineData(@"Pattern(a\)", "InvalidDistributionText", "backslash")]
    [InlineData("IPv4(10.0.0.0)", "InvalidParameter", "prefix")]
    [InlineData("IPv4(010.0.0.0/8)", "InvalidParameter", "prefix")]
    [InlineData("IPv4(10.0.0.0/33)", "InvalidParameter", "prefix")]
    [InlineData("IPv4(10.0.0.0/8, 10.1.0.0/16)", "InvalidParameter", "apart")]
    [InlineData("Name(xx)", "InvalidParameter", "de-AT")]
    [InlineData("Name(Local=de)", "UnknownParameter", "Did you mean Locale?")]
    public void Bad_text_is_refused_with_its_cause(string text, string id, string cause)
    {
        VariateException error = Assert.Throws<VariateException>(() => TestDataText.Parse(text));

        Assert.Equal(id, error.Id.ToString());
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_text_gives_cells_or_a_message()
    {
        string[] calls =
        [
            "Sequence(@)", "Sequence(@, @)", "Sequence(~, @, Hour)", "Date(~, ~)", "DateTime(~, ~)", "Arrivals(~, @)",
            "Guid", @"Pattern(A\9(x))", "IPv4(10.0.0.0/@)", "Name(de)", "Email(Person=@)", "Phone", "Normal(@, @)",
            "Integer(@, @)", "Cauchy(@, @)", "Pareto(@, @)", "Gamma(@) on [@, Inf]", "Poisson(@)",
            "Bool(@)", "Password(@)", "IPv6(::/@)", "MAC(0@)", "Sentence(@)", "Sequence(A@, @)", "DateTime(@d, now)",
        ];
        Gen<string> number = Gen.OneOfConst(
            "0", "1", "2", "7", "-2", "15", "-15", "0.5", "1e-300", "1e308", $"{long.MinValue}", $"{long.MaxValue}");
        Gen<string> time = Gen.OneOfConst(
            "0001-01-01", "2026-01-05", "9999-12-31", "0001-01-01T00:00+14:00", "9999-12-31T23:59:59.9999999Z");
        Gen<string> modifier = Gen.OneOfConst(
            "", "", "", "", " round @", " round Day", " round @ Hour", " null 50%", " null @", " unique");
        Gen<string> call = Gen.OneOfConst(calls);
        Gen<string> whole = Gen.Select(call, modifier, modifier, number.Array[4], time.Array[2], Filled);
        Gen<string> damaged = Gen.Select(whole, Gen.Int[0, 60], Gen.Char["()[],=% \t\\-.:/Z\0\u0130"], Damaged);

        int accepted = 0;
        Properties.Hold(Gen.OneOf(whole, whole, damaged), text => accepted += GivesCells(text) ? 1 : 0, count: 800);
        Assert.InRange(accepted, 80, 720);
    }

    private static int DrawsToUseAll<T>(Kind<T> kind)
    {
        int draws = 0;
        Func<RandomSource, T> next = kind.Start(new KindRun(RandomEngine.Fast));
        T Counted(RandomSource source)
        {
            draws++;
            return next(source);
        }

        UniqueDraws<T> unique = new(kind, Counted, "text");
        RandomSource source = NewSource(RandomEngine.Fast);
        for (int i = 0; i < kind.Size; i++)
        {
            unique.Next(source);
        }

        return draws;
    }

    private static string Filled(string call, string first, string second, string[] numbers, string[] times)
    {
        (Queue<string> nextNumber, Queue<string> nextTime) = (new(numbers), new(times));
        string Fill(Match hole) => (hole.Value == "@" ? nextNumber : nextTime).Dequeue();
        return Regex.Replace(call + first + second, "[@~]", Fill);
    }

    private static string Damaged(string text, int place, char letter) =>
        text.Remove(place % text.Length, place % 2).Insert(place % text.Length, letter.ToString());

    private static bool GivesCells(string text)
    {
        try
        {
            if (TestDataText.Parse(text) is not TestData data)
            {
                return false;
            }

            TablePlan plan = new([new TestDataColumn("V", data)], [], NewSource(RandomEngine.Fast));
            RowBlock block = plan.NewBlock(3);
            plan.Fill(block, 3);
            object[] values = [.. Enumerable.Range(0, 3).Select(block.Columns[0].Box).OfType<object>()];
            Assert.DoesNotContain(double.NaN, values);
            Assert.True(values.Length == 3 || data.BlankShare > 0);
            Assert.True(values.Distinct().Count() == values.Length || !data.IsUnique);
            return true;
        }
        catch (VariateException)
        {
            return false;
        }
    }

    private static RandomSource NewSource(RandomEngine engine) => RandomGenerator.Create(1, engine).Source;

    private static string[] Draw(string text, int count, RandomEngine engine = RandomEngine.R)
    {
        Sampler sampler = ((TestData)TestDataText.Parse(text)).SamplerForOneCall(engine, DrawMethod.Default);
        RandomSource source = NewSource(engine);
        return [.. Enumerable.Range(0, count).Select(_ => sampler.Draw(source)!.ToString()!)];
    }

    private static void AssertAllMatch(IEnumerable<string> texts, string pattern)
    {
        Regex whole = new($"^({pattern})$");
        Assert.DoesNotContain(texts, text => !whole.IsMatch(text));
    }
}

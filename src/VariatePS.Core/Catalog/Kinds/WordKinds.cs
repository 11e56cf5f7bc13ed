using System.Text;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Catalog;

/// <summary>Filler text in the Latin of lorem ipsum, web addresses and job titles.</summary>
internal static class WordKinds
{
    private const int FewestUsualWords = 4;
    private const int MostUsualWords = 12;
    private const int MostWords = 10_000;

    private static readonly Lazy<string[]> Words = new(() => [.. BogusData.List("en", "lorem", "words").Distinct()]);

    /// <summary>RFC 2606 reserves these.</summary>
    private static readonly string[] Hosts = ["www.example.com", "www.example.net", "www.example.org"];

    // Bogus's own are jokes, such as "Dynamic Paradigm Orchestrator".
    private static readonly string[] Levels = ["", "", "", "Junior ", "Senior ", "Lead "];

    private static readonly string[] Jobs =
    [
        "Account Manager", "Accountant", "Auditor", "Business Analyst", "Buyer", "Compliance Officer", "Consultant",
        "Controller", "Copywriter", "Data Analyst", "Data Engineer", "Database Administrator", "Designer",
        "Electrician", "Facilities Manager", "Financial Analyst", "HR Specialist", "Lab Technician", "Legal Counsel",
        "Logistics Coordinator", "Marketing Specialist", "Mechanical Engineer", "Network Engineer", "Office Manager",
        "Operations Manager", "Payroll Specialist", "Product Manager", "Project Manager", "Quality Engineer",
        "Recruiter", "Researcher", "Sales Representative", "Security Analyst", "Software Engineer",
        "Support Technician", "Systems Administrator", "Technical Writer", "Test Engineer", "Trainer",
        "Warehouse Operator",
    ];

    public static Kind Word() => new TextKind(NextWord, Words.Value.Length);

    public static Kind JobTitle() => new TextKind(
        source => UniformIndex.Pick(source, Levels) + UniformIndex.Pick(source, Jobs),
        Levels.Distinct().Count() * Jobs.Length);

    /// <param name="domain">Null for the reserved ones.</param>
    public static Kind Url(string? domain) => new TextKind(source =>
        $"https://{domain ?? UniformIndex.Pick(source, Hosts)}/"
        + $"{NextWord(source)}/{NextWord(source)}-{NextWord(source)}");

    /// <param name="words">Null for a number that varies.</param>
    public static Kind Sentence(long? words)
    {
        Guard.Limit("Words", Guard.AtLeast("Words", words ?? 1, 1), MostWords);
        return new TextKind(source =>
        {
            long count = words ?? FewestUsualWords + UniformIndex.Below(source, MostUsualWords - FewestUsualWords + 1);
            StringBuilder text = new(NextWord(source));
            text[0] = char.ToUpperInvariant(text[0]);
            for (long i = 1; i < count; i++)
            {
                text.Append(' ').Append(NextWord(source));
            }

            return text.Append('.').ToString();
        });
    }

    public static string NextWord(RandomSource source) => UniformIndex.Pick(source, Words.Value);
}

using System.Text.RegularExpressions;
using VariatePS.Catalog;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>For a parameter that takes a distribution or its text.</summary>
internal class DistributionArgumentAttribute : ArgumentConverterAttribute
{
    private const string CopyTypeName = "Deserialized.VariatePS.Distribution";

    /// <summary>The distribution that a value stands for, to draw from; or null if it is of another type.</summary>
    public static Distribution? TryRead(object? value) => Values.Unwrap(value) switch
    {
        Distribution distribution => distribution,
        SimulationResult result => result.Distribution,
        string text => TestDataText.Parse(text),
        PSObject copy when copy.TypeNames.Contains(CopyTypeName) => FromCopy(copy.ToString()),
        _ => FitArgument.TryRead(value)?.ForDrawing(),
    };

    /// <summary>For cmdlets that need the distribution of one number.</summary>
    public static UnivariateDistribution Univariate(Distribution distribution)
    {
        string rule = distribution is TestData
            ? "a distribution of single numbers (test data, round, null or unique are only for drawing)"
            : "a distribution of single numbers";
        return distribution as UnivariateDistribution
            ?? throw Guard.Broken("Distribution", rule, distribution, ErrorId.UnsupportedDistribution);
    }

    /// <summary>A job or a remote session receives only an object's properties and its text.</summary>
    public static Distribution FromCopy(string text)
    {
        try
        {
            // The module wrote this text, so its numbers are those of the logarithm, however large.
            return TestDataText.Parse(Regex.Replace(text, @"^LogNormal\((?=\d)", "$&MeanLog="));
        }
        catch (VariateException error)
        {
            throw new VariateException(
                ErrorId.WrongRunspace,
                $"{Show.Value(text)} was copied from another process, which only named distributions survive. "
                    + "Call New-Distribution inside the job or remote command.",
                text,
                error);
        }
    }

    // An error here would only make PowerShell try a piped fit's properties, so the cmdlet judges the fit.
    protected override object Read(object? value) =>
        (value is string or Distribution ? null : FitArgument.TryRead(value)?.Distribution)
        ?? TryRead(value)
        ?? throw Guard.Broken(Subject, "a distribution, or text such as 'Normal(170, 10)'", value);
}

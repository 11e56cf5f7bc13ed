using System.Runtime.CompilerServices;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Binding;

/// <summary>
/// A result of Find-Distribution that was given for a distribution: itself, or its copy from a job, Export-Clixml or
/// Export-Csv. Binding hands a cmdlet only the distribution, so the way back to the fit is kept here.
/// </summary>
internal sealed class FitArgument
{
    /// <summary>A failed fit whose MaxError is above this, and above what chance gives, is grossly off.</summary>
    private const double GrossError = 0.1;

    private static readonly ConditionalWeakTable<DistributionFit, FitArgument> ByFit = new();
    private static readonly ConditionalWeakTable<Distribution, FitArgument> ByDistribution = new();

    private readonly PSObject _fit;

    private FitArgument(PSObject fit)
    {
        _fit = fit;

        // Made anew, so that the fit's own Distribution property stays a plain distribution.
        Distribution = DistributionArgumentAttribute.FromCopy(Text(nameof(DistributionFit.Distribution))!);
        ByDistribution.Add(Distribution, this);
    }

    public Distribution Distribution { get; }

    /// <summary>Null for a copy.</summary>
    public DistributionFit? Original => _fit.BaseObject as DistributionFit;

    public static FitArgument? TryRead(object? value) => Values.Unwrap(value) switch
    {
        DistributionFit fit => ByFit.GetValue(fit, key => new(new PSObject(key))),
        PSObject copy when IsCopy(copy) => new(copy),
        _ => null,
    };

    /// <summary>The fit that was given for a parameter, if one was.</summary>
    public static FitArgument? Of(Distribution? distribution) =>
        distribution is not null && ByDistribution.TryGetValue(distribution, out FitArgument? fit) ? fit : null;

    /// <summary>Whether this is a later row of the same ranking.</summary>
    public bool Follows(FitArgument earlier)
    {
        if (Original is not null && earlier.Original is not null)
        {
            return Original != earlier.Original && ReferenceEquals(Original.Source, earlier.Original.Source);
        }

        const string Data = nameof(DistributionFit.Data);
        const string Family = nameof(DistributionFit.Family);
        bool isFirst = Text(nameof(DistributionFit.Verdict)) is DistributionFit.FitsBest or DistributionFit.Closest;
        return !isFirst && Text(Data) == earlier.Text(Data) && Text(Family) != earlier.Text(Family);
    }

    /// <summary>The distribution, unless its draws would be nothing like the data.</summary>
    public Distribution ForDrawing()
    {
        if (Text(nameof(DistributionFit.Passed)) != bool.FalseString)
        {
            return Distribution;
        }

        double error = Number(nameof(DistributionFit.MaxError));
        if (error <= Math.Max(GrossError, 1 / Math.Sqrt(Number(nameof(DistributionFit.Count)))))
        {
            return Distribution;
        }

        throw new VariateException(
            ErrorId.UnsupportedDistribution,
            $"{Text(nameof(DistributionFit.ShortForm))} does not fit its data: it is off by up to "
                + $"{Show.Number(Math.Round(100 * error))} percentage points. To draw values like the data, use "
                + "New-Distribution -Data, or its -Path for a file. To draw from the fit all the same, give its "
                + "Distribution property.",
            _fit);
    }

    private static bool IsCopy(PSObject copy) =>
        copy.Properties[nameof(DistributionFit.MaxError)] is not null
        && copy.Properties[nameof(DistributionFit.Distribution)]?.Value is not null;

    private string? Text(string property) => _fit.Properties[property]?.Value?.ToString();

    /// <summary>Export-Csv writes the decimal mark of its culture.</summary>
    private double Number(string property) => Values.Unwrap(_fit.Properties[property]?.Value) switch
    {
        string text => NumberReader.Real(property, text.Replace(',', '.')),
        var value => NumberReader.FromNumeric(value) ?? 0,
    };
}

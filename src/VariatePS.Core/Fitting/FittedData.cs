using VariatePS.Foundation;

namespace VariatePS.Fitting;

/// <summary>The data behind a fit, kept so that it can be drawn over them.</summary>
/// <param name="Sorted">The numbers, in ascending order. Nobody may change them.</param>
/// <param name="Name">Their column, or null for bare values.</param>
/// <param name="Unit">What they are counted in, or null.</param>
/// <param name="MissingCount">How many blanks were left out.</param>
internal sealed record FittedData(double[] Sorted, string? Name = null, string? Unit = null, long MissingCount = 0)
{
    /// <summary>What they were found to be rounded to, or 0.</summary>
    public double Step { get; init; }

    /// <summary>Whether only families of counts were ranked.</summary>
    public bool AreCounts { get; init; }

    public string Description
    {
        get
        {
            string count = Show.Count(Sorted.Length);
            string what = $"{count} {(AreCounts ? "counts" : "values")}{(Name is null ? null : " of " + Name)}";
            what += MissingCount > 0 ? $" ({Show.Number(MissingCount)} missing)" : string.Empty;
            if (Step == 0 || AreCounts)
            {
                return Unit is null ? what : $"{what}, in {Unit}";
            }

            return $"{what}, rounded to {Show.Rounded(Step, digits: 6)} {Unit}".TrimEnd();
        }
    }
}

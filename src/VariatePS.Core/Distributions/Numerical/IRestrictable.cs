namespace VariatePS.Distributions;

/// <summary>A distribution that can be truncated more exactly than by differences of its tails.</summary>
internal interface IRestrictable
{
    /// <summary>
    /// The distribution given min &lt;= X &lt;= max, or null if that has no probability.
    /// The bounds lie within the support and cut some of it off.
    /// </summary>
    UnivariateDistribution? Restrict(double min, double max);
}

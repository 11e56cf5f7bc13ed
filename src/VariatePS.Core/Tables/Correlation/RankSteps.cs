using System.Runtime.CompilerServices;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Tables;

/// <summary>
/// A column's rank as a staircase over its normal score. Equal values make one step, at the mean of their ranks.
/// </summary>
internal sealed class RankSteps
{
    /// <summary>How many of the staircase's Hermite coefficients are kept.</summary>
    public const int Terms = 512;

    /// <summary>A tie that lies between two probes moves a correlation by less than 0.0001.</summary>
    private const int Probes = 128;
    private const double OutermostProbe = 1e-12;

    /// <summary>A step's edge is found to this share of the nearer tail.</summary>
    private const double EdgePrecision = 1e-4;

    /// <summary>The shares of rows at which steps meet, from 0 to 1.</summary>
    private readonly double[] _edges;
    private readonly double _sd;

    private RankSteps(double[] edges)
    {
        _edges = edges;
        _sd = Math.Sqrt(CovarianceInStep(edges, edges));
        Coefficients = Expand();
    }

    /// <summary>For a column with no ties: steps too fine to matter.</summary>
    public static RankSteps Fine => Finest.Steps;

    /// <summary>Of the standardised rank, in the orthonormal Hermite polynomials of degree 1 and up.</summary>
    public double[] Coefficients { get; }

    /// <summary>Finds the ties of a column by looking at its values. Null if it has none, or only one value.</summary>
    /// <param name="quantile">The value that has this share of the rows below it.</param>
    public static RankSteps? Find<T>(Func<double, T> quantile)
    {
        double[] places = new double[Probes + 2];
        T[] values = new T[places.Length];
        for (int i = 0; i < places.Length; i++)
        {
            places[i] = Elementary.Clamp((i - 0.5) / Probes, OutermostProbe, 1 - OutermostProbe);
            values[i] = quantile(places[i]);
        }

        bool Holds(int probe, double place) => Equals(quantile(place), values[probe]);
        bool TiesWithNext(int probe) => probe >= 0 && probe <= Probes && Equals(values[probe], values[probe + 1]);

        List<double> edges = [0];
        bool hasTies = false;
        for (int i = 0; i <= Probes; i++)
        {
            if (TiesWithNext(i))
            {
                hasTies = true;
                continue;
            }

            (bool endsTie, bool startsTie) = (TiesWithNext(i - 1), TiesWithNext(i + 1));
            if (endsTie)
            {
                edges.Add(Edge(places[i], places[i + 1], place => Holds(i, place)));
            }

            if (startsTie)
            {
                edges.Add(Edge(places[i], places[i + 1], place => !Holds(i + 1, place)));
            }

            if (!endsTie && !startsTie)
            {
                edges.Add((places[i] + places[i + 1]) / 2);
            }
        }

        return hasTies && edges.Count > 1 ? new([.. edges, 1]) : null;
    }

    /// <summary>The rank correlation of two columns that have the same score: the highest that any two can.</summary>
    public double HighestWith(RankSteps other) => CovarianceInStep(_edges, other._edges) / (_sd * other._sd);

    /// <summary>The same for opposite scores.</summary>
    public double LowestWith(RankSteps other)
    {
        double[] mirrored = Array.ConvertAll(other._edges, edge => 1 - edge);
        Array.Reverse(mirrored);
        return -CovarianceInStep(_edges, mirrored) / (_sd * other._sd);
    }

    private static double Edge(double low, double high, Func<double, bool> isBelow)
    {
        while (high - low > EdgePrecision * Math.Max(Math.Min(low, 1 - high), 10 * OutermostProbe))
        {
            double middle = (low + high) / 2;
            (low, high) = isBelow(middle) ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }

    /// <summary>A step's rank as a share, less the mean of one half.</summary>
    private static double Height(double[] edges, int step) => (edges[step] + edges[step + 1] - 1) / 2;

    [MethodImpl(Jit.Hot)]
    private static double CovarianceInStep(double[] first, double[] second)
    {
        double sum = 0;
        double reached = 0;
        for (int i = 0, j = 0; reached < 1;)
        {
            double next = Math.Min(first[i + 1], second[j + 1]);
            sum += (next - reached) * Height(first, i) * Height(second, j);
            reached = next;
            i += first[i + 1] == next ? 1 : 0;
            j += second[j + 1] == next ? 1 : 0;
        }

        return sum;
    }

    /// <summary>A rise of 1 at the score z adds density(z) h(k - 1, z) / sqrt(k) to the coefficient of h(k).</summary>
    [MethodImpl(Jit.Hot)]
    private double[] Expand()
    {
        double[] roots = new double[Terms + 1];
        for (int k = 0; k < roots.Length; k++)
        {
            roots[k] = Math.Sqrt(k);
        }

        double[] sums = new double[Terms];
        for (int step = 1; step < _edges.Length - 1; step++)
        {
            double z = StandardNormal.Quantile(_edges[step]);
            double rise = (Height(_edges, step) - Height(_edges, step - 1)) / _sd;
            (double before, double term) = (0, rise * Math.Exp(StandardNormal.LogDensity(z)));
            for (int k = 0; k < Terms; k++)
            {
                sums[k] += term / roots[k + 1];
                (before, term) = (term, ((z * term) - (roots[k] * before)) / roots[k + 1]);
            }
        }

        // Single precision is plenty, and drops the last bits of Exp and Log, which differ between systems.
        return Array.ConvertAll(sums, sum => (double)(float)sum);
    }

    /// <summary>A class of its own, so that the steps are made only when they are needed.</summary>
    private static class Finest
    {
        public static readonly RankSteps Steps =
            new([.. Enumerable.Range(0, Probes + 1).Select(i => (double)i / Probes)]);
    }
}

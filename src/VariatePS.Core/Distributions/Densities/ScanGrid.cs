using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Distributions;

/// <summary>
/// Where to look for a density's mass: at round numbers of every size, since people put modes at those, and at the
/// hints.
/// </summary>
internal static class ScanGrid
{
    public const int Levels = 4;

    private const int UsualReach = 12;
    private const int LargestReach = 300;
    private const int EvenPoints = 500;
    private const int HintsWithNeighbours = 32;

    // A hint's neighbours differ from it by these shares.
    private const double Near = 1e-3;
    private const double VeryNear = 1e-7;

    /// <summary>The place next to a bound of 0, where the neighbouring double would be far too close.</summary>
    private const double BesideZero = 1e-15;

    /// <summary>
    /// The places of the usual grid at level 0, or of a finer one for when nothing has been found. They may lie out of
    /// bounds.
    /// </summary>
    public static List<double> Level(DensityFunction density, int level)
    {
        List<double> places = [];
        (double min, double max) = (density.Min, density.Max);
        switch (level)
        {
            case 0:
                AddRoundNumbers(places, 1, -UsualReach, Reach(density));
                AddRoundNumbers(places, 2, -2, 5);
                AddEvenly(places, min, max, EvenPoints);
                places.Add(0);
                places.Add(JustInside(min, max));
                places.Add(JustInside(max, min));
                break;
            case 1:
                AddRoundNumbers(places, 3, -6, UsualReach);
                AddEvenly(places, min, max, 30 * EvenPoints);
                break;
            case 2:
                AddRoundNumbers(places, 1, -LargestReach, LargestReach);
                break;
            default:
                AddRoundNumbers(places, 4, 0, 9);
                AddEvenly(places, min, max, 200 * EvenPoints);
                break;
        }

        return places;
    }

    /// <summary>
    /// A hint, of either sign, may be a mode, an edge of the mass, or one of two edges with the mass between them.
    /// </summary>
    public static List<double> Hints(DensityFunction density)
    {
        List<double> places = [.. density.Hints];
        List<double> first = places.GetRange(0, Math.Min(places.Count, HintsWithNeighbours));
        first.Sort();
        for (int i = 0; i < first.Count; i++)
        {
            double x = first[i];
            places.AddRange(new[] { x * (1 - Near), x * (1 - VeryNear), x * (1 + VeryNear), x * (1 + Near) });
            places.Add(Doubles.Middle(first[Math.Max(0, i - 1)], x));
        }

        for (int i = places.Count - 1; i >= 0; i--)
        {
            places.Add(-places[i]);
        }

        return places;
    }

    private static double JustInside(double bound, double otherBound)
    {
        if (bound == 0)
        {
            return Elementary.Clamp(otherBound, -1, 1) * BesideZero;
        }

        return Guard.IsFinite(bound) ? DensityFunction.Beside(bound, otherBound) : 0;
    }

    /// <summary>The power of ten that is well beyond every bound and hint.</summary>
    private static int Reach(DensityFunction density)
    {
        double farthest = 1;
        foreach (double x in new List<double>(density.Hints) { density.Min, density.Max })
        {
            farthest = Guard.IsFinite(x) ? Math.Max(farthest, Math.Abs(x)) : farthest;
        }

        return Math.Min(LargestReach, Math.Max(UsualReach, (int)Math.Log10(farthest) + 4));
    }

    /// <summary>The numbers of so many digits from 10^first up to 10^last, with both signs.</summary>
    private static void AddRoundNumbers(List<double> places, int digits, int first, int last)
    {
        int least = (int)Math.Pow(10, digits - 1);
        for (int power = first - digits + 1; power <= last - digits; power++)
        {
            double scale = Math.Pow(10, Math.Abs(power));
            for (int lead = least; lead < 10 * least; lead++)
            {
                double x = power < 0 ? lead / scale : lead * scale;
                places.Add(x);
                places.Add(-x);
            }
        }
    }

    private static void AddEvenly(List<double> places, double min, double max, int count)
    {
        for (int i = 1; i < count && Guard.IsFinite(min) && Guard.IsFinite(max); i++)
        {
            places.Add((min / count * (count - i)) + (max / count * i));
        }
    }
}

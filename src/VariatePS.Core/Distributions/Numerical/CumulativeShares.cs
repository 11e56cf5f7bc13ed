using VariatePS.Samplers;

namespace VariatePS.Distributions;

/// <summary>Weights in a row as probabilities, summed from both ends so that each tail keeps its digits.</summary>
internal sealed class CumulativeShares
{
    /// <summary>Keeps a probability that is a rounded sum of shares, such as 0.6 + 0.3, on its own step.</summary>
    public const double StepAllowance = 1e-15;

    /// <summary>Weights above this are scaled down, since their sum may overflow.</summary>
    private const double HugeWeight = 1e290;

    private readonly double[] _each;
    private readonly double[] _upTo;
    private readonly double[] _beyond;

    /// <param name="weights">Finite, not negative, and not all zero.</param>
    public CumulativeShares(double[] weights)
    {
        double unit = weights.Max() > HugeWeight ? 1.0 / (1L << 62) : 1;
        int count = weights.Length;
        (_each, _upTo, _beyond) = (new double[count], new double[count], new double[count]);
        (double Sum, double Lost) below = default, above = default;
        for (int i = 0; i < count; i++)
        {
            _upTo[i] = Add(ref below, weights[i] * unit);
            _beyond[count - 1 - i] = above.Sum;
            Add(ref above, weights[count - 1 - i] * unit);
        }

        for (int i = 0; i < count; i++)
        {
            _each[i] = weights[i] * unit / below.Sum;
            _upTo[i] = Math.Min(1, _upTo[i] / below.Sum);
            _beyond[i] /= below.Sum;
        }

        Total = below.Sum / unit;
    }

    public int Count => _each.Length;

    /// <summary>The sum of the weights.</summary>
    public double Total { get; }

    public double this[int index] => _each[index];

    /// <summary>
    /// The share of the entries up to and including this one, which may be -1, or of those beyond it.
    /// </summary>
    public double Tail(int index, bool upper)
    {
        if (index < 0)
        {
            return upper ? 1 : 0;
        }

        return upper ? _beyond[index] : _upTo[index];
    }

    /// <summary>The first entry whose lower tail is at least p, or whose upper tail is at most p.</summary>
    public int InverseTail(double p, bool upper)
    {
        int low = 0;
        for (int high = Count - 1; low < high;)
        {
            int middle = low + ((high - low) / 2);
            bool reached = upper
                ? _beyond[middle] <= p * (1 + StepAllowance)
                : _upTo[middle] >= p * (1 - StepAllowance);
            (low, high) = reached ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    public GuideTable CreateGuide() => new(_upTo);

    /// <summary>Kahan's compensated sum.</summary>
    private static double Add(ref (double Sum, double Lost) running, double term)
    {
        if (term > 0)
        {
            double owed = term + running.Lost;
            double sum = running.Sum + owed;
            running = (sum, owed - (sum - running.Sum));
        }

        return running.Sum;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Selection;

/// <summary>
/// Efraimidis and Spirakis (2006): each item gets an exponential wait at the rate of its weight, and
/// the first to arrive are the sample. Waits are kept as logarithms, so that no weight overflows them.
/// </summary>
internal sealed class WeightedReservoir(RandomSource source, long capacity) : Picker
{
    private readonly List<Leader> _leaders = [];
    private double _slowestLeader = double.PositiveInfinity;
    private long _eligible;

    public override long Eligible => _eligible;

    [MethodImpl(Jit.Hot)]
    public override void Add(Func<object?> item, double weight)
    {
        Population++;
        if (weight == 0)
        {
            return;
        }

        double logWait;
        lock (source)
        {
            logWait = Math.Log(ExponentialZiggurat.Standard(source)) - Math.Log(weight);
        }

        _eligible++;
        if (logWait < _slowestLeader)
        {
            _leaders.Add(new Leader(logWait, _eligible, item()));
            if (_leaders.Count / 2 >= capacity)
            {
                KeepFastest((int)capacity);
                _slowestLeader = _leaders[_leaders.Count - 1].LogWait;
            }
        }
    }

    public override IEnumerable<object?> Pick(long size)
    {
        KeepFastest((int)size);
        return _leaders.Select(leader => leader.Item);
    }

    private void KeepFastest(int count)
    {
        _leaders.Sort(FastestFirst);
        _leaders.RemoveRange(count, _leaders.Count - count);
    }

    // Ties go by arrival, so that the order does not depend on the runtime's sort.
    private static int FastestFirst(Leader x, Leader y) =>
        x.LogWait == y.LogWait ? x.Arrival.CompareTo(y.Arrival) : x.LogWait.CompareTo(y.LogWait);

    private readonly record struct Leader(double LogWait, long Arrival, object? Item);
}

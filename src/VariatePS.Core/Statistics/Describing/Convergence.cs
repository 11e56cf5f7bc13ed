using System.Runtime.CompilerServices;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Statistics;

/// <summary>
/// Follows the running mean and SD along one run after another. Its memory depends on the rows alone.
/// </summary>
internal sealed class Convergence
{
    private const int DefaultRows = 100;
    private const int MostRows = 1_000_000;
    private const int BlockLength = 1024;

    /// <summary>Keeps Count times Replicate within a long.</summary>
    private const double FarBeyondAnyData = 1e18;

    private readonly long _count;
    private readonly long _step;
    private readonly Running[] _means;
    private readonly Running[] _sds;
    private Running _run;

    private Convergence(long count, long? step)
    {
        _count = Guard.AtLeast("Count", count, 1);
        _step = step is long given ? Guard.AtLeast("Step", given, 1) : Math.Max(1, count / DefaultRows);
        int rows = (int)Guard.Limit("Count / Step", ((count - 1) / _step) + 1, MostRows);
        (_means, _sds) = (new Running[rows], new Running[rows]);
    }

    /// <summary>Draws the replicates one after another, exactly as one call for all their values would.</summary>
    public static ConvergenceRow[] Simulate(
        UnivariateDistribution distribution,
        DrawMethod method,
        RandomSource source,
        long count,
        long? step,
        long replicates)
    {
        Convergence study = new(count, step);
        Guard.AtLeast("Replicate", replicates, 1);
        Sampler<double> sampler = distribution.GetRealSampler(source.Engine, method);
        double[] block = new double[BlockLength];
        for (long replicate = 0; replicate < replicates; replicate++)
        {
            for (long done = 0; done < count; done += BlockLength)
            {
                int length = (int)Math.Min(BlockLength, count - done);
                lock (source)
                {
                    sampler.Fill(source, block, 0, length);
                }

                study.Add(block, length);
                LongWork.Checkpoint((replicate + ((double)done / count)) / replicates);
            }
        }

        return study.Rows(distribution);
    }

    /// <summary>
    /// For data in their order. Replicates are consecutive runs, by default as long as the data allow.
    /// </summary>
    public static ConvergenceRow[] Of(
        double[] values,
        UnivariateDistribution? distribution = null,
        long? count = null,
        long? step = null,
        long replicates = 1)
    {
        Guard.AtLeast("Replicate", replicates, 1);
        Convergence study = new(count ?? Math.Max(1, values.Length / replicates), step);
        long needed = (long)Math.Min((double)study._count * replicates, FarBeyondAnyData);
        SampleSize.Require("A convergence study", values.Length, needed);
        study.Add(values, (int)needed);
        return study.Rows(distribution);
    }

    private long SizeAt(long row) => row == _means.Length - 1 ? _count : (row + 1) * _step;

    [MethodImpl(Jit.Hot)]
    private void Add(double[] values, int length)
    {
        Running run = _run;
        for (int i = 0; i < length;)
        {
            long row = run.Count / _step;
            long size = SizeAt(row);
            for (int end = i + (int)Math.Min(size - run.Count, length - i); i < end; i++)
            {
                run.Add(values[i]);
                LongWork.Tick(i, length);
            }

            if (run.Count == size)
            {
                _means[row].Add(run.Mean);
                _sds[row].Add(run.SD);
                run = size == _count ? default : run;
            }
        }

        _run = run;
    }

    private ConvergenceRow[] Rows(UnivariateDistribution? distribution)
    {
        double? trueMean = SampleSummary.Defined(distribution?.Mean ?? double.NaN);
        double? trueSD = SampleSummary.Defined(distribution?.SD ?? double.NaN);
        return [.. _means.Select((means, row) => new ConvergenceRow
        {
            Size = SizeAt(row),
            Mean = SampleSummary.Defined(means.Mean),
            SD = SampleSummary.Defined(_sds[row].Mean),
            SDOfMeans = SampleSummary.Defined(means.SD),
            SDOfSDs = SampleSummary.Defined(_sds[row].SD),
            TrueMean = trueMean,
            TrueSD = trueSD,
        })];
    }

    /// <summary>Welford's (1962) update, on distances from the first value so that an offset costs no digits.</summary>
    private struct Running
    {
        private double _origin;
        private double _mean;
        private double _squares;

        public long Count { get; private set; }

        public readonly double Mean => _origin + _mean;

        public readonly double SD => Math.Sqrt(_squares / (Count - 1));

        [MethodImpl(Jit.Inline)]
        public void Add(double value)
        {
            _origin = Count == 0 ? value : _origin;
            Count++;
            double distance = value - _origin;
            double surprise = distance - _mean;
            _mean += surprise * (1.0 / Count);
            _squares += surprise * (distance - _mean);
        }
    }
}

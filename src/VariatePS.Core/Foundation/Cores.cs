using System.Runtime.ExceptionServices;

namespace VariatePS.Foundation;

/// <summary>
/// Spreads the parts of a job over the processor's cores. The calling thread works too, and alone shows progress and
/// hears Ctrl+C. A part may call <see cref="LongWork"/> on any thread, but must not call into PowerShell. When parts
/// fail, the earliest one's exception is thrown, as in a plain loop. No part is still running when the job ends.
/// </summary>
/// <remarks>Parallel and PLINQ would load a library, wrap exceptions, and report whichever came first.</remarks>
internal static class Cores
{
    private const int MillisecondsBetweenCheckpoints = 20;

    /// <summary>Numbered parts hold no memory, and may differ much in length.</summary>
    private const int NumberedWindow = 1024;

    /// <summary>The most items that <see cref="InOrder"/> has taken and not yet given back.</summary>
    public static int Window { get; } = (2 * Environment.ProcessorCount) + 2;

    /// <summary>Takes items on the calling thread, works on them on any core, and gives the results in order.</summary>
    public static IEnumerable<TResult> InOrder<TItem, TResult>(
        IEnumerable<TItem> items, Func<TItem, TResult> work, Func<double>? fractionDone = null)
    {
        IEnumerable<Func<object?>> parts = items.Select(item => (Func<object?>)(() => work(item)));
        return Run(parts, Window, fractionDone ?? (() => double.NaN)).Select(result => (TResult)result!);
    }

    /// <summary>Runs each of the parts 0 to parts - 1 once.</summary>
    public static void For(int parts, Action<int> work)
    {
        int finished = 0;
        foreach (object? _ in Run(Numbered(parts, work), NumberedWindow, () => (double)finished / parts))
        {
            finished++;
        }
    }

    /// <summary>The same, for work that needs scratch space: each thread makes its own worker, once.</summary>
    public static void For(int parts, Func<Action<int>> newWorker)
    {
        using ThreadLocal<Action<int>> workers = new(newWorker);
        For(parts, part => workers.Value!(part));
    }

    /// <summary>Runs work(offset, count) on ranges that cover a length, the same on any number of cores.</summary>
    public static void ForRanges(int length, int rangeLength, Action<int, int> work)
    {
        For(PartsOf(length, rangeLength), part =>
        {
            int offset = part * rangeLength;
            work(offset, Math.Min(rangeLength, length - offset));
        });
    }

    /// <summary>How many ranges cover a length. The last may be short.</summary>
    public static int PartsOf(int length, int rangeLength) => (int)(((long)length + rangeLength - 1) / rangeLength);

    /// <summary>Waits for a call that may never return, such as a read from a pipe. Ctrl+C abandons it.</summary>
    public static T Await<T>(Func<T> call)
    {
        Task<T> task = Task.Run(call);
        while (Task.WaitAny([task], MillisecondsBetweenCheckpoints) < 0)
        {
            LongWork.Checkpoint();
        }

        return task.GetAwaiter().GetResult();
    }

    private static IEnumerable<Func<object?>> Numbered(int parts, Action<int> work)
    {
        for (int next = 0; next < parts; next++)
        {
            int part = next;
            yield return () =>
            {
                work(part);
                return null;
            };
        }
    }

    private static IEnumerable<object?> Run(IEnumerable<Func<object?>> parts, int window, Func<double> fractionDone)
    {
        // The job ends first, since its parts may use what the items hold open.
        using IEnumerator<Func<object?>> next = parts.GetEnumerator();
        using Job job = new(fractionDone);
        Queue<Part> started = new();
        while (next.MoveNext())
        {
            started.Enqueue(job.Start(next.Current));
            if (started.Count == window)
            {
                yield return job.Finish(started.Dequeue());
            }
        }

        while (started.Count > 0)
        {
            yield return job.Finish(started.Dequeue());
        }
    }

    private sealed class Job(Func<double> fractionDone) : IDisposable
    {
        private const long BeforeAllParts = -1;

        private readonly object _gate = new();
        private readonly Queue<Part> _waiting = new();
        private long _started;
        private int _running;
        private int _helpers;
        private long _failedPart = long.MaxValue;
        private Exception? _failure;

        public Part Start(Func<object?> work)
        {
            Part part = new(this, _started++, work);
            lock (_gate)
            {
                _waiting.Enqueue(part);
                if (_started > 1 && _helpers < Environment.ProcessorCount - 1)
                {
                    _helpers++;
                    ThreadPool.QueueUserWorkItem(Help);
                }
            }

            return part;
        }

        public object? Finish(Part part)
        {
            while (!part.IsDone && !IsAfterFailure(part))
            {
                if (Take(isHelper: false) is { } other)
                {
                    Work(other, LongWork.Monitor);
                }
                else
                {
                    AwaitProgress(part);
                    Report(LongWork.Monitor);
                }
            }

            Report(LongWork.Monitor);
            if (part.Number >= Volatile.Read(ref _failedPart))
            {
                ExceptionDispatchInfo.Capture(_failure!).Throw();
            }

            return part.Result;
        }

        public bool IsAfterFailure(Part part) => part.Number > Volatile.Read(ref _failedPart);

        public void Report(IWorkMonitor? caller)
        {
            try
            {
                caller?.Checkpoint(fractionDone());
            }
            catch (Exception stop)
            {
                Fail(BeforeAllParts, stop);
            }
        }

        public void Dispose()
        {
            lock (_gate)
            {
                Volatile.Write(ref _failedPart, BeforeAllParts);
                while (_running > 0)
                {
                    Monitor.Wait(_gate);
                }
            }
        }

        private void Help(object? state)
        {
            while (Take(isHelper: true) is { } part)
            {
                Work(part, caller: null);
            }
        }

        private Part? Take(bool isHelper)
        {
            lock (_gate)
            {
                if (_waiting.Count > 0 && !IsAfterFailure(_waiting.Peek()))
                {
                    _running++;
                    return _waiting.Dequeue();
                }

                _helpers -= isHelper ? 1 : 0;
                return null;
            }
        }

        private void Work(Part part, IWorkMonitor? caller)
        {
            try
            {
                part.Run(caller);
            }
            catch (Exception error)
            {
                Fail(part.Number, error);
            }

            lock (_gate)
            {
                part.IsDone = true;
                _running--;
                Monitor.PulseAll(_gate);
            }
        }

        private void AwaitProgress(Part part)
        {
            lock (_gate)
            {
                if (!part.IsDone)
                {
                    Monitor.Wait(_gate, MillisecondsBetweenCheckpoints);
                }
            }
        }

        private void Fail(long part, Exception error)
        {
            lock (_gate)
            {
                if (part < _failedPart)
                {
                    _failure = error;
                    Volatile.Write(ref _failedPart, part);
                }
            }
        }
    }

    /// <summary>As a monitor, it reports the whole job's progress, and ends a part that no longer matters.</summary>
    private sealed class Part(Job job, long number, Func<object?> work) : IWorkMonitor
    {
        private IWorkMonitor? _caller;
        private volatile bool _isDone;

        public long Number => number;

        public bool IsDone
        {
            get => _isDone;
            set => _isDone = value;
        }

        public object? Result { get; private set; }

        public void Run(IWorkMonitor? caller)
        {
            _caller = caller;
            IWorkMonitor? outer = LongWork.Watch(this);
            try
            {
                Result = work();
            }
            finally
            {
                LongWork.Watch(outer);
            }
        }

        public void Checkpoint(double fractionDone)
        {
            job.Report(_caller);
            if (job.IsAfterFailure(this))
            {
                throw new OperationCanceledException();
            }
        }
    }
}

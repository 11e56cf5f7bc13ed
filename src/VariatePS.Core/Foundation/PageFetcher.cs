using System.Runtime.CompilerServices;

namespace VariatePS.Foundation;

/// <summary>
/// Has another core ask the system for a new array's memory while the array is being filled. The first write to a page
/// costs more than drawing its values. It works from the end, so that it and the fill never wait for the same page.
/// </summary>
internal sealed class PageFetcher : IDisposable
{
    private const int NumbersPerPage = 4096 / sizeof(long);

    private readonly Array _array;
    private volatile bool _stopped;

    public PageFetcher(Array array)
    {
        _array = array;
        if (Environment.ProcessorCount > 1 && array is double[] or long[])
        {
            ThreadPool.QueueUserWorkItem(Fetch);
        }
    }

    public void Dispose() => _stopped = true;

    private unsafe void Fetch(object? state)
    {
        fixed (double* reals = _array as double[])
        fixed (long* counts = _array as long[])
        {
            Touch(reals is null ? counts : (long*)reals);
        }
    }

    [MethodImpl(Jit.Hot)]
    private unsafe void Touch(long* numbers)
    {
        for (int i = _array.Length - 1; i >= 0 && !_stopped; i -= NumbersPerPage)
        {
            // An atomic write of what is there, so that a value which the fill writes at that moment is not lost.
            Interlocked.Add(ref numbers[i], 0);
        }
    }
}

namespace VariatePS.Tests;

public class CoresTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(700)]
    [InlineData(10_001)]
    public void Ranges_cover_each_place_once(int length)
    {
        int[] visits = new int[length];
        Cores.ForRanges(length, 7, (offset, count) =>
        {
            for (int i = offset; i < offset + count; i++)
            {
                Interlocked.Increment(ref visits[i]);
            }
        });
        Assert.Equal(Enumerable.Repeat(1, length), visits);
    }

    [Fact]
    public void Results_come_in_order_and_items_are_taken_only_a_window_ahead()
    {
        (int taken, int caller) = (0, Environment.CurrentManagedThreadId);
        IEnumerable<int> items = Enumerable.Range(0, int.MaxValue).Select(item =>
        {
            Assert.Equal(caller, Environment.CurrentManagedThreadId);
            return taken++;
        });
        Assert.Equal(Enumerable.Range(0, 500).Select(item => -item), Cores.InOrder(items, item => -item).Take(500));
        Assert.InRange(taken, 500, 500 + Cores.Window);
    }

    [Fact]
    public void The_lowest_failing_part_gives_its_own_exception_though_it_fails_last()
    {
        InvalidOperationException lowest = new();
        using ManualResetEventSlim laterHasFailed = new();
        void Work(int part)
        {
            if (part == 0)
            {
                // On one core, no later part ever starts.
                laterHasFailed.Wait(200);
                throw lowest;
            }

            laterHasFailed.Set();
            throw new FormatException();
        }

        Assert.Same(lowest, Assert.Throws<InvalidOperationException>(() => Cores.For(100, Work)));
    }

    [Fact]
    public void A_stop_is_heard_on_the_calling_thread_alone_and_ends_every_running_part()
    {
        StopAfter monitor = new(checkpoints: 20);
        int running = 0;
        void Endless(int part)
        {
            Interlocked.Increment(ref running);
            try
            {
                while (true)
                {
                    Thread.Sleep(1);
                    LongWork.Checkpoint();
                }
            }
            finally
            {
                Interlocked.Decrement(ref running);
            }
        }

        IWorkMonitor? outer = LongWork.Watch(monitor);
        Assert.Throws<TimeoutException>(() => Cores.For(100, Endless));
        Assert.Same(monitor, LongWork.Watch(outer));
        Assert.Equal(0, running);
        Assert.Equal([Environment.CurrentManagedThreadId], monitor.Threads);
    }

    private sealed class StopAfter(int checkpoints) : IWorkMonitor
    {
        public HashSet<int> Threads { get; } = [];

        public void Checkpoint(double fractionDone)
        {
            Threads.Add(Environment.CurrentManagedThreadId);
            if (--checkpoints < 0)
            {
                throw new TimeoutException();
            }
        }
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>Weights as shares of their total.</summary>
internal static class Shares
{
    [MethodImpl(Jit.Hot)]
    public static double[] Of(double[] weights)
    {
        double total = 0;
        foreach (double weight in weights)
        {
            total += weight;
        }

        if (double.IsInfinity(total))
        {
            return Of(Array.ConvertAll(weights, weight => weight / (1L << 32)));
        }

        double[] shares = new double[weights.Length];
        for (int i = 0; i < shares.Length; i++)
        {
            // A positive weight must stay possible, for when the larger ones have all been picked.
            shares[i] = weights[i] > 0 ? Math.Max(weights[i] / total, double.Epsilon) : 0;
        }

        return shares;
    }

    /// <summary>
    /// The items from largest share to smallest, by heapsort (Williams 1964, Floyd 1964). It is not a
    /// stable sort, and R's picks among tied weights follow the order that it leaves.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static (double Share, int Item)[] Descending(double[] shares)
    {
        (double Share, int Item)[] heap = new (double, int)[shares.Length];
        for (int i = 0; i < heap.Length; i++)
        {
            heap[i] = (shares[i], i);
        }

        for (int parent = (heap.Length / 2) - 1; parent >= 0; parent--)
        {
            Sink(heap, parent, heap.Length);
        }

        for (int size = heap.Length - 1; size > 0; size--)
        {
            (heap[0], heap[size]) = (heap[size], heap[0]);
            Sink(heap, 0, size);
            LongWork.Tick(size);
        }

        return heap;
    }

    [MethodImpl(Jit.Hot)]
    private static void Sink((double Share, int Item)[] heap, int parent, int size)
    {
        while (parent < size / 2)
        {
            int child = (2 * parent) + 1;
            bool rightIsSmaller = child + 1 < size && heap[child + 1].Share < heap[child].Share;
            child += rightIsSmaller ? 1 : 0;
            if (heap[parent].Share <= heap[child].Share)
            {
                return;
            }

            (heap[parent], heap[child]) = (heap[child], heap[parent]);
            parent = child;
        }
    }
}

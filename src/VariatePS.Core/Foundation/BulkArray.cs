#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
#endif

namespace VariatePS.Foundation;

/// <summary>Makes arrays that are about to be overwritten. Fresh memory costs more than drawing the values.</summary>
internal static class BulkArray
{
#if NET
    private const long HugePage = 2 << 20;
    private const int UseHugePages = 14;

    public static unsafe T[] New<T>(int length)
    {
        T[] array = GC.AllocateUninitializedArray<T>(length);
        long bytes = (long)length * Unsafe.SizeOf<T>();
        if (bytes >= 2 * HugePage && OperatingSystem.IsLinux())
        {
            // Linux often gives huge pages only on request. It is a hint: a refusal changes nothing.
            fixed (byte* start = &MemoryMarshal.GetArrayDataReference((Array)array))
            {
                long skipped = -(long)start & (HugePage - 1);
                _ = Advise(start + skipped, (nuint)((bytes - skipped) & -HugePage), UseHugePages);
            }
        }

        return array;
    }

    /// <summary>Starts to fetch memory that will soon be written. Any address is safe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch(void* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }

    [DllImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern unsafe int Advise(byte* start, nuint length, int advice);
#else
    public static T[] New<T>(int length) => new T[length];
#endif
}

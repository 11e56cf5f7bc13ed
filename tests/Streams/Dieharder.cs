using System.Diagnostics;
using System.Runtime.InteropServices;

namespace VariatePS.Streams;

/// <summary>Runs the whole dieharder battery on words taken from the sources in turn, both halves of each.</summary>
internal static class Dieharder
{
    /// <summary>The p-values that dieharder 3.31 prints for -a.</summary>
    private const int BatterySize = 114;

    public static int Run(RandomSource[] sources)
    {
        // -Y 1 gives a weak result more samples until it clearly passes or fails.
        using Process battery = Process.Start(new ProcessStartInfo("dieharder", "-a -g 200 -k 2 -Y 1") { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        new Thread(() => Feed(sources, battery.StandardInput.BaseStream)) { IsBackground = true }.Start();

        (int passed, int failed) = (0, 0);
        while (battery.StandardOutput.ReadLine() is string line)
        {
            Console.WriteLine(line);
            passed += line.Contains("PASSED", StringComparison.Ordinal) ? 1 : 0;
            failed += line.Contains("FAILED", StringComparison.Ordinal) ? 1 : 0;
        }

        return failed == 0 && passed >= BatterySize ? 0 : 1;
    }

    private static void Feed(RandomSource[] sources, Stream input)
    {
        ulong[] words = new ulong[512 * sources.Length];
        try
        {
            while (true)
            {
                for (int turn = 0; turn < words.Length; turn += sources.Length)
                {
                    for (int i = 0; i < sources.Length; i++)
                    {
                        words[turn + i] = sources[i].NextWord();
                    }
                }

                input.Write(MemoryMarshal.AsBytes(words.AsSpan()));
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // The battery has finished and closed the pipe.
        }
    }
}

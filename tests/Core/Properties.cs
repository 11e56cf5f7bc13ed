using CsCheck;

namespace VariatePS.Tests;

/// <summary>Runs a property on the same generated cases every time. CsCheck's own seed fixes only the first case.</summary>
internal static class Properties
{
    public static void Hold<T>(Gen<T> cases, Action<T> property, int count = 3000)
    {
        PCG random = new(stream: 1, seed: 2021);
        for (int i = 0; i < count; i++)
        {
            T given = cases.Generate(random, null, out _);
            try
            {
                property(given);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Case {i} fails: {Check.Print(given)}", error);
            }
        }
    }
}

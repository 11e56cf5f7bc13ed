using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>A gamma of whole shape as the wait for that many events: a sum of -log u.</summary>
internal static class SumOfExponentials
{
    /// <summary>The number of terms for a shape, unless it is not whole or would take too long.</summary>
    public static int Terms(string name, double shape)
    {
        if (shape != Math.Floor(shape))
        {
            throw Guard.Broken(name, $"a whole number for Method {nameof(SumOfExponentials)}", shape);
        }

        Guard.StepsPerDraw(nameof(SumOfExponentials), shape);
        return (int)shape;
    }

    public static double Draw(RandomSource source, int terms)
    {
        double sum = 0;
        for (int i = 0; i < terms; i++)
        {
            sum -= Math.Log(source.NextUniform());
            LongWork.Tick(i);
        }

        return sum;
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>From Min and Max.</summary>
internal sealed class DirectUniform : DirectDraw<double>
{
    [MethodImpl(Jit.Hot)]
    public override bool Takes(double[] values) => IsOrdinary(values[0]) && IsOrdinarySpread(values[1] - values[0]);

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source, double[] values) =>
        values[0] + (source.NextUniform() * (values[1] - values[0]));
}

/// <summary>From Mean and SD.</summary>
internal class DirectNormal : DirectDraw<double>
{
    [MethodImpl(Jit.Hot)]
    public override bool Takes(double[] values) => IsOrdinary(values[0]) && IsOrdinarySpread(values[1]);

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source, double[] values)
    {
        bool likeR = source.Engine == RandomEngine.R;
        return values[0] + (values[1] * (likeR ? NormalInversion.Standard(source) : NormalZiggurat.Standard(source)));
    }
}

/// <summary>From MeanLog and SDLog.</summary>
/// <summary>From MeanLog and SDLog, unless Mean is given.</summary>
internal sealed class DirectLogNormal(double largestMeanLog) : DirectNormal
{
    [MethodImpl(Jit.Hot)]
    public override bool Takes(double[] values) =>
        double.IsNaN(values[2]) && values[0] <= largestMeanLog && base.Takes(values);

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source, double[] values) => Math.Exp(base.Next(source, values));
}

/// <summary>From Rate, or else Scale.</summary>
internal sealed class DirectExponential : DirectDraw<double>
{
    [MethodImpl(Jit.Inline)]
    public static double Scale(double rate, double scale) => double.IsNaN(scale) ? 1 / rate : scale;

    [MethodImpl(Jit.Hot)]
    public override bool Takes(double[] values) => IsOrdinarySpread(Scale(values[0], values[1]));

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source, double[] values)
    {
        bool likeR = source.Engine == RandomEngine.R;
        double standard = likeR ? AhrensDieterExponential.Standard(source) : ExponentialZiggurat.Standard(source);
        return Scale(values[0], values[1]) * standard;
    }
}

/// <summary>From Shape, and Rate or else Scale.</summary>
internal sealed class DirectGamma : DirectDraw<double>
{
    [MethodImpl(Jit.Hot)]
    public override bool Takes(double[] values) =>
        IsOrdinarySpread(values[0]) && IsOrdinarySpread(DirectExponential.Scale(values[1], values[2]));

    [MethodImpl(Jit.Hot)]
    public override double Next(RandomSource source, double[] values)
    {
        double shape = values[0];
        double scale = DirectExponential.Scale(values[1], values[2]);
        if (source.Engine == RandomEngine.R || shape == 1)
        {
            return GammaSampler.Create(source.Engine, shape, scale).Next(source);
        }

        return shape < 1
            ? new BoostedGamma(shape, scale).Next(source)
            : new MarsagliaTsangGamma(shape, scale).Next(source);
    }
}

using System.Runtime.CompilerServices;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Numerics;

namespace VariatePS.Samplers;

/// <summary>The logarithm of P(k). It is given the mean so that one function serves every Poisson.</summary>
internal delegate double LogMass(double k, double mean);

/// <summary>
/// Hörmann's (1993) BTRS, for wide binomials. Its hat is here set from the mean and the SD alone and raised a little,
/// so that it needs almost no set-up and covers the Poisson and hypergeometric distributions too.
/// </summary>
internal sealed class TransformedRejection(double mean, double variance, long max, LogMass logMass) : PureSampler<long>
{
    /// <summary>The hat holds from here up.</summary>
    public const double LeastVariance = 16;

    private readonly Hat _hat = new(mean, variance);

    [MethodImpl(Jit.Hot)]
    public override long Next(RandomSource source) => _hat.Draw(source, max, logMass);

    /// <summary>Carries a uniform u on -0.5..0.5 to a candidate, and tests a height under the hat there.</summary>
    internal readonly struct Hat
    {
        /// <summary>This near to 0, every height below <see cref="SureShare"/> of the hat is accepted.</summary>
        public const double SureReach = 0.43;

        /// <summary>The SDs within which <see cref="NormalError"/> holds.</summary>
        public const double NormalReach = 3;

        /// <summary>Nothing is this far from its mean, and a candidate that is nearer fits in an Int64.</summary>
        private const double FarthestOffset = 1e18;

        private readonly double _mean;
        private readonly double _sd;
        private readonly double _slope;
        private readonly double _bend;
        private readonly long _whole;
        private readonly double _fraction;

        [MethodImpl(Jit.Inline)]
        public Hat(double mean, double variance)
        {
            (_mean, _sd) = (mean, Math.Sqrt(variance));
            _slope = 1.15 + (2.53 * _sd);
            _bend = (0.0248 * _slope) - 0.0873;
            SureShare = 0.915 - (4.4 / _slope);

            // Apart, because a huge mean would round the candidate's last digits away.
            _whole = (long)mean;
            _fraction = mean - _whole;
        }

        public double SureShare { get; }

        /// <summary>The point for u, as a distance from the mean. The candidate is the nearest whole number.</summary>
        [MethodImpl(Jit.Inline)]
        public double Offset(double u) => ((2 * _bend / (0.5 - Math.Abs(u))) + _slope) * u;

        /// <summary>The hat at u, which is above the candidate's mass.</summary>
        [MethodImpl(Jit.Inline)]
        public double Height(double u)
        {
            double toEnd = 0.5 - Math.Abs(u);
            double steepness = (_bend / (toEnd * toEnd)) + _slope;
            double area = 1.135 + (2.1 / _slope);
            return area / steepness;
        }

        /// <summary>The most by which the log of the mass differs from the normal curve's, z SDs out.</summary>
        [MethodImpl(Jit.Inline)]
        public double NormalError(double z) => 0.3 * (1 + (z * z * Math.Abs(z))) / _sd;

        [MethodImpl(Jit.Hot)]
        public long Draw(RandomSource source, long max, LogMass logMass)
        {
            while (true)
            {
                double u = source.NextUniform() - 0.5;
                double share = source.NextUniform();
                double offset = Math.Floor(Offset(u) + _fraction + 0.5);
                if (Math.Abs(u) <= SureReach && share <= SureShare)
                {
                    return _whole + (long)offset;
                }

                long k = Math.Abs(offset) < FarthestOffset ? _whole + (long)offset : -1;
                if (k >= 0 && k <= max && IsUnderMass(share * Height(u), k, (offset - _fraction) / _sd, logMass))
                {
                    return k;
                }
            }
        }

        [MethodImpl(Jit.Rare)]
        private bool IsUnderMass(double height, long k, double z, LogMass logMass)
        {
            double aboveNormal = Math.Log(height * _sd) + (0.5 * z * z) + StandardNormal.LogSqrtTwoPi;
            bool normalCurveDecides = Math.Abs(z) < NormalReach && Math.Abs(aboveNormal) > NormalError(z);
            return normalCurveDecides ? aboveNormal < 0 : Math.Log(height) <= logMass(k, _mean);
        }
    }
}

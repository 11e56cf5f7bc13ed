using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Samplers;

/// <summary>
/// One uniform, less the masses taken outward from the mode, above and below in turn (Kemp and Kemp 1991). The steps
/// grow with the SD, where a search from 0 grows with the mean. Either side goes on alone when the other has run out.
/// </summary>
internal sealed class ModeSearch(MassRatio ratio, long mode, double massAtMode) : Sampler<long>
{
    public override long Next(RandomSource source)
    {
        double left = source.NextUniform() - massAtMode;
        double above = massAtMode;
        double below = massAtMode;
        double negligible = SequentialSearch.NegligibleMass * massAtMode;
        for (long distance = 1; left > 0 && above + below > negligible; distance++)
        {
            above *= ratio.Up(mode + distance - 1);
            below *= ratio.Down(mode - distance + 1);
            if (left <= above + below)
            {
                return left <= above ? mode + distance : mode - distance;
            }

            left -= above + below;
            LongWork.Tick(distance);
        }

        // The mode also takes what rounding leaves over.
        return mode;
    }
}

using System.Collections;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>
/// Finds keys that an earlier split with the same salt chose. Any other keys have places all over 0 to 1, but those
/// of a part leave the other parts' ranges empty, so that a second split misses its shares.
/// </summary>
internal sealed class KeySpread
{
    /// <summary>At most this share of all innocent lists of keys is refused.</summary>
    private const double FalseAlarm = 1e-6;

    /// <summary>A key that repeats must count once, and bins see to that in constant memory.</summary>
    private const int Bins = 1 << 14;

    private readonly BitArray _occupied = new(Bins);
    private int _occupiedCount;

    public void Add(double place)
    {
        int bin = Math.Min((int)(place * Bins), Bins - 1);
        if (!_occupied[bin])
        {
            _occupied[bin] = true;
            _occupiedCount++;
        }
    }

    /// <summary>Refuses keys that leave a stretch empty that is too wide for chance.</summary>
    public void Check()
    {
        // No one place can be remarkable, and a server that asks for its own part should not wait for the search.
        if (_occupiedCount < 2)
        {
            return;
        }

        int from = 0;
        for (int bin = 0; bin <= Bins; bin++)
        {
            if (bin < Bins && !_occupied[bin])
            {
                continue;
            }

            if (IsTooWide(bin - from, isAtEnd: from == 0 || bin == Bins))
            {
                throw Refusal(from, bin);
            }

            from = bin + 1;
        }
    }

    private static VariateException Refusal(int from, int to)
    {
        static string Place(int bin) => Show.Number(Math.Round((double)bin / Bins, 3));
        return new VariateException(
            ErrorId.InvalidData,
            "These keys were chosen by an earlier split with the same salt, so the parts would miss their shares: of "
                + $"the places from 0 to 1, no key has one between {Place(from)} and {Place(to)}. "
                + "Give this split a -Salt of its own, or split the whole list once.");
    }

    /// <summary>
    /// Each gap among n places is as wide as g with a chance of at most (1 - g)^n. The two at the ends, where an
    /// earlier split most often leaves one, get half of the false alarms, and all the others share the rest.
    /// </summary>
    private bool IsTooWide(int width, bool isAtEnd)
    {
        double chance = Math.Pow(1 - ((double)width / Bins), _occupiedCount);
        int rivals = isAtEnd ? 2 : _occupiedCount - 1;
        return chance * rivals < FalseAlarm / 2;
    }
}

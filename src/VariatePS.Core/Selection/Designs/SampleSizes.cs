using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Selection;

/// <summary>What there is to pick from in one group.</summary>
/// <param name="Population">How many items there are.</param>
/// <param name="Eligible">How many of them have a weight above 0.</param>
/// <param name="Weight">The sum of their weights.</param>
internal readonly record struct GroupSize(long Population, long Eligible, double Weight = 0);

/// <summary>Works out how many to pick from each group, and refuses what is not possible.</summary>
/// <param name="request">What was asked for.</param>
/// <param name="groups">At least one. Without grouping, all items are one group.</param>
/// <param name="nameOf">Gives a group's name for messages, or is null without grouping.</param>
internal sealed class SampleSizes(SampleRequest request, GroupSize[] groups, Func<int, string>? nameOf = null)
{
    private const double LargestSize = 9e18;

    private readonly long _population = groups.Sum(group => group.Population);

    /// <param name="source">Rounds the groups' quotas. Nothing is drawn when they are whole.</param>
    /// <param name="warn">Told when a fraction rounds to none.</param>
    public long[] Choose(RandomSource source, Action<string> warn)
    {
        long[] sizes = request switch
        {
            { Allocation: SampleAllocation.Proportional } => Proportional(source),
            { Fraction: double fraction } when groups.Length > 1 => FractionOfEach(source, fraction),
            _ => [.. groups.Select((group, i) => AtLeastMinimum(Asked(group.Population), i))],
        };
        if (request is { Fraction: > 0, MinPerGroup: null } && _population > 0 && Asked(_population) == 0)
        {
            warn($"Fraction {Show.Value(request.Fraction)} of {Show.Number(_population)} items rounds to none. "
                + "Give a count, or add -MinPerGroup 1 to get at least one.");
        }

        request.Log?.Sizes(request, groups, sizes, nameOf);
        return sizes;
    }

    /// <summary>Groups below the minimum get that on top, and the others share their own fraction exactly.</summary>
    private long[] FractionOfEach(RandomSource source, double fraction)
    {
        long[] least = [.. Enumerable.Range(0, groups.Length).Select(Least)];
        bool IsRaised(int group) => Sound(fraction * groups[group].Population) < least[group];
        long[] shares = [.. groups.Select((group, i) => IsRaised(i) ? 0 : group.Population)];
        long sum = shares.Sum();
        long total = Asked(sum);

        // Whether a group with weights of 0 is refused must not depend on the draw.
        for (int group = 0; group < groups.Length; group++)
        {
            if (shares[group] > 0 && groups[group].Eligible < shares[group])
            {
                long most = (long)Math.Ceiling(Sound((double)shares[group] / sum * total));
                Possible(SizeName, most, groups[group], group);
            }
        }

        return [.. RandomRounding.Apportion(source, total, shares, least).Select(AtLeastMinimum)];
    }

    private long AtLeastMinimum(long size, int group) =>
        Possible(SizeName, Math.Max(size, Least(group)), groups[group], group);

    private long[] Proportional(RandomSource source)
    {
        long[] eligible = Array.ConvertAll(groups, group => group.Eligible);
        long total = Possible(SizeName, Asked(_population), new GroupSize(_population, eligible.Sum()), group: null);
        long[] least = [.. Enumerable.Range(0, groups.Length).Select(Least)];
        double needed = least.Sum(size => (double)size);
        if (needed > total)
        {
            throw new VariateException(
                ErrorId.ConflictingParameters,
                $"MinPerGroup {Show.Value(request.MinPerGroup)} needs a sample of at least {Show.Number(needed)} " +
                $"for the {Show.Number(groups.Length)} groups, but its size is {Show.Number(total)}.",
                request.MinPerGroup);
        }

        return RandomRounding.Apportion(source, total, eligible, least);
    }

    private string SizeName => request switch
    {
        { Count: not null } => "Count",
        { Fraction: not null } => "Fraction times the number of items",
        _ => "With no -Count, the size",
    };

    private long Asked(long population)
    {
        if (request.Fraction is not double fraction)
        {
            return request.Count ?? population;
        }

        double size = Math.Round(Sound(fraction * population), MidpointRounding.AwayFromZero);
        return (long)Guard.Limit("Fraction times the number of items", size, LargestSize);
    }

    // No items at all make no group, so there is none to fall short.
    private long Least(int group) =>
        _population == 0 ? 0 : Possible("MinPerGroup", request.MinPerGroup ?? 0, groups[group], group);

    private long Possible(string subject, long size, GroupSize available, int? group)
    {
        if (size <= available.Eligible || (request.Replace && available.Eligible > 0))
        {
            return size;
        }

        return request.UpTo ? available.Eligible : throw TooFew(subject, size, available, group);
    }

    private VariateException TooFew(string subject, long size, GroupSize available, int? group)
    {
        if (available.Population == 0)
        {
            string none = $"Count is {Show.Number(size)}, but there are no items to pick from. -UpTo allows that.";
            return new VariateException(ErrorId.SampleTooLarge, none, size);
        }

        string where = group is int index && nameOf is not null ? $" in group {Show.Value(nameOf(index))}" : "";
        if (available.Eligible == 0)
        {
            return Guard.AllZero($"Weight{where}");
        }

        string items = available.Eligible < available.Population ? "items with a weight above 0" : "items";
        string orRepeat = request.Method == SampleMethod.Simple ? ", or -Replace to let items repeat" : "";
        bool mayMeanInAll = where.Length > 0 && subject == nameof(request.Count);
        string inAll = mayMeanInAll ? " For that many in all, add -Allocation Proportional." : "";
        return new VariateException(
            ErrorId.SampleTooLarge,
            $"{subject} must be at most {Show.Number(available.Eligible)}, the number of {items}{where}, " +
            $"but it is {Show.Number(size)}. Use -UpTo to take all that there are{orRepeat}.{inAll}",
            size);
    }

    // 0.285 * 100 is just below 28.5 in doubles, so a product first sheds its rounding error.
    private static double Sound(double size)
    {
        const int SoundDecimals = 6;
        const double LargestWithSoundDecimals = 1e9;
        return size < LargestWithSoundDecimals ? Math.Round(size, SoundDecimals) : size;
    }
}

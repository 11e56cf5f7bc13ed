using System.Text.RegularExpressions;

namespace VariatePS.Commands.Hosting;

/// <summary>
/// What our cmdlets have warned of inside one script block. It runs for every row, and once is enough for each warning.
/// </summary>
internal sealed class RepeatedWarnings
{
    private const string Number = @"-?\d[\d.,]*(e-?\d+)?";

    [ThreadStatic]
    private static RepeatedWarnings? _current;

    private readonly HashSet<string> _given = [];

    /// <summary>Those of the block that this thread is running, if any.</summary>
    public static RepeatedWarnings? Current
    {
        get => _current;
        set => _current = value;
    }

    /// <summary>Notes a warning, and tells whether an earlier one differed from it at most in its numbers.</summary>
    public bool IsRepeat(string warning) => !_given.Add(Regex.Replace(warning, Number, string.Empty));
}

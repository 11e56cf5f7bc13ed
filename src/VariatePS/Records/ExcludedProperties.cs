using VariatePS.Foundation;

namespace VariatePS.Commands.Records;

/// <summary>The names of -ExcludeProperty. They may have wildcards, as in Select-Object.</summary>
internal sealed class ExcludedProperties(string[] patterns)
{
    private const string Parameter = "ExcludeProperty";

    private readonly Dictionary<string, bool> _answers = new(StringComparer.OrdinalIgnoreCase);

    public bool IsEmpty => patterns.Length == 0;

    public bool Includes(string name)
    {
        if (!_answers.TryGetValue(name, out bool isExcluded))
        {
            _answers[name] = isExcluded = Array.Exists(patterns, pattern => Matches(pattern, name));
        }

        return isExcluded;
    }

    /// <summary>Refuses a name that fits no column, since the column that was meant would be output.</summary>
    public void Check(IReadOnlyList<string> names)
    {
        if (Array.Find(patterns, pattern => !names.Any(name => Matches(pattern, name))) is string unknown)
        {
            string rule = $"one of the columns ({Show.List(names)})";
            throw Guard.Broken(Parameter, rule, unknown, ErrorId.PropertyNotFound);
        }

        if (!IsEmpty && names.All(Includes))
        {
            throw new VariateException(ErrorId.InvalidColumn, $"{Parameter} must leave a column, but it names all.");
        }
    }

    public static bool Matches(string pattern, string name)
    {
        const WildcardOptions AnyCase = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;
        try
        {
            return name.Equals(pattern, StringComparison.OrdinalIgnoreCase)
                || new WildcardPattern(pattern, AnyCase).IsMatch(name);
        }
        catch (WildcardPatternException)
        {
            // A name such as 'Size [' is no pattern, and matches only itself.
            return false;
        }
    }
}

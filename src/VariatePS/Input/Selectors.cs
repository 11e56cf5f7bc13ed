using System.Collections;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Foundation;

namespace VariatePS.Commands.Input;

/// <summary>Reads the parameters that say what to take from each row.</summary>
internal static class Selectors
{
    private const string Expression = "Expression";

    public static RowFunction? Where(ScriptBlock? block, VariateCmdlet owner) =>
        block is null ? null : ScriptRows.Function(block, nameof(Where), owner, isKey: false);

    /// <summary>A name, a script block, a calculated property, or null for the row's only value.</summary>
    /// <param name="parameter">The parameter's name.</param>
    /// <param name="argument">Its value.</param>
    /// <param name="owner">The running cmdlet.</param>
    /// <param name="isKey">Whether the value is hashed, so that a block must see cells as they were written.</param>
    public static Selector One(string parameter, object? argument, VariateCmdlet owner, bool isKey = false) =>
        Values.Unwrap(argument) switch
        {
            null => new(parameter),
            Selector made => made,
            string { Length: > 0 } name => new(parameter, name),
            int name => new(parameter, Show.Number(name)),
            ScriptBlock block => new(parameter, function: ScriptRows.Function(block, parameter, owner, isKey))
            {
                Label = block.ToString().Trim(),
            },
            IDictionary calculated => Calculated(parameter, calculated, owner, isKey),
            var other => throw Guard.Broken(parameter, "one property name or a script block", other),
        };

    public static Selector? Optional(string parameter, object? argument, VariateCmdlet owner) =>
        argument is null ? null : One(parameter, argument, owner);

    public static Selector[] Keys(string parameter, object[]? arguments, VariateCmdlet owner) =>
        Array.ConvertAll(arguments ?? [], argument => One(parameter, argument, owner));

    /// <summary>Whether it has the form of a calculated property, and so is not a row of data.</summary>
    public static bool IsCalculated(object? argument) =>
        Values.Unwrap(argument) is IDictionary entries && Entry(entries, Expression) is ScriptBlock;

    /// <summary>As in Select-Object, the keys may be cut short: @{ n = 'Hour'; e = { $_.Time.Hour } }.</summary>
    private static Selector Calculated(string parameter, IDictionary entries, VariateCmdlet owner, bool isKey)
    {
        object? label = Entry(entries, "Name") ?? Entry(entries, "Label");
        object? expression = Entry(entries, Expression);
        if (expression is not (string or ScriptBlock) || entries.Count != (label is null ? 1 : 2))
        {
            const string Rule = "a name, a script block, or a calculated property such as "
                + "@{ Name = 'Hour'; Expression = { $_.Time.Hour } }";
            string keys = Show.List(entries.Keys.Cast<object>().Select(key => $"{key}"));
            throw Guard.Broken(parameter, Rule, $"@{{ {keys} }}");
        }

        Selector plain = One(parameter, expression, owner, isKey);
        return label is null ? plain : plain.Labelled($"{label}");
    }

    private static object? Entry(IDictionary entries, string name) => entries.Keys.OfType<string>()
        .Where(key => key.Length > 0 && name.StartsWith(key, StringComparison.OrdinalIgnoreCase))
        .Select(key => Values.Unwrap(entries[key]))
        .FirstOrDefault();
}

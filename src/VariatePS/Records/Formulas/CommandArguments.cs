using System.Management.Automation.Language;
using System.Reflection;
using VariatePS.Commands.Scripting;
using VariatePS.Foundation;

namespace VariatePS.Commands.Records;

/// <summary>
/// Binds a plain call of one of our cmdlets: values by position, by full name or by alias. PowerShell's static binder
/// would look the command up in the wrong scope, and would accept abbreviations, of which some cmdlets warn.
/// </summary>
internal static class CommandArguments
{
    /// <summary>Each argument with its parameter's name, in the order written.</summary>
    /// <exception cref="NotCompiledException">The call is not that plain.</exception>
    public static List<(string Name, Ast Argument)> Bind(CommandAst command, Type cmdlet)
    {
        PropertyInfo[] parameters = Array.FindAll(cmdlet.GetProperties(), found => Position(found) is not null);
        List<(string? Name, Ast Argument)> written = Read(command, parameters);
        Queue<string> unnamed = new(parameters
            .Where(parameter => Position(parameter) >= 0 && !written.Exists(given => given.Name == parameter.Name))
            .OrderBy(Position)
            .Select(parameter => parameter.Name));

        List<(string Name, Ast Argument)> bound = [];
        foreach ((string? name, Ast argument) in written)
        {
            if (name is null ? unnamed.Count == 0 : bound.Exists(earlier => earlier.Name == name))
            {
                throw new NotCompiledException(argument, "is one argument too many");
            }

            bound.Add((name ?? unnamed.Dequeue(), argument));
        }

        return bound;
    }

    /// <summary>Negative for a parameter that has no position, and null for a property that is no parameter.</summary>
    private static int? Position(PropertyInfo property) =>
        property.GetCustomAttributes<ParameterAttribute>().FirstOrDefault()?.Position;

    private static List<(string? Name, Ast Argument)> Read(CommandAst command, PropertyInfo[] parameters)
    {
        List<(string?, Ast)> written = [];
        Queue<CommandElementAst> elements = new(command.CommandElements.Skip(1));
        while (elements.Count > 0)
        {
            CommandElementAst element = elements.Dequeue();
            if (element is not CommandParameterAst named)
            {
                written.Add((null, element));
                continue;
            }

            PropertyInfo? parameter = Array.Find(parameters, known => HasName(known, named.ParameterName));
            if (parameter is null || parameter.PropertyType == typeof(SwitchParameter))
            {
                throw new NotCompiledException(named, "is a switch, or not a parameter's full name");
            }

            if (named.Argument is null && elements.Count == 0)
            {
                throw new NotCompiledException(named, "has no value");
            }

            written.Add((parameter.Name, named.Argument ?? elements.Dequeue()));
        }

        return written;
    }

    private static bool HasName(PropertyInfo parameter, string typed) =>
        Spelling.IsOneOf(typed, parameter.Name, [.. parameter.GetCustomAttribute<AliasAttribute>()?.AliasNames ?? []]);
}

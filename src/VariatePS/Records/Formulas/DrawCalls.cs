using System.Collections;
using System.Globalization;
using System.Linq.Expressions;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;
using VariatePS.Commands.Binding;
using VariatePS.Commands.Scripting;
using VariatePS.Data;
using VariatePS.Distributions;
using VariatePS.Engines;
using VariatePS.Foundation;
using VariatePS.Samplers;

namespace VariatePS.Commands.Records;

/// <summary>Compiles a single draw by one of this module's cmdlets, such as Get-RNorm 1 (100 * $_.Cpu) 5.</summary>
internal static class DrawCalls
{
    private const string FamilyPrefix = "Get-R";
    private const string AnyDistribution = "Get-Variate";
    private const string LookUp = "$ExecutionContext.InvokeCommand.GetCommand($args[0], 'All')";

    /// <summary>The draw, or null for any other command.</summary>
    public static Term? Compile(CommandAst command, Func<Ast, Term> compile, BlockColumn column)
    {
        if (Resolve(command, column) is not Type cmdlet)
        {
            return null;
        }

        RandomGenerator generator = column.Table.Generator;
        if (FamilyCmdlet.FamilyOf(cmdlet) is Family family)
        {
            return FromFamily(command, family, Arguments(command, cmdlet, compile), generator);
        }

        return cmdlet == typeof(GetVariateCommand)
            ? FromDistribution(command, Arguments(command, cmdlet, compile), generator.Source)
            : null;
    }

    [MethodImpl(Jit.Inline)]
    public static void SetReal(NamedDraw draw, int index, double value) => draw.Arguments.Set(index, value);

    [MethodImpl(Jit.Inline)]
    public static void SetNumber(NamedDraw draw, int index, Cell value)
    {
        if (value.Kind == Kinds.Double)
        {
            draw.Arguments.Set(index, value.Real);
        }
        else
        {
            draw.Arguments.Set(index, value.Whole);
        }
    }

    /// <summary>The class of the cmdlet that the block would call, or null if the name is none of ours.</summary>
    private static Type? Resolve(CommandAst command, BlockColumn column)
    {
        // Looking up any other name could load a module that the block never comes to use.
        string plain = RowSyntax.NameOf(command);
        if (!IsOurs(plain))
        {
            return null;
        }

        if (Find(command.GetCommandName(), column.Block.Home, column.Table.Owner.SessionState) is not CmdletInfo found
            || found.ImplementingType.Assembly != typeof(DrawCalls).Assembly)
        {
            throw new NotCompiledException(command, "calls a command that hides this module's cmdlet");
        }

        if (HasDefaultValues(plain, column.Block.Home))
        {
            throw new NotCompiledException(command, "takes values from $PSDefaultParameterValues");
        }

        return found.ImplementingType;
    }

    private static bool IsOurs(string name)
    {
        string className = $"{typeof(DrawCmdlet).Namespace}.{name.Replace("-", string.Empty)}Command";
        bool mayDraw = name.StartsWith(FamilyPrefix, StringComparison.OrdinalIgnoreCase)
            || name.Equals(AnyDistribution, StringComparison.OrdinalIgnoreCase);
        return mayDraw
            && name.All(letter => letter == '-' || char.IsLetter(letter))
            && typeof(DrawCalls).Assembly.GetType(className, throwOnError: false, ignoreCase: true) is not null;
    }

    private static CommandInfo? Find(string name, SessionState home, SessionState current)
    {
        if (home.Module == current.Module)
        {
            return current.InvokeCommand.GetCommand(name, CommandTypes.All);
        }

        // GetCommand searches from the running scope, which must be the block's own.
        PSObject? found = current.InvokeCommand.InvokeScript(home, ScriptBlock.Create(LookUp), name).FirstOrDefault();
        return found?.BaseObject as CommandInfo;
    }

    private static bool HasDefaultValues(string name, SessionState home)
    {
        bool Applies(object key)
        {
            string commands = $"{key}".Split(':')[0].Trim(' ', '\'', '"');
            return new WildcardPattern(commands, WildcardOptions.IgnoreCase).IsMatch(name);
        }

        return Values.Unwrap(home.PSVariable.GetValue("PSDefaultParameterValues")) is IDictionary defaults
            && defaults.Keys.Cast<object>().Any(Applies);
    }

    /// <summary>The arguments other than the count, in the order in which PowerShell computes them.</summary>
    private static List<(string Name, Term Value)> Arguments(CommandAst command, Type cmdlet, Func<Ast, Term> compile)
    {
        List<(string, Term)> arguments = [];
        foreach ((string name, Ast argument) in CommandArguments.Bind(command, cmdlet))
        {
            Term value = NegativeNumber(argument) ?? compile(argument);
            if (name != nameof(DrawCmdlet.Count))
            {
                arguments.Add((name, value));
            }
            else if (value.Known is not 1)
            {
                throw new NotCompiledException(command, "may draw other than one value");
            }
        }

        return arguments;
    }

    /// <summary>As an argument, -5 is text to PowerShell, and the cmdlet reads it as a number.</summary>
    private static Term? NegativeNumber(Ast argument)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        const double LargestExactWhole = 1L << 53;
        return argument is StringConstantExpressionAst { Value: ['-', ..] text }
            && DoubleText.TryParse(text, Plain, out double number)
            && number is < 0 and > -LargestExactWhole
                ? Term.Constant(number)
                : null;
    }

    private static Term FromFamily(
        CommandAst command, Family family, List<(string Name, Term Value)> arguments, RandomGenerator generator)
    {
        if (family.Parameters.Any(needed => needed.IsRequired && !arguments.Exists(given => given.Name == needed.Name)))
        {
            throw new NotCompiledException(command, "lacks a parameter");
        }

        // Only the cmdlet can tell whether the numbers were named.
        if (GetRLnormCommand.NeedsNames(Known(arguments, "MeanLog"), Known(arguments, "SDLog")))
        {
            throw new NotCompiledException(command, "has a MeanLog that was probably meant for the values");
        }

        // Without a seed no values are promised, so counts may skip the table that the cmdlet would build for each.
        Expression draw = Expression.Constant(new NamedDraw(family, likeCmdlet: generator.Seed is not null));
        List<Expression> steps = [];
        foreach ((string name, Term value) in arguments)
        {
            int index = family.IndexOf(name);
            if (index < 0 || !value.Is(Kinds.Number))
            {
                string fault = index < 0 ? "is not one of its distribution's numbers" : "may not be a number";
                throw new NotCompiledException(command, $"has -{name}, which {fault}");
            }

            string setter = value.IsDouble ? nameof(SetReal) : nameof(SetNumber);
            steps.Add(Expression.Call(typeof(DrawCalls), setter, null, draw, Expression.Constant(index), value.Code));
        }

        string next = family.IsCount ? nameof(NamedDraw.NextCount) : nameof(NamedDraw.NextReal);
        steps.Add(Expression.Call(draw, next, null, Expression.Constant(generator.Source)));
        return AsDrawn(Expression.Block(steps));
    }

    /// <summary>An argument that is a constant number, or else 0.</summary>
    private static double Known(List<(string Name, Term Value)> arguments, string name) =>
        NumberReader.FromNumeric(arguments.Find(given => given.Name == name).Value?.Known) ?? 0;

    private static Term FromDistribution(
        CommandAst command, List<(string Name, Term Value)> arguments, RandomSource source)
    {
        Sampler? sampler = arguments is [(nameof(GetVariateCommand.Distribution), var only)]
            ? TrySampler(only.Known, source.Engine)
            : null;
        if (sampler is not (Sampler<double> or Sampler<long>))
        {
            throw new NotCompiledException(command, "is not a plain draw from one fixed distribution of numbers");
        }

        Type type = sampler is Sampler<long> ? typeof(Sampler<long>) : typeof(Sampler<double>);
        Expression instance = Expression.Constant(sampler, type);
        return AsDrawn(Expression.Call(instance, nameof(Sampler<>.Next), null, Expression.Constant(source)));
    }

    private static Sampler? TrySampler(object? distribution, RandomEngine engine)
    {
        try
        {
            return DistributionArgumentAttribute.TryRead(distribution)?.GetSampler(engine);
        }
        catch (VariateException)
        {
            // The error belongs to the run, and only if the run comes this way.
            return null;
        }
    }

    private static Term AsDrawn(Expression draw) => draw.Type == typeof(long)
        ? new(Term.Call(typeof(Cell), nameof(Cell.FromCount), draw), Kinds.Whole)
        : Term.Of(draw);
}

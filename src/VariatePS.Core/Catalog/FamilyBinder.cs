using VariatePS.Distributions;
using VariatePS.Foundation;

namespace VariatePS.Catalog;

/// <summary>Matches the arguments in text to a family's parameters.</summary>
internal static class FamilyBinder
{
    public static NamedDistribution Create(Family family, CallText call)
    {
        foreach (ArgumentText argument in call.Arguments)
        {
            if (argument.Name is string name && IndexOf(family, name) < 0 && KnownFigures.IsFigure(family, name))
            {
                return KnownFigures.Create(family, call);
            }
        }

        FamilyArguments arguments = Bind(family, call);
        if (family.Name == "LogNormal" && call.Arguments.All(given => given.Name is null))
        {
            RefuseAmbiguousLogNormal(arguments.Real("MeanLog"), arguments.Real("SDLog"), call.Source);
        }

        return family.Create(arguments);
    }

    private static void RefuseAmbiguousLogNormal(double first, double second, string source)
    {
        if (LogNormalDistribution.NeedsNames(first, second))
        {
            (string mean, string sd) = (Show.Number(first), Show.Number(second));
            throw new VariateException(
                ErrorId.InvalidDistributionText,
                $"{Show.Value(source)} would give huge values, so its numbers need names. Write "
                    + $"LogNormal(Mean={mean}, SD={sd}) for the values, or "
                    + $"LogNormal(MeanLog={mean}, SDLog={sd}) for their logarithm.",
                source);
        }
    }

    /// <summary>As in R, named arguments are placed first, and the others fill the positions that remain.</summary>
    private static FamilyArguments Bind(Family family, CallText call)
    {
        FamilyArguments arguments = new(family);
        foreach (ArgumentText argument in call.Arguments)
        {
            if (argument.Name is not null)
            {
                Read(arguments, FindParameter(family, argument.Name), argument.Value);
            }
        }

        foreach (ArgumentText argument in call.Arguments)
        {
            if (argument.Name is null)
            {
                Read(arguments, FirstFreePosition(arguments, call), argument.Value);
            }
        }

        return arguments;
    }

    private static void Read(FamilyArguments arguments, int index, string text)
    {
        (string name, Domain domain, _) = arguments.Family.Parameters[index];
        if (arguments.IsGiven(index))
        {
            string message = $"{name} is given twice. The form is {arguments.Family.Signature}.";
            throw new VariateException(ErrorId.InvalidDistributionText, message, text);
        }

        if (domain.IsWhole())
        {
            arguments.Set(index, ParameterReader.Whole(name, text));
        }
        else
        {
            double value = domain.IsShare() ? ParameterReader.Share(name, text) : ParameterReader.Real(name, text);
            arguments.Set(index, value);
        }
    }

    private static int FirstFreePosition(FamilyArguments arguments, CallText call)
    {
        FamilyParameter[] parameters = arguments.Family.Parameters;
        for (int index = 0; index < parameters.Length; index++)
        {
            if (!parameters[index].ByNameOnly && !arguments.IsGiven(index))
            {
                return index;
            }
        }

        throw CallText.Malformed(call.Source, $"of the form {arguments.Family.Signature}, with a point in decimals");
    }

    private static int IndexOf(Family family, string name) =>
        Array.FindIndex(family.Parameters, parameter => Spelling.IsOneOf(name, parameter.Name, parameter.Aliases));

    private static int FindParameter(Family family, string name)
    {
        int index = IndexOf(family, name);
        if (index >= 0)
        {
            return index;
        }

        FamilyParameter? meant = Spelling.Nearest(name, family.Parameters, known => [known.Name, .. known.Aliases]);
        string guess = meant is null ? string.Empty : $"Did you mean {meant.Name}? ";
        string forms = $"The form is {family.Signature}.{KnownFigures.Advice(family, name)}";
        string message = $"{family.Name} has no parameter named {Show.Value(name)}. {guess}{forms}";
        throw new VariateException(ErrorId.UnknownParameter, message, name);
    }
}

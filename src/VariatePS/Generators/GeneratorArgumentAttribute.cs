using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using VariatePS.Commands.Binding;
using VariatePS.Engines;
using VariatePS.Foundation;

namespace VariatePS.Commands.Generators;

/// <summary>Lets a parameter take the copy of a generator that a file, a job or a remote command delivers.</summary>
internal sealed class GeneratorArgumentAttribute : ArgumentTransformationAttribute
{
    /// <summary>Throws for a copy that could not be opened.</summary>
    public static void Check(RandomGenerator generator)
    {
        if (StandIns.Errors.TryGetValue(generator, out VariateException? error))
        {
            throw error;
        }
    }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Values.Unwrap(inputData) switch
            {
                PSObject copy when IsCopy(copy) => Open(copy),
                string text when IsDescription(text) => throw OnlyText(text),
                _ => inputData,
            };
        }
        catch (VariateException error)
        {
            return StandIns.For(error);
        }
    }

    private static bool IsCopy(PSObject value) =>
        value.TypeNames.Contains("Deserialized." + typeof(RandomGenerator).FullName);

    private static bool IsDescription(string text) => Regex.IsMatch(text, @"^(R|Fast), seed -?\d");

    /// <summary>The copy keeps the generator that it opens as, so that it advances from call to call.</summary>
    private static RandomGenerator Open(PSObject copy)
    {
        lock (copy.BaseObject)
        {
            PSPropertyInfo state = SavedState.Find(copy) ?? throw WithoutState(copy);
            if (state is SavedState opened)
            {
                return opened.Generator;
            }

            RandomGenerator generator = GeneratorText.Read(state.Value as string ?? string.Empty);
            if (!Describes(copy, generator))
            {
                throw GeneratorText.Damaged();
            }

            SavedState.Attach(copy, generator);
            return generator;
        }
    }

    /// <summary>Editing the seed in a file would otherwise seem to work, and change nothing.</summary>
    private static bool Describes(PSObject copy, RandomGenerator generator) =>
        EngineOf(copy) == generator.Engine.ToString()
        && Equals(copy.Properties[nameof(generator.Seed)]?.Value, generator.Seed)
        && Equals(copy.Properties[nameof(generator.Stream)]?.Value, generator.Stream);

    private static string? EngineOf(PSObject copy) =>
        copy.Properties[nameof(RandomGenerator.Engine)]?.Value?.ToString();

    private static VariateException WithoutState(PSObject copy)
    {
        const string Rule = "Generator must have a seed to be saved or sent to another process";
        string message;
        if (EngineOf(copy) == nameof(RandomEngine.Secure))
        {
            message = $"{Rule}, but this one is Secure. Use -Engine Secure in its place.";
        }
        else if (copy.Properties[nameof(RandomGenerator.Seed)]?.Value is null)
        {
            message = $"{Rule}, but this one has none. Give New-RandomGenerator a seed, or leave out -Generator.";
        }
        else
        {
            message = $"Generator must hold its place in the sequence, but this copy of '{copy}' does not, " +
                "like all that VariatePS 1.0.0 saved. New-RandomGenerator starts that seed again from its beginning.";
        }

        return new VariateException(ErrorId.InvalidGenerator, message, copy);
    }

    private static VariateException OnlyText(string text) => new(
        ErrorId.InvalidGenerator,
        $"Generator must be an object from New-RandomGenerator, but it is the text {Show.Value(text)}. " +
        "PowerShell turns deeply nested objects into text: send it by itself, or raise the -Depth of Export-Clixml.",
        text);

    /// <summary>
    /// PowerShell gives its own id to any error in binding. So a copy that cannot be opened binds as a stand-in, and
    /// the cmdlet raises the error when it begins.
    /// </summary>
    private static class StandIns
    {
        public static readonly ConditionalWeakTable<RandomGenerator, VariateException> Errors = new();

        public static RandomGenerator For(VariateException error)
        {
            RandomGenerator standIn = RandomGenerator.Create();
            Errors.Add(standIn, error);
            return standIn;
        }
    }
}

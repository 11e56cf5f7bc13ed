namespace VariatePS.Commands.Generators;

/// <summary>A cmdlet that draws. <see cref="GeneratorChoice"/> gives its four parameters their meaning.</summary>
internal interface ISeedParameters
{
    long? Seed { get; }

    RandomEngine? Engine { get; }

    long? Stream { get; }

    RandomGenerator? Generator { get; }

    InvocationInfo MyInvocation { get; }

    bool IsPastBegin { get; }
}

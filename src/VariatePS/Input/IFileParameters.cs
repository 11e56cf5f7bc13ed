namespace VariatePS.Commands.Input;

/// <summary>What names a cmdlet's files of data. <see cref="DataFiles"/> gives it its meaning.</summary>
internal interface IFileParameters
{
    string[]? Path { get; }

    string[]? LiteralPath { get; }
}

namespace VariatePS.Commands;

/// <summary>The parameters that name a cmdlet's files of data. <see cref="DataFiles"/> gives them their meaning.</summary>
internal interface IFileParameters
{
    string[]? Path { get; }

    string[]? LiteralPath { get; }
}

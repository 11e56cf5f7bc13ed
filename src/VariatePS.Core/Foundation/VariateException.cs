using VariatePS.Foundation;

namespace VariatePS;

/// <summary>Input that VariatePS refuses. The message names the parameter, the rule and the value.</summary>
public sealed class VariateException : Exception
{
    internal VariateException(ErrorId id, string message, object? target = null, Exception? cause = null)
        : base(Show.Text(message), cause)
    {
        Id = id;
        Target = target;
    }

    internal ErrorId Id { get; }

    /// <summary>The value at fault, which becomes the error record's target object.</summary>
    internal object? Target { get; }

    /// <summary>The same error in other words, with this one as its cause.</summary>
    internal VariateException WithMessage(string message) => new(Id, message, Target, this);
}

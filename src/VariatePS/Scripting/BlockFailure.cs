using VariatePS.Foundation;

namespace VariatePS.Commands.Scripting;

/// <summary>The error for a user's script block that failed, whatever ran it.</summary>
internal static class BlockFailure
{
    /// <summary>Left alone, break and continue would end a loop of whoever called the cmdlet.</summary>
    public const string LeftLoop = "it used break or continue outside a loop. Use return.";

    public static VariateException Of(string parameter, string place, string reason, object? target, Exception? cause)
    {
        bool lacksMember = cause is VariateException { Id: ErrorId.PropertyNotFound };
        ErrorId id = lacksMember ? ErrorId.PropertyNotFound : ErrorId.InvalidFunction;
        return new(id, $"The {parameter} block failed {place}: {reason}", target, cause);
    }
}

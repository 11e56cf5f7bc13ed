using VariatePS.Foundation;

namespace VariatePS.Commands.Hosting;

/// <summary>The one place where errors become PowerShell's.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord From(VariateException error) =>
        new(error, error.Id.ToString(), Category(error.Id), error.Target);

    private static ErrorCategory Category(ErrorId id) => id switch
    {
        ErrorId.LimitExceeded => ErrorCategory.LimitsExceeded,
        ErrorId.InvalidNumber or ErrorId.AmbiguousNumber or ErrorId.AmbiguousDate => ErrorCategory.InvalidData,
        ErrorId.InvalidData or ErrorId.InsufficientData or ErrorId.DataOutOfRange => ErrorCategory.InvalidData,
        ErrorId.InvalidFile or ErrorId.InvalidGenerator => ErrorCategory.InvalidData,
        ErrorId.PropertyNotFound or ErrorId.FileNotFound => ErrorCategory.ObjectNotFound,
        ErrorId.PropertyExists or ErrorId.FileExists => ErrorCategory.ResourceExists,
        ErrorId.WrongRunspace => ErrorCategory.InvalidOperation,
        ErrorId.ReadFailed => ErrorCategory.ReadError,
        ErrorId.WriteFailed => ErrorCategory.WriteError,
        _ => ErrorCategory.InvalidArgument,
    };
}

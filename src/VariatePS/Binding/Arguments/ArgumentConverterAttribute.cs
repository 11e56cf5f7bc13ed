using System.Collections;

namespace VariatePS.Commands.Binding;

/// <summary>Reads a parameter's value by our rules, in place of PowerShell's lenient conversion.</summary>
internal abstract class ArgumentConverterAttribute : ArgumentTransformationAttribute
{
    /// <summary>PowerShell's own message, which wraps ours, names the parameter.</summary>
    protected const string Subject = "The value";

    /// <summary>Follows the message, for a parameter that often gets a value meant for another.</summary>
    public string? Advice { get; set; }

    public sealed override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object? value = Unwrap(inputData);
        try
        {
            return Read(value);
        }
        catch (VariateException error)
        {
            string message = $"{error.Message} {Advice}".TrimEnd();

            // A failed cast tells the binder to try a piped object's properties instead.
            bool mayHaveProperties = value is not (null or string or ValueType or IList);
            Exception cause = mayHaveProperties ? new PSInvalidCastException(message, error) : error;
            throw new ArgumentTransformationMetadataException(message, cause);
        }
    }

    protected virtual object? Unwrap(object? argument) => Values.Unwrap(argument);

    /// <param name="value">The argument, after <see cref="Unwrap"/>.</param>
    protected abstract object? Read(object? value);
}

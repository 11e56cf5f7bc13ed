namespace VariatePS.Foundation;

/// <summary>The fixed ids of error records. Scripts match on these names, so none may change.</summary>
internal enum ErrorId
{
    InvalidParameter,
    MissingParameter,
    ConflictingParameters,
    LimitExceeded,

    InvalidNumber,
    AmbiguousNumber,
    AmbiguousDate,
    PropertyNotFound,
    InvalidData,
    InsufficientData,
    DataOutOfRange,

    InvalidWeight,
    SampleTooLarge,

    InvalidDistributionText,
    UnknownDistribution,
    UnknownParameter,
    UnsupportedDistribution,
    UnsupportedMethod,
    InvalidCovariance,

    InvalidFunction,
    InvalidBound,
    NoProbability,
    NotConverged,
    WrongRunspace,

    InvalidColumn,
    InvalidCorrelation,
    PropertyExists,
    RateAboveMaximum,

    InvalidPath,
    FileExists,
    WriteFailed,
    FileNotFound,
    ReadFailed,
    InvalidFile,
    InvalidGenerator,
    NotEnoughValues,
}

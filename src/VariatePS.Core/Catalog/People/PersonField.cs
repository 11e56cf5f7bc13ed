namespace VariatePS.Catalog;

/// <summary>What can be said of a person. The details up to <see cref="Email"/> follow from the name.</summary>
internal enum Detail
{
    FirstName,
    LastName,
    Name,
    UserName,
    Email,
    Phone,
    Company,
    Street,
    City,
    State,
    Zip,
    Country,
}

/// <summary>What a column says of whom.</summary>
/// <param name="Detail">What it says.</param>
/// <param name="Locale">Null if it leaves that to the other columns.</param>
/// <param name="Person">Tells apart the people in one row. It is in upper case, and empty for the main one.</param>
internal sealed record PersonField(Detail Detail, Locale? Locale, string Person)
{
    /// <summary>That of a mail address, or null for the reserved ones.</summary>
    public string? Domain { get; init; }

    public bool FollowsName => Detail <= Detail.Email;
}

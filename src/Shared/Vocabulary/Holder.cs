namespace AuditGen.Shared.Vocabulary;

/// <summary>Whether a type's roles and password are the ones that decide what a user may do.</summary>
internal enum Holder
{
    /// <summary>A copy, a setting, or a role in another sense.</summary>
    Lookalike,

    /// <summary>Nothing speaks for or against it.</summary>
    Unknown,

    /// <summary>A name such as <c>UserModel</c>, which some applications store and others only show.</summary>
    IfSaved,

    Stored,
}

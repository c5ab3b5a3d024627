namespace AuditGen.Shared.Vocabulary;

/// <summary>What else of an account's security is changed, besides its roles and its password.</summary>
internal enum AccountSubject
{
    /// <summary>A second factor, its recovery codes, or a passkey.</summary>
    SecondFactor,

    ApiKey,

    /// <summary>A lock, a ban, or the status that says whether the account may be used.</summary>
    Lock,

    Email,
    UserName,
    ExternalLogin,

    /// <summary>The mark of an account that is deleted but keeps its row.</summary>
    Deletion,
}

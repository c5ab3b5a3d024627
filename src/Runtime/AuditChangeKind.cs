namespace AuditGen;

/// <summary>What an <see cref="AuditChange"/> changed. A record has the name in snake_case.</summary>
public enum AuditChangeKind
{
    /// <summary>A role, or who has it.</summary>
    Role,

    /// <summary>A permission or claim of a user or a role.</summary>
    Permission,

    /// <summary>A password.</summary>
    Password,

    /// <summary>A second factor or a passkey.</summary>
    Mfa,

    /// <summary>An e-mail address.</summary>
    Email,

    /// <summary>The name that a user logs in with.</summary>
    UserName,

    /// <summary>A lock on an account.</summary>
    Lockout,

    /// <summary>An external login.</summary>
    Login,

    /// <summary>The account itself.</summary>
    Account,

    /// <summary>An API key.</summary>
    ApiKey,
}

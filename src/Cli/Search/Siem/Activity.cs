namespace AuditGen.Cli.Search.Siem;

/// <summary>
/// What a record means, in no schema's words. Where its changes mean several, the first here stands for it.
/// </summary>
internal enum Activity
{
    AccountCreated,
    AccountDeleted,
    AccessGranted,
    AccessRevoked,
    AccessChanged,
    PasswordReset,
    PasswordChanged,
    SecondFactorDisabled,
    SecondFactorEnabled,
    Locked,
    Unlocked,
    AccountChanged,
    RoleChanged,
    Login,
    SessionStarted,
    SessionEnded,
    Denied,
    Started,
    Stopped,
    Unknown,
}

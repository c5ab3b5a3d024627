namespace AuditGen.Shared.Vocabulary;

/// <summary>What happens to an account. The first two are the matter of AUDIT002, and the rest of AUDIT018.</summary>
internal enum ChangeKind
{
    Role,
    Password,
    Creation,
    Deletion,
    Impersonation,
    SecondFactor,
    ApiKey,
    Lock,
    Email,
    UserName,
    ExternalLogin,
}

internal static class ChangeKinds
{
    public static ChangeKind Kind(this Subject subject) =>
        subject == Subject.Role ? ChangeKind.Role : ChangeKind.Password;

    public static ChangeKind Kind(this AccountSubject subject) =>
        subject switch
        {
            AccountSubject.SecondFactor => ChangeKind.SecondFactor,
            AccountSubject.ApiKey => ChangeKind.ApiKey,
            AccountSubject.Lock => ChangeKind.Lock,
            AccountSubject.Email => ChangeKind.Email,
            AccountSubject.UserName => ChangeKind.UserName,
            AccountSubject.ExternalLogin => ChangeKind.ExternalLogin,
            _ => ChangeKind.Deletion,
        };

    public static bool IsRoleOrPassword(this ChangeKind kind) => kind is ChangeKind.Role or ChangeKind.Password;
}

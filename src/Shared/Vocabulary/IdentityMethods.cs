namespace AuditGen.Shared.Vocabulary;

/// <summary>
/// The methods of Identity's <c>UserManager</c> that change an account, besides its roles and password.
/// </summary>
internal static class IdentityMethods
{
    private const string Async = "Async";

    private static readonly Dictionary<string, ChangeKind> Kinds = new()
    {
        ["Create"] = ChangeKind.Creation,
        ["Delete"] = ChangeKind.Deletion,
        ["SetTwoFactorEnabled"] = ChangeKind.SecondFactor,
        ["ResetAuthenticatorKey"] = ChangeKind.SecondFactor,
        ["GenerateNewTwoFactorRecoveryCodes"] = ChangeKind.SecondFactor,
        ["AddOrUpdatePasskey"] = ChangeKind.SecondFactor,
        ["RemovePasskey"] = ChangeKind.SecondFactor,
        ["SetLockoutEndDate"] = ChangeKind.Lock,
        ["SetLockoutEnabled"] = ChangeKind.Lock,
        ["SetEmail"] = ChangeKind.Email,
        ["ChangeEmail"] = ChangeKind.Email,
        ["SetUserName"] = ChangeKind.UserName,
        ["AddLogin"] = ChangeKind.ExternalLogin,
        ["RemoveLogin"] = ChangeKind.ExternalLogin,
    };

    /// <summary>ASP.NET Identity 2 also has each without <c>Async</c>.</summary>
    public static ChangeKind? KindOf(string name)
    {
        var bare = name.EndsWith(Async, StringComparison.Ordinal) ? name.Remove(name.Length - Async.Length) : name;
        return Kinds.TryGetValue(bare, out var kind) ? kind : null;
    }
}

namespace AuditGen.AspNetCore.Events;

/// <summary>
/// The values of <c>auth_method</c>. The <c>amr</c> claim would not do: Identity calls a passkey a password there.
/// </summary>
internal static class AuthMethods
{
    public const string Password = "password";
    public const string TwoFactor = "two_factor";
    public const string RecoveryCode = "recovery_code";
    public const string External = "external";
    public const string Passkey = "passkey";
    public const string RefreshToken = "refresh_token";
}

using AuditGen.Files;
using Microsoft.Extensions.Logging;

namespace AuditGen.AspNetCore.Events;

/// <summary>
/// The events of this package, with their fields in the order in which <see cref="BuiltInEvent.Write"/> takes them.
/// </summary>
internal static class AuthEvents
{
    public const string PasswordChangedType = "PASSWORD_CHANGED";

    private const string LoginFailureType = "AUTH_LOGIN_FAILURE";
    private const string ChangeRefusedType = "ACCOUNT_CHANGE_REFUSED";
    private const string AccessDeniedType = "AUTH_ACCESS_DENIED";

    public static readonly BuiltInEvent LoginSuccess = Information(
        "AUTH_LOGIN_SUCCESS",
        "user_id",
        "authorities",
        "auth_method",
        "scheme",
        "previous_user_id"
    );
    public static readonly BuiltInEvent LoginFailure = Information(
        LoginFailureType,
        "attempted_user",
        "user_id",
        "auth_method",
        "scheme"
    );
    public static readonly BuiltInEvent AccessDenied = Warning(
        AccessDeniedType,
        "user_id",
        "resource",
        "method",
        "requirements",
        "required_roles",
        "required_claims",
        "required_policies"
    );
    public static readonly BuiltInEvent ChangeRefused = Information(ChangeRefusedType, "user_id", "attempted");
    public static readonly BuiltInEvent CountedRefusedChanges = Information(ChangeRefusedType, "count");
    public static readonly BuiltInEvent CountedLoginFailures = Information(LoginFailureType, "count");
    public static readonly BuiltInEvent CountedDenials = Warning(AccessDeniedType, "count");
    public static readonly BuiltInEvent SessionCreated = Information("SESSION_CREATED", "user_id", "scheme");
    public static readonly BuiltInEvent SessionSignedOut = SessionDestroyed("SIGNED_OUT");
    public static readonly BuiltInEvent SessionRevoked = SessionDestroyed("REVOKED");
    public static readonly BuiltInEvent PasswordChanged = Password("CHANGED");
    public static readonly BuiltInEvent PasswordReset = Password("RESET");
    public static readonly BuiltInEvent PasswordSet = Password("SET");

    private static BuiltInEvent Information(string type, params string[] fields) =>
        new(type, LogLevel.Information, action: null, fields);

    private static BuiltInEvent Warning(string type, params string[] fields) =>
        new(type, LogLevel.Warning, action: null, fields);

    private static BuiltInEvent SessionDestroyed(string action) =>
        new("SESSION_DESTROYED", LogLevel.Information, action, "user_id", "scheme");

    private static BuiltInEvent Password(string action) =>
        new(PasswordChangedType, LogLevel.Information, action, "user_id");
}

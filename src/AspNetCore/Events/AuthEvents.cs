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

    public static readonly BuiltInEvent LoginSuccess = new(
        "AUTH_LOGIN_SUCCESS",
        LogLevel.Information,
        null,
        "user_id",
        "authorities",
        "auth_method",
        "scheme",
        "previous_user_id"
    );
    public static readonly BuiltInEvent LoginFailure = new(
        LoginFailureType,
        LogLevel.Information,
        null,
        "attempted_user",
        "user_id",
        "auth_method",
        "scheme"
    );
    public static readonly BuiltInEvent AccessDenied = new(
        AccessDeniedType,
        LogLevel.Warning,
        null,
        "user_id",
        "resource",
        "method",
        "requirements",
        "required_roles",
        "required_claims",
        "required_policies"
    );
    public static readonly BuiltInEvent ChangeRefused = new(
        ChangeRefusedType,
        LogLevel.Information,
        null,
        "user_id",
        "attempted"
    );
    public static readonly BuiltInEvent CountedRefusedChanges = new(
        ChangeRefusedType,
        LogLevel.Information,
        null,
        "count"
    );
    public static readonly BuiltInEvent CountedLoginFailures = new(
        LoginFailureType,
        LogLevel.Information,
        null,
        "count"
    );
    public static readonly BuiltInEvent CountedDenials = new(AccessDeniedType, LogLevel.Warning, null, "count");
    public static readonly BuiltInEvent SessionCreated = new(
        "SESSION_CREATED",
        LogLevel.Information,
        null,
        "user_id",
        "scheme"
    );
    public static readonly BuiltInEvent SessionSignedOut = SessionDestroyed("SIGNED_OUT");
    public static readonly BuiltInEvent SessionRevoked = SessionDestroyed("REVOKED");
    public static readonly BuiltInEvent PasswordChanged = Password("CHANGED");
    public static readonly BuiltInEvent PasswordReset = Password("RESET");
    public static readonly BuiltInEvent PasswordSet = Password("SET");

    private static BuiltInEvent SessionDestroyed(string action) =>
        new("SESSION_DESTROYED", LogLevel.Information, action, "user_id", "scheme");

    private static BuiltInEvent Password(string action) =>
        new(PasswordChangedType, LogLevel.Information, action, "user_id");
}

namespace AuditGen.Cli.Trail;

/// <summary>
/// The names beyond the envelope's that the readers know: of built-in events, and of the fields that say whom.
/// </summary>
internal static class Names
{
    public const string Started = "AUDIT_STARTED";
    public const string Stopped = "AUDIT_STOPPED";
    public const string LoginSuccess = "AUTH_LOGIN_SUCCESS";
    public const string LoginFailure = "AUTH_LOGIN_FAILURE";
    public const string AccessDenied = "AUTH_ACCESS_DENIED";
    public const string SessionCreated = "SESSION_CREATED";
    public const string SessionDestroyed = "SESSION_DESTROYED";

    public const string UserId = "user_id";
    public const string Count = "count";
    public const string Application = "application";
    public const string Host = "host";

    /// <summary>The fields that give the id of the user whom a record is about, the surest first.</summary>
    public static readonly string[] UserIds = [UserId, "target_user_id", "this_user_id", "user_ids", "users_ids"];

    /// <summary>Those that give what the user logs in with. Letter case does not matter in these.</summary>
    public static readonly string[] UserNames = ["attempted_user", "user_name", "username", "email", "user_email"];
}

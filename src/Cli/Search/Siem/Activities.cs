using AuditGen.Cli.Trail;
using AuditGen.Records;

namespace AuditGen.Cli.Search.Siem;

/// <summary>
/// Tells what a record means: by its built-in type, else by what the store saw, else by the words of its name.
/// </summary>
internal static class Activities
{
    private static readonly Dictionary<string, Activity> BuiltIn = new()
    {
        [Names.LoginSuccess] = Activity.Login,
        [Names.LoginFailure] = Activity.Login,
        [Names.SessionCreated] = Activity.SessionStarted,
        [Names.SessionDestroyed] = Activity.SessionEnded,
        [Names.AccessDenied] = Activity.Denied,
        [Names.Started] = Activity.Started,
        [Names.Stopped] = Activity.Stopped,
    };

    private static readonly string[] AccessFields =
    [
        "role",
        "roles",
        "role_name",
        "role_names",
        "new_role",
        "role_id",
        "role_ids",
        "permission",
        "permissions",
    ];

    public static Activity Of(TrailRecord record)
    {
        if (BuiltIn.TryGetValue(record.EventType, out var builtIn))
        {
            return builtIn;
        }

        var named = ActivityWords.Of($"{record.EventType} {record[Envelope.Action]}");
        if (!record.Changes.Any())
        {
            var isOfNoUser = IsOfAccess(named) && record.WhomMember is null;
            return isOfNoUser ? Activity.RoleChanged : named;
        }

        // A store cannot tell a reset from a change.
        var seen = record.Changes.Min(ByChange);
        return seen == Activity.PasswordChanged && named == Activity.PasswordReset ? named : seen;
    }

    public static bool IsOfAccess(Activity activity) =>
        activity is Activity.AccessGranted or Activity.AccessRevoked or Activity.AccessChanged;

    /// <summary>The roles and permissions that the activity gives or takes.</summary>
    public static List<string> Privileges(TrailRecord record, Activity activity)
    {
        var seen = record
            .Changes.Where(change => ByChange(change) == activity)
            .Select(change => change.New ?? change.Old)
            .OfType<string>()
            .ToList();
        return seen.Count > 0 ? seen : [.. AccessFields.SelectMany(name => record.Json.Member(name).AsTexts())];
    }

    private static Activity ByChange(Change change) =>
        change switch
        {
            { Role: not null } => Activity.RoleChanged,
            { Kind: "role" or "permission", UserId: null } => Activity.RoleChanged,
            { Kind: "role" or "permission", Action: Change.Added } => Activity.AccessGranted,
            { Kind: "role" or "permission", Action: Change.Removed } => Activity.AccessRevoked,
            { Kind: "role" or "permission" } => Activity.AccessChanged,
            { Kind: "account", Action: Change.Added } => Activity.AccountCreated,
            { Kind: "account", Action: Change.Removed } => Activity.AccountDeleted,
            { Kind: "password" } => Activity.PasswordChanged,
            { Kind: "mfa", Action: Change.Added } => Activity.SecondFactorEnabled,
            { Kind: "mfa", Action: Change.Removed } => Activity.SecondFactorDisabled,
            { Kind: "lockout", Action: Change.Added } => Activity.Locked,
            { Kind: "lockout", Action: Change.Removed } => Activity.Unlocked,
            _ => Activity.AccountChanged,
        };
}

using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Advice;

/// <summary>How messages and marks speak of each kind of change.</summary>
internal static class Wording
{
    public const string RoleAndPasswordEvent = "ROLE_AND_PASSWORD_CHANGED";
    public const string MixedEvent = "ACCOUNT_UPDATED";

    private const string Changes = "changes";

    private static readonly Dictionary<ChangeKind, (string Verb, string Noun, string Event)> Kinds = new()
    {
        [ChangeKind.Role] = (Changes, "a role", "ROLE_CHANGED"),
        [ChangeKind.Password] = (Changes, "a password", "PASSWORD_CHANGED"),
        [ChangeKind.Creation] = ("creates", "an account", "ACCOUNT_CREATED"),
        [ChangeKind.Deletion] = ("deletes", "an account", "ACCOUNT_DELETED"),
        [ChangeKind.Impersonation] = ("signs in as", "another user", "USER_IMPERSONATED"),
        [ChangeKind.SecondFactor] = (Changes, "a second factor", "MFA_CHANGED"),
        [ChangeKind.ApiKey] = (Changes, "an API key", "API_KEY_CHANGED"),
        [ChangeKind.Lock] = (Changes, "an account's lock or status", "LOCKOUT_CHANGED"),
        [ChangeKind.Email] = (Changes, "an e-mail address", "EMAIL_CHANGED"),
        [ChangeKind.UserName] = (Changes, "a user name", "USER_NAME_CHANGED"),
        [ChangeKind.ExternalLogin] = (Changes, "an external login", "EXTERNAL_LOGIN_CHANGED"),
    };

    public static string EventOf(ChangeKind kind) => Kinds[kind].Event;

    /// <summary>Such as "changes a role and a password and creates an account".</summary>
    public static string Deeds(IEnumerable<Evidence> changes) =>
        string.Join(
            " and ",
            changes
                .Select(change => Kinds[change.Kind])
                .Distinct()
                .GroupBy(
                    kind => kind.Verb,
                    (verb, kinds) => $"{verb} {List([.. kinds.Select(kind => kind.Noun)], " and ")}"
                )
        );

    /// <summary>Each piece of evidence once, with its line where that is not the finding's.</summary>
    public static string Reasons(IEnumerable<Evidence> changes, Location finding)
    {
        var reasons = changes.GroupBy(change => change.Text, (_, same) => same.First()).ToList();
        var distinct = reasons.Where(change => !reasons.Exists(other => SaysMore(other, change)));
        return List([.. distinct.Select(change => change.Text + LineOf(change.Location, finding))], ", and ");
    }

    // "calls CreateAsync with a password" makes "calls CreateAsync" needless.
    private static bool SaysMore(Evidence other, Evidence change) =>
        other.Node == change.Node && other.Text.StartsWith(change.Text + " ", StringComparison.Ordinal);

    private static string LineOf(Location change, Location finding)
    {
        var line = change.GetMappedLineSpan().StartLinePosition.Line;
        return line == finding.GetMappedLineSpan().StartLinePosition.Line ? "" : $" on line {line + 1}";
    }

    private static string List(List<string> parts, string beforeLast) =>
        parts.Count == 1
            ? parts[0]
            : string.Join(", ", parts.Take(parts.Count - 1)) + beforeLast + parts[parts.Count - 1];
}

using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Vocabulary;

/// <summary>What the name of a method says that it does.</summary>
internal static class MethodNames
{
    private static readonly WordSet Openers = new(
        "try on handle do bulk batch force admin post put patch user account sp usp"
    );
    private static readonly WordSet Closers = new("async internal core impl post confirmed");
    private static readonly WordSet Prepositions = new("to from for by with without in of on if when as using via at");
    private static readonly WordSet PasswordVerbs = new(
        "change set reset update add remove delete clear replace save store rotate modify overwrite assign alter edit renew"
    );

    private static readonly WordSet RoleVerbs = new(
        "change set reset update add remove delete clear replace save modify edit create insert upsert assign unassign reassign grant revoke give toggle elevate sync "
            + "alter attach detach withdraw drop swap"
    );

    private static readonly WordSet Finishers = new("complete confirm finish finalize apply perform");
    private static readonly WordSet GrantVerbs = new("grant revoke");
    private static readonly WordSet RankVerbs = new(
        "make promote demote elevate grant revoke toggle set unset add remove"
    );
    private static readonly WordSet Holders = new("group team role");

    private static readonly WordSet Readers = new(
        "get find load list read fetch query search select populate fill hydrate enrich parse build clone prepare resolve retrieve include"
    );

    private static readonly WordSet Scrubbers = new(
        "sanitize sanitise scrub redact mask strip hide filter without claims"
    );
    private static readonly WordSet Savers = new("save update upsert replace persist commit submit insert store flush");

    /// <summary>The subject where it is what the verb acts on: <c>ResetPassword</c> and <c>AddUserToRole</c>, but not <c>ResetPasswordToken</c>.</summary>
    /// <param name="name">The method's name.</param>
    /// <param name="context">Names around it, such as those of its type and parameters. Permissions count only where these speak of users.</param>
    public static Subject? SubjectOf(string name, IEnumerable<string> context)
    {
        var words = Closers.TrimEnd(Words.Split(name)).SkipWhile(Openers.Contains).ToImmutableArray();
        if (
            words.IndexOf("and") is > 1 and var and
            && SubjectOf(string.Join("_", words.Take(and)), context) is { } first
        )
        {
            return first;
        }

        // The deed can stand last, as a noun: ConfirmPasswordReset.
        if (Finishers.Starts(words) && words is [_, _, .., "reset" or "change" or "changes" or "update"])
        {
            words = words.RemoveAt(words.Length - 1).SetItem(0, "change");
        }

        if (words.Length < 2 || Nouns.OtherDomains.Overlaps(words))
        {
            return null;
        }

        var verb = words[0];
        var acted = words.Skip(1).TakeWhile(word => !Prepositions.Contains(word)).ToImmutableArray();
        var rest = words.Skip(1 + acted.Length).ToImmutableArray();
        var target = rest is ["to" or "from" or "in" or "as" or "on", ..]
            ? [.. rest.Skip(1).TakeWhile(word => !Prepositions.Contains(word))]
            : ImmutableArray<string>.Empty;
        var actsOnUser = acted.IsEmpty || Nouns.Users.Ends(acted) || Holders.Ends(acted);
        if (
            Nouns.Carriers.Overlaps(acted.Take(acted.Length - 1))
            || (Nouns.Carriers.Ends(target) && rest[0] != "from")
            || Nouns.Carriers.Ends(acted)
        )
        {
            return null;
        }

        if (
            RankVerbs.Contains(verb)
            && (
                Nouns.IsAdministratorFlag(acted)
                || (actsOnUser && (Nouns.IsAdministratorFlag(target) || target is ["owner"]))
            )
        )
        {
            return Subject.Role;
        }

        var noun = actsOnUser && Nouns.Roles.Ends(target) ? target : acted;
        return Nouns.SubjectOf(noun.Remove("all")) switch
        {
            // Taking all passwords out of something that is no user prepares it for export.
            Subject.Password
                when verb is "remove" or "clear"
                    && noun is [.., "passwords"]
                    && !context.Append(name).Any(SpeaksOfHolder) => null,
            Subject.Password when PasswordVerbs.Contains(verb) => Subject.Password,
            Subject.Role
                when RoleVerbs.Contains(verb)
                    && noun is not [.., "name" or "list" or "type" or "key" or "code"]
                    && (
                        Nouns.Roles.Overlaps(words)
                        || GrantVerbs.Contains(verb)
                        || context.Append(name).Any(SpeaksOfHolder)
                    ) => Subject.Role,
            _ => null,
        };
    }

    /// <summary>Whether the method fills or trims objects for its caller to look at.</summary>
    public static bool IsReader(string name) =>
        Words.Split(name) is var words
        && (
            words is ["on", "get", ..]
            || Readers.Starts(words)
            || Scrubbers.Overlaps(words)
            || (words is [.., "mapping"] && !RoleVerbs.Starts(words))
        )
        && !words.Any(PasswordVerbs.Contains);

    /// <summary>Whether the method fetches the roles that someone has, as <c>GetRolesAsync</c> does, and not those with given ids or names.</summary>
    public static bool ReadsRolesOfUser(string name) =>
        Closers.TrimEnd(Words.Split(name)) is var words
        && Readers.Starts(words)
        && (words.Contains("roles") || words.Contains("permissions"))
        && (words.Length == 2 || Nouns.Users.Overlaps(words));

    public static bool IsSaver(string name) => Savers.Starts(Words.Split(name));

    /// <summary>Whether the name has a password and a verb that changes one, in any order.</summary>
    public static bool SpeaksOfChangingPassword(string name) =>
        Words.Split(name) is var words && Nouns.Passwords.Overlaps(words) && PasswordVerbs.Overlaps(words);

    private static bool SpeaksOfHolder(string name) =>
        Words.Split(name) is var words && (Nouns.Users.Overlaps(words) || Nouns.Roles.Overlaps(words));
}

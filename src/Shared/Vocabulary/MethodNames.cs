using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What the name of a method says that it does.</summary>
internal static class MethodNames
{
    /// <summary>What a role has without being it.</summary>
    private static readonly ExactNames RoleDetails = new("name list type key code");

    /// <summary>
    /// The subject where it is what the verb acts on: <c>ResetPassword</c> and <c>AddUserToRole</c>, but not
    /// <c>ResetPasswordToken</c>.
    /// </summary>
    /// <param name="name">The method's name.</param>
    /// <param name="context">
    /// Names around it, such as those of its type and parameters. Permissions count only where these speak of users.
    /// </param>
    public static Subject? SubjectOf(string name, IEnumerable<string> context)
    {
        if (!Stems.Access.AreIn(name))
        {
            return null;
        }

        return Deed.ReadingsOf(name)
            .Select(deed => SubjectOf(deed, context.Append(name)))
            .FirstOrDefault(subject => subject is not null);
    }

    /// <summary>Whether the method fills or trims objects for its caller to look at.</summary>
    public static bool IsReader(string name)
    {
        var words = Words.Split(name);
        if (Verbs.OfPasswords.Overlaps(words))
        {
            return false;
        }

        var showsPage = words is ["on", "get", ..];
        var mapsRows = words is [.., "mapping"] && !Verbs.OfRoles.Starts(words);
        var makesCopy = words is ["to", .., "model"] || (words is ["to", ..] && Nouns.Carriers.Ends(words));
        return showsPage || mapsRows || makesCopy || Verbs.Reading.Starts(words) || Verbs.Scrubbing.Overlaps(words);
    }

    /// <summary>
    /// Whether the method fetches the roles that someone has, as <c>GetRolesAsync</c> does, and not those with given
    /// ids or names.
    /// </summary>
    public static bool ReadsRolesOfUser(string name)
    {
        var words = Verbs.Closers.TrimEnd(Words.Split(name));
        var readsRoles = Verbs.Reading.Starts(words) && words.Any(word => word is "roles" or "permissions");
        return readsRoles && (words.Length == 2 || Nouns.Users.Overlaps(words));
    }

    /// <summary>Whether the method is there to sign someone in, or to check or fetch something.</summary>
    public static bool OnlyChecks(string name)
    {
        ImmutableArray<string> words = [.. Words.Split(name).SkipWhile(Verbs.Openers.Contains)];
        var signsIn = words is ["sign" or "log", "in" or "on", ..];
        var checks = signsIn || Verbs.Checking.Starts(words) || words is ["get" or "find", ..];
        return checks && !words.Any(word => word is "and" or "or");
    }

    /// <summary>Whether the method is asked for an object, as <c>FindByName</c> and <c>GetOrAdd</c> are.</summary>
    public static bool IsLookup(string name) => Verbs.Fetching.Starts(Words.Split(name).Remove("try"));

    /// <summary>Whether the method answers yes or no, as <c>IsLocked</c> does.</summary>
    public static bool IsQuestion(string name) => Verbs.Asking.Starts(Words.Split(name));

    /// <summary>Whether the method saves what a callback changes: <c>Write</c>, <c>InTransaction</c>.</summary>
    public static bool SavesCallback(string name) =>
        Verbs.Closers.TrimEnd(Words.Split(name)) is ["write"] or [.., "transaction"] or [.., "unit", "of", "work"];

    public static bool IsSaver(string name) => Verbs.Saving.Starts(Words.Split(name).Remove("try"));

    /// <summary>Whether the method writes all that is pending, as <c>SaveChanges</c> does.</summary>
    public static bool IsCommit(string name) => name.Contains("Changes") && IsSaver(name);

    /// <summary>Whether the method edits a collection or a table, and says nothing of what is in it.</summary>
    public static bool IsEdit(string name) =>
        ApiNames.Edits.Start(name) && Words.Split(name).All(Verbs.OfEdits.Contains);

    /// <summary>
    /// Whether the method writes the fields that it is told: <c>UpdateUserField</c>, <c>AddToSet</c>.
    /// </summary>
    public static bool UpdatesFields(string name) =>
        ApiNames.ArrayUpdates.Start(name)
        || (ApiNames.FieldUpdates.Start(name) && CodeWords.Fields.Ends(Verbs.Closers.TrimEnd(Words.Split(name))));

    /// <summary>Whether the name has a password and a verb that changes one, in any order.</summary>
    public static bool SpeaksOfChangingPassword(string name) =>
        Words.Split(name) is var words && Nouns.Passwords.Overlaps(words) && Verbs.OfPasswords.Overlaps(words);

    private static Subject? SubjectOf(Deed deed, IEnumerable<string> context)
    {
        if (Nouns.OtherDomains.Overlaps(deed.Words) || deed.ActsOnCarrier)
        {
            return null;
        }

        if (ChangesRank(deed))
        {
            return Subject.Role;
        }

        var noun = ActsOnHolder(deed) && Nouns.Roles.Ends(deed.Target) ? deed.Target : deed.Object;
        // SetPasswordUser has its words the other way round.
        noun = noun is [var first, "user"] && Nouns.Passwords.Contains(first) ? [first] : noun;
        return Nouns.SubjectOf(noun.Remove("all")) switch
        {
            Subject.Password when ChangesPassword(deed, context) => Subject.Password,
            Subject.Role when ChangesRole(deed, noun, context) => Subject.Role,
            _ => null,
        };
    }

    private static bool ActsOnHolder(Deed deed) =>
        deed.Object.IsEmpty || Nouns.Users.Ends(deed.Object) || TypeNames.RoleHolders.Ends(deed.Object);

    private static bool ChangesRank(Deed deed)
    {
        if (!Verbs.OfRanks.Contains(deed.Verb))
        {
            return false;
        }

        var leadsToRank = Nouns.IsAdministratorFlag(deed.Target) || deed.Target is ["owner"];
        return Nouns.IsAdministratorFlag(deed.Object) || (ActsOnHolder(deed) && leadsToRank);
    }

    private static bool ChangesPassword(Deed deed, IEnumerable<string> context)
    {
        // Taking all passwords out of something that is no user prepares it for export.
        var stripsAll = Verbs.Stripping.Contains(deed.Verb) && deed.Object is [.., "passwords"];
        return stripsAll ? context.Any(SpeaksOfHolder) : Verbs.OfPasswords.Contains(deed.Verb);
    }

    private static bool ChangesRole(Deed deed, ImmutableArray<string> noun, IEnumerable<string> context)
    {
        if (!Verbs.OfRoles.Contains(deed.Verb) || RoleDetails.Contains(noun[noun.Length - 1]))
        {
            return false;
        }

        // Choosing the active one among one's roles gives none.
        if (noun.Contains("active"))
        {
            return false;
        }

        return Nouns.Roles.Overlaps(deed.Words) || Verbs.Granting.Contains(deed.Verb) || context.Any(SpeaksOfHolder);
    }

    private static bool SpeaksOfHolder(string name) =>
        Words.Split(name).Any(word => Nouns.Users.Contains(word) || Nouns.Roles.Contains(word));
}

using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What the name of a member, column or table says that it holds.</summary>
internal static class Nouns
{
    public static readonly WordSet Passwords = new("password passwd pwd passphrase");
    public static readonly WordSet Roles = new("role");
    public static readonly WordSet Permissions = new("permission privilege");
    public static readonly WordSet Administrators = new("admin administrator superuser superadmin sysadmin moderator");

    public static readonly WordSet Users = new(
        "user account member membership customer employee staff operator admin administrator collaborator "
            + "contributor principal identity identities subscriber"
    );

    /// <summary>Those who may be users, or only people that the application knows of.</summary>
    public static readonly WordSet People = new(
        "person people profile login credential student teacher patient player participant teammate author "
            + "seller vendor"
    );

    /// <summary>Things that have roles or passwords in another sense than a user's access.</summary>
    public static readonly WordSet OtherDomains = new(
        "smtp imap pop3 mail ftp sftp ssh proxy wifi vpn database connection redis broker mqtt certificate "
            + "keystore pdf zip archive workbook worksheet "
            + "share meeting chat message prompt assistant llm conversation cast crew actor movie film "
            + "episode artist character credit aria accessibility "
            + "node cluster replica file folder unix job history indexer webhook"
    );

    /// <summary>Things that carry a copy of a role or password, or rules about them.</summary>
    public static readonly WordSet Carriers = new(
        "dto vm view viewmodel request response command query input output arg param parameter payload form "
            + "result resource summary event notification "
            + "option setting config configuration builder context session cache cached claim token ticket "
            + "cookie filter criteria requirement policy "
            + "validator hasher generator mapper logger page component control window dialog attribute exception"
    );

    /// <summary>What is said of the access that someone could be given, and does not have.</summary>
    public static readonly WordSet Offered = new("available assignable possible supported required requested pending");

    private static readonly WordSet PasswordForms = new(
        "hash hashes hashed digest encrypted salted verifier bcrypt scrypt argon argon2 pbkdf2 md5 sha1 sha256 sha512"
    );
    private static readonly WordSet RoleForms = new("id name list json flag mask code key type level");
    private static readonly WordSet Links = new(
        "mapping map assignment link grant claim membership member user account relation association xref "
            + "entity record row"
    );
    private static readonly WordSet NotHeld = new(
        "can has must should require required allow allowed show hide use enable disable confirm old previous "
            + "last available all selected cached effective time normalized"
    );
    private static readonly WordSet Changes = new("change changed updated modified set");
    private static readonly WordSet Times = new("last at on date time utc");

    private static readonly WordSet Flags = new("flag right access status");
    private static readonly WordSet Owners = new("owner");

    /// <summary>Words that make a flag speak about administrators without making anyone one.</summary>
    private static readonly ExactNames AboutAdministrators = new("by to for notify require requires show only");
    private static readonly ExactNames UnbrokenLinks = new("userrole userroles aspnetuserroles");

    /// <summary>
    /// The subject of a name such as <c>PasswordHash</c>, <c>role_id</c>, <c>UserRoles</c> or <c>AccessLevel</c>.
    /// </summary>
    public static Subject? SubjectOf(string name) => SubjectOf(Words.Split(name));

    public static Subject? SubjectOf(ImmutableArray<string> words)
    {
        if (OtherDomains.Overlaps(words) || NotHeld.Overlaps(words))
        {
            return null;
        }

        if (IsPassword(words))
        {
            return Subject.Password;
        }

        return IsRoleOrLink(RoleForms.TrimEnd(words)) || words is [.., "access" or "admin" or "auth", "level"]
            ? Subject.Role
            : null;
    }

    /// <summary>
    /// Whether a type or table of this name holds roles, permissions, or who has them: <c>Role</c>, <c>UserInRole</c>,
    /// <c>role_claims</c>.
    /// </summary>
    public static bool IsRoleOrLink(ImmutableArray<string> words)
    {
        if (OtherDomains.Overlaps(words))
        {
            return false;
        }

        var noun = Links.TrimEnd(words);
        return Roles.Ends(noun) || Permissions.Ends(noun) || (noun is [var only] && UnbrokenLinks.Contains(only));
    }

    /// <summary>
    /// Whether a flag of this name makes someone an administrator: <c>IsAdmin</c>, <c>is_super_user</c>,
    /// <c>HasAdminRights</c>.
    /// </summary>
    public static bool IsAdministratorFlag(ImmutableArray<string> words)
    {
        var noun = Flags.TrimEnd(words);
        if (noun.Any(AboutAdministrators.Contains))
        {
            return false;
        }

        return Administrators.Ends(noun) || noun is [.., "super" or "admin", "user"] or ["is", .., "owner" or "staff"];
    }

    /// <summary>
    /// Whether an enum member of this name is the highest of several ranks: <c>StoreAdmin</c>, <c>Owner</c>.
    /// </summary>
    public static bool IsTopRank(ImmutableArray<string> words) =>
        Administrators.Ends(words) || (words is [var only] && Owners.Contains(only));

    /// <summary>Whether it is <c>PasswordChangedAt</c>, <c>LastPasswordChange</c> or the like.</summary>
    public static bool IsTimeOfPasswordChange(ImmutableArray<string> words) =>
        Passwords.Overlaps(words) && Changes.Overlaps(words) && words.All(IsOfChangeTime);

    private static bool IsOfChangeTime(string word) =>
        Passwords.Contains(word) || Changes.Contains(word) || Times.Contains(word);

    private static bool IsPassword(ImmutableArray<string> words) =>
        Passwords.Ends(PasswordForms.TrimEnd(words))
        || words is ["passwordhash"] or [.., "pass" or "pw", "hash"] or ["srp", "verifier"];
}

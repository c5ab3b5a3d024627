namespace AuditGen.Shared.Vocabulary;

/// <summary>What the names in a database model say about how its tables and columns belong together.</summary>
internal static class TableNouns
{
    /// <summary>What makes a user someone who acted on a row, or a role one that is not held.</summary>
    public static readonly WordSet Bystanders = new(
        "by creator created author manager parent supervisor approver inviter modifier modified updater "
            + "updated assigner grantor "
            + "referrer owner default requested pending invited desired required previous old last current"
    );

    /// <summary>Objects and tables that hold some of an account's own columns.</summary>
    public static readonly WordSet AccountParts = new(
        "security credential auth authentication account profile contact identity info detail data"
    );

    /// <summary>Columns that make a stored login one to another system.</summary>
    public static readonly WordSet Places = new("url host hostname server port site website service");

    public static readonly WordSet Logins = new("login identity identities account connection provider auth");
    public static readonly WordSet Providers = new("provider providername issuer scheme");
    public static readonly WordSet ProviderKeys = new(
        "providerkey provideruserid provideraccountid providersubject externalid externaluserid "
            + "externalidentifier subject subjectid sub"
    );

    /// <summary>Last words of the columns that make up a key, or say what it opens.</summary>
    public static readonly WordSet KeyMaterial = new("key hash secret token code value scope role permission");

    /// <summary>Last words of the columns that say which permission a row is.</summary>
    public static readonly WordSet Labels = new("name kind key code type action resource scope module feature level");

    /// <summary>First words of a flag that grants one action.</summary>
    public static readonly WordSet Actions = new("can may read write create update edit delete view execute manage");

    public static readonly WordSet Granted = new("value granted allowed allow");
    public static readonly WordSet Denied = new("denied deny");

    /// <summary>The columns that may hold a role's name, best first, each written without its spaces.</summary>
    public static readonly string[] RoleNames =
        "name rolename permissionname groupname systemname code key slug value title displayname label".Split(' ');

    private static readonly WordSet Paperwork = new(
        "log history histories audit event change attempt request invite invitation archive snapshot template draft"
    );
    private static readonly WordSet NotYetOrNoMore = new("pending invited archived deleted draft");
    private static readonly WordSet SignIns = new("password login local secret setting");
    private static readonly WordSet Grants = new("assignment grant access acl participant teammate");
    private static readonly WordSet UserKinds = new("app application identity");

    /// <summary>
    /// Whether rows such as <c>RoleHistory</c> or <c>PendingUser</c> tell what happened or is asked for.
    /// </summary>
    public static bool IsPaperwork(ImmutableArray<string> noun) => Paperwork.Ends(noun) || NotYetOrNoMore.Starts(noun);

    /// <summary>Whether it is <c>User</c> or <c>AppUser</c>, and not <c>ExternalUser</c> or <c>SlackUser</c>.</summary>
    public static bool IsPlainUser(ImmutableArray<string> noun) =>
        noun is ["user"] || (noun is [_, "user"] && UserKinds.Starts(noun));

    /// <summary>
    /// Whether a table such as <c>UserSecurity</c> or <c>CustomerPassword</c> is the rest of an account's row.
    /// </summary>
    public static bool IsPartOfAccount(ImmutableArray<string> noun) =>
        noun.All(word => Nouns.Users.Contains(word) || AccountParts.Contains(word) || SignIns.Contains(word));

    /// <summary>
    /// Whether a table such as <c>ProjectMember</c>, <c>UserTenant</c> or <c>SiteAccess</c> puts users somewhere.
    /// </summary>
    public static bool IsMembership(ImmutableArray<string> noun) =>
        Nouns.Users.Ends(noun) || Grants.Ends(noun) || noun is ["user" or "users" or "member", _];

    /// <summary>
    /// Whether it is named for what it joins with the role first: <c>RoleGroup</c>, <c>PermissionTeam</c>.
    /// </summary>
    public static bool IsJoinOfRoles(ImmutableArray<string> noun) =>
        noun is [var first, _]
        && (Nouns.Roles.Contains(first) || Nouns.Permissions.Contains(first))
        && TypeNames.RoleHolders.Ends(noun);

    /// <summary>Whether it is <c>UserClaim</c> or <c>RoleClaim</c>, and not an insurer's.</summary>
    public static bool IsClaimOfAccount(ImmutableArray<string> noun) =>
        noun is [.., "user" or "role" or "account" or "group", "claim" or "claims"];
}

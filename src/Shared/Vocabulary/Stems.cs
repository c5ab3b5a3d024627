namespace AuditGen.Shared.Vocabulary;

/// <summary>Lower-case pieces of words, which are looked for anywhere in a text and in any letter case.</summary>
internal sealed class Stems(params string[] stems)
{
    public static readonly Stems Hashes = new("hash");
    public static readonly Stems Now = new("now");
    public static readonly Stems Attempts = new("attempt", "failed", "failure", "success");
    public static readonly Stems SignIns = new("login", "logon", "signin");
    public static readonly Stems Roles = new("role", "permission", "privilege");

    /// <summary>Roles, ranks and passwords.</summary>
    public static readonly Stems Access = new([
        .. Roles.All,
        .. "pass pwd srpverifier admin super owner staff moderator".Split(' '),
        .. "accesslevel access_level authlevel usermanager".Split(' '),
        "grant ",
        "revoke ",
    ]);

    public static readonly Stems Users = new(
        "user member account employee customer teammate participant collaborator person".Split(' ')
    );

    /// <summary>What can grant access without being called a role.</summary>
    public static readonly Stems Grants = new("claim acl accesscontrol accessrule accessright accessgrant".Split(' '));
    public static readonly Stems Groups = new("group", "team");
    public static readonly Stems SecondFactorTokens = new("authenticatorkey", "recoverycodes");

    public static readonly Stems Impersonation = new("impersonat", "masquerad");

    /// <summary>What secures an account besides roles and passwords.</summary>
    public static readonly Stems Security = new([
        .. Impersonation.All,
        .. "twofactor two_factor secondfactor multifactor twostep twofa 2fa tfa mfa totp".Split(' '),
        .. "externallogin sociallogin loginas actas otpsecret authenticator".Split(' '),
        .. "recoverycode backupcode passkey webauthn fido u2f yubi securitykey lockout authcookie".Split(' '),
        .. "apikey api_key apitoken api_token apisecret accesskey accesstoken personaltoken signin".Split(' '),
        .. "usertokens openiddictapp clientsecret authkey secrets credential".Split(' '),
    ]);

    public static readonly Stems Accounts = new([.. Users.All, .. Security.All]);

    /// <summary>The name of a method that changes an account has one of these.</summary>
    public static readonly Stems AccountDeeds = new([.. Accounts.All, "mail", "login", "external", "password"]);

    /// <summary>
    /// A statement about users has one of these if it adds or deletes one, or writes a member that matters.
    /// </summary>
    public static readonly Stems Edits = new([
        .. "add insert create regist provision save store( storeasync persist upsert".Split(' '),
        .. "update chang set remov clear delet erase purge pull push".Split(' '),
        .. "mail name lock ban suspen frozen able activ approved revok stat".Split(' '),
        .. "provider key subject link switch become".Split(' '),
        .. "type kind level rank access tier rights authority profile grade hash".Split(' '),
        "id =",
        "] =",
    ]);
    public static readonly Stems Events = new(
        "aggregate domainobject domainevent eventsourced raise appointed granted promoted demoted".Split(' ')
    );
    public static readonly Stems WindowsIdentities = new("windowsidentity", "windowsimpersonation");
    public static readonly Stems Managers = new("manager", "users");
    public static readonly Stems Aggregates = new("aggregate", "entity", "domainobject", "eventsourced");

    public static readonly Stems SqlWrites = new(
        "update insert delete merge replace truncate alter exec call create grant revoke".Split(' ')
    );
    public static readonly Stems StoredProcedures = new("storedprocedure");

    /// <summary>A column with one of these is a user's, whatever its table is called.</summary>
    public static readonly Stems TellingColumns = new("hash", "admin");

    private readonly StemTable<bool> _table = new(stems.Select(stem => (stem, true)));

    public IReadOnlyList<string> All { get; } = stems;

    public bool AreIn(string text) => _table.FindIn(text).Any();
}
